"""The interface that every rule is written against."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import reduce
from typing import Any, TypeVar

from ..limits import Meter, paid
from . import costs

T = TypeVar("T")
Value = Any  # an integer or a tuple, as each ring defines


def repeat(combine: Callable[[T, T], T], x: T, times: int) -> T:
    """x combined with itself, times >= 1 times in all, by doubling."""
    result = x
    for bit in bin(times)[3:]:
        result = combine(result, result)
        if bit == "1":
            result = combine(result, x)
    return result


def tree(combine: Callable[[T, T], T], items: Sequence[T]) -> T:
    """A non-empty sequence combined in order, by halves, so that big meets big."""
    if len(items) <= 2:
        return reduce(combine, items)
    half = len(items) >> 1
    return combine(tree(combine, items[:half]), tree(combine, items[half:]))


class Ring(ABC):
    """A commutative ring with a test for divisibility. Its methods work on bare values."""

    meter: Meter
    key: Hashable  # equal for rings that differ only in the letters used
    zero: Value
    one: Value
    variables: tuple[str, ...] = ()
    size = 0  # of a finite field
    is_field = False
    over_a_field = False  # true of polynomials whose coefficients lie in a field
    relative_to_z = False  # true of Q, where b is said to divide a when a/b is an integer
    has_division = False  # whether "division with remainder" has a meaning
    irreducibles_are_prime = True
    is_domain = True  # false of Z/nZ, which a rule takes only if it says so
    hypotheses: Sequence[tuple[str, "Element"]] = ()  # what a certificate must show, by method

    @property
    @abstractmethod
    def name(self) -> str: ...

    @abstractmethod
    def read(self, written: Any) -> Value:
        """The value of an integer, a nested list or a quotient, or ValueError."""

    @abstractmethod
    def show(self, a: Value) -> str: ...

    @abstractmethod
    def add(self, a: Value, b: Value) -> Value: ...

    @abstractmethod
    def negate(self, a: Value) -> Value: ...

    @abstractmethod
    def multiply(self, a: Value, b: Value) -> Value: ...

    @abstractmethod
    def divides(self, b: Value, a: Value) -> bool: ...

    def equal(self, a: Value, b: Value) -> bool:
        return bool(a == b)

    def is_unit(self, a: Value) -> bool:
        one = self.one
        return a in (one, self.negate(one)) or (self.divides(a, one) and self.divides(one, a))

    @paid(costs.any_power)
    def power(self, a: Value, exponent: int) -> Value:
        return repeat(self.multiply, a, exponent) if exponent else self.one

    def degree(self, a: Value) -> int:
        """The total degree, which is -1 for zero."""
        return -1 if a == self.zero else 0

    def euclidean_size(self, a: Value) -> int:
        """What a remainder must have less of than the divisor."""
        return self.degree(a)

    def as_integer(self, a: Value) -> int | None:
        """a as an integer, in rings where a prime number is a unit or stays irreducible."""
        return None

    def rational(self, a: Value) -> tuple[int, int] | None:
        """a as a fraction p/q with q > 0, if the ring holds Z and a is rational."""
        return None

    def symbols(self) -> dict[str, Value]:
        """The letters and square roots in which elements are written."""
        return {}

    def residue_count(self, m: Value) -> int:
        """How many classes there are modulo m, or 0 if they are not counted here."""
        return 0

    def count_classes(self, values: list[Value], m: Value) -> int:
        """How many classes modulo m the values fall in."""
        kept: list[Value] = []
        for a in values:
            if not any(self.divides(m, self.add(a, other)) for other in kept):
                kept.append(self.negate(a))
        return len(kept)

    def reductions(self, a: Value, moduli: list[Value]) -> list[Value]:
        """Something congruent to a for each non-zero modulus, and smaller where that is easy."""
        return [a] * len(moduli)

    def combine(self, s: Value, f: Sequence[Value], t: Value, g: Sequence[Value]) -> list[Value]:
        """The vector s*f + t*g, as long as the shorter of f and g."""
        pairs = zip(f, g, strict=False)
        return [self.add(self.multiply(s, a), self.multiply(t, b)) for a, b in pairs]

    def value_at(self, f: Sequence[Value], x: Value) -> Value:
        """Of the polynomial with these coefficients, by Horner's rule."""
        value = self.zero
        for c in reversed(f):
            value = self.add(self.multiply(value, x), c)
        return value

    @paid(costs.per_pair(2000, 100))
    def convolve(self, f: Sequence[Value], g: Sequence[Value]) -> list[Value]:
        """The coefficients of the product of two non-zero polynomials over this ring."""
        product = [self.zero] * (len(f) + len(g) - 1)
        terms = [(j, b) for j, b in enumerate(g) if b != self.zero]
        for i, a in enumerate(f):
            for j, b in terms if a != self.zero else ():
                product[i + j] = self.add(product[i + j], self.multiply(a, b))
        return product

    def __call__(self, written: Any) -> "Element":
        return Element(self, self.read(written))

    def sum(self, terms: Iterable["Element"]) -> "Element":
        return Element(self, tree(self.add, [a.value for a in terms] or [self.zero]))

    def product(self, factors: Iterable["Element"]) -> "Element":
        return Element(self, tree(self.multiply, [a.value for a in factors] or [self.one]))

    def dot(self, coefficients: Iterable["Element"], elements: Iterable["Element"]) -> "Element":
        """A linear combination. Missing coefficients count as zero."""
        return self.sum([u * a for u, a in zip(coefficients, elements, strict=False)])


class Element:
    """A value with its ring, so that a rule reads as its mathematics does."""

    __slots__ = ("ring", "value")

    def __init__(self, ring: Ring, value: Value) -> None:
        self.ring, self.value = ring, value

    def __add__(self, other: "Element") -> "Element":
        return Element(self.ring, self.ring.add(self.value, other.value))

    def __neg__(self) -> "Element":
        return Element(self.ring, self.ring.negate(self.value))

    def __sub__(self, other: "Element") -> "Element":
        return Element(self.ring, self.ring.add(self.value, self.ring.negate(other.value)))

    def __mul__(self, other: "Element") -> "Element":
        return Element(self.ring, self.ring.multiply(self.value, other.value))

    def __pow__(self, exponent: int) -> "Element":
        return Element(self.ring, self.ring.power(self.value, exponent))

    def __eq__(self, other: object) -> bool:
        if not (isinstance(other, Element) and self.ring.key == other.ring.key):
            return False
        return self.ring.equal(self.value, other.value)

    def __bool__(self) -> bool:
        return bool(self.value != self.ring.zero)

    def __str__(self) -> str:
        return self.ring.show(self.value)

    @property
    def degree(self) -> int:
        return self.ring.degree(self.value)

    def divides(self, other: "Element") -> bool:
        return self.ring.divides(self.value, other.value)

    def is_unit(self) -> bool:
        return self.ring.is_unit(self.value)

    def associated(self, other: "Element") -> bool:
        return self == other or self == -other or (self.divides(other) and other.divides(self))
