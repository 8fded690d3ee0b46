"""Discrete logarithms."""

from .base import Claim, Element, Integer, Kind, Model, Omittable
from .primes import PrimePower


class DlogClaim(Claim):
    """The answer is any k >= 0 with g^k = h modulo m, or null if there is none."""

    h: Element
    g: Element
    m: Element
    answer: Integer | None


class KnownLogarithm(Model):
    """Modulo a divisor of m, the least logarithm j, and the factors of the order t of g."""

    divisor: Element
    logarithm: Integer
    factors: list[PrimePower]


class PowerCycle(Model):
    """For i below `start`, j + ti is no logarithm. From there on, modulo a divisor of m, the values
    g^((j + ti)u) repeat after `length` steps, and none is h^u. `power` is u."""

    divisor: Element
    power: Integer
    start: Integer
    length: Integer


class DlogWitness(Model):
    logarithm: Omittable[Integer] = None
    """A logarithm, to refute null."""
    known: Omittable[KnownLogarithm] = None
    """Without it, j is 0 and t is 1."""
    cycle: Omittable[PowerCycle] = None


KINDS = {"dlog": Kind(DlogClaim, DlogWitness)}
