"""Irreducibles, primes, factorisations and valuations."""

from typing import Literal

from .base import Claim, Element, Integer, Kind, Model, Omittable
from .ideal_forms import FormsWitness
from .rings import Ring


class IrreducibleClaim(Claim):
    """Whether the element is irreducible. Units and 0 are not."""

    element: Element
    answer: bool


class IsprimeClaim(Claim):
    """Whether the element is prime. Over Z a prime is above 1."""

    element: Element
    answer: bool


class Factor(Model):
    """base^exponent."""

    base: Element
    exponent: Integer


class FactorClaim(Claim):
    """The element is the product of the answer, in which each base is a unit or irreducible."""

    element: Element
    answer: list[Factor]


class ValuationClaim(Claim):
    """The answer is the exponent of p in the element."""

    element: Element
    p: Element
    answer: Integer


class Order(Model):
    """A value written as p^exponent times a cofactor that p does not divide."""

    exponent: Integer
    cofactor: Element


class ValuationWitness(Model):
    order: Omittable[Order] = None
    """For the element or, in Q, for its numerator."""
    denominator: Omittable[Order] = None
    """In Q, for its denominator."""


class SplitLemma(Model):
    """The element is reducible, since it is the product of two non-units."""

    rule: Literal["split"]
    ring: Ring
    element: Element
    left: Element
    right: Element


class AssociateLemma(Model):
    """The element is irreducible, since it is a unit times one that is."""

    rule: Literal["associate"]
    ring: Ring
    element: Element
    of: Element


KINDS = {
    "irreducible": Kind(IrreducibleClaim),
    "isprime": Kind(IsprimeClaim, FormsWitness),
    "factor": Kind(FactorClaim),
    "valuation": Kind(ValuationClaim, ValuationWitness),
}
LEMMAS = {"split": SplitLemma, "associate": AssociateLemma}
