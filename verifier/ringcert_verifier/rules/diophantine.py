"""Linear systems A x = b over the integers."""

import operator

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..rings.base import Ring
from ..rings.matrices import columns, has_shape, scalar_products
from ..shapes import integer, integers, listed, or_none, record
from ..tables import Kind, only_z
from ..text import say, show, show_sum

Vector = list[int]
Matrix = list[Vector]


def apply(A: Matrix, x: Vector, facts: Facts) -> Vector:
    """A x. The caller has checked the lengths."""
    return scalar_products(facts.Z, [x], A)[0]


def require_outside(vectors: Matrix, b: Vector, witness: Record, facts: Facts) -> None:
    """b is not a combination of the vectors: modulo s, a row y kills each of them but not b."""
    y, s = witness.row, witness.modulus
    require(len(y) == len(b), "wrong-length", witness, "the row must have {} entries", len(b))
    *products, target = apply([*vectors, b], y, facts)
    killed = all(facts.Z.divides(s, product) for product in products)
    require(killed, "not-a-divisor", witness, "the row does not vanish on every column")
    require(not facts.Z.divides(s, target), "no-obstruction", witness, "it vanishes on b too")


def require_kernel(A: Matrix, K: Matrix, witness: Record, facts: Facts) -> None:
    """The directions K span the kernel: if sI = BA + sKC, then Az = 0 gives z = K(Cz)."""
    n, s, B, C = len(A[0]), witness.scale, witness.left, witness.right
    require(s != 0, "zero-scale", witness, "the scale must not be 0")
    require(has_shape(B, n, len(A)), "wrong-length", witness, "`left` has the wrong size")
    require(has_shape(C, len(K), n), "wrong-length", witness, "`right` has the wrong size")
    A_columns, C_columns = columns(A, n), columns(C, n)
    for i, K_row in enumerate(columns(K, n)):
        BA, KC = apply(A_columns, B[i], facts), apply(C_columns, K_row, facts)
        row = facts.Z.combine(1, BA, s, KC)
        identity = row == [s * (i == j) for j in range(n)]
        require(identity, "incomplete", witness, "row {} of BA + sKC is not that of sI", i)


def diophantine(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    A, b, answer = claim.matrix, claim.constants, claim.answer
    well_posed(A and A[0], "there must be an equation and an unknown")
    n = len(A[0])
    well_posed(has_shape(A, len(b), n), "each equation needs {} coefficients and a constant", n)
    if "solution" in witness:
        z = witness.solution
        solves = len(z) == n and apply(A, z, facts) == b
        require(solves, "not-a-solution", witness, "this does not solve the equations")
        claims(answer is not None, "answer-exists", "({}) is a solution", z)
    if answer is None:
        require_outside(columns(A, n), b, witness, facts)
        return PROVED
    x, K = answer.point, answer.directions if "directions" in answer else []
    claims(has_shape([x, *K], len(K) + 1, n), "wrong-length", "there are {} unknowns", n)
    value = apply(A, x, facts)
    reason = "({}) gives {}, not {}"
    claims(value == b, "not-a-solution", reason, x, list(map(facts.Z, value)), b)
    for k in K:
        claims(not any(apply(A, k, facts)), "class-too-wide", "a step of ({}) spoils it", k)
    if "directions" in answer:
        if "solution" in witness:
            require_outside(K, list(map(operator.sub, z, x)), witness, facts)
            refute("missing-solution", "({}) is a solution too, and is left out", z)
        require_kernel(A, K, witness, facts)
    return PROVED


def _words(answer: Record) -> str:
    if "directions" not in answer:
        return say("({})", answer.point)
    K = answer.directions
    if any(len(k) != len(answer.point) for k in K):
        return say("({}) + span({})", answer.point, K)
    names = ["", "k"] if len(K) == 1 else ["", *[f"k{i + 1}" for i in range(len(K))]]
    rows = columns([answer.point, *K], len(answer.point))
    sums = [show_sum(list(zip(map(show, row), names, strict=True))) for row in rows]
    return say("({})" if any(map(any, K)) else "{{({})}}", sums)


_MATRIX = listed(integers)

KINDS = {
    "diophantine": Kind(
        diophantine,
        ("diophantine([{matrix}], [{constants}])", "{answer}"),
        {"matrix": _MATRIX, "constants": integers},
        or_none(record({"point": integers}, {"directions": _MATRIX}, _words)),
        {
            "solution": integers,
            "row": integers,
            "modulus": integer,
            "scale": integer,
            "left": _MATRIX,
            "right": _MATRIX,
        },
        only_z,
    ),
}
