"""Z, Q, finite fields and their polynomials, Z[1/n], and quadratic orders."""

from typing import Literal

from .base import Integer, Model, Name, Omittable


class WithVariables(Model):
    variables: list[Name]
    """The polynomial variables, outermost first."""
    sparse: Omittable[bool] = None
    """If true, a polynomial in several variables is a list of [coefficient, [exponent, ...]]."""


class IntegerRing(WithVariables):
    """The integers, or polynomials over them."""

    type: Literal["Z"]


class RationalRing(WithVariables):
    """The rational numbers, or polynomials over them."""

    type: Literal["Q"]


class PrimeFieldRing(WithVariables):
    """Polynomials over GF(p)."""

    type: Literal["GF(p)"]
    p: Integer


class ExtensionFieldRing(WithVariables):
    """Polynomials over GF(p)[generator]/(modulus)."""

    type: Literal["GF(p^k)"]
    p: Integer
    modulus: list[Integer]
    """Monic and irreducible over GF(p), with the constant term first."""
    generator: Name


class LocalisedRing(Model):
    """The fractions whose denominators divide a power of n."""

    type: Literal["Z[1/n]"]
    n: Integer


class QuadraticRing(Model):
    """A quadratic order Z[theta], in which [x, y] is x + y*theta."""

    type: Literal["Z[sqrt(d)]", "Z[(1+sqrt(d))/2]"]
    d: Integer


RINGS = {
    "Z": IntegerRing,
    "Q": RationalRing,
    "GF(p)": PrimeFieldRing,
    "GF(p^k)": ExtensionFieldRing,
    "Z[1/n]": LocalisedRing,
    "Z[sqrt(d)]": QuadraticRing,
    "Z[(1+sqrt(d))/2]": QuadraticRing,
}
