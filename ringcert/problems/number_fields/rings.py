"""How number fields and Z[i][x] are written: Q[a]/(a^3 - 2), Q(i), Q(sqrt(2), sqrt(3))[x]."""

import re
from collections.abc import Sequence
from math import prod

from ...notation import limits
from ...notation.algebra import Value
from ...notation.faults import Beyond, Fault
from ...notation.parser import parse
from ...notation.rings import Description, Json, Ring, RingNotation, polynomial_algebra
from ...notation.style import PROBLEM
from ...notation.tree import Node, names_in
from .radicals import generated_by

MOST_DEGREE = 200

_VARIABLES = r"\s*+(?:\[(?P<variables>[^][]++)\])?\s*+"
_QUOTIENT = re.compile(
    rf"\s*+QQ?\s*+\[(?P<generator>[^][]++)\]\s*+/\s*+(?P<modulus>[(<][^][]*+){_VARIABLES}"
)
_ADJOINED = re.compile(rf"\s*+QQ?\s*+(?P<numbers>\([^][]*+|\[[^][]*+\]){_VARIABLES}")
_GAUSSIAN = re.compile(rf"\s*+ZZ?\s*+\[\s*+[iI]\s*+\]{_VARIABLES}")


class AlgebraicRing(Ring):
    def __init__(self, description: Description, budget: limits.Budget) -> None:
        from .algebra import AlgebraicPolynomials  # FLINT is slow to import

        self.describe(description)
        self.letters.append(description.get("generator", "i"))
        self.algebra = self.polynomials = self._field = AlgebraicPolynomials(budget, description)

    def encode_if_inside(self, value: Value, at: int) -> Json | None:
        inside = self._field.inside(value)
        encoded = None if inside is None else super().encode_if_inside(inside, at)
        return None if self.type == "Z[i]" and isinstance(encoded, dict) else encoded


def radical_field(nodes: Sequence[Node], budget: limits.Budget) -> Description:
    """The field of the radicals that are written here, which is Q if there are none."""
    radicals = [radical._asdict() for radical in generated_by(nodes, budget)]
    if not radicals:
        return {"type": "Q", "variables": []}
    return {"type": "Q(radicals)", "radicals": radicals, "variables": []}


def number(node: Node, ring: Ring) -> Json:
    """An element of the ring. Over Q it may still be written with roots, as sqrt(4) is."""
    if ring.type != "Q":
        return ring.element(node)
    field = AlgebraicRing({**ring.description, "radicals": []}, ring.algebra.budget)
    return field.element(node)


def _generate(nodes: Sequence[Node], field: Description, budget: limits.Budget) -> bool:
    """Whether these numbers generate all of the field, as 2^(1/4) does and its square does not."""
    from flint import fmpq_mat

    field = {"radicals": [], **field}
    algebra, at = AlgebraicRing(field, budget).algebra, nodes[0].at
    numbers, n = list(map(algebra.evaluate, nodes)), prod(r["index"] for r in field["radicals"])
    for k in range(1, 5):
        theta, powers = sum(a * k**j for j, a in enumerate(numbers)), [algebra.constant(1, at)]
        while len(powers) < n:
            powers.append(algebra.multiply(powers[-1], theta, at))
        monomials = {m for f in powers for m in f.monoms()}
        if fmpq_mat([[f[m] for m in monomials] for f in powers]).rank() == n:
            return True
    return False


def _adjoined(items: Node, budget: limits.Budget) -> Description | None:
    nodes = items.parts[0].parts if len(items.parts) == 1 and items.parts[0].kind in "([" else ()
    if not nodes or names_in(items).keys() - {"i", "I"}:
        return None
    field = radical_field(nodes, budget)
    if not _generate(nodes, field, budget):
        raise Beyond(items.at, "list each root by itself, or name the field Q[a]/(f)")
    return field


def _quotient(letter: Node, modulus: Node, budget: limits.Budget) -> Description:
    if [item.kind for item in letter.parts] != ["name"] or len(modulus.parts) != 1:
        raise Fault(letter.at, "expected one letter and its modulus, as in Q[a]/(a^3 - 2)")
    a, written = letter.parts[0].value, modulus.parts[0]
    algebra, at = polynomial_algebra(budget, [a]), written.at
    f = algebra.evaluate(Node("(", at, written.value, written.parts))
    if f.total_degree() < 1:
        raise Fault(at, "there is no such field: the modulus is a constant")
    limits.within(f.total_degree(), MOST_DEGREE, "for the degree of a field", at)
    f = algebra.divide(f, f.context().constant(f.leading_coefficient()), at)
    coefficients = algebra.nested(f * algebra.denominator(f, at), at)
    limits.within(sum(c.bit_length() for c in coefficients), 100_000, "bits in a modulus", at)
    (factor, exponent), *others = f.factor()[1]
    if others or exponent > 1:
        shown = str(factor).replace("v0", a)
        raise Fault(
            at, f"there is no such field: the modulus is reducible, since {shown} divides it"
        )
    if a == "I" or (a == "i" and coefficients != [1, 0, 1]):
        raise Fault(letter.at, f"ambiguous: {a} may be the square root of -1; use another letter")
    return {"type": "Q[a]/(f)", "modulus": coefficients, "generator": a, "variables": []}


def _read(text: str, start: int, end: int, budget: limits.Budget) -> Description | None:
    def part(name: str) -> Node:
        return parse(text, *found.span(name), PROBLEM)

    ring: Description | None = None
    for pattern in (_QUOTIENT, _ADJOINED, _GAUSSIAN):
        if match := pattern.fullmatch(text, start, end):
            found = match
            if pattern is _QUOTIENT:
                ring = _quotient(part("generator"), part("modulus"), budget)
            elif pattern is _ADJOINED:
                ring = _adjoined(part("numbers"), budget)
            else:
                ring = {"type": "Z[i]", "variables": []}
    if ring and found["variables"]:
        variables = part("variables").parts
        if any(item.kind != "name" or item.value in ("i", "I") for item in variables):
            raise Fault(found.start("variables"), "expected variables, as in Q(i)[x, y]")
        ring["variables"] = [item.value for item in variables]
    return ring


_NOTATION = RingNotation(_read, AlgebraicRing)
RINGS = {"Q[a]/(f)": _NOTATION, "Q(radicals)": _NOTATION, "Z[i]": _NOTATION}
