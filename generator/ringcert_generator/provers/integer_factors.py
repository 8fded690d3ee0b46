"""Factoring integers. Primes here are only probable: `primes.py` proves them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from functools import lru_cache
from math import gcd, isqrt

import gmpy2

from ..encoding import integer_text
from ..errors import Unsupported
from ..libraries import flint
from ..pari import pari
from .supply import supply

EASY_BITS = 90  # below this, FLINT factors anything in a few milliseconds
_QUICK_COMPOSITE_BITS, _QUICK_PRIME_BITS, _QUICK_BITS = 160, 400, 5000
_SIEVED_BITS, _SEARCHED_BITS = 330, 50
_FERMAT_STEPS = 1000
_TRIAL_BOUND = 1 << 16
MOST_TESTED_BITS = 50_000


@lru_cache(maxsize=256)
def is_probable_prime(n: int) -> bool:
    if n.bit_length() > MOST_TESTED_BITS:
        if gmpy2.gcd(n, gmpy2.primorial(_TRIAL_BOUND)) > 1:
            return False
        raise Unsupported(
            f"this is over the limit on a primality test, which is {MOST_TESTED_BITS} bits"
        )
    with supply().unclocked() if n in supply().lemmas else nullcontext():
        return n > 1 and bool(gmpy2.is_prime(n, 1))  # Baillie and Wagstaff's test


def small_factors(n: int, bits: int = 15) -> tuple[Counter[int], int]:
    """The prime factors of n > 0 that are cheap to find, and the composite rest, or 1."""
    if n.bit_length() <= EASY_BITS:
        return Counter({int(p): e for p, e in flint.fmpz(n).factor()}), 1
    primes, rest = Counter[int](), 1
    for p, e in flint.fmpz(n).factor_smooth(bits, 0):
        if is_probable_prime(int(p)):
            primes[int(p)] += e
        else:
            rest *= int(p) ** e
    return primes, rest


def least_small_factor(n: int) -> int:
    """A prime factor of n > 1 if one is at hand, and else 1. A long n gets only trial division."""
    if n.bit_length() > _QUICK_PRIME_BITS:
        n = int(gmpy2.gcd(n, gmpy2.primorial(_TRIAL_BOUND)))
    return min(small_factors(n)[0], default=1)


def factors_quickly(n: int) -> bool:
    """Whether n can be factored, and its primes proved, in under about a second."""
    if not _QUICK_COMPOSITE_BITS < n.bit_length() <= _QUICK_BITS:
        return n.bit_length() <= _QUICK_BITS
    primes, rest = small_factors(abs(n))
    largest = max(primes, default=1)
    return rest.bit_length() <= _QUICK_COMPOSITE_BITS and largest.bit_length() <= _QUICK_PRIME_BITS


def _near_the_root(n: int) -> int:
    """A factor by Fermat's method, which breaks a product of two close primes; or else 1."""
    for a in range(root := isqrt(n - 1) + 1, root + _FERMAT_STEPS):
        if gmpy2.is_square(a * a - n):
            return a - isqrt(a * a - n)
    return 1


def easy_primes(n: int, hints: Iterable[int] = ()) -> tuple[list[int], list[int]]:
    """The primes of n > 0 that need no long search, and composites that hold all the others.

    A supplied prime, or a hint that shares a factor with n, saves the search for that factor.
    """
    primes, rest = small_factors(n)
    pieces = {rest} - {1}
    for hint in [*hints, *supply().divisors(rest), _near_the_root(rest)] if pieces else ():
        split = [(gcd(piece, hint), piece) for piece in pieces]
        pieces = {part for g, piece in split for part in (g, piece // g)} - {1}
    found = set(filter(is_probable_prime, pieces))
    return sorted({*primes, *found}), sorted(pieces - found)


@lru_cache(maxsize=16)
def hard_primes(n: int, patient: bool = False) -> tuple[int, ...]:
    """The primes of a composite. One too long to sieve gets a short search, unless `patient`."""
    primes = Counter[int]()
    if n.bit_length() > _SIEVED_BITS and not patient:
        primes, n = small_factors(n, _SEARCHED_BITS)
        if n.bit_length() > _SIEVED_BITS:
            raise Unsupported(
                f"this needs the factors of a composite of {len(integer_text(n))} digits, "
                "which are too hard to find"
            )
    return tuple(sorted([*primes, *map(int, pari().factor(n)[0])]))


def prime_powers(n: int, patient: bool = False) -> Iterator[tuple[int, int]]:
    """Each prime factor of n > 0 with its exponent, the cheapest first."""
    primes, composites = easy_primes(n)
    for piece in [1, *composites]:
        for p in primes if piece == 1 else hard_primes(piece, patient):
            rest, exponent = gmpy2.remove(n, p)
            if exponent:
                n = int(rest)
                yield p, exponent


def factor_integer(n: int, patient: bool = False) -> list[tuple[int, int]]:
    if 0 < n.bit_length() <= 64:  # one machine word, which needs none of the searches
        return sorted([(int(p), e) for p, e in flint.fmpz(n).factor()])
    return sorted(prime_powers(abs(n), patient))
