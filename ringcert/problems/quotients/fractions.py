"""Quotients kept as a numerator and a denominator, and the fields of fractions that hold them."""

import re
from dataclasses import dataclass
from math import lcm

from ringcert_generator.domains.fraction_fields import is_field
from ringcert_generator.encoding import split_quotient

from ...notation import limits
from ...notation.algebra import Algebra, Value
from ...notation.faults import Fault
from ...notation.ring_types import read_any_ring, ring_for
from ...notation.rings import Description, Json, Ring, RingNotation
from ...notation.tree import Node, names_in, walk

_FRAC = re.compile(r"\s*+Frac\s*+\((?!\s*+Frac)(.*)\)\s*+")
_LETTER = r"\s*+[A-HJ-Za-hj-zα-ω]_?[0-9]{0,3}\s*+"
_FUNCTIONS = re.compile(rf".{{1,200}}?(\({_LETTER}(?:,{_LETTER})*+\))\s*+")


@dataclass(frozen=True, slots=True, eq=False)
class Pair:
    top: Value
    bottom: Value

    def __neg__(self) -> "Pair":
        return Pair(-self.top, self.bottom)


class Pairs(Algebra):
    """Nothing is cancelled, so that the quotient stays the one that was written."""

    def __init__(self, ring: Ring) -> None:
        super().__init__(ring.algebra.budget)
        self.ring, self.base, self.one = ring, ring.algebra, ring.algebra.constant(1, 0)

    def constant(self, number: Value, at: int) -> Value:
        top, bottom = (self.base.constant(n, at) for n in (number.numerator, number.denominator))
        return self.divide(Pair(top, self.one), Pair(bottom, self.one), at)

    def letter(self, name: str, at: int) -> Value:
        return Pair(self.base.letter(name, at), self.one)

    def square_root(self, radicand: Node, at: int) -> Value:
        return Pair(self.base.evaluate(Node("call", at, "sqrt", [radicand])), self.one)

    def raised(self, base: Node, exponent: Node, at: int) -> Value:
        if any(part.kind == "divisor" for part in walk(exponent)) and not names_in(base):
            return Pair(self.base.evaluate(Node("power", at, None, [base, exponent])), self.one)
        return super().raised(base, exponent, at)

    def integer(self, node: Node, role: str = "this") -> int:
        return self.base.integer(node, role)

    def factorial(self, node: Node) -> Value:
        return Pair(self.base.factorial(node), self.one)

    def add(self, a: Value, b: Value, at: int) -> Value:
        base = self.base
        if a.bottom == b.bottom:
            return Pair(base.add(a.top, b.top, at), a.bottom)
        top = base.add(base.multiply(a.top, b.bottom, at), base.multiply(b.top, a.bottom, at), at)
        return Pair(top, base.multiply(a.bottom, b.bottom, at))

    def multiply(self, a: Value, b: Value, at: int) -> Value:
        base = self.base
        return Pair(base.multiply(a.top, b.top, at), base.multiply(a.bottom, b.bottom, at))

    def divide(self, a: Value, b: Value, at: int) -> Value:
        if b.top == self.base.constant(0, at):
            raise Fault(at, "there is no division by 0")
        return self.multiply(a, Pair(b.bottom, b.top), at)

    def power(self, a: Value, exponent: int, at: int) -> Value:
        a = self.divide(Pair(self.one, self.one), a, at) if exponent < 0 else a
        return Pair(*(self.base.power(part, abs(exponent), at) for part in (a.top, a.bottom)))

    def parts(self, value: Value, at: int) -> list[Json]:
        """The numerator and the denominator, neither with a denominator of its own."""
        parts = [value.top, value.bottom]
        written = [self.ring.encode(part, at) for part in parts]
        if (common := lcm(*[split_quotient(part)[1] for part in written])) == 1:
            return written
        scale = self.base.constant(common, at)
        return [self.ring.encode(self.base.multiply(part, scale, at), at) for part in parts]


def read_quotient(node: Node, ring: Ring) -> Json:
    pairs = Pairs(ring)
    top, bottom = pairs.parts(pairs.evaluate(node), node.at)
    return {"numerator": top, "denominator": bottom}


class FractionField(Ring):
    def __init__(self, description: Description, budget: limits.Budget) -> None:
        inner = ring_for(description["of"], budget)
        self.description, self.type, self.polynomials = description, "Frac", None
        self.variables, self.letters = inner.variables, inner.letters
        self.algebra = self._pairs = Pairs(inner)

    def encode_if_inside(self, value: Value, at: int) -> Json | None:
        return self._pairs.parts(value, at)


def fractions_of(ring: Description) -> Description:
    if is_field(ring):
        return ring
    if ring["type"] in ("Z", "Z[1/n]"):
        ring = {**ring, "type": "Q"} if "variables" in ring else {"type": "Q", "variables": []}
    return ring if is_field(ring) else {"type": "Frac", "of": ring}


def _read(text: str, start: int, end: int, budget: limits.Budget) -> Description | None:
    """Frac(Q[x]), or as it is more often written, Q(x)."""
    if found := _FRAC.fullmatch(text, start, end):
        return fractions_of(read_any_ring(text, *found.span(1), budget))
    if found := _FUNCTIONS.fullmatch(text, start, end):
        left, right = found.span(1)
        square = f"{text[:left]}[{text[left + 1 : right - 1]}]"
        return fractions_of(read_any_ring(square, start, right, budget))
    return None


RINGS = {"Frac": RingNotation(_read, FractionField)}
