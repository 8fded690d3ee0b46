"""Evidence that a unit is fundamental, without the whole period."""

from .base import Integer, Model, Omittable


class HalvedUnit(Model):
    """(x + y*sqrt(D))/2."""

    x: Integer
    y: Integer


class FieldRoot(Model):
    """(x + y*sqrt(D))/denominator."""

    x: Integer
    y: Integer
    denominator: Integer


class PowerTest(Model):
    """Why the unit is no power with this exponent: a prime, or else a root outside the order."""

    exponent: Integer
    cofactor: Omittable[Integer] = None
    """The prime is exponent*cofactor + 1."""
    residue: Omittable[Integer] = None
    """A square root of D modulo that prime."""
    root: Omittable[FieldRoot] = None


class NoPower(Model):
    """A unit above 1 that is no power of a smaller one."""

    unit: Omittable[HalvedUnit] = None
    """Left out if it is the answer."""
    terms: list[Integer]
    """The start of the period, which bounds the fundamental unit from below."""
    bound: Integer
    """Above any exponent that the lower bound leaves possible."""
    tests: list[PowerTest]
