"""All the integer points of an ellipse."""

from math import prod

from ..domains import Domain
from ..encoding import Fields, Json
from .base import Prover
from .integer_factors import small_factors
from .lemmas import Lemmas
from .norms import has_few_ideals, of_norm, prove_norms, root_order

Point = tuple[int, int]


def _completed(coefficients: list[int]) -> tuple[int, int, int]:
    """s, a negative t and N, with which the ellipse is Y^2 - t(sX)^2 = N."""
    a, b, c, d, e, f = coefficients
    delta = b * b - 4 * a * c
    s = prod(p ** (k // 2) for p, k in small_factors(-delta)[0].items())
    return s, delta // (s * s), (b * d - 2 * a * e) ** 2 - delta * (d * d - 4 * a * f)


def _points(coefficients: list[int]) -> list[Point]:
    a, b, _, d, e, _ = coefficients
    s, t, n = _completed(coefficients)
    R, points = root_order(t), []
    units = [R(1), R(-1), *([R(0, 1), R(0, -1)] if t == -1 else [])]
    for z in [g * unit for g in of_norm(t, n) for unit in units] if n > 0 else [R(0)] * (n == 0):
        y, y_rest = divmod(z.x - (b * d - 2 * a * e), t * s * s)
        x, x_rest = divmod(z.y - s * (b * y + d), 2 * a * s)
        if x_rest == y_rest == 0:
            points.append((x, y))
    return sorted(points)


def _ellipse(R: Domain, problem: Fields) -> Json:
    return [{"x": x, "y": y} for x, y in _points(problem["coefficients"])] or None


def _ellipse_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    listed = {(point["x"], point["y"]) for point in claim["answer"] or ()}
    for x, y in _points(claim["coefficients"]):
        if (x, y) not in listed:
            return {"solution": {"x": x, "y": y}}
    s, t, n = _completed(claim["coefficients"])
    if n > 0:
        prove_norms(t, n, lemmas)
    return {"scale": s, "radicand": t}


def _ellipse_is_quick(R: Domain, problem: Fields) -> bool:
    _, t, n = _completed(problem["coefficients"])
    return has_few_ideals(t, max(n, 0))


PROVERS = {"ellipse": Prover(_ellipse, _ellipse_witness, quick=_ellipse_is_quick)}
