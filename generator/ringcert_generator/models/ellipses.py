"""All the integer points of an ellipse."""

from .base import Claim, Integer, Kind, Model, Name, Omittable
from .norms import IntegerPoint


class EllipseClaim(Claim):
    """The answer lists every integer point of a*x^2 + b*x*y + c*y^2 + d*x + e*y + f = 0."""

    unknowns: list[Name]
    """The letters for x and y, in alphabetical order."""
    coefficients: list[Integer]
    """a, b, c, d, e and f."""
    answer: list[IntegerPoint] | None
    """Null is the same as an empty list."""


class EllipseWitness(Model):
    solution: Omittable[IntegerPoint] = None
    """A point that the answer leaves out."""
    scale: Omittable[Integer] = None
    radicand: Omittable[Integer] = None
    """b^2 - 4ac is scale^2 times this."""


KINDS = {"ellipse": Kind(EllipseClaim, EllipseWitness)}
