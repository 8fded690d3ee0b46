"""Irreducible polynomials over a number field and over Z[i], and minimal polynomials."""

from typing import Literal

from .base import Claim, Element, Integer, Kind, Model
from .rings import Ring


class MinpolyClaim(Claim):
    """The answer is a constant times the element's minimal polynomial over Q or GF(p)."""

    element: Element
    answer: Element


class PrimitiveElementLemma(Model):
    """f is irreducible over a number field K, since h(beta) = 0 modulo f."""

    rule: Literal["primitive-element"]
    ring: Ring
    f: Element
    beta: Element
    h: list[Integer]
    """Irreducible over Q, of degree [K : Q] times that of f."""


class GaussianLemma(Model):
    """f is irreducible over Z[i]: a Gaussian prime, or primitive and irreducible over Q(i)."""

    rule: Literal["gaussian"]
    ring: Ring
    f: Element
    weights: list[Element]
    """They combine the non-zero coefficients, leading term first, to 1."""


KINDS = {"minpoly-number": Kind(MinpolyClaim)}
LEMMAS = {"primitive-element": PrimitiveElementLemma, "gaussian": GaussianLemma}
