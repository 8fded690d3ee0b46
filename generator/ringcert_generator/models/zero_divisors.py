"""The ring Z/nZ."""

from typing import Literal

from .base import Integer, Model, Name


class IntegersModuloRing(Model):
    """The integers modulo any n > 1, or polynomials over them. Only formulas take it."""

    type: Literal["Z/nZ"]
    n: Integer
    variables: list[Name]
    """The polynomial variables, outermost first."""


RINGS = {"Z/nZ": IntegersModuloRing}
