"""Systems of linear congruences, as equations with one more unknown for each modulus."""

from math import gcd, lcm

from ..domains import ZZ, Domain
from ..encoding import Fields, Json
from ..errors import Unsupported
from . import diophantine
from .base import Prover
from .lemmas import Lemmas

_MOST_POINTS = 10_000
_EQUATIONS = diophantine.PROVERS["diophantine"]

Point = tuple[int, ...]


def _as_equations(problem: Fields) -> Fields:
    m, rows = problem["moduli"], enumerate(problem["matrix"])
    matrix = [[*row, *(mi * (i == j) for j, mi in enumerate(m))] for i, row in rows]
    return {"matrix": matrix, "constants": problem["constants"]}


def _moved(x: Point, step: list[int], n: int) -> Point:
    return tuple((xi + si) % n for xi, si in zip(x, step, strict=False))


def _solve(R: Domain, problem: Fields) -> Json:
    if (family := _EQUATIONS.solve(ZZ, _as_equations(problem))) is None:
        return None
    rows = zip(problem["matrix"], problem["moduli"], strict=True)
    n = lcm(*[m // gcd(m, *row) for row, m in rows])  # the least period in every unknown
    pending = [_moved((0,) * len(problem["matrix"][0]), family["point"], n)]
    points = set(pending)
    while pending:
        x = pending.pop()
        new = {_moved(x, step, n) for step in family["directions"]} - points
        points |= new
        pending += new
        if len(points) > _MOST_POINTS:
            raise Unsupported(f"the solutions fall in more than {_MOST_POINTS} classes")
    return {"points": sorted(map(list, points)), "modulus": n}


def _witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    equations, k = _as_equations(claim), len(claim["matrix"][0])
    if (family := _EQUATIONS.solve(ZZ, equations)) is None:
        return _EQUATIONS.witness(ZZ, {**equations, "answer": None}, lemmas)
    if not (claim["answer"] and claim["answer"]["points"]):
        return {"solution": family["point"][:k]}
    n, steps = claim["answer"]["modulus"], family["directions"]
    listed = {_moved((0,) * k, x, n) for x in claim["answer"]["points"]}
    for x in sorted(listed):
        for step in steps:
            if (y := _moved(x, step, n)) not in listed:
                return {"solution": list(y)}
    return {"steps": steps, **_EQUATIONS.witness(ZZ, {**equations, "answer": family}, lemmas)}


def _is_small(R: Domain, problem: Fields) -> bool:
    return len(problem["moduli"]) <= 50 and _EQUATIONS.quick(ZZ, _as_equations(problem))


PROVERS = {"linear-congruences": Prover(_solve, _witness, quick=_is_small)}
