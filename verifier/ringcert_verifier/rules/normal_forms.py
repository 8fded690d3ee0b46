"""Hermite's form over Z, and Smith's form over Z and K[x]."""

from itertools import pairwise

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.matrices import Rows, diagonal, has_shape, product
from ..shapes import elements, record
from ..tables import Kind, only_z
from ..text import say
from .echelon import MATRIX, pivot_columns, size


def _hermite_flaw(H: Rows) -> str | None:
    starts = pivot_columns(H)
    if starts is None:
        return "it is not in echelon form"
    for i, j in enumerate(starts):
        pivot = H[i][j].value
        if pivot < 0:
            return say("the pivot {} is negative", pivot)
        if not all(0 <= row[j].value < pivot for row in H[:i]):
            return say("an entry above the pivot {} is not in [0, {})", pivot, pivot)
    return None


def hnf(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """H = U A and A = V H, so their rows span one lattice. That has just one basis of H's form."""
    A, answer, (m, n) = claim.matrix, claim.answer, size(claim.matrix)
    fits = not answer or (size(answer)[1] == n and len(answer) <= m)
    claims(fits, "wrong-size", "Hermite's form has {} columns, and at most {} rows", n, m)
    flaw = _hermite_flaw(answer)
    claims(flaw is None, "not-hermite", "this is not in Hermite's form: {}", flaw)
    H = product(R, witness.left, A, n)
    require(
        all(map(any, H)) and not _hermite_flaw(H), "not-hermite", witness, "U A is no such basis"
    )
    require(product(R, witness.back, H, n) == A, "wrong-product", witness, "V H is not A")
    same = list(filter(any, answer)) == H
    claims(same, "wrong-lattice", "its rows do not span the same lattice as those of the matrix")
    return PROVED


def _is_chain(entries: list[Element]) -> bool:
    return all(a.divides(b) for a, b in pairwise(entries))


def _diagonal_of(D: Rows, m: int, n: int) -> list[Element]:
    claims(size(D) == (m, n), "wrong-size", "Smith's form must be {} by {}", m, n)
    off = any(a for i, row in enumerate(D) for j, a in enumerate(row) if i != j)
    claims(not off, "not-diagonal", "an entry off the diagonal is not 0")
    return [D[i][i] for i in range(min(m, n))]


def snf(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """D = U A V and A = U' D V', where D is diagonal and each entry divides the next.

    By Cauchy and Binet's formula, the k by k minors of each are combinations of the other's, so
    they have one gcd, d_1 ... d_k. Those gcds determine Smith's form up to units.
    """
    A, answer, (m, n) = claim.matrix, claim.answer, size(claim.matrix)
    well_posed(("rows" in answer) != ("diagonal" in answer), "give the form or its diagonal")
    entries = _diagonal_of(answer.rows, m, n) if "rows" in answer else answer.diagonal
    well_posed(entries, "a diagonal needs an entry")
    count = min(m, n)
    claims(len(entries) == count, "wrong-size", "the diagonal has {} entries", count)
    claims(_is_chain(entries), "not-a-chain", "some entry does not divide the next")
    d, r = witness.diagonal, len(witness.diagonal)
    require(_is_chain(d), "not-a-chain", witness, "some entry does not divide the next")
    D = diagonal(R, d)
    require(_between(R, A, n, r, witness.there) == D, "wrong-product", witness, "U A V is not D")
    require(_between(R, D, r, n, witness.back) == A, "wrong-product", witness, "U' D V' is not A")
    for i, a in enumerate(entries):
        due = d[i] if i < r else R(0)
        claims(a.associated(due), "wrong-invariant", "entry {} is {}, not {}", i + 1, due, a)
    return PROVED


def _between(R: Ring, M: Rows, width: int, new_width: int, factors: Record) -> Rows:
    """M, which has this width, between a left and a right factor."""
    fits = has_shape(factors.right, width, new_width)
    require(fits, "wrong-length", factors, "`right` must be {} by {}", width, new_width)
    return product(R, product(R, factors.left, M, width), factors.right, new_width)


def _is_z_or_kx(R: Ring) -> bool:
    return only_z(R) or (R.over_a_field and len(R.variables) == 1)


def _smith_words(answer: Record) -> str:
    return say("[{}]", answer.rows) if "rows" in answer else say("diag({})", answer.diagonal)


_FACTORS = record({"left": MATRIX, "right": MATRIX})

KINDS = {
    "hnf": Kind(
        hnf,
        ("hnf([{matrix}])", "[{answer}]"),
        {"matrix": MATRIX},
        MATRIX,
        {"left": MATRIX, "back": MATRIX},
        only_z,
    ),
    "snf": Kind(
        snf,
        ("snf([{matrix}])", "{answer}"),
        {"matrix": MATRIX},
        record({}, {"rows": MATRIX, "diagonal": elements}, _smith_words),
        {"diagonal": elements, "there": _FACTORS, "back": _FACTORS},
        _is_z_or_kx,
    ),
}
