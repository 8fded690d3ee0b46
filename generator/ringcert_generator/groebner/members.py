"""The members of an ideal that are known so far, each with its derivation, and division by them."""

from collections.abc import Iterable, Sequence
from heapq import heapify, heappop, heappush
from typing import Any

from .monomials import Monomials, Packed, Terms

Combination = dict[int, Packed]  # a multiplier for some of the members, by their places


def add_multiple(f: Packed, c: Any, shift: int, g: Packed) -> Packed:
    """f += c * shift * g."""
    for m, a in g.items():
        m += shift
        f[m] = f[m] + c * a if m in f else c * a
        if f[m] == 0:
            del f[m]
    return f


def add_combination(total: Combination, c: Any, combination: Combination) -> Combination:
    for k, q in combination.items():
        add_multiple(total.setdefault(k, {}), c, 0, q)
    return total


class Members:
    """The generators come first. `euclid` is the domain of the coefficients, unless a field."""

    def __init__(self, generators: Sequence[Terms], count: int, one: Any, euclid: Any) -> None:
        self.count, self.one, self.euclid = count, one, euclid
        self.monomials = Monomials("grevlex", count)
        self.polynomials = list(map(self.monomials.packed, generators))
        self.tops = [max(f, default=0) for f in self.polynomials]
        self.derivations: dict[int, Combination] = {}

    def reorder(self, order: str) -> None:
        old, new = self.monomials, Monomials(order, self.count)
        self.monomials = new
        self.polynomials = [new.packed(old.unpacked(f)) for f in self.polynomials]
        self.tops = [max(f, default=0) for f in self.polynomials]
        for combination in self.derivations.values():
            combination.update({k: new.packed(old.unpacked(q)) for k, q in combination.items()})

    def lead(self, k: int) -> Any:
        return self.polynomials[k][self.tops[k]]

    def size(self, k: int) -> int:
        """Of the leading coefficient, in the sense of Euclid's algorithm."""
        if self.euclid is None:
            return 1
        return int(self.lead(k).norm() if hasattr(self.lead(k), "norm") else abs(self.lead(k)))

    def lead_divides(self, i: int, j: int) -> bool:
        return self.euclid is None or bool(self.euclid.divides(self.lead(i), self.lead(j)))

    def value(self, combination: Combination) -> Packed:
        f: Packed = {}
        for k, q in combination.items():
            for m, c in q.items():
                add_multiple(f, c, m, self.polynomials[k])
        return f

    def add(self, f: Packed, derivation: Combination, normal: bool = True) -> int:
        """The place of a new member, which is made monic over a field, and positive over Z."""
        lead, scale = f[max(f)], self.one
        if normal and self.euclid is None:
            scale = self.one / lead
        elif normal and not hasattr(lead, "norm") and lead < 0:
            scale = -self.one
        self.derivations[len(self.polynomials)] = add_combination({}, scale, derivation)
        self.polynomials.append(add_multiple({}, scale, 0, f))
        self.tops.append(max(f))
        return len(self.polynomials) - 1

    def divide(self, f: Packed, by: Iterable[int]) -> tuple[Combination, Packed]:
        """Quotients, and a remainder with no term that the leading term of a divisor divides."""
        divisors = [(self.tops[k], k) for k in sorted(by, key=lambda k: (self.size(k), -k))]
        divides, rest, heap = self.monomials.divides, dict(f), [-m for m in f]
        quotients: Combination = {}
        heapify(heap)
        while heap:
            m = -heappop(heap)
            k = next((k for top, k in divisors if divides(top, m)), None)
            if k is None or rest[m] == 0:
                continue
            lead, shift = self.lead(k), m - self.tops[k]
            c = self.euclid.divide(rest[m], lead)[0] if self.euclid else rest[m] / lead
            if c == 0:
                continue
            quotients.setdefault(k, {})[shift] = c
            for n, a in self.polynomials[k].items():
                n += shift
                if n in rest:
                    rest[n] -= c * a
                else:
                    rest[n] = -(c * a)
                    heappush(heap, -n)
        return quotients, {m: c for m, c in rest.items() if c != 0}

    def reduced(self, combination: Combination, by: Iterable[int]) -> tuple[Combination, Packed]:
        """The remainder of a combination, as a combination and as a polynomial."""
        quotients, remainder = self.divide(self.value(combination), by)
        return add_combination(combination, -self.one, quotients), remainder

    def ancestors(self, places: Iterable[int]) -> list[int]:
        """The derived members that these rest on, themselves included, in order."""
        needed = set(places)
        for k in reversed(self.derivations):
            if k in needed:
                needed.update(j for j, q in self.derivations[k].items() if q)
        return sorted(needed & self.derivations.keys())

    def in_generators(self, combination: Combination) -> Combination:
        """The same polynomial as a combination of the generators alone."""
        for k in reversed(self.derivations):
            for m, c in combination.pop(k, {}).items():
                for j, q in self.derivations[k].items():
                    add_multiple(combination.setdefault(j, {}), c, m, q)
        return combination
