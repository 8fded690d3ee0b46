"""The elements of a quadratic order that have a given norm, up to units."""

from typing import Literal

from .base import Integer, Model
from .ideals import IdealAbove, Level
from .rings import Ring


class IntegerPoint(Model):
    """Values for two unknowns."""

    x: Integer
    y: Integer


class IndexPart(Model):
    """A prime power in the index, with a level for p^exponent, p^(exponent - 2), ... above 1."""

    p: Integer
    exponent: Integer
    levels: list[Level]
    """From the least power up."""


class NormsLemma(Model):
    """Every ideal of one index, which gives the elements of that norm up to units and sign."""

    rule: Literal["norms"]
    ring: Ring
    powers: list[IndexPart]
    ideals: list[IdealAbove]


LEMMAS = {"norms": NormsLemma}
