"""Systems of linear congruences in any number of unknowns. No modulus is factored."""

import operator

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..limits import paid
from ..rings.base import Ring
from ..rings.costs import collisions
from ..rings.matrices import columns, has_shape
from ..shapes import integer, integers, listed, or_none, record
from ..tables import Kind, only_z
from ..text import Term, say, show, show_sum
from .diophantine import Matrix, Vector, apply, require_kernel, require_outside


@paid(lambda A, m, facts: facts.meter.spend(200 * len(m) ** 2))
def with_multiples(A: Matrix, m: Vector, facts: Facts) -> Matrix:
    """[A | diag m]. Its equations have an unknown more for each modulus, and no congruences."""
    return [[*row, *(mi * (i == j) for j, mi in enumerate(m))] for i, row in enumerate(A)]


def linear_congruences(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The answer S is some points modulo n, and holds only solutions.

    Two solutions differ by a combination of the witness's steps, which span the kernel. Each step
    takes S into itself and so, as S is finite modulo n, onto itself. So S holds every solution.
    """
    A, b, m, answer, Z = claim.matrix, claim.constants, claim.moduli, claim.answer, facts.Z
    well_posed(A and A[0], "there must be a congruence and an unknown")
    k = len(A[0])
    fits = has_shape(A, len(b), k) and len(m) == len(b)
    well_posed(fits, "each congruence needs {} coefficients, a constant and a modulus", k)
    well_posed(all(m), "a modulus must not be 0")
    points, n = ([], 1) if answer is None else (answer.points, answer.modulus)
    well_posed(n, "the modulus of a class must not be 0")

    def solves(x: Vector) -> bool:
        return all(map(Z.divides, m, map(operator.sub, apply(A, x, facts), b)))

    def reduced(x: Vector) -> tuple[int, ...]:
        return tuple(Z.reduce(xi, n) for xi in x)

    claims(has_shape(points, len(points), k), "wrong-length", "there are {} unknowns", k)
    for x in points:
        claims(solves(x), "not-a-solution", "({}) is not a solution", x)
    for x in points[:1]:
        for j in range(k):
            y = [*x[:j], x[j] + n, *x[j + 1 :]]
            claims(solves(y), "class-too-wide", "the class holds ({}), which is no solution", y)
    classes = list(map(reduced, points))
    facts.meter.spend(pass_cost := collisions(classes))
    S = set(classes)
    if "solution" in witness:
        z = witness.solution
        require(len(z) == k and solves(z), "not-a-solution", witness, "this is not a solution")
        claims(S, "answer-exists", "({}) is a solution", z)
        claims(reduced(z) in S, "missing-solution", "({}) is a solution too, and is left out", z)
    equations, width = with_multiples(A, m, facts), k + len(m)
    if not S:
        require_outside(columns(equations, width), b, witness, facts)
        return PROVED
    K = witness.steps
    require(has_shape(K, len(K), width), "wrong-length", witness, "a step has {} entries", width)
    require_kernel(equations, K, witness, facts)
    for step in K:
        facts.meter.spend(pass_cost)
        closed = all(reduced(list(map(Z.add, x, step))) in S for x in S)
        require(closed, "incomplete", witness, "a step leads out of the answer")
    return PROVED


def unknowns(count: int) -> list[str]:
    return list(map(Term, "xyz"[:count] if count <= 3 else [f"x{j + 1}" for j in range(count)]))


def _problem_words(claim: Record) -> str:
    """The unknowns are listed, since one may have no coefficient but 0."""
    names = unknowns(len(claim.matrix[0]) if claim.matrix else 0)
    sums = [show_sum(list(zip(map(show, row), names, strict=False))) for row in claim.matrix]
    rows = zip(sums, claim.constants, claim.moduli, strict=False)
    return say("solve({}, [{}])", [say("{} = {} (mod {})", *row) for row in rows], names)


def _answer_words(answer: Record) -> str:
    points = [say("{}" if len(x) == 1 else "({})", x) for x in answer.points]
    return say("{{{}}} mod {}", points, answer.modulus)


_MATRIX = listed(integers)

KINDS = {
    "linear-congruences": Kind(
        linear_congruences,
        (_problem_words, "{answer}"),
        {"matrix": _MATRIX, "constants": integers, "moduli": integers},
        or_none(record({"points": _MATRIX, "modulus": integer}, words=_answer_words)),
        {
            "solution": integers,
            "row": integers,
            "modulus": integer,
            "steps": _MATRIX,
            "scale": integer,
            "left": _MATRIX,
            "right": _MATRIX,
        },
        only_z,
    ),
}
