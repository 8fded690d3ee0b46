"""Polynomials in several variables over GF(q): schoolbook arithmetic, and factors by trial."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from operator import add, sub

from sympy import GF
from sympy.polys.groebnertools import groebner
from sympy.polys.orderings import ProductOrder, lex, monomial_key
from sympy.polys.rings import PolyElement, PolyRing

from .finite_fields import Field, FiniteFieldPolynomials, Scalar, _inverse
from .outcomes import affordable, posed
from .rings import Json, Ring, as_list, integers
from .sparse import Exponents, read_terms, write_terms


@dataclass(frozen=True)
class Polynomial:
    F: Field
    terms: tuple[tuple[Exponents, Scalar], ...]  # the leading one first

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: "Polynomial") -> "Polynomial":
        return _sum(self.F, [*self.terms, *other.terms])

    def __sub__(self, other: "Polynomial") -> "Polynomial":
        return _sum(self.F, [*self.terms, *[(e, self.F.add((), c, -1)) for e, c in other.terms]])

    def __mul__(self, other: "Polynomial") -> "Polynomial":
        pairs = product(self.terms, other.terms)
        return _sum(
            self.F, [(tuple(map(add, e, f)), self.F.multiply(a, b)) for (e, a), (f, b) in pairs]
        )

    @property
    def degree(self) -> int:
        return max((sum(e) for e, _ in self.terms), default=-1)


def _sum(F: Field, terms: list[tuple[Exponents, Scalar]]) -> Polynomial:
    sums: dict[Exponents, Scalar] = {}
    for e, c in terms:
        sums[e] = F.add(sums.get(e, ()), c)
    return Polynomial(F, tuple(sorted(((e, c) for e, c in sums.items() if c), reverse=True)))


def _quotient(f: Polynomial, g: Polynomial) -> Polynomial | None:
    F, q, (least, lead) = f.F, Polynomial(f.F, ()), g.terms[0]
    while f:
        shift = tuple(map(sub, f.terms[0][0], least))
        if min(shift) < 0 or sum(shift) + g.degree > f.degree:
            return None
        term = Polynomial(F, ((shift, F.multiply(f.terms[0][1], _inverse(F, lead))),))
        f, q = f - term * g, q + term
    return q


def _candidates(f: Polynomial, degree: int) -> Iterator[Polynomial]:
    """The monic polynomials of at most this degree, and of no more than f's in any variable."""
    box = [range(min(max(column), degree) + 1) for column in zip(*dict(f.terms), strict=True)]
    monomials = [e for e in product(*box) if sum(e) <= degree]
    affordable(f.F.size ** (len(monomials) - 1) <= 1100)
    for k in range(1, len(monomials)):
        for lower in product(f.F.scalars(), repeat=k):
            yield _sum(f.F, list(zip(monomials, (*lower, (1,)), strict=False)))


@lru_cache(maxsize=4096)
def factors(f: Polynomial) -> tuple[Polynomial, ...]:
    for degree in range(1, f.degree // 2 + 1):
        for g in _candidates(f, degree):
            if (q := _quotient(f, g)) is not None:
                return g, *factors(q)
    return (f,) if f.degree > 0 else ()


class SeveralOverAFiniteField(Ring):
    def __init__(self, variables: int, p: int, modulus: list[int] | None) -> None:
        self.variables, self.F = variables, FiniteFieldPolynomials(p, modulus).F
        self.is_extension = modulus is not None

    def read(self, written: Json) -> Polynomial:
        posed(not isinstance(written, dict))
        terms = read_terms(written, self.variables, True)
        rows = [(e, as_list(c) if self.is_extension else [c]) for e, c in terms]
        return _sum(self.F, [(e, self.F.reduce(integers(c))) for e, c in rows])

    def write(self, f: Polynomial) -> Json:
        terms = {e: list(c) if self.is_extension else c[0] for e, c in f.terms}
        return write_terms(terms, self.variables, True)

    def quotient(self, f: Polynomial, g: Polynomial) -> Polynomial | None:
        return _quotient(f, g)

    def is_constant(self, f: Polynomial) -> bool:
        return f.degree < 1

    def is_irreducible(self, f: Polynomial) -> bool:
        return len(factors(f)) == 1

    def gcd_of_two(self, f: Polynomial, g: Polynomial) -> Polynomial:
        if not (f and g):
            return f or g
        f, g = sorted((f, g), key=lambda h: h.degree)
        common = self.read(1)
        for h in factors(f):
            common = common * h if self.divides(common * h, g) else common
        return common

    def lifted(self, polynomials: list[Polynomial], order: str) -> list[PolyElement]:
        """Over GF(p), with the generator as a last and least variable; and then its modulus."""
        n, key = self.variables, monomial_key(order)
        S = PolyRing([f"x{i}" for i in range(n + 1)], GF(self.F.p), _blocks(key, n))
        tables = [{(*e, k): a for e, c in f.terms for k, a in enumerate(c)} for f in polynomials]
        modulus = {(*[0] * n, k): a for k, a in enumerate(self.F.modulus)}
        return list(map(S.from_dict, [*tables, modulus]))

    def contains(self, ideal: list[Polynomial], f: Polynomial) -> bool:
        g, *generators = self.lifted([f, *filter(None, ideal)], "grevlex")
        return not g.rem(groebner(generators, g.ring))


@lru_cache(maxsize=64)
def _blocks(key: object, n: int) -> ProductOrder:
    return ProductOrder((key, lambda e: e[:n]), (lex, lambda e: e[n:]))
