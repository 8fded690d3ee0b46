"""The functions of a matrix that have one value."""

from ..function import Function
from ..record import parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "det": Function(
        aliases=("determinant",),
        usage="det(A)",
        help="the determinant",
        example="det([[1, 2], [3, 4]]) = -2",
        answer=later("answers.determinant"),
        proof=later("proofs.det"),
        worked=later("worked.det"),
        keeps_classes=True,
    ),
    "rank": Function(
        aliases=("rang",),
        usage="rank(A)",
        help="the rank, over the field of fractions",
        example="rank([[1, 2], [3, 1]]) over GF(5) = 1",
        proof=later("proofs.rank"),
        worked=later("worked.rank"),
    ),
    "inverse-matrix": Function(
        usage="inverse(A)",
        help="the inverse of a matrix, also written A^-1",
        example="[[1, 2], [3, 4]]^-1 * [[5], [11]] = [[1], [2]]",
        ring="Q",
        may_be_none=True,
        proof=later("proofs.inverse_call"),
        worked=later("worked.inverse_call"),
    ),
    "charpoly": Function(
        usage="charpoly(A[, x])",
        help="det(xI - A), in any letter that A does not hold",
        example="charpoly([[2, 1], [0, 2]]) = x^2 - 4x + 4",
        variable="fresh",
        answer=later("answers.polynomial"),
        proof=later("proofs.charpoly"),
    ),
    "minpoly": Function(
        usage="minpoly(A[, x])",
        help="the monic polynomial of least degree that vanishes at the matrix",
        example="minpoly([[2, 0], [0, 2]]) = x - 2",
        variable="fresh",
        answer=later("answers.polynomial"),
        proof=later("proofs.minpoly"),
    ),
}
