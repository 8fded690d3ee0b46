"""The least positive solution of x^2 - dy^2 = n, for any n."""

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.quadratic import QuadraticOrder
from ..shapes import integer, integers, or_none
from ..tables import Kind, only_z
from .divisor_pairs import divisor_pairs
from .norms import POINT, of_norm
from .pell import PERIOD, fundamental_unit


def _is_positive(a: Element) -> bool:
    """x + y sqrt(d) has x, y > 0 just when it is above the square root of the size of its norm."""
    return bool(min(a.value) > 0)


def least_solutions(d: int, n: int, witness: Record, facts: Facts) -> list[Element]:
    """For a d that is no square: the least positive solution among each element's associates.

    The positive associates of g are g, gu, gu^2, ... for the fundamental unit u, if g is positive
    and g/u is not. Their norms are equal or alternate, so only the first two need be tried.
    """
    R = QuadraticOrder(facts.meter, d, half=False)
    generators = [g for g in of_norm(R, n, witness, facts) if g]
    if not generators:
        return []
    twice_x, y, sign = fundamental_unit(4 * d, witness.period, facts)
    u, inverse = R([twice_x >> 1, y]), R([twice_x >> 1, -y]) * R(sign)
    for g in generators:
        first = _is_positive(g) and not _is_positive(g * inverse)
        require(first, "not-least", witness, "{} is not the least positive associate", g)
    return [a for g in generators for a in (g, g * u) if R.norm(a.value) == n]


def differences(r: int, n: int, witness: Record, facts: Facts) -> list[int]:
    """2ry for each positive solution of (x - ry)(x + ry) = n, or for the least if n is 0."""
    if n == 0:
        return [2 * r]
    pairs = divisor_pairs(abs(n), witness.primes, witness, facts)
    found = [v - u if n > 0 else v + u for u, v in pairs if u < v]
    return [gap for gap in found if facts.Z.divides(2 * r, gap)]


def pell(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    d, n, answer, Z = claim.d, claim.n, claim.answer, facts.Z
    well_posed(d > 0, "d must be positive")

    def norm(point: Record) -> int:
        return Z.power(point.x, 2) - Z.multiply(d, Z.power(point.y, 2))

    if answer is not None:
        value = norm(answer)
        claims(value == n, "not-a-solution", "x^2 - {}*y^2 is {}, not {}", d, value, n)
        claims(answer.x > 0 and answer.y > 0, "not-positive", "x and y must both be positive")
    if "solution" in witness:
        s = witness.solution
        solves = norm(s) == n and min(s.x, s.y) > 0
        require(solves, "not-a-solution", witness, "this is not a positive solution")
        claims(answer is not None, "answer-exists", "({}, {}) is a solution", s.x, s.y)
        reason = "it solves the equation, but ({}, {}) is smaller"
        claims(answer.y <= s.y, "not-least", reason, s.x, s.y)
    if "root" in witness:
        r = abs(witness.root)
        require(Z.power(r, 2) == d, "wrong-root", witness, "d is not the square of this")
        scale, scaled = 2 * r, differences(r, n, witness, facts)
    else:
        scale, scaled = 1, [a.value[1] for a in least_solutions(d, n, witness, facts)]
    least = not scaled or (answer is not None and Z.multiply(scale, answer.y) == min(scaled))
    require(least, "incomplete", witness, "the answer overlooks a solution")
    return PROVED


KINDS = {
    "pell-general": Kind(
        pell,
        ("pell({d}, {n})", "{answer}"),
        {"d": integer, "n": integer},
        or_none(POINT),
        {"solution": POINT, "root": integer, "primes": integers, "period": PERIOD},
        only_z,
    )
}
