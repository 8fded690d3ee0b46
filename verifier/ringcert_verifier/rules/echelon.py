"""The echelon lemma, which gives the rank and the determinant of a matrix over a domain."""

import re
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from ..conditions import Record, require, well_posed
from ..rings.base import Element, Ring
from ..rings.matrices import Rows, has_shape, last_entries, product, scaled
from ..shapes import Reading, element, elements, integers, listed, record
from ..tables import only_z


class Echelon(NamedTuple):
    rank: int
    determinant: Element  # if the matrix is square


def size(A: Rows) -> tuple[int, int]:
    well_posed(A and A[0], "a matrix needs a row and a column")
    well_posed(has_shape(A, len(A), len(A[0])), "the rows of a matrix must have one length")
    return len(A), len(A[0])


def side(A: Rows) -> int:
    m, n = size(A)
    well_posed(m == n, "the matrix must be square, and is {} by {}", m, n)
    return n


def pivot_columns(U: Rows) -> list[int] | None:
    """Where each non-zero row starts, if that moves to the right and the zero rows come last."""
    starts = [next((j for j, a in enumerate(row) if a), len(row)) for row in U]
    if all(j < k or k == len(U[0]) for j, k in pairwise(starts)):
        return [j for j in starts if j < len(U[0])]
    return None


def echelon(R: Ring, A: Rows, witness: Record) -> Echelon:
    """Put the rows of A in the given order, and let B be the first r of them.

    L is lower triangular, and L B is in echelon form with the pivots p_1, ..., p_r. The diagonal
    of L is 1, p_1, ..., p_(r-1), so L is not singular and the rows of B are independent. Every
    other row, times p_r, is a combination of them. So the rank is r. If B is square, then
    det L det B = p_1 ... p_r, and cancelling leaves det B = p_r. Bareiss's elimination finds L.
    """
    order, L, minor, n = witness.order, witness.lower, witness.minor, len(A[0]) if A else 0
    require(sorted(order) == list(range(len(A))), "bad-order", witness, "this is no permutation")
    rows, r = [A[i] for i in order], len(L)
    triangular = r <= len(A) and list(map(len, L)) == list(range(1, r + 1))
    require(triangular, "not-triangular", witness, "L must be a triangle within the matrix")
    pivots: list[Element] = []
    for i, entry in last_entries(R, L, rows[:r], n):
        require(i <= len(pivots), "not-echelon", witness, "L B is not in echelon form")
        pivots += [entry] * (i == len(pivots))
    chained = [R(1), *pivots] == [*[row[-1] for row in L], minor]
    require(chained, "wrong-pivot", witness, "the diagonal of L and the minor are not the pivots")
    spanned = product(R, witness.rest, rows[:r], n) == scaled(minor, rows[r:])
    require(spanned, "not-spanned", witness, "some other row is not the given combination")
    if not r == len(A) == n:
        return Echelon(r, R(0))
    inversions = sum(i > j for i, j in combinations(order, 2))
    return Echelon(r, -minor if inversions % 2 else minor)


def _row(value: Any, path: str, reading: Reading) -> Any:
    """Long rows of integers are common, and need no path for each entry."""
    is_flat = type(value) is list and {int, str}.issuperset(map(type, value))
    if not (
        is_flat
        and reading.meter.limits.digits >= 500
        and all(map(_SHORT.fullmatch, map(str, value)))
    ):
        return elements(value, path, reading)
    reading.meter.spend(2000 * len(value))
    if only_z(reading.ring):
        return [Element(reading.ring, n) for n in map(reading.meter.integer, value)]
    return list(map(reading.ring, map(int, value)))


_SHORT = re.compile("0|-?[1-9][0-9]{0,499}")
MATRIX = listed(_row)
ECHELON = record({"order": integers, "lower": MATRIX, "minor": element, "rest": MATRIX})
