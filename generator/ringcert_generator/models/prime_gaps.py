"""The next prime."""

from .base import Integer, Model, Omittable


class GapWitness(Model):
    bases: Omittable[list[Integer]] = None
    """For each number in the gap: a proper divisor, or a base to which Fermat's test fails."""


FUNCTIONS = {"nextprime": GapWitness}
