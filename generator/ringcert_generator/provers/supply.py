"""What the caller gives a search: proofs of primes that it holds already, and its time."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field

from ..encoding import Fields


@dataclass(frozen=True)
class Supply:
    """`lemmas` makes the lemma for each prime, on demand. `used` collects those that were taken.

    `seconds` is the limit on the search, and `unclocked` holds work that does not count against it.
    """

    lemmas: Mapping[int, Callable[[], Fields]] = field(default_factory=dict)
    seconds: float | None = None
    unclocked: Callable[[], AbstractContextManager[None]] = nullcontext
    used: dict[int, Fields] = field(default_factory=dict)

    def take(self, n: int) -> Fields:
        if n not in self.used:
            with self.unclocked():
                self.used[n] = self.lemmas[n]()
        return self.used[n]

    def divisors(self, n: int) -> list[int]:
        return [q for q in self.lemmas if n % q == 0]


_NOTHING = Supply()
_current = ContextVar[Supply]("supply")


def supply() -> Supply:
    return _current.get(_NOTHING)


@contextmanager
def supplying(given: Supply) -> Iterator[None]:
    token = _current.set(given)
    try:
        yield
    finally:
        _current.reset(token)
