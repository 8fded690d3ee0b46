"""Inverses, linear congruences, the Chinese remainder theorem and interpolation."""

from .base import Claim, Element, Integer, Kind, Omittable
from .divisibility import CommonDivisorWitness, CommonMultipleWitness
from .groebner import GroebnerBasis
from .solution_sets import Solutions, SolutionWitness


class LinearWitness(SolutionWitness):
    divisor: Omittable[Element] = None
    """It divides ya and ym but not yb, so ax = b (mod m) has no solution."""
    multiplier: Omittable[Element] = None
    """That y, which is 1 if it is left out."""
    groebner: Omittable[GroebnerBasis] = None
    """In place of a divisor: a basis of the ideal (a, m), which b lies outside."""


class InverseClaim(Claim):
    """The answer is an inverse of a, or null if there is none."""

    a: Element
    modulus: Element
    answer: Element | None


class CongruenceClaim(Claim):
    """The answer is one x with ax = b, or classes that hold them all, or null if there is none."""

    a: Element
    b: Element
    modulus: Element
    answer: Solutions | None


class CongruenceWitness(LinearWitness, CommonDivisorWitness):
    pass


class CrtClaim(Claim):
    """The answer is one value with these residues, or classes that hold them all, or null."""

    residues: list[Element]
    moduli: list[Element]
    answer: Solutions | None


class CrtWitness(LinearWitness, CommonMultipleWitness):
    i: Omittable[Integer] = None
    """The place, from 0, of the first of two congruences that conflict."""
    j: Omittable[Integer] = None
    """The place of the second."""


class InterpolateClaim(Claim):
    """The answer is the polynomial of least degree that takes these values at these points."""

    points: list[Element]
    values: list[Element]
    answer: Element


KINDS = {
    "inverse": Kind(InverseClaim, LinearWitness),
    "congruence": Kind(CongruenceClaim, CongruenceWitness),
    "crt": Kind(CrtClaim, CrtWitness),
    "interpolate": Kind(InterpolateClaim),
}
