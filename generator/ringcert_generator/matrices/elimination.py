"""The witness of the echelon lemma, and what follows from a reduced form."""

from typing import NamedTuple

from ..domains import Value
from ..encoding import Fields
from .entries import Entries, Rows


class Echelon(NamedTuple):
    witness: Fields
    rank: int
    determinant: Value  # if the matrix is square


def echelon(K: Entries, A: Rows) -> Echelon:
    """Bareiss's elimination. After its n entries, each row holds its multiples of the pivot rows.

    Its multiple of itself is the last pivot, and is written in when it becomes a pivot row.
    """
    n = len(A[0]) if A else 0
    room = [K.zero] * min(len(A), n)
    waiting = {i: K.row(row + room) for i, row in enumerate(A)}
    order, lower, minor, swaps = list[int](), list[list[Value]](), K.one, 0
    for j in range(n):
        found = ((k, i) for k, (i, u) in enumerate(waiting.items()) if K.at(u, j) != 0)
        passed, i = next(found, (0, None))
        if i is None:
            continue
        entries, end = K.entries(waiting.pop(i)), n + len(order)
        entries[end] = minor
        v = K.row(entries)
        waiting = {k: K.eliminated(u, v, j, minor) for k, u in waiting.items()}
        order.append(i)
        lower.append(entries[n : end + 1])
        minor, swaps = entries[j], swaps + passed
    rest = [[-c for c in K.entries(u)[n : n + len(order)]] for u in waiting.values()]
    witness = {"order": [*order, *waiting], "lower": K.write(lower), "minor": K.encode(minor)}
    determinant = K.zero if waiting else -minor if swaps % 2 else minor
    return Echelon({**witness, "rest": K.write(rest)}, len(order), determinant)


def rank(K: Entries, A: Rows) -> int:
    return len(K.reduced(A).pivots)


def nullspace(K: Entries, A: Rows) -> tuple[Rows, Value]:
    """A basis of the v with A v = 0 over the fractions, and what each has at its free place."""
    rows, scale, pivots = K.reduced(A)
    basis = []
    for free in sorted(set(range(len(A[0]))) - set(pivots)):
        v = [K.zero] * len(A[0])
        v[free] = scale
        for row, j in zip(rows, pivots, strict=True):
            v[j] = -row[free]
        basis.append(v)
    return basis, scale


def scaled_inverse(K: Entries, A: Rows) -> tuple[Rows, Value] | None:
    """B and d with B A = d I and d not 0, unless A is singular."""
    n = len(A)
    rows, scale, pivots = K.reduced([u + e for u, e in zip(A, K.identity(n), strict=True)])
    return ([row[n:] for row in rows], scale) if pivots[-1] < n else None


def divided(K: Entries, A: Rows, d: Value) -> Rows:
    """An entry is None where the quotient is not in the ring."""
    return A if d == 1 else [[K.quotient(a, d) for a in row] for row in A]
