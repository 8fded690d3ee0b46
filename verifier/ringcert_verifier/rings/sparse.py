"""Polynomials in several variables, held as their non-zero terms."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import lshift, sub
from typing import Any

from ..limits import paid, within
from ..methods import Method
from .base import Ring, Value
from .polynomials import PolynomialRing, Term

Terms = tuple[Term, ...]


def _terms_cost(R: "SparsePolynomials", count: int) -> None:
    R.meter.spend(2000 + count * (700 + 100 * len(R.variables)))


def _degrees(f: Terms) -> list[int]:
    """The degree in each variable."""
    return list(map(max, zip(*[exponents for _, exponents in f], strict=True)))


def _product_cost(R: "SparsePolynomials", f: Terms, g: Terms) -> None:
    _terms_cost(R, len(f) + len(g))
    within("degree", max(_degrees(f + g), default=0), 2 * R.meter.limits.degree)


class SparsePolynomials(PolynomialRing):
    """A value lists pairs (coefficient, exponents), from the leading term down in lex order."""

    zero: Terms = ()

    def __init__(self, scalars: Ring, variables: Sequence[str]) -> None:
        if len(variables) < 2:
            raise ValueError("sparse polynomials have at least two variables")
        super().__init__(scalars, variables)
        self.key, self.one = (scalars.key, "sparse", len(variables)), self.read(1)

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

    @paid(lambda R, f: _terms_cost(R, len(f)))
    def terms(self, f: Terms) -> Iterator[Term]:
        return iter(f)

    @paid(lambda R, terms: _terms_cost(R, len(terms)))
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

    @paid(_product_cost)
    def multiply(self, f: Terms, g: Terms) -> Terms:
        """Kronecker's way: with each variable a power of one, too high for terms to be confused."""
        if not (f and g):
            return ()
        widths = [(m + n).bit_length() for m, n in zip(_degrees(f), _degrees(g), strict=True)]
        shifts = [0, *accumulate(widths[:-1])]
        fields = [(shift, (1 << width) - 1) for shift, width in zip(shifts, widths, strict=True)]
        short, long = sorted(
            ({sum(map(lshift, e, shifts)): c for c, e in h} for h in (f, g)), key=len
        )
        product = self._product_in_one_variable(short, long)
        return self.from_terms(
            [(c, tuple([k >> shift & mask for shift, mask in fields])) for k, c in product]
        )

    def _product_in_one_variable(
        self, f: dict[int, Value], g: dict[int, Value]
    ) -> list[tuple[int, Value]]:
        S = self.scalars
        if 8 * (max(f) + max(g)) < len(f) * len(
            g
        ):  # so few terms are missing that lists are faster
            dense = ([h.get(k, S.zero) for k in range(max(h) + 1)] for h in (f, g))
            return [(k, c) for k, c in enumerate(S.convolve(*dense)) if c != S.zero]
        product: dict[int, Value] = {}
        for i, a in f.items():
            row = [i + j for j in g]
            sums = S.combine(a, list(g.values()), S.one, [product.get(k, S.zero) for k in row])
            product.update(zip(row, sums, strict=True))
        return list(product.items())

    def divides(self, g: Terms, f: Terms) -> bool:
        """Long division by leading terms. What is left is kept multiplied by `scale`.

        Each coefficient of the quotient is then top / scale, and must lie among the scalars.
        """
        S, scale = self.scalars, self.scalars.one
        while f and g:
            (top, exponents), (lead, least) = f[0], g[0]
            shift, scale = tuple(map(sub, exponents, least)), S.multiply(scale, lead)
            if min(shift) < 0 or not S.divides(scale, top):
                return False
            scaled = f if lead == S.one else self.multiply(((lead, self.one[0][1]),), f)
            f = self.add(scaled, self.multiply(((S.negate(top), shift),), g))
        return not f

    def as_integer(self, f: Terms) -> int | None:
        return self.scalars.as_integer(f[0][0]) if self.degree(f) == 0 else None


METHODS = {"sparse": Method(SparsePolynomials)}
