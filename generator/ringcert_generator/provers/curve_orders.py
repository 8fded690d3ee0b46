"""Orders on y^2 = x^3 + ax + b over GF(p). PARI counts the points only if no claim is right."""

from collections.abc import Callable
from functools import lru_cache
from math import isqrt
from typing import Any

import gmpy2

from ..domains import ZZ, Domain
from ..encoding import Fields
from ..pari import pari
from .arithmetic import listed
from .cyclic_groups import Powers, order_in_group, value
from .factorisation import certify
from .integer_factors import easy_primes
from .lemmas import Lemmas

_COUNTED = 229  # up to this p, the verifier counts
_POINTS_TRIED = 200


@lru_cache(maxsize=16)
def _count(a: int, b: int, p: int) -> int:
    return int(pari().ellinit([a, b], p).ellcard())


def _periods(x: int, y: int, a: int, p: int) -> Callable[[int], bool]:
    """The test whether a multiple of the point is at infinity."""
    curve: Any = pari().ellinit([a, y * y - x**3 - a * x], p)
    return lambda k: len(curve.ellmul([x, y], k)) == 1


def _pointorder(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    x, y, a, b, p = (call[letter] for letter in "xyabp")
    if not certify(ZZ, ZZ.decode(p), lemmas) or (y * y - x**3 - a * x - b) % p:
        return {}
    is_period, hint = _periods(x, y, a, p), call.get("answer") or 0
    multiple = hint if hint > 0 and is_period(hint) else _count(a, b, p)
    return listed(order_in_group(is_period, [multiple]), lemmas)


def _is_alone(t: int, k: int, p: int) -> bool:
    return t * t <= 4 * p < min((t - k) ** 2, (t + k) ** 2)


def _pinned(a: int, b: int, p: int, count: int, lemmas: Lemmas) -> Fields | None:
    """A point on the curve or its twist whose order leaves only this count; None if it is wrong.

    The side whose count is the easier to factor is tried first.
    """
    trace = p + 1 - count

    def hardness(sign: int) -> int:
        return max(easy_primes(p + 1 - sign * trace)[1], default=0)

    for sign in sorted((1, -1), key=hardness):
        t, greatest = sign * trace, Powers()
        for x in range(min(p, _POINTS_TRIED)):
            if gmpy2.jacobi(d := (x**3 + a * x + b) % p, p) != sign:
                continue
            is_period = _periods(d * x, d * d, a * d * d, p)
            if not is_period(p + 1 - t):
                return None
            if not (greatest and is_period(value(greatest))):
                greatest = order_in_group(is_period, [p + 1 - t])
                if _is_alone(t, value(greatest), p):
                    return {"x": x, "trace": t, **listed(greatest, lemmas)}
    return None


def _guesses(hint: int, p: int) -> list[int]:
    """The claimed count; or, as if only its cofactor were wrong, a multiple of its large prime."""
    if not 0 < hint < p * p:
        return []
    width = isqrt(4 * p)
    primes = [q for q in easy_primes(hint)[0] if q > 2 * width]
    guesses = dict.fromkeys([hint, *((p + 1 + width) // q * q for q in primes)])
    return [count for count in guesses if abs(p + 1 - count) <= width]


def _curveorder(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    a, b, p, hint = call["a"], call["b"], call["p"], call.get("answer") or 0
    if not certify(ZZ, ZZ.decode(p), lemmas) or p <= _COUNTED:
        return {}
    for count in _guesses(hint, p):
        if witness := _pinned(a, b, p, count, lemmas):
            return witness
    return _pinned(a, b, p, _count(a, b, p), lemmas) or {}


FUNCTIONS = {"curveorder": _curveorder, "pointorder": _pointorder}
