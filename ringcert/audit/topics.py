"""The topics of an audit, which the records supply, and the stream of their problems."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, cycle
from typing import NamedTuple

from ..problems.catalogue import records
from ..problems.record import loaded
from ..sampling.sampler import Sampler
from ..sampling.topics import Arguments, Topic

TOPICS: dict[str, Topic] = {
    name: topic for row in records() if row.topics for name, topic in loaded(row.topics).items()
}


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
