"""Functions of an integer n >= 1 that are read from its factorisation."""

from .base import Integer, Model, Omittable
from .primes import PrimePower


class Factors(Model):
    factors: Omittable[list[PrimePower]] = None
    """Powers of increasing proved primes. Their product is the number that the rule factors."""


class SquareWitness(Factors):
    root: Omittable[Integer] = None
    """A number above 1 whose square divides n. With it, `factors` is not needed."""


class CarmichaelWitness(Factors):
    lcm: Omittable[Integer] = None
    """The lcm of the exponents of the groups of units modulo each prime power."""
    cofactors: Omittable[list[Integer]] = None
    """The lcm over each of those exponents."""
    coefficients: Omittable[list[Integer]] = None
    """They combine the cofactors into 1."""


FUNCTIONS = {
    "phi": Factors,
    "tau": Factors,
    "sigma": Factors,
    "divisors": Factors,
    "mu": SquareWitness,
    "issquarefree": SquareWitness,
    "carmichael": CarmichaelWitness,
}
