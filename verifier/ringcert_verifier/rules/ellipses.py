"""All the integer points of an ellipse ax^2 + bxy + cy^2 + dx + ey + f = 0."""

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.quadratic import QuadraticOrder
from ..shapes import NAME, integer, integers, listed, or_none
from ..tables import Kind, only_z
from ..text import say, show, show_sum
from .norms import POINT, of_norm


def value_at(coefficients: list[Element], point: Record) -> Element:
    a, b, c, d, e, f = coefficients
    x, y = a.ring(point.x), a.ring(point.y)
    return (a * x + b * y + d) * x + (c * y + e) * y + f


def _require_all(coefficients: list[Element], count: int, witness: Record, facts: Facts) -> None:
    """Let b^2 - 4ac = D = s^2 t, g = bd - 2ae, Y = Dy + g and X = 2ax + by + d. Completing squares,
    the equation is Y^2 - t(sX)^2 = n. So Y + sX sqrt(t) has norm n, and is a unit times an element
    that a lemma lists. There are no more points than such products that give integers x and y.
    """
    (a, b, c, d, e, f), Z = coefficients, facts.Z
    s, t = Z(witness.scale), Z(witness.radicand)
    D, g = b * b - Z(4) * a * c, b * d - Z(2) * a * e
    require(s * s * t == D, "wrong-product", witness, "b^2 - 4ac is not scale^2 times the radicand")
    n = (g * g - D * (d * d - Z(4) * a * f)).value
    R = QuadraticOrder(facts.meter, t.value, half=False)
    units = [R(1), R(-1)] + [R([0, 1]), R([0, -1])] * (t.value == -1)
    generators = of_norm(R, n, witness, facts) if n >= 0 else []
    candidates = {(z * u).value for z in generators for u in units}

    def is_a_point(Y: Element, sX: Element) -> bool:
        scaled_x = D * (sX - s * d) - s * b * (Y - g)
        return D.divides(Y - g) and (Z(2) * a * s * D).divides(scaled_x)

    total = sum(is_a_point(Z(Y), Z(sX)) for Y, sX in candidates)
    require(count == total, "incomplete", witness, "there are {} points", total)


def ellipse(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    well_posed(len(claim.coefficients) == 6, "an ellipse has six coefficients")
    well_posed(len(claim.unknowns) == len(set(claim.unknowns)) == 2, "name two unknowns")
    well_posed({"i", "π"}.isdisjoint(claim.unknowns), "i and π would be taken for numbers")
    a, b, c, *_ = coefficients = list(map(R, claim.coefficients))
    well_posed((b * b - R(4) * a * c).value < 0, "this is not an ellipse")
    answer = claim.answer or []
    for point in answer:
        claims(not value_at(coefficients, point), "not-a-solution", "{} is not a solution", point)
    points = {(point.x, point.y) for point in answer}
    if "solution" in witness:
        s = witness.solution
        require(not value_at(coefficients, s), "not-a-solution", witness, "it is not a solution")
        claims(points, "answer-exists", "{} is a solution", s)
        claims((s.x, s.y) in points, "missing-solution", "{} is a solution too, and is left out", s)
    _require_all(coefficients, len(points), witness, facts)
    return PROVED


def _equation_words(claim: Record) -> str:
    x, y = [*claim.unknowns, "x", "y"][:2]  # an ill-posed claim is worded too
    *coefficients, f = claim.coefficients or [0]
    monomials = [f"{x}^2", f"{x}*{y}", f"{y}^2", x, y]
    left = show_sum(list(zip(map(show, coefficients), monomials, strict=False)))
    order_is_plain = len(x + y) == 2 and "a" <= x < y <= "z"
    return say("solve({} = {}{}) over Z", left, -f, "" if order_is_plain else f", {x}, {y}")


KINDS = {
    "ellipse": Kind(
        ellipse,
        (_equation_words, lambda claim: say("{{{}}}", claim.answer) if claim.answer else "none"),
        {"unknowns": listed(NAME), "coefficients": integers},
        or_none(listed(POINT)),
        {"solution": POINT, "scale": integer, "radicand": integer},
        only_z,
    )
}
