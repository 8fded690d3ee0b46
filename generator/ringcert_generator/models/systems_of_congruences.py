"""Systems of congruences: linear in any number of unknowns, or of any degree in one."""

from .base import Claim, Integer, Kind, Model, Omittable
from .diophantine import DiophantineWitness, Matrix
from .roots import RootTree
from .solution_sets import Solutions, SolutionWitness


class PointsModulo(Model):
    """Every point that is congruent, in each coordinate, to one of these."""

    points: Matrix
    modulus: Integer


class LinearCongruencesClaim(Claim):
    """The answer holds all x with matrix*x = constants, each row modulo its own modulus."""

    matrix: Matrix
    constants: list[Integer]
    moduli: list[Integer]
    answer: PointsModulo | None


class LinearCongruencesWitness(DiophantineWitness):
    """Its matrix A is that of the claim, followed by the diagonal matrix of the moduli."""

    steps: Omittable[Matrix] = None
    """The columns of K, which span the kernel of A."""


class PolynomialCongruence(Model):
    """The polynomial is 0 modulo the modulus."""

    polynomial: list[Integer]
    modulus: Integer


class CommonRootsClaim(Claim):
    """The answer is classes that hold all the common roots, or null if there is none."""

    congruences: list[PolynomialCongruence]
    answer: Solutions | None


class RootTreeOfOne(RootTree):
    congruence: Integer
    """Its place in the list, from 0. p^exponent divides its modulus."""


class CommonRootsWitness(SolutionWitness):
    powers: Omittable[list[RootTreeOfOne]] = None


KINDS = {
    "linear-congruences": Kind(LinearCongruencesClaim, LinearCongruencesWitness),
    "common-roots": Kind(CommonRootsClaim, CommonRootsWitness),
}
