"""Pell's equation and fundamental units."""

from .base import Claim, Integer, Kind, Model, Omittable
from .continued_fractions import Surd
from .units import NoPower


class Period(Model):
    """A least period: `first`, `half`, `middle` if its length is even, and `half` reversed."""

    first: Integer
    half: list[Integer]
    middle: Omittable[Integer] = None


class PellSolution(Model):
    """x + y*sqrt(d)."""

    x: Integer
    y: Integer


class PellClaim(Claim):
    """The answer is the least positive solution of x^2 - d*y^2 = sign, or null if there is none."""

    d: Integer
    sign: Integer
    answer: PellSolution | None


class PellWitness(Model):
    root: Omittable[Integer] = None
    """The square root of d, if d is a square."""
    divisor: Omittable[Integer] = None
    """A divisor of d that is 0 or 3 modulo 4, which rules out the sign -1."""
    period: Omittable[Period] = None
    fundamental: Omittable[NoPower] = None
    """In place of a long period."""


class UnitClaim(Claim):
    """The answer is the fundamental unit above 1 of the ring of integers of Q(sqrt(d))."""

    d: Integer
    answer: Surd


class UnitWitness(Model):
    root: Omittable[Integer] = None
    primes: Omittable[list[Integer]] = None
    """Distinct primes such that d is root^2 times their product."""
    period: Omittable[Period] = None
    fundamental: Omittable[NoPower] = None
    """In place of a long period."""


KINDS = {"pell": Kind(PellClaim, PellWitness), "unit": Kind(UnitClaim, UnitWitness)}
