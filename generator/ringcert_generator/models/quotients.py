"""Quotients of polynomials."""

from .base import Claim, Element, Integer, Kind, Model
from .divisibility import CommonDivisorWitness
from .factorisation import Factor, ValuationWitness


class Ratio(Model):
    """One element of the ring over another."""

    numerator: Element
    denominator: Element


class CancelClaim(Claim):
    """The answer equals the quotient, and is in lowest terms."""

    quotient: Ratio
    answer: Ratio


class PartialFraction(Factor):
    """numerator / base^exponent."""

    numerator: Element


class PartialFractions(Model):
    polynomial: Element
    terms: list[PartialFraction]


class ApartClaim(Claim):
    """The answer sums to the quotient. Each base is irreducible, of higher degree than its top."""

    quotient: Ratio
    answer: PartialFractions


class FactorQuotientClaim(Claim):
    """The quotient is the product of the answer, in which each base is constant or irreducible."""

    quotient: Ratio
    answer: list[Factor]


class ValuationQuotientClaim(Claim):
    """The answer is the exponent of the irreducible p in the quotient."""

    quotient: Ratio
    p: Element
    answer: Integer


KINDS = {
    "cancel": Kind(CancelClaim, CommonDivisorWitness),
    "apart": Kind(ApartClaim),
    "factor-quotient": Kind(FactorQuotientClaim),
    "valuation-quotient": Kind(ValuationQuotientClaim, ValuationWitness),
}
