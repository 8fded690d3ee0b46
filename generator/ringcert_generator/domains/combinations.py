"""Polynomial rings without Bezout's identity, where a combination has to be searched for."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import reduce
from itertools import combinations_with_replacement, count

from ..errors import Unsupported
from ..groebner.ideals import ideal_of
from ..libraries import flint
from ..pari import pari
from .base import Domain, Value

_MOST_UNKNOWNS, _MOST_ENTRIES = 120, 40_000


class WithoutBezout(Domain):
    """Polynomials over Z or Z[i], and those in several variables."""

    has_bezout = False

    @abstractmethod
    def terms(self, f: Value) -> dict[tuple[int, ...], Value]:
        """The coefficient of each monomial."""

    def _at_sight(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        for i, a in enumerate(generators):
            if self.divides(a, b):
                q: Value = b if b == 0 else self.quotient(b, a)
                return [q * (i == j) for j in range(len(generators))]
        return None

    def _solve(self, target: Value, columns: list[Value]) -> list[Value] | None:
        """Constants that combine the columns into the target."""
        tables = list(map(self.terms, [*columns, target]))
        monomials = dict.fromkeys(monomial for table in tables for monomial in table)
        if len(monomials) * len(tables) > _MOST_ENTRIES:
            return None
        whole = flint.fmpq_mat([[table.get(m, 0) for table in tables] for m in monomials])
        entries = list(map(int, whole.numer_denom()[0].entries()))
        *left, b = pari().matrix(len(monomials), len(tables), entries)
        A = pari().matconcat(left)
        u = A.matsolvemod(0, b) if self.description["type"] == "Z" else A.matinverseimage(b)
        if u.type() != "t_COL" or len(u) == 0:
            return None
        return [self.decode(int(c.numerator())) / int(c.denominator()) for c in u]

    def _search(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        """Undetermined coefficients, of growing degree, for as long as the system is small."""
        variables, monomials = self.symbols().values(), list[Value]()
        for degree in count():
            monomials += map(self.product, combinations_with_replacement(variables, degree))
            n = len(monomials)
            if n * len(generators) > _MOST_UNKNOWNS:
                break
            if degree.bit_count() < 2 or len(variables) > 1:
                u = self._solve(b, [a * m for a in generators for m in monomials])
                if u is not None:
                    terms = [c * m for c, m in zip(u, monomials * len(generators), strict=True)]
                    return [sum(terms[i : i + n]) for i in range(0, len(terms), n)]
        return None

    def needs_a_basis(self, generators: Sequence[Value]) -> bool:
        if self.has_bezout or not generators:
            return False
        if any(all(self.divides(a, b) for b in generators) for a in generators):
            return False
        several = len(self.description["variables"]) > 1
        return several or self._search(reduce(self.gcd, generators), generators) is None

    def combination(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        if not self.divides(reduce(self.gcd, generators), b):
            return None
        found = self._at_sight(b, generators) or self._search(b, generators)
        return found or ideal_of(self, generators).combination(b)

    def bezout(self, elements: Sequence[Value]) -> tuple[Value, list[Value]]:
        g = reduce(self.gcd, elements, self.decode(0))
        if u := self.combination(g, elements):
            return g, u
        hint = "; try `over Q`" if self.euclid and len(self.description["variables"]) == 1 else ""
        raise Unsupported(f"this needs an ideal with a single generator, and this has none{hint}")
