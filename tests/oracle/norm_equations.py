"""Pell's equation, ellipses and class numbers, by searching and by Dirichlet's formula."""

from math import isqrt, log, pi, prod, sin, sqrt

import gmpy2
import sympy

from .numbers import Integers, is_square
from .outcomes import affordable, posed
from .quadratic import QuadraticOrder, _of_norm
from .reading import ring_of
from .rings import Json, Ring, integer, integers
from .units import fundamental_unit, least_pell_solution


def least_solution(d: int, n: int) -> tuple[int, int] | None:
    """Every class has a solution with y^2 <= |n|(X + 1)/2d (Nagell), where X + Y sqrt(d) is the
    least unit of norm 1. A positive one is that, or its conjugate, times the unit at most once."""
    if is_square(d):
        reach, X, Y = abs(n) + 1, 1, 0
    else:
        X, Y = least_pell_solution(d, 1)
        reach = isqrt(abs(n) * (X + 1) // (2 * d)) + 1
    affordable(reach <= 200_000)
    small = [(isqrt(n + d * y * y), y) for y in range(reach + 1) if is_square(n + d * y * y)]
    signed = [(s * x, t * y) for x, y in small for s in (1, -1) for t in (1, -1)]
    moved = [(x * X + d * y * Y, x * Y + y * X) for x, y in signed]
    return min(((x, y) for x, y in signed + moved if x > 0 and y > 0), default=None)


def _point(written: Json) -> tuple[int, int]:
    return integer(written["x"]), integer(written["y"])


def pell(R: Ring, d: Json, n: Json, answer: Json) -> bool:
    posed(type(R) is Integers and integer(d) > 0)
    return least_solution(integer(d), integer(n)) == (answer and _point(answer))


def ellipse_points(coefficients: list[int]) -> set[tuple[int, int]]:
    """Each row y that can meet the ellipse, and on it the roots of a quadratic in x."""
    a, b, c, d, e, f = coefficients
    width = 4 * a * c - b * b
    reach = (abs(2 * b * d - 4 * a * e) + isqrt(abs(d * d - 4 * a * f) * width)) // width + 2
    affordable(reach <= 100_000)
    points = set()
    for y in range(-reach, reach + 1):
        if is_square(square := (b * y + d) ** 2 - 4 * a * (c * y * y + e * y + f)):
            tops = (-b * y - d + sign * isqrt(square) for sign in (1, -1))
            points |= {(top // (2 * a), y) for top in tops if top % (2 * a) == 0}
    return points


def ellipse(R: Ring, unknowns: Json, coefficients: Json, answer: Json) -> bool:
    posed(type(R) is Integers and len(coefficients) == 6 and len(unknowns) == 2)
    a, b, c, *_ = integers(coefficients)
    posed(len(set(unknowns) - {"i", "π"}) == 2 and b * b < 4 * a * c)
    return ellipse_points(integers(coefficients)) == set(map(_point, answer or ()))


def _regulator(D: int) -> float:
    x, y = fundamental_unit(D)
    return log(x) + log((1 + sqrt(D) * (y / x)) / 2)


def class_number(R: Ring, D: int) -> int:
    """Dirichlet's formula for the field, and Dedekind's for the order. No form is listed."""
    posed(D % 4 < 2 and not is_square(D))
    affordable(abs(D) <= 100_000)
    f = max(f for f in range(1, isqrt(abs(D)) + 1) if D % (f * f) == 0 and D // (f * f) % 4 < 2)
    field = D // (f * f)
    characters = [(a, gmpy2.kronecker(field, a)) for a in range(1, abs(field))]
    local = f * prod(1 - gmpy2.kronecker(field, p) / p for p in sympy.primefactors(f))
    if D < 0:
        value = sum(a * chi for a, chi in characters) / field * {-3: 3, -4: 2}.get(D, 1)
    else:
        value = -sum(chi * log(sin(pi * a / field)) for a, chi in characters) / (2 * _regulator(D))
    assert abs(value * local - round(value * local)) < 1e-6
    return round(value * local)


def _lists_every_norm(lemma: Json) -> bool:
    R = ring_of(lemma["ring"])
    posed(isinstance(R, QuadraticOrder))
    powers = [(integer(P["p"]), integer(P["exponent"])) for P in lemma["powers"]]
    affordable(all(0 <= e <= 100 for _, e in powers))
    listed = [R.read(form["generator"]) for form in lemma["ideals"] if "generator" in form]
    every = _of_norm(R.D, abs(prod(p**e for p, e in powers)))
    return all(any(R.associated(a, g) for g in listed) for a in every)


MEANINGS = {"pell-general": pell, "ellipse": ellipse}
LEMMA_MEANINGS = {"norms": _lists_every_norm}
FUNCTION_MEANINGS = {"classnumber": class_number}
