"""Polynomials in several variables, held as their non-zero terms."""

from collections.abc import Iterable, Iterator, Sequence, Sized
from functools import reduce
from itertools import groupby
from operator import itemgetter, le, lshift, mul, sub
from typing import Any

from ..limits import paid, within
from ..methods import Method
from .base import Element, Ring, Value
from .integers import Integers
from .polynomials import PolynomialRing, Polynomials, Term

Terms = tuple[Term, ...]


def _steps(R: "SparsePolynomials", terms: Sized) -> int:
    return 2000 + len(terms) * (700 + 100 * len(R.variables))


def _degrees(f: Terms) -> list[int]:
    """The degree in each variable."""
    return list(map(max, zip(*[exponents for _, exponents in f], strict=True)))


def _products_cost(R: "SparsePolynomials", pairs: list[tuple[Terms, Terms]]) -> None:
    for f, g in pairs:
        R.meter.spend(_steps(R, f + g))
        within("degree", max(_degrees(f + g), default=0), 2 * R.meter.limits.degree)


def _row_cost(R: "SparsePolynomials", sums: dict[bytes, Value], row: list[bytes], *_: Any) -> None:
    """A new monomial takes memory, and a look-up is slower in a table too large for the cache."""
    R.meter.spend(_steps(R, set(row).difference(sums)) + len(row) * min(len(sums) >> 3, 1000))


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

    def symbols(self) -> dict[str, Value]:
        n, one = len(self.variables), self.scalars.one
        terms = {name: (c, (0,) * n) for name, c in self.scalars.symbols().items()}
        terms |= {
            x: (one, (0,) * i + (1,) + (0,) * (n - i - 1)) for i, x in enumerate(self.variables)
        }
        return {name: self.from_terms([term]) for name, term in terms.items()}

    def read(self, written: Any) -> Terms:
        if not isinstance(written, list):
            written = [[written, [0] * len(self.variables)]]
        return self.from_terms(list(map(self._read_term, written)))

    @paid(lambda R, written: R.meter.spend(2000))
    def _read_term(self, written: Any) -> Term:
        match written:
            case [c, [*exponents]] if len(exponents) == len(self.variables):
                exponents = list(map(Integers(self.meter).read, exponents))
                within("degree", max(exponents), self.meter.limits.degree)
                if min(exponents) >= 0:
                    return self.scalars.read(c), tuple(map(int, exponents))
        raise ValueError

    @paid(lambda R, f: R.meter.spend(_steps(R, f)))
    def terms(self, f: Terms) -> Iterator[Term]:
        return iter(f)

    @paid(lambda R, terms: R.meter.spend(_steps(R, terms)))
    def from_terms(self, terms: Sequence[Term]) -> Terms:
        alike = groupby(sorted(terms, key=itemgetter(1), reverse=True), key=itemgetter(1))
        sums = [(reduce(self.scalars.add, [c for c, _ in group]), e) for e, group in alike]
        return tuple([term for term in sums if term[0] != self.scalars.zero])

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
        """Exponents are put side by side in one integer, so that monomials multiply by adding.

        The sums are kept under its bytes, whose hashes no one can make collide.
        """
        width = (4 * self.meter.limits.degree + 1).bit_length()
        shifts, sums = range(0, width * len(self.variables), width), dict[bytes, Value]()
        length, mask = (shifts.stop + 7) >> 3, (1 << width) - 1
        for pair in pairs:
            f, g = ([(c, sum(map(lshift, e, shifts))) for c, e in h] for h in sorted(pair, key=len))
            coefficients = [b for b, _ in g]
            for a, i in f:
                self._add_to(sums, [(i + j).to_bytes(length, "big") for _, j in g], a, coefficients)
        terms = [(c, int.from_bytes(k, "big")) for k, c in sums.items() if c != self.scalars.zero]
        return self.from_terms([(c, tuple([k >> s & mask for s in shifts])) for c, k in terms])

    @paid(_row_cost)
    def _add_to(self, sums: dict[bytes, Value], row: list[bytes], a: Value, g: list[Value]) -> None:
        """Add a times the coefficients g to the sums for this row of monomials."""
        S = self.scalars
        sums.update(
            zip(row, S.combine(a, g, S.one, [sums.get(k, S.zero) for k in row]), strict=True)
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
