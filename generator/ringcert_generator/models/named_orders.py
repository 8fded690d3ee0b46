"""A quadratic order that is named by its generator."""

from typing import Literal

from .base import Integer, Model, Name


class NamedOrderRing(Model):
    """Z[generator]/(modulus), in which [x, y] is x + y*generator."""

    type: Literal["Z[a]/(f)"]
    modulus: list[Integer]
    """Monic, quadratic and irreducible, with the constant term first."""
    generator: Name


RINGS = {"Z[a]/(f)": NamedOrderRing}
