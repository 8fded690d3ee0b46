"""Inverses, linear congruences, the Chinese remainder theorem and interpolation."""

from collections.abc import Iterable
from typing import Any

from ..domains import ZZ, Domain, IntegerPolynomials, QuadraticOrder, Value, domain
from ..encoding import Fields, Json
from ..errors import Unsupported
from ..groebner.ideals import ideal_of
from .base import Prover, are_small_integers
from .divisibility import gcd_witness, has_lcm, lcm_witness, least_multiple
from .ideal_forms import is_principal
from .lemmas import Lemmas

Congruence = tuple[Value, Value]  # a residue and a modulus


def _obstruction(R: Domain, a: Value, b: Value, m: Value) -> Fields | None:
    """Why ax = b (mod m) has no solution, if that can be shown."""
    if not isinstance(R, QuadraticOrder):
        g = R.gcd(a, m)
        if not R.divides(g, b):
            return {"divisor": R.encode(g)}
        if R.needs_a_basis([a, m]) and R.combination(b, [a, m]) is None:
            return {"groebner": ideal_of(R, [a, m]).witness([b])}
        return None
    ideal = R.lattice([a, m])
    if ideal.contains(b):
        return None
    if (g := ideal.generator(patient=False)) is not None:
        return {"divisor": R.encode(g)}
    if not R.divides(R(ideal.k), b):
        return {"divisor": ideal.k}
    return {"divisor": ideal.k * ideal.m, "multiplier": R.encode(R(-ideal.c, 1).conjugate())}


def _solution(R: Domain, a: Value, b: Value, m: Value) -> Value | None:
    if (u := R.combination(b, [a, m])) is None:
        return None
    return R.reduce(u[0], m if isinstance(R, QuadraticOrder) else _period(R, a, m))


def _left_out(R: Domain, answer: Fields, periods: list[Value]) -> Fields | None:
    """A solution outside the answer's classes.

    Solutions differ by the multiples of one period, or by the integer combinations of two.
    """
    residues, n = R.decode_all(answer["residues"]), R.decode(answer["modulus"])
    if all(R.divides(n, period) for period in periods):
        return None
    solutions: Iterable[Value] = (r + period for r in residues for period in periods)
    if len(periods) == 1:
        solutions = (residues[0] + periods[0] * step for step in R.samples(len(residues)))
    listed = {r % n for r in residues} if R is ZZ else None
    for x in solutions:
        if not (x % n in listed if listed else any(R.divides(n, x - r) for r in residues)):
            return {"solution": R.encode(x)}
    return None


def _linear(R: Domain, problem: Fields) -> list[Value]:
    return R.decode_all([problem["a"], problem.get("b", 1), problem["modulus"]])


def _period(R: Domain, a: Value, m: Value) -> Value:
    return least_multiple(R, [R.quotient(m, R.gcd(a, m))])


def _inverse(R: Domain, problem: Fields) -> Json:
    x = _solution(R, *_linear(R, problem))
    return None if x is None else R.encode(x)


def _congruence(R: Domain, problem: Fields) -> Json:
    (a, _, m), x = _linear(R, problem), _inverse(R, problem)
    if x is None or not is_principal(R, [a, m]):
        return x
    return {"residues": [x], "modulus": R.encode(_period(R, a, m))}


def _is_listing(answer: Json) -> bool:
    return bool(answer and answer["residues"])


def _linear_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    a, b, m = _linear(R, claim)
    if not _is_listing(claim["answer"]):
        return _obstruction(R, a, b, m) or {"solution": _inverse(R, claim)}
    if is_principal(R, [a, m]):
        periods = [_period(R, a, m)]
    else:
        periods = [R.quotient(multiple, a) for multiple in R.common_multiples([a, m]).basis]
    return _left_out(R, claim["answer"], periods) or gcd_witness(R, [a, m], lemmas)


def _system(R: Domain, problem: Fields) -> list[Congruence]:
    """In a quadratic order each modulus is an ideal, since two elements may have no lcm."""
    moduli = R.decode_all(problem["moduli"])
    if isinstance(R, QuadraticOrder):
        moduli = [R.lattice([m]) for m in moduli]
    return list(zip(R.decode_all(problem["residues"]), moduli, strict=True))


