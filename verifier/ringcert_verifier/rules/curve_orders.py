"""The order of a point, and the number of points, on y^2 = x^3 + ax + b over GF(p), for p > 3."""

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..limits import paid
from ..rings.base import Element, Ring, repeat
from ..rings.residues import IntegerResidues, pay_for_products
from ..shapes import integer
from .arithmetic import FACTORS
from .curve_points import Point, add, double, point
from .cyclic_groups import exact_order
from .irreducibles import certified_flaw

MOST_COUNTED = 229


def _coefficients(call: Record, witness: Record, facts: Facts) -> tuple[Element, Element]:
    well_posed(call.p > 3, "the curve needs a prime above 3, not {}", call.p)
    F = IntegerResidues(facts.Z, call.p)
    a, b = F(call.a), F(call.b)
    well_posed(F(4) * a**3 + F(27) * b * b, "the curve is singular: 4a^3 + 27b^2 is 0 modulo p")
    flaw = certified_flaw(facts.Z(call.p), facts, witness)
    well_posed(flaw is None, "the curve needs a prime above 3, but {}", flaw)
    return a, b


def _point_order(x: Element, y: Element, a: Element, p: int, witness: Record, facts: Facts) -> int:
    """Infinity has Z = 0. Over a field, `add` gives (0, 0, 0) just when its points are equal."""

    def plus(P: Point, Q: Point) -> Point:
        if not P[2]:  # P is a multiple of Q, so this covers an infinite Q too
            return Q
        total = (0, 0, 0) if P is Q else add(P, Q, p)
        return total if any(total) else double(P, 1, a.value, p)

    @paid(lambda P, k: pay_for_products(a.ring, 30 * k.bit_length()))
    def times(P: Point, k: int) -> Point:
        return repeat(plus, P, k)

    return exact_order(point(x.value, y.value), times, lambda P: not P[2], witness, facts)


def pointorder(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    a, b = _coefficients(call, witness, facts)
    x, y = a.ring(call.x), a.ring(call.y)
    well_posed(y * y == x**3 + a * x + b, "the point is not on the curve")
    return _point_order(x, y, a, call.p, witness, facts)


@paid(lambda a, b, p, facts: facts.meter.spend(p * (1500 + 40 * p)))
def _count(a: int, b: int, p: int, facts: Facts) -> int:
    squares = [y * y % p for y in range(p)]
    return 1 + sum(squares.count((x**3 + a * x + b) % p) for x in range(p))


def curveorder(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """With d = x^3 + ax + b, the point (dx, d^2) lies on the twist Y^2 = X^3 + ad^2 X + bd^3.

    That has p + 1 - t points, where t^2 <= 4p (Hasse), and its point's order k divides this count.
    If one t alone fits, it is the trace. Our curve has the trace t if d is a square, and else -t.
    For p > 229 such a point exists (Mestre). Below that, the points are counted.
    """
    (a, b), p = _coefficients(call, witness, facts), call.p
    if p <= MOST_COUNTED:
        return _count(a.value, b.value, p, facts)
    x, t = a.ring(witness.x), witness.trace
    d = x**3 + a * x + b
    require(d, "zero-twist", witness, "x^3 + ax + b must not be 0")
    k = _point_order(d * x, d * d, a * d * d, p, witness, facts)
    fits = [facts.Z.multiply(s, s) <= 4 * p for s in (t - k, t, t + k)]
    require(facts.Z.divides(k, p + 1 - t), "wrong-trace", witness, "k does not divide p + 1 - t")
    require(fits == [False, True, False], "not-alone", witness, "t must be the one trace that fits")
    return int(p + 1 - t if d ** (p >> 1) == a.ring(1) else p + 1 + t)


_CURVE = dict.fromkeys("abp", "integer")

FUNCTIONS = {
    "curveorder": Function(
        curveorder, _CURVE, "integer", {"x": integer, "trace": integer, **FACTORS}, counts=True
    ),
    "pointorder": Function(
        pointorder, {"x": "integer", "y": "integer", **_CURVE}, "integer", FACTORS, counts=True
    ),
}
