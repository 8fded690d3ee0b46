"""Functions of an integer: those read from its factors, binomials, symbols and the next prime."""

from collections.abc import Iterable
from math import lcm

import gmpy2

from ..domains import ZZ, Domain
from ..encoding import LONGEST_LIST, Fields, integers
from ..errors import Unsupported
from .factorisation import certify
from .integer_factors import factor_integer, is_probable_prime, prime_powers
from .lemmas import Lemmas
from .primes import prove_prime, strong_test

_LONGEST_BINOMIAL = 1 << 24  # bits
_SMALL_PRIMES = gmpy2.primorial(1000)


def listed(powers: Iterable[tuple[int, int]], lemmas: Lemmas) -> Fields:
    """Prime powers as a witness holds them, with their primes proved."""
    factors = [{"q": int(q), "exponent": int(e)} for q, e in sorted(powers)]
    for factor in factors:
        prove_prime(factor["q"], lemmas)
    return {"factors": factors}


def _factored(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return listed(factor_integer(call["n"]), lemmas)


def _square_or_factored(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    n = call["n"]
    if gmpy2.is_square(n):
        return {"root": int(gmpy2.isqrt(n))}
    root = next((q for q, e in prime_powers(n) if e > 1), None)
    return {"root": root} if root else _factored(R, call, lemmas)


def _carmichael(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    powers = factor_integer(call["n"])
    exponents = [q ** (e - 2 if q == 2 < e else e - 1) * (q - 1) for q, e in powers] or [1]
    L = lcm(*exponents)
    cofactors = [L // exponent for exponent in exponents]
    coefficients = integers(ZZ.bezout(cofactors)[1])
    return listed(powers, lemmas) | {"lcm": L, "cofactors": cofactors, "coefficients": coefficients}


def _binomial(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    n, k = call["n"], call["k"]
    k = min(k, n - k) if n >= 0 else k
    if k * (abs(n) + k).bit_length() > _LONGEST_BINOMIAL:
        raise Unsupported("this binomial coefficient is too large to check")
    return {"value": int(gmpy2.bincoef(n, k))}


def _odd_part(n: int) -> int:
    return int(gmpy2.remove(abs(n), 2)[0])


def _chain(a: int, n: int) -> Fields:
    """Each quotient is the nearest, so that the numbers at least halve."""
    quotients, n = [], _odd_part(n)
    while a % n:
        quotients.append(q := (2 * a + n) // (2 * n))
        a, n = n, _odd_part(a - q * n)
        if len(quotients) * n.bit_length() > LONGEST_LIST << 12:
            raise Unsupported("the numbers in this symbol are too long to check")
    return {"quotients": quotients}


def _jacobi(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return _chain(call["a"], call["n"])


def _legendre(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    certify(ZZ, ZZ.decode(call["p"]), lemmas)
    return _chain(call["a"], call["p"])


def _base(c: int) -> int:
    """A proper divisor of a composite, or a base to which it fails Fermat's test."""
    if (small := gmpy2.gcd(c, _SMALL_PRIMES)) > 1:
        return next(d for d in range(2, 1000) if small % d == 0)
    base = 2
    while (divisor := strong_test(c, base)) in (1, c):
        base += 1
    return divisor or base


def _nextprime(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    c, bases = max(call["n"], 1) + 1, []
    while not is_probable_prime(c):
        bases.append(_base(c))
        c += 1
    prove_prime(c, lemmas)
    return {"bases": bases}


FUNCTIONS = {
    "phi": _factored,
    "tau": _factored,
    "sigma": _factored,
    "divisors": _factored,
    "mu": _square_or_factored,
    "issquarefree": _square_or_factored,
    "carmichael": _carmichael,
    "binomial": _binomial,
    "jacobi": _jacobi,
    "kronecker": _jacobi,
    "legendre": _legendre,
    "nextprime": _nextprime,
}
