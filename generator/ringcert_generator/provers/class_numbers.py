"""Class numbers of quadratic orders."""

from math import isqrt

from ..domains import Domain
from ..encoding import Fields, integer_text
from ..errors import IllPosed, Unsupported
from .integer_factors import factor_integer
from .lemmas import Lemmas
from .primes import prove_prime

_LARGEST = 10**9


def _require_in_reach(D: int) -> None:
    if D >= 0 and isqrt(D) ** 2 == D:
        raise IllPosed(
            f"{integer_text(D)} is a square, so no quadratic order has it as discriminant"
        )
    if abs(D) > _LARGEST:
        raise Unsupported("this is over the limit on a class number's discriminant, which is 10^9")


def _witness(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    _require_in_reach(D := call["D"])
    rows = []
    for b in range(D % 2, isqrt(D if D > 0 else -D // 3) + 1, 2):
        powers = factor_integer((b * b - D) // 4)
        for p, _ in powers:
            prove_prime(p, lemmas)
        rows.append([p for p, exponent in powers for _ in range(exponent)])
    return {"factors": rows}


FUNCTIONS = {"classnumber": _witness}
