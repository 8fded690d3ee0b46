"""Inverses, linear congruences and the Chinese remainder theorem, with ideals as moduli."""

from collections.abc import Callable
from typing import NamedTuple

from ..domains import Domain, Value
from ..encoding import Fields, Json
from .base import Prover
from .fractional_ideals import Arithmetic, Fractional, encode
from .lemmas import Lemmas

System = list[tuple[Json, Json, list[Json]]]  # a, b and the generators of M, for ax = b (mod M)


class _Solved(NamedTuple):
    """The first `met` congruences hold just for x plus the members of `period`."""

    met: int
    x: Value
    period: Fractional


def _least_residue(R: Domain, x: Value, ideal: Fractional) -> Value:
    k, m, c, _ = ideal.reduced()
    if len(ideal.basis) == 1:
        return x % k
    return R.decode([(x.x + x.y // k * k * c) % (k * m), x.y % k])


def _solve(R: Domain, system: System) -> _Solved:
    """As many of the congruences as have a solution in common."""
    ideals = Arithmetic(R)
    x, period = R.decode(0), ideals.whole
    for count, (written_a, written_b, modulus) in enumerate(system):
        a, b = R.decode_all([written_a, written_b])
        M, steps = ideals.ideal(R.decode_all(modulus)), period.basis
        u = R.combination(b - a * x, [a * step for step in steps] + M.basis)
        if u is None:
            return _Solved(count, x, period)
        if a != 0:
            both = ideals.meet(period, ideals.quotient(M, ideals.ideal([a])))
            period = ideals.evaluate(encode(R, both))
        x = _least_residue(R, sum((s * t for s, t in zip(u, steps, strict=False)), x), period)
    return _Solved(len(system), x, period)


def _period(ideals: Arithmetic, a: list[Value], moduli: list[Fractional]) -> Fractional:
    total = ideals.whole
    for coefficient, M in zip(a, moduli, strict=False):
        dual = ideals.dual(M)
        total = ideals.add(
            total, ideals.ideal([coefficient * g for g in dual.basis], dual.denominator)
        )
    return ideals.dual(total)


def _witness(R: Domain, system: System, answer: Json) -> Fields:
    ideals, a = Arithmetic(R), R.decode_all([row[0] for row in system])
    moduli = [ideals.ideal(R.decode_all(row[2])) for row in system]
    if isinstance(answer, dict):
        ideals.ideal(R.decode_all(answer["modulus"]))
        _period(ideals, a, moduli)
    if answer is not None:
        return {"forms": ideals.forms}
    count, x, _ = _solve(R, system)
    if count < len(system):
        period = _period(ideals, a[:count], moduli)
        ideals.add(ideals.multiply(ideals.ideal([a[count]]), period), moduli[count])
    return {"forms": ideals.forms, "solution": R.encode(x)}


def _prover(read: Callable[[Fields], System], lists_all: bool = True) -> Prover:
    def solve(R: Domain, problem: Fields) -> Json:
        count, x, period = _solve(R, read(problem))
        if count < len(read(problem)):
            return None
        classes = {"residues": [R.encode(x)], "modulus": encode(R, period)["generators"]}
        return classes if lists_all else R.encode(x)

    def witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
        return _witness(R, read(claim), claim["answer"])

    return Prover(solve, witness)


def _crt(problem: Fields) -> System:
    return [(1, r, M) for r, M in zip(problem["residues"], problem["moduli"], strict=True)]


PROVERS = {
    "inverse-ideal": _prover(lambda p: [(p["a"], 1, p["modulus"])], lists_all=False),
    "congruence-ideal": _prover(lambda p: [(p["a"], p["b"], p["modulus"])]),
    "crt-ideal": _prover(_crt),
}
