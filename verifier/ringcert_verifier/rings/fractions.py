"""Rings with integer denominators: Z[1/n], Q, and polynomials over Q."""

from collections.abc import Iterable
from itertools import groupby
from operator import itemgetter
from typing import Any

from ..conditions import Record
from ..limits import paid
from ..shapes import VARIABLES, RingType, integer
from ..text import say, show_quotient
from . import costs
from .base import Element, Ring, Value
from .integers import Integers, integers_or_polynomials

Fraction = tuple[Value, int]


class Quotients(Ring):
    """A value is (numerator, positive denominator), not always in lowest terms."""

    def __init__(self, numerators: Any) -> None:
        self.numerators, self.meter, self.Z = (
            numerators,
            numerators.meter,
            Integers(numerators.meter),
        )
        self.zero, self.one = (numerators.zero, 1), (numerators.one, 1)
        self.variables, self.over_a_field = numerators.variables, bool(numerators.variables)
        self.has_division, self.hypotheses = len(self.variables) == 1, numerators.hypotheses
        self.key = ("Q", None, numerators.key)

    def _fraction(self, numerator: Value, denominator: int) -> Fraction:
        return (numerator, 1 if numerator == self.numerators.zero else denominator)

    def _scale(self, numerator: Value, n: int) -> Value:
        return numerator if n == 1 else self.numerators.multiply(numerator, self.numerators.read(n))

    def _inverts(self, denominator: int) -> bool:
        return denominator > 0

    def read(self, written: Any) -> Fraction:
        if not isinstance(written, Record):
            return (self.numerators.read(written), 1)
        denominator = self.Z.read(written.denominator)
        if not self._inverts(denominator):
            raise ValueError
        return self._fraction(self.numerators.read(written.numerator), denominator)

    @paid(costs.denominator_text)
    def show(self, a: Fraction) -> str:
        return show_quotient(self.numerators.show(a[0]), a[1])

    def symbols(self) -> dict[str, Fraction]:
        return {name: (a, 1) for name, a in self.numerators.symbols().items()}

    def rational(self, a: Fraction) -> tuple[int, int] | None:
        top = self.numerators.rational(a[0])
        return (top[0], a[1]) if top else None

    def equal(self, a: Fraction, b: Fraction) -> bool:
        return a == b or bool(self._scale(a[0], b[1]) == self._scale(b[0], a[1]))

    def add(self, a: Fraction, b: Fraction) -> Fraction:
        if a[1] == b[1]:
            return self._fraction(self.numerators.add(a[0], b[0]), a[1])
        top = self.numerators.add(self._scale(a[0], b[1]), self._scale(b[0], a[1]))
        return self._fraction(top, self.Z.multiply(a[1], b[1]))

    def negate(self, a: Fraction) -> Fraction:
        return (self.numerators.negate(a[0]), a[1])

    def multiply(self, a: Fraction, b: Fraction) -> Fraction:
        return self._fraction(self.numerators.multiply(a[0], b[0]), self.Z.multiply(a[1], b[1]))

    def dot(self, coefficients: Iterable[Element], elements: Iterable[Element]) -> Element:
        """Products with one denominator are added as numerators, so that it does not grow."""
        pairs, sums = zip(coefficients, elements, strict=False), []
        products = [(self.Z.multiply(u.value[1], a.value[1]), u, a) for u, a in pairs]
        for d, group in groupby(sorted(products, key=itemgetter(0)), itemgetter(0)):
            tops = zip(*[(numerator(u), numerator(a)) for _, u, a in group], strict=True)
            sums.append(Element(self, self._fraction(self.numerators.dot(*tops).value, d)))
        return self.sum(sums)

    def degree(self, a: Fraction) -> int:
        return int(self.numerators.degree(a[0]))


class Fractions(Quotients):
    """Q, Z[1/n] and polynomials over Q. In Q itself, b divides a when a/b is an integer."""

    def __init__(self, numerators: Any, inverted: int | None = None) -> None:
        if inverted == 0:
            raise ValueError("0 cannot be inverted")
        super().__init__(numerators)
        self.inverted, self.relative_to_z = inverted, not (inverted or self.variables)
        self.is_field = self.relative_to_z
        self.key = "Q" if self.relative_to_z else ("Q", inverted, numerators.key)

    @property
    def name(self) -> str:
        if self.inverted:
            return say("Z[1/{}]", self.inverted)
        return say("Q[{}]", list(self.variables)) if self.variables else "Q"

    @paid(costs.unit_part)
    def _unit_part(self, n: int) -> int:
        """Modulo n, a power of the inverted integer that every unit dividing n divides."""
        return pow(self.inverted or 1, n.bit_length(), abs(n))

    def _inverts(self, denominator: int) -> bool:
        return denominator > 0 and not (self.inverted and self._unit_part(denominator))

    def divides(self, b: Fraction, a: Fraction) -> bool:
        if b == self.zero:
            return bool(a == self.zero)
        if self.variables:
            # Gauss's lemma: only the content of b is in the way, and that divides `lead`.
            lead, _ = next(self.numerators.terms(b[0]))
            return bool(self.numerators.divides(b[0], self._scale(a[0], lead)))
        if self.inverted:
            return self.Z.divides(b[0], self._scale(a[0], self._unit_part(b[0])))
        return self.Z.divides(self._scale(b[0], a[1]), self._scale(a[0], b[1]))

    def as_integer(self, a: Fraction) -> int | None:
        return self.numerators.as_integer(a[0]) if a[1] == 1 else None


def numerator(a: Element) -> Any:
    """The numerator as written, or the element itself in a ring that has no denominators."""
    return Element(a.ring.numerators, a.value[0]) if isinstance(a.ring, Quotients) else a


RINGS = {
    "Q": RingType(lambda Q, meter: Fractions(integers_or_polynomials(Q, meter)), VARIABLES),
    "Z[1/n]": RingType(lambda R, meter: Fractions(Integers(meter), R.n), {"n": integer}),
}
