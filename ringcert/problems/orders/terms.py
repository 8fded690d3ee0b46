"""Fractional ideals, and terms made from them, as they are written."""

from collections.abc import Container

import gmpy2

from ...notation import limits
from ...notation.algebra import Value
from ...notation.arguments import items
from ...notation.faults import Beyond, Fault
from ...notation.ideals import generators, holds_ideal, is_ideal
from ...notation.ring_rules import Call, RingRule
from ...notation.ring_types import ring_for
from ...notation.rings import Description, Json, Ring
from ...notation.tree import Node, unwrapped, walk

OPERATIONS = ("sum", "product", "intersection", "quotient", "conjugate", "inverse")
IN_THE_FIELD, IN_THE_RING = "taken in the field of fractions", "taken in the ring"
EXPECTED = "expected an ideal, such as ideal(2, 1 + sqrt(-5))"
_Z = {"type": "Z", "variables": []}
_QUADRATIC = ("Z[sqrt(d)]", "Z[(1+sqrt(d))/2]", "Z[a]/(f)")


def over_one_denominator(values: list[Value], ring: Ring, at: int) -> tuple[list[Json], int]:
    """Elements of the ring, and the least positive integer over which they give the values."""
    denominator = gmpy2.mpz(1)
    for value in values:
        for coordinate in (ring.coordinates(value) if ring.is_quadratic else [value]) or ():
            ring.algebra.budget.spend(30 * denominator.bit_length(), at)
            denominator = gmpy2.lcm(denominator, coordinate.denominator)
    scaled = [ring.algebra.multiply(value, denominator, at) for value in values]
    return [ring.encode(value, at) for value in scaled], int(denominator)


def fractional(values: list[Value], ring: Ring, at: int, divisor: int = 1) -> Json:
    elements, denominator = over_one_denominator(values, ring, at)
    denominator *= divisor
    return {"generators": elements, **({"denominator": denominator} if denominator > 1 else {})}


def with_multiples(node: Node, letters: Container[str]) -> Node:
    """With ideal(6) for each 6Z, where Z is one of the letters."""
    *factors, last = node.parts if node.kind == "product" else [node]
    if last.kind == "name" and last.value in letters:
        return Node("call", node.at, "ideal", [Node("product", node.at, False, factors)])
    if node.kind not in ("sum", "mod", "("):
        return node
    return Node(node.kind, node.at, node.value, [with_multiples(p, letters) for p in node.parts])


def scaled_ideal(node: Node, ring: Ring) -> tuple[Value, list[Value]] | None:
    """A number and generators, for one ideal that is perhaps multiplied or divided by numbers."""
    node, algebra = unwrapped(node, "({"), ring.algebra
    if is_ideal(node):
        return gmpy2.mpz(1), generators(node, algebra)
    if not holds_ideal(node):
        return gmpy2.mpz(1), [algebra.evaluate(node)]
    if node.kind == "negative":
        inner = scaled_ideal(node.parts[0], ring)
        return inner and (-inner[0], inner[1])
    ideals = [part for part in node.parts if holds_ideal(part)]
    if node.kind != "product" or len(ideals) > 1 or not (inner := scaled_ideal(ideals[0], ring)):
        return None
    numbers = Node("product", node.at, False, [p for p in node.parts if p is not ideals[0]])
    return algebra.multiply(algebra.evaluate(numbers), inner[0], node.at), inner[1]


def one_ideal(node: Node, ring: Ring) -> Json | None:
    """None if there is an operation on ideals to be done."""
    if (found := scaled_ideal(node, ring)) is None:
        return None
    scale, below = found[0], getattr(found[0], "denominator", 1)  # kept, so that it is printed
    above = ring.algebra.multiply(scale, below, node.at)
    scaled = [ring.algebra.multiply(above, g, node.at) for g in found[1]]
    return fractional(scaled, ring, node.at, int(below))


