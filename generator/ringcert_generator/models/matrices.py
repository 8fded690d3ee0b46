"""Matrices, which are lists of rows."""

from .base import Claim, Element, Integer, Kind, Model, Omittable

Rows = list[list[Element]]


class Echelon(Model):
    """With B the first r rows in this order, lower*B is in echelon form."""

    order: list[Integer]
    lower: Rows
    """A triangle of r rows. Its diagonal is 1, and then each pivot but the last."""
    minor: Element
    """The last pivot, or 1 if there is none."""
    rest: Rows
    """For each other row, the combination of B that is `minor` times it."""


class EchelonWitness(Model):
    echelon: Omittable[Echelon] = None


class Obstruction(Model):
    """row*matrix = modulus*quotient, though the modulus does not divide the row."""

    row: list[Element]
    modulus: Element
    quotient: list[Element]


class InvertibilityWitness(Model):
    inverse: Omittable[Rows] = None
    """A right inverse."""
    obstruction: Omittable[Obstruction] = None
    """It shows that there is no right inverse."""


class MatrixInverseClaim(Claim):
    """The answer is the inverse of the matrix, or null if it has none in this ring."""

    matrix: Rows
    answer: Rows | None


class RrefClaim(Claim):
    """The answer is the reduced row echelon form of the matrix."""

    matrix: Rows
    answer: Rows | None


class KernelClaim(Claim):
    """The rows of the answer are a basis of the vectors that the matrix sends to 0."""

    matrix: Rows
    answer: Rows


class KernelWitness(EchelonWitness, InvertibilityWitness):
    basis: Omittable[Echelon] = None
    """For the answer. So are `inverse` and `obstruction`, which a field does not need."""


class HnfClaim(Claim):
    """The answer is Hermite's form of the matrix, by rows. Zero rows may be left out."""

    matrix: Rows
    answer: Rows


class HnfWitness(Model):
    left: Omittable[Rows] = None
    """left*matrix is the non-zero rows H of Hermite's form."""
    back: Omittable[Rows] = None
    """back*H is the matrix."""


class SmithForm(Model):
    """The whole matrix, or else its diagonal."""

    rows: Omittable[Rows] = None
    diagonal: Omittable[list[Element]] = None


class SnfClaim(Claim):
    """The answer is Smith's form of the matrix, up to units."""

    matrix: Rows
    answer: SmithForm


class Sandwich(Model):
    """What multiplies a matrix on each side."""

    left: Rows
    right: Rows


class SnfWitness(Model):
    diagonal: Omittable[list[Element]] = None
    """The non-zero invariant factors."""
    there: Omittable[Sandwich] = None
    """From the matrix to the diagonal one."""
    back: Omittable[Sandwich] = None


class DeterminantWitness(EchelonWitness):
    lift: Omittable[Echelon] = None
    """Over Z/nZ, for the matrix of the least non-negative residues over Z."""


class InverseCallWitness(EchelonWitness):
    numerator: Omittable[Rows] = None
    """numerator*matrix is `denominator` times the identity. `echelon` shows a singular matrix."""
    denominator: Omittable[Element] = None


class CyclicBlock(Model):
    vectors: Rows
    """v, v*A, v*A^2, and so on."""
    relation: list[Element]
    """It combines the vectors into the next one."""
    cofactor: Omittable[Element] = None
    """The polynomial of the block before, over that of this one."""


class FrobeniusWitness(EchelonWitness):
    blocks: Omittable[list[CyclicBlock]] = None
    """`echelon` is for all their vectors together."""


KINDS = {
    "inverse-matrix": Kind(MatrixInverseClaim, InvertibilityWitness),
    "rref": Kind(RrefClaim, EchelonWitness),
    "kernel": Kind(KernelClaim, KernelWitness),
    "hnf": Kind(HnfClaim, HnfWitness),
    "snf": Kind(SnfClaim, SnfWitness),
}
FUNCTIONS = {
    "matrix": Model,
    "det": DeterminantWitness,
    "rank": EchelonWitness,
    "inverse-matrix": InverseCallWitness,
    "charpoly": FrobeniusWitness,
    "minpoly": FrobeniusWitness,
}
