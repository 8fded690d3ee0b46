"""Coprime and irreducible polynomials over any coefficients, shown in one variable."""

from typing import Literal

from .base import Element, Model, Omittable
from .rings import Ring


class Restriction(Model):
    """A map to polynomials in one variable over a field. Its elements are in its own ring."""

    ring: Ring
    roots: list[Element]
    """The image of each generator of the coefficients."""
    images: list[Element]
    """The image of each variable."""


class CombinedRestriction(Restriction):
    coefficients: list[Element]
    """They combine the images of the polynomials to a non-zero constant."""


class CoprimeRestriction(Model):
    """Polynomials have no common factor, since their images have none."""

    to: CombinedRestriction
    weights: Omittable[list[Element]] = None
    """Over Z or Z[i], they combine all the non-zero coefficients, leading terms first, to 1."""


class RestrictionLemma(Model):
    """f is irreducible, since it keeps its degree and its image is irreducible."""

    rule: Literal["restriction"]
    ring: Ring
    f: Element
    to: Restriction


LEMMAS = {"restriction": RestrictionLemma}
