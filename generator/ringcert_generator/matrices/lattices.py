"""Row operations that can be undone: Hermite's and Smith's forms, over Euclidean rings."""

from typing import NamedTuple

import flint

from ..domains import ZZ, QuadraticOrder, Rationals, Value
from ..errors import IllPosed, Unsupported
from .entries import Entries, Rows, transposed

_NO_DIVISION = "this ring lacks the division with remainder that is needed; try its fractions"


def _size(K: Entries, a: Value) -> int:
    """What a remainder has less of than the divisor."""
    if isinstance(K.R, Rationals):
        return int(K.R.without_units(a.numerator))
    return int(a.degree() if K.R.description.get("variables") else abs(a.norm()))


def _normal(K: Entries, a: Value) -> Value:
    """The monic associate of a polynomial, or the positive integer in Z[1/n]."""
    return a if isinstance(K.R, QuadraticOrder) else K.R.gcd(a, K.zero)


def _quotient(K: Entries, a: Value, b: Value) -> Value:
    """With the remainder left out."""
    if isinstance(K.R, Rationals):
        return (a - K.R.reduce(a, b)) / b
    try:
        return K.R.divide(a, b)[0]
    except IllPosed:
        raise Unsupported(_NO_DIVISION) from None


def hermite(K: Entries, A: Rows) -> tuple[Rows, Rows]:
    """H in echelon form, reduced above its pivots, and an invertible U with U A = H."""
    if K.R.key == ZZ.key:
        H, U = flint.fmpz_mat(A).hnf(transform=True)
        return H.tolist(), U.tolist()
    if len(K.R.description.get("variables", ())) > 1:
        raise Unsupported(_NO_DIVISION)
    n, r = len(A[0]), 0
    rows = [u + e for u, e in zip(A, K.identity(len(A)), strict=True)]
    for j in range(n):
        while live := [i for i in range(r, len(rows)) if rows[i][j] != 0]:
            v = rows.pop(min(live, key=lambda i: _size(K, rows[i][j])))
            unit = K.quotient(_normal(K, v[j]), v[j])  # monic pivots keep fractions short
            v = [unit * a for a in v]
            rows = [_less_multiple(u, _quotient(K, u[j], v[j]), v) for u in rows]
            rows.insert(r, v)
            if len(live) == 1:
                r += 1
    return [row[:n] for row in rows], [row[n:] for row in rows]


def _less_multiple(u: list[Value], q: Value, v: list[Value]) -> list[Value]:
    return u if q == 0 else [a - q * b for a, b in zip(u, v, strict=True)]


class Smith(NamedTuple):
    """left A right is the diagonal matrix of the non-zero invariant factors."""

    diagonal: list[Value]
    left: Rows
    right: Rows


def _basis(K: Entries, M: Rows, U: Rows) -> tuple[Rows, Rows]:
    """The non-zero rows of Hermite's form, transposed, and U after the same row operations."""
    H, T = hermite(K, M)
    r = sum(any(a != 0 for a in row) for row in H)
    return transposed(H[:r]), K.product(T[:r], U)


def smith(K: Entries, A: Rows) -> Smith:
    """Rows and columns are reduced in turn, which ends in a diagonal matrix."""
    if all(a == 0 for row in A for a in row):
        return Smith([], [], [[] for _ in A[0]])
    M, U, V = A, K.identity(len(A)), K.identity(len(A[0]))
    while True:
        M, U = _basis(K, M, U)
        M, V = _basis(K, M, V)
        if all(a == 0 for i, row in enumerate(M) for j, a in enumerate(row) if i != j):
            break
    d = [row[i] for i, row in enumerate(M)]
    for i in range(len(d)):
        for j in range(i + 1, len(d)):
            if K.quotient(d[j], d[i]) is None:
                _gather(K, d, U, V, i, j)
    return Smith(d, U, transposed(V))


def _gather(K: Entries, d: list[Value], U: Rows, V: Rows, i: int, j: int) -> None:
    """Two diagonal entries become their gcd and their lcm. V holds the columns as rows."""
    ((g,), _), ((s, t), _) = hermite(K, [[d[i]], [d[j]]])
    a, b = K.quotient(d[i], g), K.quotient(d[j], g)
    U[i], U[j] = K.product([[s, t], [K.zero - b, a]], [U[i], U[j]])
    V[i], V[j] = K.product([[K.one, K.one], [-(t * b), s * a]], [V[i], V[j]])
    d[i], d[j] = g, a * d[j]
