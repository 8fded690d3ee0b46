"""Lemmas about a monic polynomial f of degree n over GF(q): irreducibility, and roots."""

from typing import Literal

from .base import Element, Integer, Model
from .rings import Ring


class _AboutPolynomial(Model):
    ring: Ring
    f: Element


class BerlekampLemma(_AboutPolynomial):
    """f is irreducible: it is squarefree, and g -> g^q - g has rank n - 1 modulo f."""

    rule: Literal["berlekamp"]
    inverse: Element
    """The inverse of f' modulo f."""
    preimages: list[Element]
    """Polynomials whose images have n - 1 different degrees."""


class RabinUnit(Model):
    """The inverse of x^(q^m) - x modulo f, which rules out factors whose degree divides m."""

    m: Integer
    inverse: Element


class RabinLemma(_AboutPolynomial):
    """f is irreducible: it divides x^(q^n) - x, and has no factor of a lower degree."""

    rule: Literal["rabin"]
    units: list[RabinUnit]


class RootsLemma(_AboutPolynomial):
    """The list holds every root of f in GF(p)."""

    rule: Literal["roots"]
    roots: list[Integer]
    multiplier: Element
    """Modulo f, the product of the x - r is this times x^p - x."""


LEMMAS = {"berlekamp": BerlekampLemma, "rabin": RabinLemma, "roots": RootsLemma}
