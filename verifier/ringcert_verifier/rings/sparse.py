"""Polynomials in several variables, held as their non-zero terms."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import le, lshift, mul, sub
from typing import Any

from ..limits import paid, within
from ..methods import Method
from .base import Element, Ring, Value
from .polynomials import PolynomialRing, Polynomials, Term

Terms = tuple[Term, ...]


def _steps(R: "SparsePolynomials", terms: Sequence[Term]) -> int:
    return 2000 + len(terms) * (700 + 100 * len(R.variables))


def _degrees(f: Terms) -> list[int]:
    """The degree in each variable."""
    return list(map(max, zip(*[exponents for _, exponents in f], strict=True)))


def _products_cost(R: "SparsePolynomials", pairs: list[tuple[Terms, Terms]]) -> None:
    for f, g in pairs:
        R.meter.spend(_steps(R, f + g))
        within("degree", max(_degrees(f + g), default=0), 2 * R.meter.limits.degree)


def _is_dense(f: Terms) -> bool:
    """Whether f is long and has so few terms missing that nested lists are the faster."""
    return len(f) > 100 and reduce(mul, [n + 1 for n in _degrees(f)]) < 8 * len(f)


class SparsePolynomials(PolynomialRing):
    """A value lists pairs (coefficient, exponents), from the leading term down in lex order."""

    zero: Terms = ()

    def __init__(self, scalars: Ring, variables: Sequence[str]) -> None:
        if len(variables) < 2:
            raise ValueError("sparse polynomials have at least two variables")
        super().__init__(scalars, variables)
        self.key, self.one = (scalars.key, "sparse", len(variables)), self.read(1)
        self._nested: Any = reduce(Polynomials, variables, scalars)

    def read(self, written: Any) -> Terms:
        if not isinstance(written, list):
            written = [[written, [0] * len(self.variables)]]
        return self.from_terms(list(map(self._read_term, written)))

    def _read_term(self, written: Any) -> Term:
        match written:
            case [c, [*exponents]] if len(exponents) == len(self.variables):
                if all(type(e) is int and e >= 0 for e in exponents):
                    within("degree", max(exponents), self.meter.limits.degree)
                    return self.scalars.read(c), tuple(exponents)
        raise ValueError

    @paid(lambda R, f: R.meter.spend(_steps(R, f)))
    def terms(self, f: Terms) -> Iterator[Term]:
        return iter(f)

    @paid(lambda R, terms: R.meter.spend(_steps(R, terms)))
    def from_terms(self, terms: Sequence[Term]) -> Terms:
        sums: dict[tuple[int, ...], Value] = {}
        for c, e in terms:
            sums[e] = self.scalars.add(sums[e], c) if e in sums else c
        order = sorted(sums, reverse=True)
        return tuple([(sums[e], e) for e in order if sums[e] != self.scalars.zero])

    def degree(self, f: Terms) -> int:
        return max([sum(e) for _, e in self.terms(f)], default=-1)

    def add(self, f: Terms, g: Terms) -> Terms:
        return self.from_terms(f + g)

    def negate(self, f: Terms) -> Terms:
        return tuple([(self.scalars.negate(c), e) for c, e in self.terms(f)])

    def _as_nested(self, f: Terms) -> Value:
        return self._nested.from_terms(f)

    def multiply(self, f: Terms, g: Terms) -> Terms:
        if _is_dense(f) and _is_dense(g):
            return tuple(self._nested.terms(self._nested.multiply(*map(self._as_nested, (f, g)))))
        return self._sum_of_products([(f, g)])

    def dot(self, coefficients: Iterable[Element], elements: Iterable[Element]) -> Element:
        pairs = zip(coefficients, elements, strict=False)
        return Element(self, self._sum_of_products([(u.value, a.value) for u, a in pairs]))

    @paid(_products_cost)
    def _sum_of_products(self, pairs: list[tuple[Terms, Terms]]) -> Terms:
        """Exponents are put side by side in one integer, so that monomials multiply by adding."""
        S, width = self.scalars, (4 * self.meter.limits.degree + 1).bit_length()
        shifts, sums = range(0, width * len(self.variables), width), dict[int, Value]()
        for pair in pairs:
            f, g = sorted(({sum(map(lshift, e, shifts)): c for c, e in h} for h in pair), key=len)
            for i, a in f.items():
                row = [i + j for j in g]
                old = [sums.get(k, S.zero) for k in row]
                sums.update(zip(row, S.combine(a, list(g.values()), S.one, old), strict=True))
        mask, terms = (1 << width) - 1, [(c, k) for k, c in sums.items() if c != S.zero]
        return self.from_terms(
            [(c, tuple([k >> shift & mask for shift in shifts])) for c, k in terms]
        )

    def divides(self, g: Terms, f: Terms) -> bool:
        """Long division by leading terms. What is left is kept multiplied by `scale`.

        Each coefficient of the quotient is then top / scale, and must lie among the scalars.
        """
        if _is_dense(f) and g and all(map(le, _degrees(g), _degrees(f))):
            return bool(self._nested.divides(self._as_nested(g), self._as_nested(f)))
        S, scale = self.scalars, self.scalars.one
        while f and g:
            (top, exponents), (lead, least) = f[0], g[0]
            shift, scale = tuple(map(sub, exponents, least)), S.multiply(scale, lead)
            if min(shift) < 0 or not S.divides(scale, top):
                return False
            f = self._sum_of_products(
                [(((lead, self.one[0][1]),), f), (((S.negate(top), shift),), g)]
            )
        return not f

    def as_integer(self, f: Terms) -> int | None:
        return self.scalars.as_integer(f[0][0]) if self.degree(f) == 0 else None


METHODS = {"sparse": Method(SparsePolynomials)}
