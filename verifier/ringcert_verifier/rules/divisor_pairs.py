"""The ways of writing a factored number as a product of two."""

from itertools import groupby

from ..conditions import Record, require
from ..facts import Facts
from .irreducibles import require_prime


def divisor_pairs(n: int, primes: list[int], place: Record, facts: Facts) -> list[tuple[int, int]]:
    """Each (u, v) with uv = n and u > 0, given the primes of n > 0, each as often as it divides n.

    The divisors are made in an order that, reversed, gives their cofactors.
    """
    Z, divisors = facts.Z, [1]
    product = Z.product(map(Z, primes)).value
    require(product == n, "wrong-product", place, "the primes do not multiply to {}", n)
    for p, repeats in groupby(sorted(primes)):
        require_prime(p, facts, place)
        layer = divisors
        for _ in repeats:
            layer = [Z.multiply(u, p) for u in layer]
            divisors += layer
    return list(zip(divisors, reversed(divisors), strict=True))
