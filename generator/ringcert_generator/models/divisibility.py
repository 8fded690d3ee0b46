"""gcd, lcm, Bezout's identity, division and Euclid's algorithm."""

from .base import Claim, Element, Kind, Model, Omittable
from .groebner import GroebnerBasis
from .ideals import Divisors, Nonprincipal
from .polynomials import CoprimeLine
from .restrictions import CoprimeRestriction


class _CoprimeWitness(Model):
    cofactors: Omittable[list[Element]] = None
    """One for each element: a/gcd, or lcm/a."""
    coefficients: Omittable[list[Element]] = None
    """They combine the cofactors to 1."""
    line: Omittable[CoprimeLine] = None
    restriction: Omittable[CoprimeRestriction] = None


class CommonDivisorWitness(_CoprimeWitness):
    gcd: Omittable[Element] = None


class CommonMultipleWitness(_CoprimeWitness):
    lcm: Omittable[Element] = None
    parts: Omittable[list[Element]] = None
    """In place of `lcm` and `cofactors`: a divisor of each element, with the lcm as product."""


class GcdClaim(Claim):
    """The answer is a greatest common divisor of the elements, or null if they have none."""

    elements: list[Element]
    answer: Element | None


class GcdWitness(CommonDivisorWitness):
    divisors: Omittable[Divisors] = None


class LcmClaim(Claim):
    """The answer is a least common multiple of the elements, or null if they have none."""

    elements: list[Element]
    answer: Element | None


class LcmWitness(CommonMultipleWitness):
    nonprincipal: Omittable[Nonprincipal] = None


class Combination(Model):
    """A coefficient for each element, and optionally the value of the combination."""

    coefficients: list[Element]
    gcd: Omittable[Element] = None


class BezoutClaim(Claim):
    """The answer combines the elements to a gcd, or is null if no combination is one."""

    elements: list[Element]
    answer: Combination | None


class BezoutWitness(Model):
    coefficients: Omittable[list[Element]] = None
    """They give a gcd, which refutes the answer null."""
    nonprincipal: Omittable[Nonprincipal] = None
    groebner: Omittable[GroebnerBasis] = None
    """A basis of the ideal of the elements, which shows whether it is principal."""


class Division(Model):
    """The result of a division with remainder."""

    quotient: Element
    remainder: Element


class DivideClaim(Claim):
    """a = b*quotient + remainder, and the remainder is smaller than b."""

    a: Element
    b: Element
    answer: Division


class EuclidLine(Division):
    """dividend = quotient*divisor + remainder."""

    dividend: Element
    divisor: Element


class EuclidClaim(Claim):
    """The answer is a run of Euclid's algorithm on a and b, down to the remainder 0."""

    a: Element
    b: Element
    answer: list[EuclidLine]


KINDS = {
    "gcd": Kind(GcdClaim, GcdWitness),
    "lcm": Kind(LcmClaim, LcmWitness),
    "bezout": Kind(BezoutClaim, BezoutWitness),
    "divide": Kind(DivideClaim),
    "euclid": Kind(EuclidClaim),
}
