"""Operations on fractional ideals, and their norms, canonical forms, valuations and factors."""

from .base import Claim, Element, Integer, Kind, Model, Omittable
from .fractional_ideals import FractionalIdeal, IdealTerm, Operation
from .ideal_forms import FormsWitness


class IdealOperationClaim(Claim):
    """The answer is the result of the operation, or null for an inverse that does not exist."""

    operation: Operation
    ideals: list[IdealTerm]
    answer: FractionalIdeal | None


class IdealNorm(Model):
    """A rational number."""

    numerator: Integer
    denominator: Integer


class NormIdealClaim(Claim):
    """The answer is the index of the ideal in the ring, or 0 for the zero ideal."""

    ideal: IdealTerm
    answer: IdealNorm


class ScaledIdeal(FractionalIdeal):
    """An integer times a fractional ideal."""

    scale: Integer


class CanonicalClaim(Claim):
    """The answer equals the ideal, and is written k*(m, theta - c) with m dividing F(c)."""

    ideal: IdealTerm
    answer: ScaledIdeal


class ValuationIdealClaim(Claim):
    """The answer is the exponent of an invertible prime in the ideal."""

    ideal: IdealTerm
    prime: list[Element]
    answer: Integer


class ValuationIdealWitness(FormsWitness):
    above: Omittable[Integer] = None
    """The exponent of the prime in the ideal's numerator."""
    below: Omittable[Integer] = None
    """Its exponent in the denominator."""


class FieldElement(Model):
    """An element of the ring over a positive integer."""

    numerator: Element
    denominator: Integer


class MemberFractionalClaim(Claim):
    """Whether the element lies in the ideal."""

    element: FieldElement
    ideal: IdealTerm
    answer: bool


class PrimeIdealPower(Model):
    """A power of an ideal, with an exponent of either sign."""

    base: list[Element]
    exponent: Integer


class FactorFractionalClaim(Claim):
    """The ideal is the product of the answer, in which each base is prime or the whole ring."""

    ideal: IdealTerm
    answer: list[PrimeIdealPower]


KINDS = {
    "ideal-operation": Kind(IdealOperationClaim, FormsWitness),
    "norm-ideal": Kind(NormIdealClaim, FormsWitness),
    "canonical": Kind(CanonicalClaim, FormsWitness),
    "valuation-ideal": Kind(ValuationIdealClaim, ValuationIdealWitness),
    "member-fractional": Kind(MemberFractionalClaim, FormsWitness),
    "factor-fractional": Kind(FactorFractionalClaim, FormsWitness),
}
FUNCTIONS = {"norm-ideal": FormsWitness}
