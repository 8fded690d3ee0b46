"""The extended Euclidean algorithm, and rational reconstruction."""

from .base import Claim, Element, Integer, Kind, Model, Omittable


class EuclidRow(Model):
    """r = u*a + v*b."""

    r: Element
    u: Element
    v: Element


class EuclidTable(Model):
    rows: list[EuclidRow]
    quotients: Omittable[list[Element]] = None
    """Those of the first divisions, in order."""


class XeuclidClaim(Claim):
    """The answer is the table of the extended algorithm, down to the gcd or to 0."""

    a: Element
    b: Element
    answer: EuclidTable


class Reconstruction(Model):
    r: Element
    v: Element


class RatreconClaim(Claim):
    """r is v*a modulo m, with r below the bound k and v within what that leaves of m."""

    a: Element
    m: Element
    k: Integer
    answer: Reconstruction | None


class RatreconWitness(Model):
    solution: Omittable[Reconstruction] = None
    """It refutes the answer null."""


KINDS = {"xeuclid": Kind(XeuclidClaim), "ratrecon": Kind(RatreconClaim, RatreconWitness)}
