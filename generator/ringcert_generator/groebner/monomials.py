"""Monomials as integers, which add as the monomials multiply and compare as the order says."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any

Exponents = tuple[int, ...]
Terms = dict[Exponents, Any]
Packed = dict[int, Any]

_WIDTH = 40  # the top bit of each field stays clear, to catch a borrow

_WEIGHTS: dict[str, Callable[[Exponents], Sequence[int]]] = {
    "lex": lambda e: (),
    "grlex": lambda e: (sum(e),),
    "grevlex": lambda e: list(accumulate(e))[::-1],
}


class Monomials:
    """The fields of the integer are the weights by which the order compares, then the exponents."""

    def __init__(self, order: str, count: int) -> None:
        self._weights = _WEIGHTS[order]
        self._shifts = [_WIDTH * i for i in reversed(range(count))]
        self._guards = sum(1 << (shift + _WIDTH - 1) for shift in self._shifts)
        self.variables = [self.pack(tuple(int(i == j) for j in range(count))) for i in range(count)]

    def pack(self, exponents: Exponents) -> int:
        m = 0
        for field in (*self._weights(exponents), *exponents):
            m = m << _WIDTH | field
        return m

    def unpack(self, m: int) -> Exponents:
        return tuple([m >> shift & (1 << _WIDTH) - 1 for shift in self._shifts])

    def packed(self, f: Terms) -> Packed:
        return {self.pack(e): c for e, c in f.items()}

    def unpacked(self, f: Packed) -> Terms:
        return {self.unpack(m): c for m, c in f.items()}

    def divides(self, d: int, m: int) -> bool:
        return ((m | self._guards) - d) & self._guards == self._guards

    def lcm(self, a: int, b: int) -> int:
        return self.pack(tuple(map(max, self.unpack(a), self.unpack(b))))
