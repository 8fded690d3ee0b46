"""Witnesses about one ideal: its form, whether it is principal, and the ideals above it."""

from collections.abc import Iterator, Sequence
from functools import reduce
from heapq import heappop, heappush
from math import isqrt, prod

from ..domains import Domain, QuadraticOrder, Value
from ..domains.lattices import Lattice
from ..domains.quadratic_integers import Theta
from ..encoding import Fields
from ..errors import Unsupported
from .integer_factors import factor_integer, factors_quickly
from .lemmas import Lemmas
from .root_trees import Class, root_tree

_MOST_IDEALS = 100_000
_TOO_MANY = f"this needs a list of more than {_MOST_IDEALS} ideals"


def _lattice(ideal: Lattice) -> Fields:
    return {"k": ideal.k, "m": ideal.m, "c": ideal.c}


def form(R: Domain, generators: Sequence[Value]) -> tuple[list[Value], Fields]:
    """The basis that the verifier will use for this ideal, and the witness for it."""
    if isinstance(R, QuadraticOrder):
        ideal, combinations = R.ideal(generators)
        basis, fields = ideal.basis, _lattice(ideal)
    else:
        g, coefficients = R.bezout(generators or [R.decode(0)])
        basis, fields, combinations = [g], {"generator": R.encode(g)}, [coefficients]
    return basis, {**fields, "combinations": list(map(R.encode_all, combinations))}


def generator_witness(ideal: Lattice) -> Fields:
    if (g := ideal.generator()) is not None:
        return {"generator": ideal.order.encode(g)}
    moves, cycle, _ = ideal.walk()
    return {"third": ideal.form[2], "moves": moves, **({"cycle": cycle} if cycle else {})}


def is_principal(R: Domain, generators: Sequence[Value]) -> bool:
    """False only in a quadratic order, which is where the verifier can be shown so."""
    return not isinstance(R, QuadraticOrder) or R.lattice(generators).generator() is not None


def nonprincipal_witness(R: QuadraticOrder, generators: Sequence[Value]) -> Fields:
    return {**form(R, generators)[1], **generator_witness(R.lattice(generators))}


def primes_above(R: Theta, p: int) -> list[Lattice]:
    roots = sorted(r for r, _ in root_tree(R.F, p, 1)[0])
    return [Lattice(R, 1, p, c) for c in roots] or [Lattice(R, p, 1, 0)]


def _local_ideals(ideal: Lattice, p: int, exponent: int) -> Iterator[Lattice]:
    R = ideal.order
    for j in range(exponent + 1):
        for r, s in root_tree(R.F, p, j)[0] if j else [Class(0, 1)]:
            for c in range(r, p**j, s):
                above = Lattice(R, 1, p**j, c)
                while above.includes(ideal):
                    yield above
                    above = above._replace(k=above.k * p)


def _coprime_product(left: Lattice, right: Lattice) -> Lattice:
    c, m = Class(left.c, left.m).meet(Class(right.c, right.m))
    return Lattice(left.order, left.k * right.k, m, c)


def local_ideals(ideal: Lattice) -> list[list[Lattice]]:
    """For each prime, the ideals of that prime's power norm that hold a non-zero one, by norm."""
    return [
        sorted(_local_ideals(ideal, *power), key=lambda other: other.norm)
        for power in factor_integer(ideal.k * ideal.m)
    ]


def products_by_norm(R: Theta, local: list[list[Lattice]]) -> Iterator[Lattice]:
    """Each product of one ideal from every list, lazily, by increasing norm."""
    heap = [(1, (0,) * len(local), 0)]
    for _ in range(_MOST_IDEALS):
        if not heap:
            return
        norm, choice, first = heappop(heap)
        chosen = [ideals[i] for ideals, i in zip(local, choice, strict=True) if i]
        yield reduce(_coprime_product, chosen, Lattice(R, 1, 1, 0))
        for j, i in enumerate(choice[first:], first):
            if i + 1 < len(local[j]):
                larger = norm // local[j][i].norm * local[j][i + 1].norm
                heappush(heap, (larger, (*choice[:j], i + 1, *choice[j + 1 :]), j))
    raise Unsupported(_TOO_MANY)


def ideals_above(ideal: Lattice) -> Iterator[Lattice]:
    """Every ideal that holds a non-zero one, by increasing norm."""
    local = local_ideals(ideal)
    if prod(map(len, local)) >= _MOST_IDEALS:
        raise Unsupported(_TOO_MANY)
    return products_by_norm(ideal.order, local)


def has_few_divisors(ideal: Lattice) -> bool:
    """Whether the ideals above a non-zero one can be listed in under about a second."""
    if ideal.norm.bit_length() > 300 or not factors_quickly(ideal.k * ideal.m):
        return False
    cycle = isqrt(max(ideal.order.discriminant, 0))
    return prod(map(len, local_ideals(ideal))) * (100 + cycle) <= 300_000


def common_divisors(R: QuadraticOrder, elements: Sequence[Value]) -> Iterator[Value]:
    """Each common divisor once up to units, by increasing norm."""
    generators = map(Lattice.generator, ideals_above(R.lattice(elements)))
    return (g for g in generators if g is not None)


def divisors_witness(R: QuadraticOrder, elements: Sequence[Value], lemmas: Lemmas) -> Fields:
    ideal, powers = R.lattice(elements), []
    for p, e in factor_integer(ideal.k * ideal.m):
        levels = [{"steps": root_tree(R.F, p, j + 1, lemmas)[1]} for j in range(e)]
        powers.append({"p": p, "exponent": e, "levels": levels})
    ideals = [{**_lattice(other), **generator_witness(other)} for other in ideals_above(ideal)]
    return {**form(R, elements)[1], "powers": powers, "ideals": ideals}
