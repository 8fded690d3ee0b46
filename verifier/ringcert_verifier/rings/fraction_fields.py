"""The field of fractions of an integral domain, such as the rational functions Frac(Q[x])."""

from typing import Any

from ..reader import malformed
from ..shapes import Reading, RingType, ring
from ..text import bracket
from .base import Element, Ring, Value

Pair = tuple[Value, Value]


class FractionField(Ring):
    """A value is (numerator, denominator), not always in lowest terms. It is written as a list."""

    is_field = True

    def __init__(self, domain: Ring) -> None:
        if domain.is_field or not domain.is_domain:
            raise ValueError("fractions are taken of an integral domain that is not a field")
        if not domain.symbols():  # a reader takes it for Q, whose gcds are those of Z
            raise ValueError("the fractions of the integers are written Q")
        self.domain, self.meter, self.hypotheses = domain, domain.meter, domain.hypotheses
        self.zero, self.one = (domain.zero, domain.one), (domain.one, domain.one)
        self.key = ("Frac", domain.key)

    @property
    def name(self) -> str:
        return f"Frac({self.domain.name})"

    def _pair(self, top: Value, bottom: Value) -> Pair:
        return self.zero if top == self.domain.zero else (top, bottom)

    def read(self, written: Any) -> Pair:
        top, bottom = map(self.domain.read, written if isinstance(written, list) else [written, 1])
        if bottom == self.domain.zero:
            raise ValueError
        return self._pair(top, bottom)

    def show(self, a: Pair) -> str:
        top, bottom = (Element(self.domain, part) for part in a)
        return str(top) if bottom == self.domain(1) else f"{bracket(top)}/{bracket(bottom)}"

    def symbols(self) -> dict[str, Value]:
        return {name: (a, self.domain.one) for name, a in self.domain.symbols().items()}

    def equal(self, a: Pair, b: Pair) -> bool:
        R = self.domain
        return a == b or R.equal(R.multiply(a[0], b[1]), R.multiply(b[0], a[1]))

    def add(self, a: Pair, b: Pair) -> Pair:
        R = self.domain
        if a[1] == b[1]:
            return self._pair(R.add(a[0], b[0]), a[1])
        top = R.add(R.multiply(a[0], b[1]), R.multiply(b[0], a[1]))
        return self._pair(top, R.multiply(a[1], b[1]))

    def negate(self, a: Pair) -> Pair:
        return (self.domain.negate(a[0]), a[1])

    def multiply(self, a: Pair, b: Pair) -> Pair:
        return self._pair(self.domain.multiply(a[0], b[0]), self.domain.multiply(a[1], b[1]))

    def divides(self, b: Pair, a: Pair) -> bool:
        return bool(b != self.zero or a == self.zero)


def _domain(value: Any, path: str, reading: Reading) -> Ring:
    if type(value) is dict and value.get("type") == "Frac":  # before it can nest without end
        malformed("unknown-type", path, "a field of fractions is not taken of another")
    return ring(value, path, reading)


RINGS = {"Frac": RingType(lambda F, meter: FractionField(F.of), {"of": _domain})}
