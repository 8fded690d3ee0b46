"""Continued fractions of rationals, quadratic irrationals and constants."""

from collections.abc import Iterator
from itertools import islice
from math import gcd, isqrt

from ..domains import Domain
from ..domains.convergents import convergents
from ..encoding import LONGEST_LIST, Fields, Json
from ..errors import IllPosed, Unsupported
from . import constants
from .base import Prover, sizes
from .lemmas import Lemmas

State = tuple[int, int]  # P and Q, for the number (P + sqrt(D))/Q
QUICK_TERMS = 50_000
TOO_LONG = f"this needs more than {LONGEST_LIST} terms of a continued fraction"


def expand(P: int, Q: int, D: int) -> Iterator[tuple[int, State]]:
    """Each term with the state after it. Q divides D - P^2, and D is not a square."""
    root = isqrt(D)
    while True:
        term = (P + root + (Q < 0)) // Q
        P = term * Q - P
        Q = (D - P * P) // Q
        yield term, (P, Q)


def _expansion(number: Fields) -> Iterator[tuple[int, State | None]]:
    """Each term, and the state after it if that is reduced, and so will come again."""
    if "constant" in number:
        yield from ((term, None) for term in constants.expansion(number))
        return
    a, b, d, c = (number[name] for name in ("a", "b", "d", "denominator"))
    if b == 0 or isqrt(d) ** 2 == d:
        a += b * isqrt(d)
        while c:
            (term, c), a = divmod(a, c), c
            yield term, None
        return
    scale, D = c if b > 0 else -c, (b * c) ** 2 * d
    root = isqrt(D)
    for term, (P, Q) in expand(a * scale, c * scale, D):
        yield term, (P, Q) if 0 < P <= root and root - P < Q <= root + P else None


def _whole_expansion(number: Fields, longest: int) -> Fields | None:
    terms, period, start = list[int](), list[int](), None
    for term, state in _expansion(number):
        (period if start else terms).append(term)
        if start and state == start:
            break
        if len(terms) + len(period) > longest:
            return None
        start = start or state
    return {"terms": terms, "period": period}


def _cf(R: Domain, problem: Fields) -> Json:
    if (expansion := _whole_expansion(problem["number"], LONGEST_LIST)) is None:
        raise Unsupported(TOO_LONG)
    return expansion


def _is_short(R: Domain, problem: Fields) -> bool:
    bits = sum(sizes(problem))
    longest = QUICK_TERMS // (1 + bits // 4000)
    return bits <= 20_000 and _whole_expansion(problem["number"], longest) is not None


def _is_early(R: Domain, problem: Fields) -> bool:
    bits = sum(sizes({**problem, "number": {**problem["number"], "constant": None}}))
    count: int = problem["n"] if "n" in problem else problem.get("k", 1)
    if "constant" in problem["number"]:
        return bits <= 2000 and bits * count <= 300_000
    return bits <= 20_000 and bits * count <= 2_000_000


def _leading(number: Fields, count: int) -> list[int]:
    """The first terms, or all of them if there are fewer."""
    terms = [term for term, _ in islice(_expansion(number), min(count, LONGEST_LIST + 1))]
    if len(terms) > LONGEST_LIST:
        raise Unsupported(TOO_LONG)
    return terms


def _bounds_for_terms(number: Fields, terms: list[int]) -> Fields:
    if "constant" not in number:
        return {}
    p, p0, q, q0 = convergents(terms)
    is_regular = terms and min(terms[1:], default=1) >= 1
    return constants.bounds(number, [(p, q), (p + p0, q + q0)] if is_regular else [])


def _first_terms(R: Domain, problem: Fields, lemmas: Lemmas | None = None) -> Fields:
    if problem["k"] >= LONGEST_LIST:
        raise Unsupported(TOO_LONG)
    terms = _leading(problem["number"], problem["k"] + 1)
    if len(terms) <= problem["k"]:
        raise IllPosed(f"this number's last convergent is number {len(terms) - 1}, counting from 0")
    return {"terms": terms, **_bounds_for_terms(problem["number"], terms)}


