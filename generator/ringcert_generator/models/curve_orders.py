"""The order of a point, and the number of points, on a curve over GF(p)."""

from .arithmetic import Factors
from .base import Integer, Omittable


class CurveOrderWitness(Factors):
    """`factors` are those of the order of (dx, d^2) on the twist by d = x^3 + ax + b."""

    x: Omittable[Integer] = None
    trace: Omittable[Integer] = None
    """p + 1, less the number of points on that twist."""


FUNCTIONS = {"curveorder": CurveOrderWitness, "pointorder": Factors}
