"""From a grevlex basis over a field to one in another order."""

from heapq import heappop, heappush
from typing import Any

from .buchberger import complete
from .members import Combination, Members, add_combination, add_multiple
from .monomials import Monomials, Packed

_MOST_SOLUTIONS = 2000  # above it, linear algebra on the quotient is the slower way


def _has_small_quotient(members: Members, basis: list[int]) -> bool:
    leading, bound = [members.monomials.unpack(members.tops[k]) for k in basis], 1
    for i in range(members.count):
        powers = [e[i] for e in leading if sum(e) == e[i]]
        if not powers:
            return False
        bound *= min(powers)
    return 0 < bound <= _MOST_SOLUTIONS * 2**members.count


def _by_linear_algebra(members: Members, basis: list[int], order: str) -> list[int]:
    """The way of Faugère, Gianni, Lazard and Mora: the first dependencies among normal forms.

    Each monomial less its normal form becomes a member, which keeps every derivation short.
    """
    old, new, one = members.monomials, Monomials(order, members.count), members.one
    found, tops, seen = list[int](), list[int](), {0}
    rows: list[tuple[int, Packed, Packed]] = []  # a pivot, a normal form, and what it is that of
    differences: dict[int, Combination] = {}
    pending: list[tuple[int, Packed, Any]] = [(0, {0: one}, {})]
    while pending:
        key, multiple, derivation = heappop(pending)
        if any(new.divides(top, key) for top in tops):
            continue
        m = old.pack(new.unpack(key))
        quotients, form = members.divide(multiple, basis)
        difference = add_multiple({m: one}, -one, 0, form)
        derivation = add_combination(derivation, one, quotients)
        places = [members.add(difference, derivation, normal=False)] if difference else []
        differences[m] = {k: {0: one} for k in places}
        rest, f = dict(form), {m: one}
        for pivot, row, source in rows:
            if pivot in rest:
                c = -rest[pivot] / row[pivot]
                add_multiple(rest, c, 0, row)
                add_multiple(f, c, 0, source)
        if not rest:
            total: Combination = {}
            for n, c in f.items():
                add_combination(total, c, differences[n])
            found.append(members.add(f, total, normal=False))
            tops.append(key)
            continue
        rows.append((max(rest), rest, f))
        for x, step in zip(old.variables, new.variables, strict=True):
            if key + step not in seen:
                seen.add(key + step)
                shifted = add_multiple({}, one, x, form)
                heappush(pending, (key + step, shifted, {k: {x: one} for k in places}))
    return found


def convert(members: Members, basis: list[int], order: str) -> list[int]:
    """The reduced basis in the new order, in which the members are held from now on."""
    if _has_small_quotient(members, basis):
        basis = _by_linear_algebra(members, basis, order)
        members.reorder(order)
        return basis
    members.reorder(order)
    return complete(members, basis)
