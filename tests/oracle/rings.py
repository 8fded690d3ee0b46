"""What the oracle asks of a ring. The defaults are right for a principal ideal domain."""

from abc import ABC, abstractmethod
from decimal import Decimal
from functools import reduce
from itertools import combinations
from typing import Any

from .outcomes import IllPosed, affordable

Json = Any
Value = Any  # has +, -, *, == and hash, and is falsy just when it is zero


def integer(written: Json) -> int:
    if type(written) not in (int, str):
        raise IllPosed
    is_long = type(written) is str and len(written) > 4000  # near Python's limit on digits
    return int(Decimal(written) if is_long else written)


def integers(written: Json) -> list[int]:
    return [integer(item) for item in written]


def as_list(written: Json) -> list[Json]:
    """The coefficients of a polynomial, for which an integer stands as a constant."""
    return written if isinstance(written, list) else [integer(written)]


def trimmed(coefficients: list[Json]) -> list[Json]:
    while coefficients and not coefficients[-1]:
        coefficients = coefficients[:-1]
    return coefficients


class Ring(ABC):
    variables = 0

    @abstractmethod
    def read(self, written: Json) -> Value: ...

    @abstractmethod
    def write(self, a: Value) -> Json: ...

    @abstractmethod
    def quotient(self, a: Value, b: Value) -> Value | None:
        """a/b if the non-zero b divides a."""

    @abstractmethod
    def is_irreducible(self, a: Value) -> bool: ...

    def gcd_of_two(self, a: Value, b: Value) -> Value:
        raise NotImplementedError

    def class_count(self, m: Value) -> int | None:
        """How many classes there are modulo a non-zero m, or None if infinitely many."""
        return 1 if self.is_unit(m) else None

    def size(self, a: Value) -> int:
        """What a remainder has less of than the divisor."""
        raise IllPosed

    def is_constant(self, a: Value) -> bool:
        return True

    def read_all(self, written: Json) -> list[Value]:
        return [self.read(item) for item in written]

    def divides(self, b: Value, a: Value) -> bool:
        return self.quotient(a, b) is not None if b else not a

    def is_unit(self, a: Value) -> bool:
        return self.divides(a, self.read(1)) and self.divides(self.read(1), a)

    def associated(self, a: Value, b: Value) -> bool:
        return self.divides(a, b) and self.divides(b, a)

    def product(self, factors: list[Value]) -> Value:
        return reduce(lambda a, b: a * b, factors, self.read(1))

    def dot(self, left: list[Value], right: list[Value]) -> Value:
        return sum((u * a for u, a in zip(left, right, strict=True)), self.read(0))

    def power(self, a: Value, exponent: int) -> Value:
        if a * a == self.read(1):
            exponent %= 2
        affordable(exponent <= 300)
        return self.product([a] * exponent)

    def is_prime(self, a: Value) -> bool:
        return self.is_irreducible(a)

    def gcd(self, elements: list[Value]) -> Value | None:
        return reduce(self.gcd_of_two, elements, self.read(0))

    def lcm(self, elements: list[Value]) -> Value | None:
        if not all(elements):
            return self.read(0)
        return reduce(lambda a, b: a * self.quotient(b, self.gcd_of_two(a, b)), elements)

    def contains(self, ideal: list[Value], a: Value) -> bool:
        return self.divides(self.gcd(ideal), a)

    def generator(self, ideal: list[Value]) -> Value | None:
        g = self.gcd(ideal)
        return g if self.contains(ideal, g) else None

    def basis(self, ideal: list[Value]) -> list[Value]:
        """Few generators for the same ideal."""
        g = self.generator(ideal)
        return list(dict.fromkeys(ideal)) if g is None else [g]

    def is_prime_ideal(self, ideal: list[Value]) -> bool:
        g = self.generator(ideal)
        affordable(g is not None)
        return not g or self.is_irreducible(g)

    def compatible(self, residues: list[Value], moduli: list[Value]) -> bool:
        """Whether some x is congruent to every residue."""
        pairs = combinations(zip(residues, moduli, strict=True), 2)
        return all(self.contains([m, n], r - s) for (r, m), (s, n) in pairs)

    def kernel_count(self, a: Value, moduli: list[Value], n: Value) -> int | None:
        """How many x modulo n make ax a multiple of every modulus, given that n is such an x."""
        period = self.lcm([self.quotient(m, self.gcd([a, m])) for m in moduli])
        return self.class_count(self.quotient(n, period))
