"""Number fields and Z[i], and the polynomials over them."""

from typing import Literal

from .base import Integer, Model, Name
from .basic_rings import WithVariables


class NumberFieldRing(WithVariables):
    """Q[generator]/(modulus). Numbers are written in the powers of c*generator, where c is the
    leading coefficient of the modulus."""

    type: Literal["Q[a]/(f)"]
    modulus: list[Integer]
    """Irreducible over Q, with the constant term first."""
    generator: Name


class Radical(Model):
    """A root of x^index - radicand, which is irreducible over the field of the radicals before."""

    radicand: Integer
    index: Integer


class RadicalFieldRing(WithVariables):
    """Q with radicals adjoined. A number is a polynomial in the last over the field before it."""

    type: Literal["Q(radicals)"]
    radicals: list[Radical]


class GaussianPolynomialRing(WithVariables):
    """Polynomials over Z[i], in which the coefficient [x, y] is x + y*i."""

    type: Literal["Z[i]"]


RINGS = {
    "Q[a]/(f)": NumberFieldRing,
    "Q(radicals)": RadicalFieldRing,
    "Z[i]": GaussianPolynomialRing,
}
