"""Ideals, each written as a list of generators; and divisors in a quadratic order."""

from typing import Literal

from .base import Claim, Element, Integer, Kind, Model
from .ideal_forms import FormsOrBasesWitness, FormsWitness, Generation, Lattice, Reduction, Spanned
from .rings import Ring
from .roots import Step

Ideal = list[Element]


class Nonprincipal(Reduction, Spanned, Lattice):
    """An ideal of a quadratic order, with the evidence that it has no generator."""


class Level(Model):
    """Steps that find classes holding every root of F modulo one power of p."""

    steps: list[Step]


class LocalIdeals(Model):
    """A prime power in km, with a level for each of p, p^2, ..., p^exponent."""

    p: Integer
    exponent: Integer
    levels: list[Level]


class IdealAbove(Generation, Lattice):
    """An ideal that holds the elements, with a generator or the evidence that it has none."""


class Divisors(Spanned, Lattice):
    """The ideal of some elements and every ideal above it, which give their common divisors."""

    powers: list[LocalIdeals]
    ideals: list[IdealAbove]


class MemberClaim(Claim):
    """Whether the element lies in the ideal."""

    element: Element
    ideal: Ideal
    answer: bool


class IsprimeIdealClaim(Claim):
    """Whether the ideal is prime."""

    ideal: Ideal
    answer: bool


class ProductClaim(Claim):
    """The answer generates the product of the ideals."""

    ideals: list[Ideal]
    answer: Ideal


class IdealFactor(Model):
    """A power of an ideal."""

    base: Ideal
    exponent: Integer


class FactorIdealClaim(Claim):
    """The ideal is the product of the answer, in which each base is prime or the whole ring."""

    ideal: Ideal
    answer: list[IdealFactor]


class PrincipalClaim(Claim):
    """The answer generates the ideal, or is null if no one element does."""

    ideal: Ideal
    answer: Element | None


class PrincipalWitness(Generation, FormsOrBasesWitness):
    pass


class DivisorsLemma(Model):
    """An element of a quadratic order is irreducible: only units and associates divide it."""

    rule: Literal["divisors"]
    ring: Ring
    element: Element
    divisors: Divisors


KINDS = {
    "member": Kind(MemberClaim, FormsOrBasesWitness),
    "isprime-ideal": Kind(IsprimeIdealClaim, FormsWitness),
    "product": Kind(ProductClaim, FormsOrBasesWitness),
    "factor-ideal": Kind(FactorIdealClaim, FormsWitness),
    "principal": Kind(PrincipalClaim, PrincipalWitness),
}
LEMMAS = {"divisors": DivisorsLemma}
