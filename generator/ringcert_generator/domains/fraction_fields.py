"""The field of fractions of a domain, such as the rational functions."""

from collections.abc import Iterator
from math import lcm
from typing import Any

from ..encoding import Fields, Json, split_quotient
from . import domain
from .base import Domain, Value

_FIELDS = ("Q", "GF(p)", "GF(p^k)", "Q[a]/(f)", "Q(radicals)", "Frac")


def is_field(ring: Fields) -> bool:
    return ring["type"] in _FIELDS and not ring.get("variables")


class Fraction:
    __slots__ = ("bottom", "field", "top")

    def __init__(self, field: "FractionField", top: Value, bottom: Value) -> None:
        self.field = field
        self.top, self.bottom = field.lowest_terms(top, bottom)

    def _coerce(self, other: Any) -> "Fraction":
        found: Fraction = other if isinstance(other, Fraction) else self.field.decode(int(other))
        return found

    def __add__(self, other: Any) -> "Fraction":
        that = self._coerce(other)
        top = self.top * that.bottom + that.top * self.bottom
        return Fraction(self.field, top, self.bottom * that.bottom)

    def __neg__(self) -> "Fraction":
        return Fraction(self.field, -self.top, self.bottom)

    def __sub__(self, other: Any) -> "Fraction":
        return self + -self._coerce(other)

    def __mul__(self, other: Any) -> "Fraction":
        that = self._coerce(other)
        return Fraction(self.field, self.top * that.top, self.bottom * that.bottom)

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int) -> "Fraction":
        return Fraction(self.field, self.top**exponent, self.bottom**exponent)

    def __eq__(self, other: object) -> bool:
        that = self._coerce(other)
        return bool(self.top * that.bottom == that.top * self.bottom)


class FractionField(Domain):
    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        self.domain = domain(description["of"])
        self._one = self.domain.decode(1)

    def lowest_terms(self, top: Value, bottom: Value) -> tuple[Value, Value]:
        R = self.domain
        if bottom == self._one:
            return top, bottom
        if (whole := R.quotient(top, bottom)) is not None:
            return whole, self._one
        if hasattr(bottom, "conjugate") and hasattr(R, "lattice"):  # an order may have no gcd
            top, bottom = top * bottom.conjugate(), bottom * bottom.conjugate()
            common = R.decode(int(R.lattice([top, bottom])[1]))
        else:
            common = R.gcd(top, bottom)
        top, bottom = R.quotient(top, common), R.quotient(bottom, common)
        unit = R.quotient(R.gcd(bottom, R.decode(0)), bottom)
        return top * unit, bottom * unit

    def symbols(self) -> dict[str, Value]:
        return {name: Fraction(self, a, self._one) for name, a in self.domain.symbols().items()}

    def samples(self, count: int) -> Iterator[Value]:
        return (Fraction(self, a, self._one) for a in self.domain.samples(count))

    def decode(self, written: Json) -> Value:
        parts = written if isinstance(written, list) else [written, 1]
        return Fraction(self, *self.domain.decode_all(parts))

    def encode(self, a: Value) -> Json:
        """Neither part may have a denominator of its own."""
        R = self.domain
        scale = R.decode(
            lcm(*[split_quotient(part)[1] for part in R.encode_all([a.top, a.bottom])])
        )
        return R.encode_all([a.top * scale, a.bottom * scale])

    def quotient(self, a: Value, b: Value) -> Value | None:
        return Fraction(self, a.top * b.bottom, a.bottom * b.top)

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        zero, one = self.decode(0), self.decode(1)
        if a != 0:
            return one, self.quotient(one, a), zero
        return (one, zero, self.quotient(one, b)) if b != 0 else (zero, one, zero)


DOMAINS = {"Frac": FractionField}
