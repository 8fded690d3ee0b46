"""Pell's equation and fundamental units."""

from functools import lru_cache
from itertools import islice
from math import isqrt, prod

from ..domains import Domain
from ..domains.convergents import convergents
from ..encoding import LONGEST_LIST, Fields, Json
from ..errors import IllPosed, Unsupported
from .base import Prover
from .continued_fractions import QUICK_TERMS, TOO_LONG, expand
from .integer_factors import factor_integer, factors_quickly, small_factors
from .lemmas import Lemmas
from .primes import prove_prime
from .units import Unit, no_power

_LONG_UNIT_BITS = 4000  # from here on, the period is the longer witness


@lru_cache(maxsize=1)  # the answer and then its witness need the same one
def _half_period(D: int, longest: int) -> Fields | None:
    """Half the period of (B + sqrt(D))/2. The state repeats P or Q at the middle."""
    B = isqrt(D) - (isqrt(D) - D) % 2
    terms, previous = list[int](), (0, 2)
    for term, state in islice(expand(B, 2, D), longest):
        if state[0] == previous[0]:
            return {"first": B, "half": terms[1:], "middle": term}
        terms.append(term)
        if state[1] == previous[1]:
            return {"first": B, "half": terms[1:]}
        previous = state
    return None


def period(D: int) -> Fields:
    if (found := _half_period(D, LONGEST_LIST)) is None:
        raise Unsupported(TOO_LONG)
    return found


@lru_cache(maxsize=1)
def fundamental_unit(D: int) -> tuple[int, int, int]:
    """x, y and the norm of the unit (x + y sqrt(D))/2."""
    terms = period(D)
    middle = [terms["middle"]] if "middle" in terms else []
    y, u, _, _ = convergents(terms["half"] + middle + terms["half"][::-1])
    return terms["first"] * y + 2 * u, y, 1 if middle else -1


def _evidence(D: int, answer: Unit, lemmas: Lemmas) -> Fields:
    """A long answer is tried first, which spares the search for the period."""
    if answer[0].bit_length() > _LONG_UNIT_BITS and (found := no_power(D, answer, lemmas)):
        return {"fundamental": found}
    x, y, _ = fundamental_unit(D)
    if x.bit_length() > _LONG_UNIT_BITS and (found := no_power(D, (x, y), lemmas)):
        return {"fundamental": {"unit": {"x": x, "y": y}, **found}}
    return {"period": period(D)}


def _obstruction(problem: Fields) -> Fields | None:
    """A short reason why there is no solution, which spares the search for the period."""
    d = problem["d"]
    if isqrt(d) ** 2 == d:
        return {"root": isqrt(d)}
    divisors = [4, *sorted(small_factors(d)[0]), d] if problem["sign"] == -1 else []
    return next(({"divisor": m} for m in divisors if d % m == 0 and m % 4 in (0, 3)), None)


def _pell(R: Domain, problem: Fields) -> Json:
    d, sign = problem["d"], problem["sign"]
    if _obstruction(problem):
        return None
    twice_x, y, norm = fundamental_unit(4 * d)
    x = twice_x // 2
    if norm == sign:
        return {"x": x, "y": y}
    return {"x": x * x + d * y * y, "y": 2 * x * y} if sign == 1 else None


def _pell_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    answer = claim["answer"] or {"x": 0, "y": 0}
    return _obstruction(claim) or _evidence(4 * claim["d"], (2 * answer["x"], answer["y"]), lemmas)


def _field(d: int) -> tuple[list[int], int, int]:
    """The primes of the squarefree part of d, their product, and the discriminant."""
    primes = [p for p, exponent in factor_integer(d) if exponent % 2]
    if not primes:
        raise IllPosed("d must not be a square")
    e = prod(primes)
    return primes, e, e if e % 4 == 1 else 4 * e


def _unit(R: Domain, problem: Fields) -> Json:
    _, e, D = _field(problem["d"])
    x, y, _ = fundamental_unit(D)
    if x % 2:
        return {"a": x, "b": y, "d": e, "denominator": 2}
    return {"a": x // 2, "b": y // 2 if e == D else y, "d": e, "denominator": 1}


def _unit_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    primes, e, D = _field(claim["d"])
    for p in primes:
        prove_prime(p, lemmas)
    a, b, denominator = (claim["answer"][key] for key in ("a", "b", "denominator"))
    answer = (a, b) if denominator == 2 else (2 * a, 2 * b if e == D else b)
    return {"root": isqrt(claim["d"] // e), "primes": primes, **_evidence(D, answer, lemmas)}


def _has_a_short_period(D: int) -> bool:
    if D.bit_length() > 4000:
        return False
    return isqrt(D) ** 2 == D or _half_period(D, QUICK_TERMS) is not None


def _pell_is_quick(R: Domain, problem: Fields) -> bool:
    return _has_a_short_period(4 * problem["d"])


def _unit_is_quick(R: Domain, problem: Fields) -> bool:
    return factors_quickly(problem["d"]) and _has_a_short_period(_field(problem["d"])[2])


_ONE = {"a": 1, "b": 0, "d": 0, "denominator": 1}

PROVERS = {
    "pell": Prover(_pell, _pell_witness, quick=_pell_is_quick),
    "unit": Prover(_unit, _unit_witness, _ONE, _unit_is_quick),
}