def _meet(R: Domain, left: Congruence, right: Congruence) -> Congruence | None:
    """One congruence with the solutions that two have in common, if there are any."""
    (r, m), (s, n) = left, right
    if isinstance(R, QuadraticOrder):
        if (u := R.combination(s - r, m.basis + n.basis)) is None:
            return None
        both = m.meet(n)
        return R.reduce(r + u[0] * m.basis[0] + u[1] * m.basis[1], both.basis[0]), both
    if not R.has_bezout:
        t = _solution(R, m, s - r, n)
        return None if t is None else (r + m * t, least_multiple(R, [m, n]))
    g, v, _ = R.extended_gcd(m, n)
    steps, period = R.quotient(s - r, g), R.quotient(n, g)
    return None if steps is None else (r + m * R.reduce(v * steps, period), m * period)


class _Clash(Exception):
    """The congruences from `middle` to `end` disagree with those before them, which are `left`."""

    def __init__(self, left: Congruence, middle: int, end: int) -> None:
        self.left, self.middle, self.end = left, middle, end


def _merge(R: Domain, system: list[Congruence], start: int, end: int) -> Congruence:
    if end - start == 1:
        return system[start]
    middle = (start + end) // 2
    left = _merge(R, system, start, middle)
    if (both := _meet(R, left, _merge(R, system, middle, end))) is None:
        raise _Clash(left, middle, end)
    return both


def _least_solution(R: Domain, problem: Fields) -> tuple[Value, Value | None]:
    """A solution and the lcm of the moduli, if they have one. Raises _Clash."""
    r, m = _merge(R, _system(R, problem), 0, len(problem["moduli"]))
    m = m.generator(patient=False) if isinstance(R, QuadraticOrder) else least_multiple(R, [m])
    return r if m is None else R.reduce(r, m), m


def _crt(R: Domain, problem: Fields) -> Json:
    try:
        r, m = _least_solution(R, problem)
    except _Clash:
        return None
    return R.encode(r) if m is None else {"residues": [R.encode(r)], "modulus": R.encode(m)}


def _pair(R: Domain, claim: Fields, clash: _Clash) -> Fields:
    """Two congruences that disagree."""
    system, m = _system(R, claim), R.decode_all(claim["moduli"])
    for j in range(clash.middle, clash.end):
        for i in range(clash.middle) if _meet(R, clash.left, system[j]) is None else ():
            if obstruction := _obstruction(R, m[i], system[i][0] - system[j][0], m[j]):
                return {"i": i, "j": j, **obstruction}
    raise Unsupported("there is no solution, but no two of the congruences disagree")


def _crt_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    if not _is_listing(claim["answer"]):
        try:
            return {"solution": R.encode(_least_solution(R, claim)[0])}
        except _Clash as clash:
            return _pair(R, claim, clash)
    moduli = R.decode_all(claim["moduli"])
    if not has_lcm(R, moduli):
        if left_out := _left_out(R, claim["answer"], R.common_multiples(moduli).basis):
            return left_out
        raise Unsupported("the moduli have no lcm, so a certificate cannot show every solution")
    witness = lcm_witness(R, moduli, lemmas)
    m = R.product(R.decode_all(witness.get("parts") or [witness["lcm"]]))
    return _left_out(R, claim["answer"], [m]) or witness


def _is_a_small_class(R: Domain, claim: Fields) -> bool:
    """One solution needs no witness, but a class always does."""
    answer, moduli = claim["answer"], claim["moduli"]
    is_one_class = isinstance(answer, dict) and len(answer.get("residues", ())) == 1
    return is_one_class and are_small_integers(R, [*moduli, answer["modulus"]]) and bool(moduli)


def _interpolate(R: Any, problem: Fields) -> Json:
    K = domain({**R.description, "type": "Q"}) if isinstance(R, IntegerPolynomials) else R
    K, field = (R.rational, "Q(i)") if R.description["type"] == "Z[i]" else (K, "Q")
    points, values = K.decode_all(problem["points"]), K.decode_all(problem["values"])
    x, fitted, vanishing = K.decode([0, 1]), K.decode(0), K.decode(1)
    for point, value in zip(points, values, strict=True):  # Newton's form
        if (scale := vanishing % (x - point)) != 0:
            fitted += K.quotient((value - fitted) % (x - point), scale) * vanishing
            vanishing *= x - point
    f = K.encode(fitted)
    if K is not R and isinstance(f, dict):
        raise Unsupported(f"no polynomial with integer coefficients fits; try `over {field}`")
    return f


PROVERS = {
    "inverse": Prover(_inverse, _linear_witness),
    "congruence": Prover(_congruence, _linear_witness),
    "crt": Prover(_crt, _crt_witness, goes_first=_is_a_small_class),
    "interpolate": Prover(_interpolate, blank=0),
}
