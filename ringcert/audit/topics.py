"""The topics of an audit, which the families supply, and the stream of their problems."""

from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from importlib.util import find_spec
from itertools import count, cycle
from pkgutil import iter_modules
from typing import NamedTuple

from .. import problems as families
from ..problems.catalogue import records
from ..problems.record import loaded
from ..sampling.sampler import Sampler
from ..sampling.topics import Arguments, Topic


def _further_topics() -> Iterator[tuple[str, Topic]]:
    for family in iter_modules(families.__path__):
        module = f"{families.__name__}.{family.name}.topics"
        if family.ispkg and find_spec(module):
            yield from import_module(module).TOPICS.items()


# A user's program is asked only these unless others are named, since it may know no others.
BASIC_TOPICS: dict[str, Topic] = {
    name: topic for row in records() if row.topics for name, topic in loaded(row.topics).items()
}
TOPICS = BASIC_TOPICS | dict(_further_topics())


class Problem(NamedTuple):
    topic: str
    arguments: Arguments

    @property
    def text(self) -> str:
        return TOPICS[self.topic].template.format(*self.arguments)


def problems(
    topics: Sequence[str], seed: int, accepts: Callable[[Problem], bool]
) -> Iterator[Problem]:
    """The topics in turn, without end. A topic's problems do not depend on the other topics."""

    def stream(name: str) -> Iterator[Problem]:
        sampler = Sampler(f"{seed} {name}")
        return filter(accepts, (Problem(name, TOPICS[name].draw(sampler)) for _ in count()))

    return map(next, cycle(list(map(stream, topics))))