def operation(name: str, ideals: list[Json]) -> Json:
    return {"operation": name, "ideals": ideals}


def term(node: Node, ring: Ring) -> Json:
    """An element stands for its multiples."""
    if written := one_ideal(node, ring):
        return written
    node = unwrapped(node, "({")
    if node.kind == "call" and node.value in OPERATIONS:
        return operation(node.value, [term(part, ring) for part in node.parts])
    if node.kind == "bar" and len(node.parts) == 1:
        return operation("conjugate", [term(node.parts[0], ring)])
    if node.kind == "sum" and all(map(holds_ideal, node.parts)):
        return operation("sum", [term(part, ring) for part in node.parts])
    if node.kind == "power":
        exponent = ring.algebra.integer(node.parts[1], "an exponent")
        limits.within(abs(exponent), limits.EXPONENT, "for an exponent", node.at)
        return {"base": term(node.parts[0], ring), "exponent": exponent}
    if node.kind != "product":
        raise Fault(node.at, EXPECTED)
    factors = [
        operation("inverse", [term(p.parts[0], ring)]) if p.kind == "divisor" else term(p, ring)
        for p in node.parts
    ]
    return operation("product", factors)


def argument(node: Node, ring: Ring) -> Json:
    """A bare number is refused, since sum(4, 6) is not meant to be about ideals."""
    node = with_multiples(node, ["Z"] * ring.is_integers)
    if not (holds_ideal(node) or node.kind == "("):
        raise Fault(node.at, EXPECTED)
    return term(node, ring)


def integral(node: Node, ring: Ring) -> Json:
    """The generators of a modulus or a prime."""
    written = one_ideal(node, ring)
    if written is None:
        return [ring.encode(g, node.at) for g in generators(node, ring.algebra)]
    if "denominator" in written:
        raise Fault(node.at, "this ideal must lie in the ring, and it is fractional")
    return written["generators"]


def fraction(node: Node, ring: Ring) -> Json:
    (top,), bottom = over_one_denominator([ring.algebra.evaluate(node)], ring, node.at)
    return {"numerator": top, "denominator": bottom}


def moduli(node: Node, ring: Ring) -> Json:
    return [integral(item, ring) for item in items(node)]


def _has_ideals(ring: Description | None) -> bool:
    return ring is None or ring == _Z or ring["type"] in _QUADRATIC


class ZOrQuadratic(RingRule):
    def describe(self, call: Call) -> Description:
        if not _has_ideals(call.ring) or (
            call.ring in (None, _Z) and call.letters.keys() - {"i", "Z"}
        ):
            cause = f"{call.name} of these ideals is supported only over Z and quadratic orders"
            raise Beyond(call.at, cause)
        return dict(call.ring or _Z)


def is_fractional(call: Call) -> bool:
    """Whether the arguments need more than sums, products and powers of ideals of the ring."""
    parts = [part for node in call.arguments for part in walk(node)]
    if not (holds_ideal(call.node) and _has_ideals(call.ring)):
        return False
    if any(p.kind == "bar" or (p.kind == "call" and p.value in OPERATIONS) for p in parts):
        return True
    if not any(p.kind in ("divisor", "power") or isinstance(p.value, gmpy2.mpq) for p in parts):
        return False
    divided = (node for node in parts if any(p.kind == "divisor" for p in node.parts))
    if any(map(holds_ideal, divided)):
        return call.ring is not None or not call.letters
    try:
        ring = ring_for(ZOrQuadratic().describe(call), call.budget)
        listed = [
            p for node in call.arguments for p in (node.parts if node.kind == "[" else [node])
        ]
        return any(_leaves_the_ring(term(node, ring)) for node in listed)
    except Fault:
        return False


def _leaves_the_ring(written: Json) -> bool:
    if "base" in written:
        return written["exponent"] < 0 or _leaves_the_ring(written["base"])
    return "denominator" in written or any(map(_leaves_the_ring, written.get("ideals", ())))
