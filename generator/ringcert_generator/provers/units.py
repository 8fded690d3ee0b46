"""Evidence that a unit is fundamental, without the whole period."""

from itertools import count, islice
from math import gcd, isqrt

import gmpy2

from ..domains.convergents import convergents
from ..encoding import Fields
from ..libraries import flint
from .continued_fractions import expand
from .lemmas import Lemmas
from .primes import prove_prime

_PRIMES_BEFORE_A_ROOT = 8  # tried in vain, before the unit is suspected of being a power
_MOST_PRIMES = 200

Unit = tuple[int, int]  # x and y, for (x + y sqrt(D))/2


def _root(D: int, unit: Unit, r: int) -> Fields | None:
    """The positive r-th root of the unit in its field, if there is one. Its trace is near it."""
    x = gmpy2.mpz(unit[0])
    near = gmpy2.iroot(x, r)[0]
    for trace in range(max(near - 1, 1), near + 3):
        for norm in (1, -1):
            square = (gmpy2.mpz(trace) ** 2 - 4 * norm) * D
            if square > 0 and gmpy2.is_square(square) and gmpy2.lucasv(trace, norm, r) == x:
                u, v, w = trace * D, int(gmpy2.isqrt(square)), 2 * D
                common = gcd(w, u, v)
                return {"x": u // common, "y": v // common, "denominator": w // common}
    return None


def _test(D: int, unit: Unit, r: int, lemmas: Lemmas) -> Fields | None:
    """Why the unit is no r-th power in its order. None if it is one."""
    x, y = map(gmpy2.mpz, unit)
    primes = (p for p in count(r + 1, r) if p > 2 and gmpy2.is_prime(p))
    split = (p for p in primes if gmpy2.legendre(D, p) == 1)
    for tried, p in enumerate(islice(split, _MOST_PRIMES)):
        s, m = int(flint.nmod(D % p, p).sqrt()), (p - 1) // r
        if pow(x + y * s, m, p) != pow(2, m, p):
            prove_prime(p, lemmas)
            return {"exponent": r, "cofactor": m, "residue": s}
        if tried == _PRIMES_BEFORE_A_ROOT and (root := _root(D, unit, r)):
            return {"exponent": r, "root": root} if 2 * root["y"] % root["denominator"] else None
    return None


def no_power(D: int, unit: Unit, lemmas: Lemmas, length: int = 0) -> Fields | None:
    """None if this is no unit above 1, or is a power, or if the period closes within `length`.

    The usual length makes the terms and the tests about equally long to write.
    """
    x, y = map(gmpy2.mpz, unit)
    if abs(x * x - D * y * y) != 4 or min(x, y) <= 0:
        return None
    bits, B = unit[0].bit_length(), isqrt(D) - (isqrt(D) - D) % 2
    length = length or 2 * isqrt(bits)
    terms = [term for term, _ in islice(expand(B, 2, D), length + 1)]
    least_bits = convergents(terms)[2].bit_length() - 1
    if B in terms[1:] or least_bits == 0:
        return None
    bound, tests = -(-bits // least_bits), []
    for r in filter(gmpy2.is_prime, range(2, bound)):
        if (test := _test(D, unit, r, lemmas)) is None:
            return None
        tests.append(test)
    return {"terms": terms, "bound": bound, "tests": tests}
