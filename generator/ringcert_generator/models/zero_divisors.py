"""The ring Z/nZ."""

from typing import Literal

from .base import Integer
from .basic_rings import WithVariables


class IntegersModuloRing(WithVariables):
    """The integers modulo any n > 1, or polynomials over them. Only formulas take it."""

    type: Literal["Z/nZ"]
    n: Integer


RINGS = {"Z/nZ": IntegersModuloRing}
