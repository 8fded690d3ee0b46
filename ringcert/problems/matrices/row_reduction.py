"""Row reduction over a field, one column at a time."""

from typing import NamedTuple

from ringcert_verifier.rings import Element

from ...explain.arithmetic import lowest_terms, quotient
from ...explain.checking import Work, by_hand, checked, ensure, is_below_zero, small
from ...explain.sentences import formula, say, series
from ...explain.tables import matrix

Rows = list[list[Element]]
_MOST_ROWS, _MOST_COLUMNS = 8, 10


class Reduction(NamedTuple):
    rows: Rows
    pivots: list[int]  # their columns
    swaps: int


def _name(i: int) -> str:
    return f"R_{i + 1}"


def _subtraction(i: int, c: Element, k: int) -> str:
    sign, size = ("+", -c) if is_below_zero(c) else ("-", c)
    multiple = formula(_name(k)) if size == c.ring(1) else formula("{}*" + _name(k), size)
    return say(f"${_name(i)} → {_name(i)} {sign} {{}}$", multiple)


def _scaled(rows: Rows, k: int, j: int) -> str:
    pivot, before = rows[k][j], rows[k]
    c = lowest_terms(quotient(pivot.ring(1), pivot))
    rows[k] = [lowest_terms(c * a) for a in before]
    ensure([pivot * a for a in rows[k]] == before)
    if pivot.ring.rational(pivot.value):
        return say(f"${_name(k)} → {{}}*{_name(k)}$", c)
    return say(f"${_name(k)} → {{}}*{_name(k)}$ (as {{}})", c, checked("${}*{} = 1$", c, pivot))


def _cleared(rows: Rows, i: int, k: int, j: int) -> str:
    before, c = rows[i], lowest_terms(quotient(rows[i][j], rows[k][j]))
    rows[i] = [lowest_terms(a - c * b) for a, b in zip(before, rows[k], strict=True)]
    ensure(not rows[i][j] and [a + c * b for a, b in zip(rows[i], rows[k], strict=True)] == before)
    small(*rows[i])
    return _subtraction(i, c, k)


def reduction_steps(given: Rows, bar: int = 0, is_full: bool = True) -> Work[Reduction]:
    """To reduced echelon form or, unless `is_full`, to an echelon form with no row scaled.

    Pivots are sought only to the left of `bar`, if there is one.
    """
    by_hand(len(given) <= _MOST_ROWS and len(given[0]) <= _MOST_COLUMNS)
    small(*[a for row in given for a in row])
    rows, pivots, swaps = [list(row) for row in given], list[int](), 0
    one = rows[0][0].ring(1)
    for j in range(bar or len(rows[0])):
        k = len(pivots)
        if not (candidates := [i for i in range(k, len(rows)) if rows[i][j]]):
            continue
        pivots.append(j)
        moves = []
        plain = [i for i in candidates if rows[i][j] in (one, -one)]  # these bring no fractions
        if (i := (plain or candidates)[0]) != k:
            rows[i], rows[k], swaps = rows[k], rows[i], swaps + 1
            moves.append(say(f"swap ${_name(k)}$ and ${_name(i)}$"))
        if is_full and rows[k][j] != one:
            moves.append(_scaled(rows, k, j))
        if moves:
            yield say("Make a pivot in column ${}$: {}.", j + 1, ", then ".join(moves))
            yield matrix(rows, bar)
        others = [i for i in range(0 if is_full else k, len(rows)) if i != k and rows[i][j]]
        if moves := [_cleared(rows, i, k, j) for i in others]:
            where = "the rest of" if is_full else "below the pivot in"
            yield say("Clear {} column ${}$: {}.", where, j + 1, series(moves))
            yield matrix(rows, bar)
    if rows == given:
        yield f"The matrix is already in {'reduced ' * is_full}echelon form."
    return Reduction(rows, pivots, swaps)


def kernel_steps(given: Rows) -> Work[Rows]:
    """A basis of the solutions of A*v = 0."""
    rows, pivots, _ = yield from reduction_steps(given)
    R, width, basis = given[0][0].ring, len(given[0]), []
    free = [j for j in range(width) if j not in pivots]
    for j in free:
        vector = [R(int(i == j)) for i in range(width)]
        for row, i in zip(rows, pivots, strict=False):
            vector[i] = -row[j]
        ensure(not any(R.dot(row, vector) for row in given))
        basis.append(vector)
    if not free:
        yield "Every column has a pivot, so the kernel holds only the zero vector."
    elif len(free) == 1:
        yield say(
            "Only column ${}$ has no pivot. Set its unknown to $1$, and read the others from the "
            "rows: $({})$ is a basis of the kernel.",
            *(free[0] + 1, basis[0]),
        )
    else:
        yield say(
            "Columns {} have no pivot. Set each of their unknowns to $1$ in turn, with the rest "
            "$0$, and read the others from the rows. A basis of the kernel is {}.",
            series([say("${}$", j + 1) for j in free]),
            series([say("$({})$", vector) for vector in basis]),
        )
    return basis
