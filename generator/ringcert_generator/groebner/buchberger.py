"""Buchberger's algorithm. Over Z and Z[i] the basis is strong: it has the gcds of leading terms."""

from collections.abc import Iterable
from heapq import heappop, heappush
from itertools import combinations

from .members import Combination, Members, add_combination

Pair = frozenset[int]


def _lcm(members: Members, i: int, j: int) -> int:
    return members.monomials.lcm(members.tops[i], members.tops[j])


def _comparable(members: Members, i: int, j: int) -> bool:
    return members.lead_divides(i, j) or members.lead_divides(j, i)


def _rank(members: Members, i: int, j: int) -> tuple[int, bool, int, int]:
    """Sorts a pair after those that a chain could need for it."""
    return _lcm(members, i, j), not _comparable(members, i, j), i, j


def _coprime(members: Members, i: int, j: int) -> bool:
    apart = _lcm(members, i, j) == members.tops[i] + members.tops[j]
    return apart and 1 in (members.size(i), members.size(j))


def _link(members: Members, i: int, j: int, basis: list[int], settled: set[Pair]) -> int | None:
    """A third member through which the pair is settled already: Buchberger's second criterion."""
    lcm = _lcm(members, i, j)
    for k in basis:
        if (
            members.monomials.divides(members.tops[k], lcm)
            and {Pair((i, k)), Pair((k, j))} <= settled
            and members.lead_divides(k, i)
            and members.lead_divides(k, j)
        ):
            return k
    return None


def _pair_combinations(members: Members, i: int, j: int) -> list[Combination]:
    """The S-polynomial, after one that leads with the gcd of the coefficients if that is new."""
    lcm, a, b, R = _lcm(members, i, j), members.lead(i), members.lead(j), members.euclid
    if R is None:
        multipliers = [(members.one / a, -members.one / b)]
    else:
        g, u, v = R.extended_gcd(a, b)
        multipliers = [(u, v)] * (not _comparable(members, i, j))
        multipliers.append((R.quotient(b, g), -R.quotient(a, g)))
    return [{i: {lcm - members.tops[i]: s}, j: {lcm - members.tops[j]: t}} for s, t in multipliers]


def _minimal(members: Members, basis: Iterable[int]) -> list[int]:
    kept: list[int] = []
    for k in sorted(basis, key=lambda k: (members.tops[k], members.size(k), -k)):
        if not any(
            members.monomials.divides(members.tops[j], members.tops[k])
            and members.lead_divides(j, k)
            for j in kept
        ):
            kept.append(k)
    return kept


def _reduced(members: Members, basis: list[int]) -> list[int]:
    """From the least leading term up, each with its other terms reduced by those before it."""
    done: list[int] = []
    for k in _minimal(members, basis):
        tail = {m: c for m, c in members.polynomials[k].items() if m != members.tops[k]}
        quotients, rest = members.divide(tail, done)
        derivation = add_combination({k: {0: members.one}}, -members.one, quotients)
        f = {members.tops[k]: members.lead(k), **rest}
        done.append(members.add(f, derivation) if quotients else k)
    return done


def complete(members: Members, start: Iterable[int]) -> list[int]:
    """The reduced basis of the ideal that these members generate."""
    basis, reducers, settled = list[int](), list[int](), set[Pair]()
    pairs: list[tuple[int, bool, int, int]] = []

    def admit(combination: Combination) -> None:
        derivation, f = members.reduced(combination, reducers)
        if f:
            k = members.add(f, derivation)
            for i in basis:
                if _coprime(members, i, k):
                    settled.add(Pair((i, k)))
                else:
                    heappush(pairs, _rank(members, i, k))
            basis.append(k)
            # Reducers with short tails keep the coefficients from swelling.
            reducers[:] = _reduced(members, [*reducers, k])

    for k in sorted(start, key=members.tops.__getitem__):
        admit({k: {0: members.one}})
    while pairs:
        *_, i, j = heappop(pairs)
        if _link(members, i, j, basis, settled) is None:
            for combination in _pair_combinations(members, i, j):
                admit(combination)
        settled.add(Pair((i, j)))
    return reducers


def criterion(members: Members, basis: list[int]) -> tuple[list[Combination], list[list[int]]]:
    """Why a basis is a Gröbner basis: a syzygy or a chain for each pair that is not coprime."""
    settled = {Pair(pair) for pair in combinations(basis, 2) if _coprime(members, *pair)}
    syzygies, chains = [], []
    for *_, i, j in sorted(_rank(members, *pair) for pair in combinations(basis, 2)):
        if Pair((i, j)) in settled:
            continue
        if (k := _link(members, i, j, basis, settled)) is not None:
            chains.append([i, k, j])
        else:
            syzygies.append(members.reduced(_pair_combinations(members, i, j)[-1], basis)[0])
        settled.add(Pair((i, j)))
    return syzygies, chains
