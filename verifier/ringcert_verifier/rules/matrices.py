"""Inverses, reduced echelon forms and kernels."""

from collections.abc import Callable

from ..conditions import PROVED, Proved, Record, claims, refute, require
from ..facts import Facts
from ..rings.base import Ring
from ..rings.matrices import Rows, columns, has_shape, identity, product, scaled
from ..shapes import element, elements, or_none, record
from ..tables import Kind, any_ring_or_q, only_z
from ..text import say
from .echelon import ECHELON, MATRIX, echelon, pivot_columns, side, size


def _inverts(R: Ring, A: Rows, B: Rows) -> bool:
    """Whether B is a right inverse of A, which has a row."""
    m, n = len(A), len(A[0])
    return has_shape(B, n, m) and product(R, A, B, m) == identity(R, m)


def _require_obstruction(R: Ring, A: Rows, witness: Record) -> None:
    """A has no right inverse B, if y A = s z and s does not divide y: for y = y A B = s z B.

    In a field, s is 0.
    """
    y, s, z = witness.row, witness.modulus, witness.quotient
    require(len(y) == len(A), "wrong-length", witness, "the row must have {} entries", len(A))
    multiple = product(R, [y], A, len(A[0])) == scaled(s, [z])
    require(multiple, "wrong-product", witness, "y A is not s z")
    divides = (s and R.is_field) or all(map(s.divides, y))
    require(not divides, "no-obstruction", witness, "s divides every entry of y")


def inverse(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """Over a commutative ring, a right inverse of a square matrix is a left inverse too."""
    A, B, n = claim.matrix, claim.answer, side(claim.matrix)
    if B is None and "inverse" in witness:
        require(_inverts(R, A, witness.inverse), "not-an-inverse", witness, "this is no inverse")
        refute("answer-exists", "the matrix has an inverse")
    if B is None:
        _require_obstruction(R, A, witness.obstruction)
        return PROVED
    claims(size(B) == (n, n), "wrong-size", "the inverse must be {} by {}", n, n)
    for i, (row, due) in enumerate(zip(product(R, A, B, n), identity(R, n), strict=True), 1):
        claims(row == due, "not-an-inverse", "row {} of the product is not ({})", i, due)
    return PROVED


def rref(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """E is reduced, its rows span those of A, and there are no more of them than A's rank.

    A combination of the rows of E has its coefficients in the pivot columns.
    """
    A, E, (m, n) = claim.matrix, claim.answer, size(claim.matrix)
    claims(E is not None, "answer-exists", "every matrix has a reduced echelon form")
    claims(size(E) == (m, n), "wrong-size", "the reduced form must be {} by {}", m, n)
    starts = pivot_columns(E)
    if starts is None:
        refute("not-echelon", "the answer is not in echelon form")
    r = len(starts)
    is_reduced = [[row[j] for j in starts] for row in E[:r]] == identity(R, r)
    claims(is_reduced, "not-reduced", "a pivot is not 1, or is not alone in its column")
    spanned = product(R, [[row[j] for j in starts] for row in A], E[:r], n) == A
    claims(spanned, "wrong-row-space", "the rows of the answer do not span those of the matrix")
    rank = echelon(R, A, witness.echelon).rank
    claims(r == rank, "wrong-rank", "the rank is {}, not {}", rank, r)
    return PROVED


def kernel(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """As many independent solutions K as the nullity are a basis over the field of fractions.

    They are one over R if K C = I, since the coefficients of a solution z are then z C. They
    are not if y K = s z where s does not divide y, since those of the solution z are then y/s.
    """
    A, K, (m, n) = claim.matrix, claim.answer, size(claim.matrix)
    claims(not K or size(K)[1] == n, "wrong-size", "each vector must have {} entries", n)
    for k, image in zip(K, product(R, K, columns(A, n), m), strict=True):
        claims(not any(image), "not-in-kernel", "the matrix does not send ({}) to 0", k)
    nullity = n - echelon(R, A, witness.echelon).rank
    independent = echelon(R, K, witness.basis).rank == len(K)
    claims(independent, "dependent", "the vectors are not independent")
    claims(len(K) == nullity, "too-few", "the kernel has dimension {}, not {}", nullity, len(K))
    if R.is_field or not K:
        return PROVED
    if "obstruction" in witness:
        _require_obstruction(R, K, witness.obstruction)
        refute("missing-solution", "({}) is in the kernel too", witness.obstruction.quotient)
    require(_inverts(R, K, witness.inverse), "not-an-inverse", witness, "this is no inverse")
    return PROVED


def _over_z_too(name: str) -> Callable[[Record], str]:
    """A statement leaves Z unnamed, but a reader takes these problems over Q unless told."""

    def words(claim: Record) -> str:
        is_whole = any(only_z(row[0].ring) for row in claim.matrix if row)
        return say("{}([{}]){}", name, claim.matrix, " over Z" * is_whole)

    return words


def _answer_words(claim: Record) -> str:
    return "none" if claim.answer is None else say("[{}]", claim.answer)


_PROBLEM = {"matrix": MATRIX}
_INVERTIBILITY = {
    "inverse": MATRIX,
    "obstruction": record({"row": elements, "modulus": element, "quotient": elements}),
}

KINDS = {
    "inverse-matrix": Kind(
        inverse,
        (_over_z_too("inverse"), _answer_words),
        _PROBLEM,
        or_none(MATRIX),
        _INVERTIBILITY,
        lambda R: R.is_domain or not R.variables,
        zero_divisors=True,
    ),
    "rref": Kind(
        rref,
        ("rref([{matrix}])", _answer_words),
        _PROBLEM,
        or_none(MATRIX),
        {"echelon": ECHELON},
        lambda R: R.is_field,
    ),
    "kernel": Kind(
        kernel,
        (_over_z_too("kernel"), _answer_words),
        _PROBLEM,
        MATRIX,
        {"echelon": ECHELON, "basis": ECHELON, **_INVERTIBILITY},
        any_ring_or_q,
    ),
}