def _fraction(p: int, q: int) -> Fields:
    return {"numerator": p, "denominator": q}


def _convergent(R: Domain, problem: Fields) -> Json:
    p, _, q, _ = convergents(_first_terms(R, problem)["terms"])
    return _fraction(p, q)


def _neighbours(R: Domain, problem: Fields) -> Fields:
    """The last convergent within the bound, and the last intermediate fraction after it."""
    p, p0, q, q0, N = 1, 0, 0, 1, problem["bound"]
    for term, _ in _expansion(problem["number"]):
        if term * q + q0 > N:
            break
        p, p0, q, q0 = term * p + p0, p, term * q + q0, q
    steps = (N - q0) // q
    pair = [_fraction(p, q), _fraction(p0 + steps * p, q0 + steps * q)]
    below, above = pair if p0 * q > p * q0 else pair[::-1]
    return {"below": below, "above": above}


def _side(number: Fields, p: int, q: int) -> int:
    """An integer with the sign of the number less p/q."""
    if "constant" in number:
        return constants.side(number, p, q)
    x, y = q * number["a"] - p * number["denominator"], q * number["b"]
    return int(x * abs(x) + y * abs(y) * number["d"])


def _approx_witness(R: Domain, problem: Fields, lemmas: Lemmas) -> Fields:
    witness = _neighbours(R, problem)
    (p, q), (r, s) = witness["below"].values(), witness["above"].values()
    compared = [(p, q), (r, s), (p * s + r * q, 2 * q * s)]
    return {**witness, **constants.bounds(problem["number"], compared)}


def _approx(R: Domain, problem: Fields) -> Json:
    below, above = _neighbours(R, problem).values()
    (p, q), (r, s), number = below.values(), above.values(), problem["number"]
    side = _side(number, p * s + r * q, 2 * q * s)
    return below if side < 0 or (side == 0 and q <= s) else above


def _parents(P: int, Q: int) -> tuple[int, int, int, int]:
    """The neighbours p/q < r/s whose mediant is P/Q."""
    common = gcd(P, Q)
    P, Q = P // common, Q // common
    q = pow(P, -1, Q) or 1
    p = (P * q - 1) // Q
    return p, q, P - p, Q - q


def _parents_witness(number: Fields, P: int, Q: int) -> Fields:
    p, q, r, s = _parents(P, Q)
    bounds = constants.bounds(number, [(2 * p + r, 2 * q + s), (p + 2 * r, q + 2 * s)])
    return {"below": _fraction(p, q), "above": _fraction(r, s), **bounds}


def _isconvergent(R: Domain, problem: Fields) -> Json:
    number, (p, q, r, s) = problem["number"], _parents(*problem["fraction"].values())
    return _side(number, 2 * p + r, 2 * q + s) > 0 > _side(number, p + 2 * r, q + 2 * s)


FUNCTIONS = {
    "isconvergent": lambda R, call, lemmas: _parents_witness(call["number"], *call["fraction"])
}
PROVERS = {
    "cf-terms": Prover(
        lambda R, problem: _leading(problem["number"], problem["n"]),
        lambda R, claim, lemmas: _bounds_for_terms(claim["number"], claim["answer"]),
        [0],
        _is_early,
    ),
    "isconvergent": Prover(
        _isconvergent,
        lambda R, claim, lemmas: _parents_witness(claim["number"], *claim["fraction"].values()),
        True,
    ),
    "cf": Prover(_cf, blank={"terms": [0], "period": []}, quick=_is_short),
    "convergent": Prover(_convergent, _first_terms, _fraction(0, 1), _is_early),
    "approx": Prover(_approx, _approx_witness, _fraction(0, 1), _is_early),
}
