"""The symbols of Legendre, Jacobi and Kronecker."""

from .base import Integer, Model, Omittable


class ReciprocityWitness(Model):
    quotients: Omittable[list[Integer]] = None
    """Each q takes (a, n) to (n, the odd part of |a - qn|), until n divides a."""


FUNCTIONS = dict.fromkeys(("jacobi", "legendre", "kronecker"), ReciprocityWitness)
