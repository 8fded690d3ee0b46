"""Inverses, linear congruences and the Chinese remainder theorem, with ideals as moduli."""

from .base import Claim, Element, Kind, Model, Omittable
from .ideal_forms import FormsWitness


class IdealClasses(Model):
    """All the solutions, as residues modulo the ideal with these generators."""

    residues: list[Element]
    modulus: list[Element]


Solutions = IdealClasses | Element | None


class InverseIdealClaim(Claim):
    """The answer solves a*x = 1 modulo the ideal, or is null if nothing does."""

    a: Element
    modulus: list[Element]
    answer: Solutions


class CongruenceIdealClaim(Claim):
    """The answer solves a*x = b modulo the ideal, or is null if nothing does."""

    a: Element
    b: Element
    modulus: list[Element]
    answer: Solutions


class CrtIdealClaim(Claim):
    """The answer has each residue modulo its ideal, or is null if nothing has."""

    residues: list[Element]
    moduli: list[list[Element]]
    answer: Solutions


class IdealCongruenceWitness(FormsWitness):
    solution: Omittable[Element] = None
    """A solution of as many of the congruences, from the first on, as have one in common."""


KINDS = {
    "inverse-ideal": Kind(InverseIdealClaim, IdealCongruenceWitness),
    "congruence-ideal": Kind(CongruenceIdealClaim, IdealCongruenceWitness),
    "crt-ideal": Kind(CrtIdealClaim, IdealCongruenceWitness),
}
