"""What the caller gives a search: proofs of primes that it holds already, and its time."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar

from ..encoding import Fields


class Supply:
    """`lemmas` makes the lemma for each prime, on demand. `used` collects those that were taken.

    `seconds` is the limit on the search, and `unclocked` holds work that does not count against it.
    """

    def __init__(
        self,
        lemmas: Mapping[int, Callable[[], Fields]],
        seconds: float | None = None,
        unclocked: Callable[[], AbstractContextManager[None]] = nullcontext,
    ) -> None:
        self.lemmas, self.seconds, self.unclocked = lemmas, seconds, unclocked
        self.used: dict[int, Fields] = {}

    def take(self, n: int) -> Fields:
        if n not in self.used:
            with self.unclocked():
                self.used[n] = self.lemmas[n]()
        return self.used[n]

    def divisors(self, n: int) -> list[int]:
        return [q for q in self.lemmas if n % q == 0]


_NOTHING = Supply({})
_current = ContextVar[Supply]("supply")


def supply() -> Supply:
    return _current.get(_NOTHING)


class supplying:
    """A context in which `supply` is this one. It is entered for every claim, so it is a class."""

    def __init__(self, given: Supply) -> None:
        self._given = given

    def __enter__(self) -> None:
        self._token = _current.set(self._given)

    def __exit__(self, *error: object) -> None:
        _current.reset(self._token)
