"""Inverses, linear congruences and the Chinese remainder theorem, with ideals as moduli."""

from typing import Annotated

from typing_extensions import TypeAliasType

from .base import Claim, Element, FirstIf, Kind, Model, Omittable
from .ideal_forms import FormsWitness


class IdealClasses(Model):
    """All the solutions, as residues modulo the ideal with these generators."""

    residues: list[Element]
    modulus: list[Element]


IdealSolutions = TypeAliasType(
    "IdealSolutions",
    Annotated[IdealClasses | Element, FirstIf({"type": "object", "required": ["residues"]})],
)


class InverseIdealClaim(Claim):
    """The answer solves a*x = 1 modulo the ideal, or is null if nothing does."""

    a: Element
    modulus: list[Element]
    answer: IdealSolutions | None


class CongruenceIdealClaim(Claim):
    """The answer solves a*x = b modulo the ideal, or is null if nothing does."""

    a: Element
    b: Element
    modulus: list[Element]
    answer: IdealSolutions | None


class CrtIdealClaim(Claim):
    """The answer has each residue modulo its ideal, or is null if nothing has."""

    residues: list[Element]
    moduli: list[list[Element]]
    answer: IdealSolutions | None


class IdealCongruenceWitness(FormsWitness):
    solution: Omittable[Element] = None
    """A solution of as many of the congruences, from the first on, as have one in common."""


KINDS = {
    "inverse-ideal": Kind(InverseIdealClaim, IdealCongruenceWitness),
    "congruence-ideal": Kind(CongruenceIdealClaim, IdealCongruenceWitness),
    "crt-ideal": Kind(CrtIdealClaim, IdealCongruenceWitness),
}
