"""Polynomials over Z and Q: content, coprimality and irreducibility."""

from typing import Literal

from .base import Claim, Element, Integer, Kind, Model, Omittable
from .rings import Ring


class _Line(Model):
    point: list[Integer]
    """A coordinate for each variable. The line is point + t*direction."""
    direction: list[Integer]


class CoprimeLine(_Line):
    """Polynomials have no common factor, since on this line they combine to a constant."""

    coefficients: list[list[Integer]]
    """The combination: a polynomial in t for each of them."""
    weights: Omittable[list[Integer]] = None
    """Over Z, they combine all the non-zero coefficients, leading terms first, to a unit."""


class ContentClaim(Claim):
    """The answer is a gcd of the coefficients, relative to Z."""

    element: Element
    answer: Element


class ContentWitness(Model):
    weights: Omittable[list[Integer]] = None
    """They combine the numerator's non-zero coefficients, leading term first, to their gcd."""


class GaussLemma(Model):
    """f is irreducible over Z, since it is primitive and is irreducible over Q."""

    rule: Literal["gauss"]
    ring: Ring
    f: Element
    weights: list[Integer]
    """They combine the non-zero coefficients, leading term first, to a unit."""


class LineLemma(_Line):
    """f is irreducible over Q, since on a line it keeps its degree and is irreducible."""

    rule: Literal["line"]
    ring: Ring
    f: Element


class EisensteinLemma(Model):
    """f is irreducible over Q, by Eisenstein's criterion at p for f(x + shift)."""

    rule: Literal["eisenstein"]
    f: list[Integer]
    p: Integer
    shift: Integer


class TraceLemma(Model):
    """f is irreducible over Q, since no proper subset of its p-adic factors has a small trace."""

    rule: Literal["trace"]
    f: list[Integer]
    p: Integer
    exponent: Integer
    factors: list[list[Integer]]
    """The monic factors of f modulo p^exponent: distinct and irreducible modulo p."""
    weights: list[Integer]


KINDS = {"content": Kind(ContentClaim, ContentWitness)}
LEMMAS = {
    "gauss": GaussLemma,
    "line": LineLemma,
    "eisenstein": EisensteinLemma,
    "trace": TraceLemma,
}
