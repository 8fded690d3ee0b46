"""The lemma that a cyclotomic polynomial is irreducible over Q."""

import operator

from ..conditions import Record, require
from ..facts import Facts, Known
from ..limits import paid
from ..rings.base import Element
from ..rings.costs import height
from ..rings.fractions import Fractions
from ..rings.polynomials import Polynomials
from ..shapes import integer, integers, listed, record
from ..tables import Lemma
from .irreducibles import require_prime


@paid(lambda g, k, facts: facts.meter.spend(len(g) * (300 + (height(g) >> 2))))
def _times_binomial(g: list[int], k: int, facts: Facts) -> list[int]:
    """g (x^k - 1) modulo x^n - 1, where g has n coefficients and 0 < k < n."""
    return list(map(operator.sub, g[-k:] + g[:-k], g))


def cyclotomic(lemma: Record, facts: Facts) -> Known:
    """Let z be a primitive n-th root of unity. No x^(n/p) - 1 vanishes at z, but x^n - 1 does.

    So if f times all the former is a multiple of the latter, then f(z) = 0. By Gauss's theorem the
    minimal polynomial of z has degree phi(n). If f has that degree too, f is a multiple of it.
    """
    Z, f, powers = facts.Z, Polynomials(facts.Z)(lemma.f), lemma.powers
    for power in powers:
        require_prime(power.p, facts, power)
        require(power.exponent > 0, "bad-exponent", power, "the exponent must be positive")
    primes = [power.p for power in powers]
    require(len(set(primes)) == len(primes), "repeated-prime", lemma, "a prime is listed twice")
    core = Z.product([Z(power.p) ** (power.exponent - 1) for power in powers])
    phi = core * Z.product([Z(p - 1) for p in primes])
    require(f.degree == phi.value, "wrong-degree", lemma, "the degree of f must be {}", phi)
    n = int((core * Z.product(map(Z, primes))).value)
    g = [*f.value, *[0] * (n - len(f.value))]
    for p in primes:
        k = core * Z.product([Z(q) for q in primes if q != p])
        g = _times_binomial(g, int(k.value), facts)
    require(not any(g), "not-cyclotomic", lemma, "f has no primitive root of unity as a root")
    return Known("irreducible", Element(Fractions(f.ring), (f.value, 1)))


_POWERS = listed(record({"p": integer, "exponent": integer}))

LEMMAS = {"cyclotomic": Lemma(cyclotomic, {"f": integers, "powers": _POWERS})}
