"""Regular continued fractions of rationals, real quadratic numbers, π, e and logarithms."""

from typing import TYPE_CHECKING, Annotated, Literal

from typing_extensions import TypeAliasType

from .base import Claim, FirstIf, Integer, Kind, Model, Omittable, tagged


class Surd(Model):
    """The real number (a + b*sqrt(d))/denominator."""

    a: Integer
    b: Integer
    d: Integer
    denominator: Integer


class Fraction(Model):
    """A rational number, not always in lowest terms."""

    numerator: Integer
    denominator: Integer


class Pi(Model):
    constant: Literal["pi"]


class Euler(Model):
    constant: Literal["e"]


class Logarithm(Model):
    """The natural logarithm, divided by that of the base if there is one."""

    constant: Literal["log"]
    of: Fraction
    base: Omittable[Fraction] = None


if TYPE_CHECKING:
    Constant = Pi | Euler | Logarithm
    Real = Constant | Surd
else:
    Constant = TypeAliasType("Constant", tagged("constant", (Pi, Euler, Logarithm)))
    Real = Annotated[Constant | Surd, FirstIf({"type": "object", "required": ["constant"]})]


class BoundsWitness(Model):
    summands: Omittable[Integer] = None
    """For a constant: how much of each series is summed."""
    value: Omittable[Fraction] = None
    """For a quotient of logarithms that is rational: its value."""


class Expansion(Model):
    """The terms, and then the period for ever. A rational number's period is empty."""

    terms: list[Integer]
    period: list[Integer]


class CfClaim(Claim):
    """The answer is a regular continued fraction of the number."""

    number: Surd
    answer: Expansion


class ConvergentClaim(Claim):
    """The answer is convergent k of the number, counted from 0."""

    number: Real
    k: Integer
    answer: Fraction


class ConvergentWitness(BoundsWitness):
    terms: Omittable[list[Integer]] = None
    """The first k + 1 terms of the expansion."""


class ApproxClaim(Claim):
    """The answer is a closest fraction to the number with a denominator within the bound."""

    number: Real
    bound: Integer
    answer: Fraction


class ApproxWitness(BoundsWitness):
    below: Omittable[Fraction] = None
    """With `above`, neighbours in the Farey sequence that enclose the number."""
    above: Omittable[Fraction] = None


class FirstTermsClaim(Claim):
    """The answer is the first n terms of the number's expansion, or all if there are fewer."""

    number: Real
    n: Integer
    answer: list[Integer]


class IsConvergentClaim(Claim):
    """Whether the fraction is a convergent of the number."""

    number: Real
    fraction: Fraction
    answer: bool


class IsConvergentWitness(BoundsWitness):
    below: Omittable[Fraction] = None
    """With `above`, the neighbours whose mediant is the fraction."""
    above: Omittable[Fraction] = None


LITERALS = {"a": Surd, "constant": Constant}  # each by a key that tells it from a term
FUNCTIONS = {"isconvergent": IsConvergentWitness}
KINDS = {
    "cf-terms": Kind(FirstTermsClaim, BoundsWitness),
    "isconvergent": Kind(IsConvergentClaim, IsConvergentWitness),
    "cf": Kind(CfClaim),
    "convergent": Kind(ConvergentClaim, ConvergentWitness),
    "approx": Kind(ApproxClaim, ApproxWitness),
}
