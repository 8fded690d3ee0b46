"""The reduced form, kernel, inverse, rank and determinant, by row reduction."""

from ringcert_verifier.rings import Element, Fractions, Integers, Ring
from ringcert_verifier.rings.fractions import Quotients

from ...explain.arithmetic import lowest_terms
from ...explain.checking import NotWorked, Work, Working, checked, product_of
from ...explain.citations import Case
from ...explain.sentences import counted, formula, say
from ...explain.tables import matrix
from ..function import CallCase
from .row_reduction import Reduction, Rows, kernel_steps, reduction_steps


def _over_a_field(R: Ring, rows: Rows) -> Rows:
    has_numbers = R.size or isinstance(R, Quotients)
    if not (R.is_field and has_numbers and rows and rows[0]):
        raise NotWorked
    return rows


def _over_fractions(R: Ring, rows: Rows) -> Rows:
    """For what is the same over Z as over Q."""
    if isinstance(R, Integers):
        R = Fractions(R)
        rows = [[Element(R, (a.value, 1)) for a in row] for row in rows]
    return _over_a_field(R, rows)


def _start(rows: Rows) -> Work[None]:
    yield say("Row-reduce the matrix. Row $1$ is called $R_1$, and so on.")
    yield matrix(rows)


def rref(case: Case) -> Working:
    rows = _over_a_field(case.ring, case.claim.matrix)
    yield from _start(rows)
    return formula("[{}]", (yield from reduction_steps(rows)).rows)


def kernel(case: Case) -> Working:
    rows = _over_a_field(case.ring, case.claim.matrix)
    yield from _start(rows)
    return formula("[{}]", (yield from kernel_steps(rows)))


def inverse(case: Case) -> Working:
    return _inverse(_over_a_field(case.ring, case.claim.matrix))


def inverse_call(call: CallCase) -> Working:
    return _inverse(_over_fractions(call.R, call.arguments.A.rows))


def _inverse(rows: Rows) -> Working:
    R, n = rows[0][0].ring, len(rows)
    joined = [[*row, *[R(int(i == j)) for j in range(n)]] for i, row in enumerate(rows)]
    yield say("Write the identity beside the matrix, and row-reduce. Row $1$ is called $R_1$.")
    yield matrix(joined, n)
    reduced, pivots, _ = yield from reduction_steps(joined, n)
    if len(pivots) < n:
        yield "The left half has a row of zeros, so the matrix has no inverse."
        return None
    yield "The left half is the identity, so the right half is the inverse."
    return formula("[{}]", [row[n:] for row in reduced])


def _echelon(call: CallCase) -> Work[Reduction]:
    rows = _over_fractions(call.R, call.arguments.A.rows)
    yield from _start(rows)
    return (yield from reduction_steps(rows, is_full=False))


def rank(call: CallCase) -> Working:
    count = len((yield from _echelon(call)).pivots)
    yield say(
        "Row operations keep the rank, and this echelon form has {}.", counted(count, "pivot")
    )
    return count


def det(call: CallCase) -> Working:
    rows, _, swaps = yield from _echelon(call)
    yield say(
        "Adding a multiple of one row to another keeps the determinant{}.",
        say(", and a swap changes its sign. We made {}", counted(swaps, "swap")) if swaps else "",
    )
    product = product_of([*[-1] * (swaps % 2), *[row[i] for i, row in enumerate(rows)]])
    value = lowest_terms(product.value)
    yield checked("The matrix is triangular, so multiply the diagonal: ${} = {}$.", product, value)
    return value
