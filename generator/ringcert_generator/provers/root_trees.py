"""All roots of an integer polynomial modulo a prime power, with the steps that show it."""

from math import gcd
from typing import NamedTuple

import gmpy2

from ..domains import Value
from ..encoding import Fields, integers
from ..libraries import flint
from .finite_fields import prove_roots
from .lemmas import Lemmas
from .primes import prove_prime

SMALL_PRIME_BOUND = 64  # below it the verifier tries every residue


class Class(NamedTuple):
    residue: int
    modulus: int

    def meet(self, other: "Class") -> "Class":
        """The intersection with a class whose modulus is coprime."""
        (r, m), (s, n) = self, other
        return Class(r + m * int((s - r) * gmpy2.invert(m, n) % n), m * n)


def newton(g: list[int], root: int, p: int, Q: int) -> int:
    """The root modulo Q, a power of p, above a root modulo p at which g' is a unit."""
    root, precision = gmpy2.mpz(root), gmpy2.mpz(p)
    while precision < Q:
        precision, value, slope = min(precision * precision, Q), 0, 0
        for c in reversed(g):
            value, slope = (value * root + c) % precision, (slope * root + value) % precision
        root = (root - value * gmpy2.invert(slope, precision)) % precision
    return int(root % Q)


def _roots_modulo_prime(g: Value, p: int, lemmas: Lemmas | None) -> list[int]:
    if g.degree() == 0:
        return []
    roots = sorted(integers(g.roots(multiplicities=False)))
    if lemmas and p >= SMALL_PRIME_BOUND:
        prove_roots(p, integers(g.coeffs()), roots, lemmas)
    return roots


def root_tree(
    f: list[int], p: int, k: int, lemmas: Lemmas | None = None
) -> tuple[list[Class], list[Fields]]:
    """Disjoint classes that are just the roots modulo p^k, and the steps in the rule's order."""
    if lemmas:
        prove_prime(p, lemmas)
    P = p**k
    modulo_P, modulo_p = flint.fmpz_mod_poly_ctx(P), flint.fmpz_mod_poly_ctx(p)
    classes, steps, pending = [], [], [Class(0, 1)]
    while pending:
        r, s = pending.pop()
        h = integers((modulo_P(f).compose(modulo_P([r, s])) if s > 1 else modulo_P(f)).coeffs())
        if not h:
            classes.append(Class(r, s))
            continue
        e = gmpy2.remove(gcd(*h), p)[1]
        power, Q = p**e, p ** (k - e)
        g = [c // power for c in h]
        unit = pow(int(modulo_p(g).leading_coefficient()), -1, p) if p >= SMALL_PRIME_BOUND else 1
        g = [c * unit % Q for c in g]
        lifts, slope = [], modulo_p(g).derivative()
        for y in _roots_modulo_prime(modulo_p(g), p, lemmas):
            if slope(y) == 0:
                pending.append(Class(r + s * y, s * p))
            else:
                lifts.append(newton(g, y, p, Q))
                classes.append(Class(r + s * lifts[-1], s * Q))
        steps.append({"unit": unit, "exponent": e, "g": g, "lifts": lifts})
    return classes, steps
