"""The elements of Z[sqrt(d)] that have a given norm, up to units."""

from functools import lru_cache
from itertools import product
from math import isqrt, prod
from typing import Any

from ..domains import QuadraticOrder, Value, domain
from ..domains.lattices import Lattice
from ..encoding import LONGEST_LIST
from ..errors import Unsupported
from .ideal_forms import generator_witness
from .integer_factors import factor_integer, factors_quickly
from .lemmas import Lemmas
from .pell import fundamental_unit
from .primes import prove_nonsquare
from .root_trees import Class, root_tree

_MOST_IDEALS = 50_000
_QUICK_IDEALS = 2000


def root_order(d: int) -> Any:
    return domain({"type": "Z[sqrt(d)]", "d": d})


def _levels(exponent: int) -> range:
    """The j for which p^i (p^j, theta - c) can have the index p^exponent."""
    return range(exponent % 2, exponent + 1, 2)


def _roots(R: QuadraticOrder, p: int, j: int) -> list[Class]:
    return root_tree(R.F, p, j)[0] if j else [Class(0, 1)]


def _count_ideals(R: QuadraticOrder, n: int) -> int:
    return prod(
        sum(p**j // s for j in _levels(e) for _, s in _roots(R, p, j)) for p, e in factor_integer(n)
    )


def _ideals(R: QuadraticOrder, n: int) -> list[Lattice]:
    """Every ideal of index |n|."""
    if (count := _count_ideals(R, n)) > _MOST_IDEALS:
        raise Unsupported(f"this needs a list of more than {_MOST_IDEALS} ideals")
    found = [(1, Class(0, 1))] if count else []
    for p, e in factor_integer(n) if count else ():
        local = [
            (p ** ((e - j) // 2), Class(c, p**j))
            for j in _levels(e)
            for r, s in _roots(R, p, j)
            for c in range(r, p**j, s)
        ]
        found = [(k * other_k, c.meet(other)) for (k, c), (other_k, other) in product(found, local)]
    return [Lattice(R, k, m, c) for k, (c, m) in found]


def unit_of(R: QuadraticOrder) -> Value:
    twice_x, y, _ = fundamental_unit(R.discriminant)
    return R(twice_x // 2, y)


def _least_positive(g: Value) -> Value:
    """The least associate whose coordinates are both positive, in a real order."""
    unit = unit_of(g.order)
    back = unit.conjugate() * unit.norm()
    while g.x * g.y <= 0:
        g *= unit
    g = g if g.x > 0 else -g
    while min((before := g * back).x, before.y) > 0:
        g = before
    return g


@lru_cache(maxsize=1)  # the answer and then its witness need the same ones
def _generators(d: int, n: int) -> list[tuple[Lattice, Value | None]]:
    pairs, moves = [], 0
    for ideal in _ideals(root_order(d), n):
        g = ideal.generator()
        pairs.append((ideal, g if g is None or d < 0 else _least_positive(g)))
        moves += len(ideal.walk().cycle) if g is None else 0
        if moves > LONGEST_LIST:
            raise Unsupported("the cycles of reduced forms are too long for a certificate")
    return pairs


def of_norm(d: int, n: int) -> list[Value]:
    """One associate of each element whose norm is n or -n."""
    return [g for _, g in _generators(d, n) if g is not None]


def prove_norms(d: int, n: int, lemmas: Lemmas) -> None:
    R, powers, ideals = root_order(d), [], []
    if d > 0:
        prove_nonsquare(d, lemmas)
    for p, e in factor_integer(n):
        levels = [{"steps": root_tree(R.F, p, j, lemmas)[1]} for j in _levels(e) if j]
        powers.append({"p": p, "exponent": e, "levels": levels})
    for ideal, g in _generators(d, n):
        evidence = generator_witness(ideal) if g is None else {"generator": R.encode(g)}
        ideals.append({"k": ideal.k, "m": ideal.m, "c": ideal.c, **evidence})
    lemma = {"rule": "norms", "ring": R.description, "powers": powers, "ideals": ideals}
    lemmas.add("norm", abs(n), lemma, R)


def has_few_ideals(d: int, n: int) -> bool:
    if not factors_quickly(n):
        return False
    return (
        n == 0 or (d > 0 and isqrt(d) ** 2 == d) or _count_ideals(root_order(d), n) <= _QUICK_IDEALS
    )
