"""Matrices as values in formulas, with their determinants, ranks and inverses."""

from typing import Any

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function, Quotient
from ..rings.base import Element, Ring, repeat
from ..rings.integers import Integers
from ..rings.matrices import Rows, has_shape, identity, product, scaled
from ..shapes import Reading, element
from ..text import say
from .echelon import ECHELON, MATRIX, echelon, side, size


class Matrix:
    def __init__(self, ring: Ring, rows: Rows) -> None:
        self.ring, self.rows, self.size = ring, rows, size(rows)

    def __add__(self, other: "Matrix") -> "Matrix":
        reason = "a {} by {} matrix cannot be added to a {} by {} one"
        well_posed(self.size == other.size, reason, *self.size, *other.size)
        rows = [
            list(map(Element.__add__, u, v)) for u, v in zip(self.rows, other.rows, strict=True)
        ]
        return Matrix(self.ring, rows)

    def __neg__(self) -> "Matrix":
        return self * self.ring(-1)

    def __mul__(self, other: "Matrix | Element") -> "Matrix":
        if isinstance(other, Element):
            return Matrix(self.ring, scaled(other, self.rows))
        reason = "a {} by {} matrix cannot be multiplied by a {} by {} one"
        well_posed(self.size[1] == other.size[0], reason, *self.size, *other.size)
        return Matrix(self.ring, product(self.ring, self.rows, other.rows, other.size[1]))

    def __pow__(self, exponent: int) -> "Matrix":
        one = Matrix(self.ring, identity(self.ring, side(self.rows)))
        return repeat(Matrix.__mul__, self, exponent) if exponent else one

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Matrix) and self.rows == other.rows

    def __str__(self) -> str:
        return say("[{}]", self.rows)


def det(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    """Z/nZ need not be a domain, so there the determinant is that of the residues in Z."""
    A, _ = call.A.rows, side(call.A.rows)
    if R.is_domain:
        return echelon(R, A, witness.echelon).determinant
    residues = [[facts.Z(a.value) for a in row] for row in A]
    return R(echelon(facts.Z, residues, witness.lift).determinant.value)


def rank(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    return echelon(R, call.A.rows, witness.echelon).rank


def inverse(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
    """A B = d I, so the inverse is B/d. A singular matrix has none."""
    A, n = call.A.rows, side(call.A.rows)
    if "echelon" in witness:
        require(
            echelon(R, A, witness.echelon).rank < n, "not-singular", witness, "the rank is full"
        )
        return None
    B, d = witness.numerator, witness.denominator
    inverts = d and product(R, B, A, n) == scaled(d, identity(R, n)) and has_shape(B, n, n)
    require(inverts, "not-an-inverse", witness, "this is no inverse")
    return Quotient(Matrix(R, B), d)


def _in_z(value: Any, path: str, reading: Reading) -> Any:
    return ECHELON(value, path, reading._replace(ring=Integers(reading.meter)))


_A, _ECHELON = {"A": "matrix"}, {"echelon": ECHELON}

FUNCTIONS = {
    "matrix": Function(
        lambda R, call, witness, facts: Matrix(R, call.rows),
        {"rows": "rows"},
        "matrix",
        generic=True,
        zero_divisors=True,
    ),
    "det": Function(
        det,
        _A,
        "element",
        {**_ECHELON, "lift": _in_z},
        lambda R: R.is_domain or not R.variables,
        zero_divisors=True,
    ),
    "rank": Function(rank, _A, "integer", _ECHELON),
    "inverse-matrix": Function(
        inverse, _A, "matrix", {**_ECHELON, "numerator": MATRIX, "denominator": element}
    ),
}
