"""Orders and generators among the units modulo m."""

from .arithmetic import Factors
from .base import Claim, Element, Integer, Kind, Model, Omittable
from .primes import PrimePower


class OrderWitness(Factors):
    """`factors` are those of the order."""

    annihilator: Omittable[Element] = None
    """It is not 0 modulo m, but a times it is. Then a has no order."""


class GeneratorWitness(Factors):
    """`factors` are those of the number of units."""

    period: Omittable[Integer] = None
    """A positive exponent, below the number of units, at which the power is 1."""


class PrimrootClaim(Claim):
    """The answer is a primitive root modulo m, or null if there is none."""

    m: Integer
    answer: Integer | None


class FactoredModulus(Model):
    factors: list[PrimePower]
    """Powers of increasing proved primes, whose product is m."""


class PrimrootWitness(GeneratorWitness):
    modulus: Omittable[FactoredModulus] = None
    """The factors of m."""
    root: Omittable[Integer] = None
    """A square root of 1 other than 1 and -1. With it, nothing else is needed."""
    generator: Omittable[Integer] = None
    """A primitive root, to refute null."""


FUNCTIONS = {"order": OrderWitness, "isprimitive": GeneratorWitness}
KINDS = {"primroot": Kind(PrimrootClaim, PrimrootWitness)}
