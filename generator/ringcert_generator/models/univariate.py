"""Squarefree decompositions, roots, resultants and Sturm's chains."""

from .base import Claim, Element, Integer, Kind, Model, Omittable
from .factorisation import Factor
from .matrices import EchelonWitness


class SquarefreeClaim(Claim):
    """The element is the product of the answer, whose bases are squarefree and pairwise coprime."""

    element: Element
    answer: list[Factor]


class SquarefreeWitness(Model):
    repeated: Omittable[Element] = None
    """Its square times `cofactor` is the product P of the bases."""
    cofactor: Omittable[Element] = None
    coefficients: Omittable[list[Element]] = None
    """They combine P and its derivative into a non-zero constant."""
    factors: Omittable[list[Element]] = None
    """In place of `coefficients`: the irreducible factors of P."""


class ZerosClaim(Claim):
    """The answer lists all roots of the polynomial among its coefficients, or is null for none."""

    element: Element
    answer: list[Element] | None


class ZerosWitness(Model):
    root: Omittable[Element] = None
    """A root that is left out."""
    factors: Omittable[list[Element]] = None
    """Constants and irreducibles whose product is the polynomial."""


class ResultantLink(Model):
    """s*f = quotient*g + t*next, where f and g are the last two, whose resultant is `value`."""

    s: Element
    quotient: Element
    t: Element
    next: Element
    value: Element


class ResultantWitness(EchelonWitness):
    links: Omittable[list[ResultantLink]] = None
    """In one variable, in place of the `echelon` of Sylvester's matrix."""


class DiscriminantWitness(ResultantWitness):
    discriminant: Omittable[Element] = None


class SturmLink(Model):
    """s*(the last but one) = quotient*(the last) - t*next, over Z."""

    s: Integer
    quotient: list[Integer]
    t: Integer
    next: list[Integer]


class SturmWitness(Model):
    gcd: Omittable[list[Integer]] = None
    """Times `first` it is the numerator of f, and times `second` that one's derivative."""
    first: Omittable[list[Integer]] = None
    second: Omittable[list[Integer]] = None
    links: Omittable[list[SturmLink]] = None


KINDS = {
    "squarefree": Kind(SquarefreeClaim, SquarefreeWitness),
    "zeros": Kind(ZerosClaim, ZerosWitness),
}
FUNCTIONS = {
    "resultant": ResultantWitness,
    "discriminant": DiscriminantWitness,
    "countroots": SturmWitness,
}
