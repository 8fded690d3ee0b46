"""Systems of congruences, by trying every residue."""

from itertools import product
from math import lcm

from .outcomes import affordable, posed
from .rings import Json, integer, integers


def _is_everything(solves, listed: set[tuple[int, ...]], n: int, moduli: list[int], k: int) -> bool:
    """Whether the points listed modulo n are the solutions, over one period of both."""
    period = lcm(n, *moduli)
    affordable(period**k <= 200_000)
    points = product(range(period), repeat=k)
    return all(solves(x) == (tuple(xi % n for xi in x) in listed) for x in points)


def linear_congruences(R, matrix: Json, constants: Json, moduli: Json, answer: Json) -> bool:
    A, b, m = [integers(row) for row in matrix], integers(constants), integers(moduli)
    posed(A and A[0] and len(A) == len(b) == len(m) and all(m))
    posed(all(len(row) == len(A[0]) for row in A))
    answer = answer or {"points": [], "modulus": 1}
    posed(n := abs(integer(answer["modulus"])))
    points = [integers(x) for x in answer["points"]]

    def solves(x):
        sums = (sum(a * xi for a, xi in zip(row, x, strict=True)) for row in A)
        return all((s - bi) % mi == 0 for s, bi, mi in zip(sums, b, m, strict=True))

    if any(len(x) != len(A[0]) or not solves(x) for x in points):
        return False
    return _is_everything(solves, {tuple(xi % n for xi in x) for x in points}, n, m, len(A[0]))


def common_roots(R, congruences: Json, answer: Json) -> bool:
    system = [(integers(c["polynomial"]), integer(c["modulus"])) for c in congruences]
    posed(system and all(m for _, m in system))
    answer = {"residues": [], "modulus": 1} if answer is None else answer
    posed(isinstance(answer, dict) and "residues" in answer)
    posed(n := abs(integer(answer["modulus"])))

    def solves(x):
        return all(sum(c * x[0] ** i for i, c in enumerate(f)) % m == 0 for f, m in system)

    listed = {(r % n,) for r in integers(answer["residues"])}
    return all(map(solves, listed)) and _is_everything(solves, listed, n, [m for _, m in system], 1)


MEANINGS = {"linear-congruences": linear_congruences, "common-roots": common_roots}
