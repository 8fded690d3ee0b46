"""Ideals in a form in which membership can be tested, and evidence on whether one is principal."""

from .base import Element, Integer, Model, Omittable
from .groebner import GroebnerBasis


class Lattice(Model):
    """The ideal k*(m, theta - c) of a quadratic order."""

    k: Integer
    m: Integer
    c: Integer


class Spanned(Model):
    combinations: list[list[Element]]
    """Each element of the form's basis, as a combination of the ideal's generators."""


class Reduction(Model):
    third: Omittable[Integer] = None
    """F(c)/m, the last coefficient of the ideal's quadratic form."""
    moves: Omittable[list[Integer]] = None
    """Each q changes (x, y) to (qx + y, x). Together they reduce the form."""
    cycle: Omittable[list[Integer]] = None
    """In a real order, the moves that bring the reduced form back to itself."""


class Generation(Reduction):
    generator: Omittable[Element] = None
    """A member whose norm is the ideal's, if the ideal is principal."""


class Form(Spanned):
    """An ideal: k*(m, theta - c) in a quadratic order, and elsewhere one generator's multiples."""

    k: Omittable[Integer] = None
    m: Omittable[Integer] = None
    c: Omittable[Integer] = None
    generator: Omittable[Element] = None


class FormsWitness(Model):
    forms: Omittable[list[Form]] = None
    """A form for each ideal that the rule meets, in order."""


class FormsOrBasesWitness(FormsWitness):
    groebner: Omittable[list[GroebnerBasis]] = None
    """In place of `forms`, a Gröbner basis for each ideal of polynomials."""
