"""The least positive solution of x^2 - dy^2 = n, for any n."""

from .base import Claim, Integer, Kind, Model, Omittable
from .norms import IntegerPoint
from .pell import Period


class PellGeneralClaim(Claim):
    """The answer is the least positive solution of x^2 - d*y^2 = n, or null if there is none."""

    d: Integer
    n: Integer
    answer: IntegerPoint | None


class PellGeneralWitness(Model):
    solution: Omittable[IntegerPoint] = None
    """A positive solution that the answer overlooks."""
    root: Omittable[Integer] = None
    """The square root of d, if d is a square."""
    primes: Omittable[list[Integer]] = None
    """The prime factors of n, each as often as it divides, if d is a square."""
    period: Omittable[Period] = None


KINDS = {"pell-general": Kind(PellGeneralClaim, PellGeneralWitness)}
