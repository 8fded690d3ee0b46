"""Class numbers of quadratic orders."""

from .base import Integer, Model, Omittable


class ClassnumberWitness(Model):
    factors: Omittable[list[list[Integer]]] = None
    """For each middle coefficient b >= 0 in turn, the prime factors of |b^2 - D|/4."""


FUNCTIONS = {"classnumber": ClassnumberWitness}
