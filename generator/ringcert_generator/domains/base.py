"""What the provers ask of a ring."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..encoding import Fields, Json, frozen, split_quotient
from ..errors import Unsupported

Value = Any


class Domain(ABC):
    """Values are tested for zero with `== 0`."""

    has_bezout = True  # whether `bezout` always succeeds
    is_quick = True  # whether small problems in it are always quickly solved

    euclid: "Domain | None" = None  # the coefficients of polynomials, if they are not a field

    def __init__(self, description: Fields) -> None:
        self.description = description
        letterless = {k: v for k, v in description.items() if k not in ("variables", "generator")}
        self.key = (frozen(list(letterless.values())), len(description.get("variables", ())))

    @abstractmethod
    def decode(self, written: Json) -> Value:
        """The value of an element. A bare integer is an element of every ring."""

    @abstractmethod
    def encode(self, a: Value) -> Json: ...

    @abstractmethod
    def quotient(self, a: Value, b: Value) -> Value | None:
        """a/b for a non-zero b, or None if that is not in the ring."""

    def symbols(self) -> dict[str, Value]:
        """The variables, and the generator of a finite field."""
        return {}

    def denominator(self, a: Value) -> int:
        return split_quotient(self.encode(a))[1]

    def needs_a_basis(self, generators: Sequence[Value]) -> bool:
        """Whether it takes a Gröbner basis to say what lies in their ideal."""
        return False

    def samples(self, count: int) -> Iterator[Value]:
        """Values that, modulo anything, fall in every class or in more than `count` of them."""
        return map(self.decode, range(count + 1))

    def factors(self, f: Value) -> list[Value]:
        """The different irreducible factors of a polynomial, without its constant."""
        return [g for g, _ in f.factor()[1]]

    def divide(self, a: Value, b: Value) -> tuple[Value, Value]:
        """A quotient and a smaller remainder."""
        raise Unsupported("this ring has no division with remainder")

    def reduce(self, a: Value, m: Value) -> Value:
        """A small value congruent to a."""
        return a

    def gcd(self, a: Value, b: Value) -> Value:
        return self.bezout([a, b])[0]

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        g, (u, v) = self.bezout([a, b])
        return g, u, v

    def bezout(self, elements: Sequence[Value]) -> tuple[Value, list[Value]]:
        """A gcd, and coefficients whose combination it is. A ring has this or `extended_gcd`."""
        if len(elements) == 1:
            g, u, _ = self.extended_gcd(elements[0], self.decode(0))
            return g, [u]
        if len(elements) == 2:
            g, u, v = self.extended_gcd(*elements)
            return g, [u, v]
        half = len(elements) // 2
        (a, left), (b, right) = self.bezout(elements[:half]), self.bezout(elements[half:])
        g, u, v = self.extended_gcd(a, b)
        return g, [u * c for c in left] + [v * c for c in right]

    def combination(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        """Coefficients that combine the generators, not all 0, into b; None if there are none."""
        g, coefficients = self.bezout(generators)
        q = self.quotient(b, g)
        return None if q is None else [u * q for u in coefficients]

    def divides(self, b: Value, a: Value) -> bool:
        return bool(a == 0) if b == 0 else self.quotient(a, b) is not None

    def is_unit(self, a: Value) -> bool:
        return self.divides(a, self.decode(1))

    def product(self, factors: Sequence[Value]) -> Value:
        if len(factors) < 2:
            return factors[0] if factors else self.decode(1)
        half = len(factors) // 2
        return self.product(factors[:half]) * self.product(factors[half:])

    def decode_all(self, written: Iterable[Json]) -> list[Value]:
        return list(map(self.decode, written))

    def encode_all(self, values: Iterable[Value]) -> list[Json]:
        return list(map(self.encode, values))
