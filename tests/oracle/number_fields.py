"""Polynomials over number fields and Z[i], by SymPy; and minimal polynomials."""

import json
from functools import lru_cache
from itertools import product
from math import lcm, prod

import sympy
from sympy import QQ, ZZ, ZZ_I
from sympy.polys.groebnertools import groebner
from sympy.polys.rings import PolyElement, PolyRing

from .finite_fields import FiniteFieldPolynomials
from .groebner import in_ideal
from .numbers import is_prime
from .outcomes import affordable, posed
from .polynomials import Polynomials
from .reading import ring_of
from .rings import Json, Ring, Value, as_list, integer, integers
from .sparse import read_terms, split, write_terms

_X = sympy.Symbol("x")


class _OverNumbers(Polynomials):
    """A ring with no variable is taken as the constants of one with a variable."""

    def __init__(self, ring: Json, field: object) -> None:
        names = ring["variables"]
        posed(len(set(names) - {"i", ring.get("generator")}) == len(names))
        self.variables, self.sparse = len(names), bool(ring.get("sparse"))
        posed(self.variables > 1 or not self.sparse)
        self.R = PolyRing([f"x{i}" for i in range(max(self.variables, 1))], field, "grevlex")
        self.over_q = self.R.domain.is_Field

    def scalar(self, written: Json) -> Value:
        raise NotImplementedError

    def read(self, written: Json) -> PolyElement:
        posed(self.over_q or not isinstance(written, dict))
        top, bottom = split(written)
        terms = read_terms(top, self.variables, self.sparse)
        f = sum((self.R.from_dict({e or (0,): self.scalar(c)}) for e, c in terms), self.R.zero)
        return f if bottom == 1 else f.quo_ground(self.R.domain(bottom))

    def is_irreducible(self, f: PolyElement) -> bool:
        if f.is_ground:
            return False
        affordable(sum(f.degrees()) * getattr(self, "degree", 2) <= 24)
        return [e for g, e in _factors(f) if not g.is_ground] == [1]


@lru_cache(maxsize=1024)
def _factors(f: PolyElement) -> list[tuple[PolyElement, int]]:
    return f.factor_list()[1]


@lru_cache(maxsize=64)
def _field(text: str) -> tuple[object, list[Value], list[int]]:
    """The field, the generators in whose powers a number is written, and their degrees."""
    ring = json.loads(text)
    if "modulus" in ring:
        f = sympy.Poly(integers(ring["modulus"])[::-1] or [0], _X)
        affordable(f.degree() <= 8)
        posed(f.degree() > 0 and f.LC() > 0 and f.is_irreducible)
        posed(
            ring["generator"] != "I" and (ring["generator"] != "i" or f.all_coeffs() == [1, 0, 1])
        )
        if f.degree() == 1:
            return QQ, [QQ(-int(f.TC()))], [1]
        K = QQ.alg_field_from_poly(f.compose(sympy.Poly(_X / f.LC(), _X)).monic())
        return K, [K.new([1, 0])], [f.degree()]
    radicals = [(integer(r["radicand"]), integer(r["index"])) for r in ring["radicals"]]
    posed(radicals and all(d and (n == 2 or (n > 2 and d > 0)) for d, n in radicals))
    degrees = [n for _, n in radicals]
    affordable(prod(degrees) <= 8 and all(abs(d) < 10**6 for d, _ in radicals))
    roots = [sympy.root(d, n) for d, n in radicals]
    posed(not any(root.is_Rational for root in roots))
    K = QQ.algebraic_field(*roots)
    posed(K.mod.degree() == prod(degrees))
    return K, [K.from_sympy(root) for root in roots], degrees


class OverANumberField(_OverNumbers):
    def __init__(self, ring: Json) -> None:
        field = {k: v for k, v in ring.items() if k in ("modulus", "generator", "radicals")}
        self.K, self.generators, self.degrees = _field(json.dumps(field))
        self.degree = prod(self.degrees)
        super().__init__(ring, self.K)

    def scalar(self, written: Json) -> Value:
        terms = read_terms(written, len(self.degrees), False)
        return sum((self._monomial(e) * self.K(integer(c)) for e, c in terms), self.K.zero)

    def _monomial(self, exponents: tuple[int, ...]) -> Value:
        powers = [a**e for a, e in zip(reversed(self.generators), exponents, strict=True)]
        return prod(powers, start=self.K.one)

    def _vector(self, c: Value) -> list[Value]:
        listed = c.to_list()[::-1] if self.degree > 1 else [c]
        return [QQ.to_sympy(n) for n in listed] + [0] * (self.degree - len(listed))

    def write(self, f: PolyElement) -> Json:
        basis = list(product(*map(range, reversed(self.degrees))))
        inverse = sympy.Matrix([self._vector(self._monomial(e)) for e in basis]).T.inv()
        columns = {e: list(inverse * sympy.Matrix(self._vector(c))) for e, c in f.items()}
        bottom = lcm(*[n.q for column in columns.values() for n in column])

        def scalar(column: list[Value]) -> Json:
            terms = {e: int(n * bottom) for e, n in zip(basis, column, strict=True) if n}
            return write_terms(terms, len(self.degrees), False)

        terms = {e[: self.variables]: scalar(column) for e, column in columns.items()}
        top = write_terms(terms, self.variables, self.sparse)
        return top if bottom == 1 else {"numerator": top, "denominator": bottom}

    def contains(self, ideal: list[PolyElement], f: PolyElement) -> bool:
        generators = [g for g in ideal if g]
        return not f.rem(groebner(generators, self.R)) if generators else not f


class OverGaussianIntegers(_OverNumbers):
    def __init__(self, ring: Json) -> None:
        posed(ring["variables"])
        super().__init__(ring, ZZ_I)

    def scalar(self, written: Json) -> Value:
        powers = enumerate(integers(as_list(written)))
        return sum((ZZ_I(0, 1) ** k * c for k, c in powers), ZZ_I.zero)

    def write(self, f: PolyElement) -> Json:
        terms = {e: [int(c.x), int(c.y)] for e, c in f.items()}
        return write_terms(terms, self.variables, self.sparse)

    def quotient(self, f: PolyElement, g: PolyElement) -> PolyElement | None:
        field = self.R.clone(domain=ZZ_I.get_field())
        q, r = f.set_ring(field).div(g.set_ring(field))
        whole = all(c.x.denominator == c.y.denominator == 1 for c in q.values())
        return q.set_ring(self.R) if whole and not r else None

    def is_irreducible(self, f: PolyElement) -> bool:
        if not f.is_ground:
            return self.is_unit(self.R(f.content())) and super().is_irreducible(f)
        x, y = (abs(int(n)) for n in (f.LC.x, f.LC.y))
        return is_prime(x * x + y * y) or (x * y == 0 and (x + y) % 4 == 3 and is_prime(x + y))

    def contains(self, ideal: list[PolyElement], f: PolyElement) -> bool:
        """Over Z, with i as one more variable."""
        S = PolyRing([*self.R.symbols, sympy.Symbol("j")], ZZ, "grevlex")

        def lifted(g: PolyElement) -> PolyElement:
            return S.from_dict({(*e, k): n for e, c in g.items() for k, n in enumerate((c.x, c.y))})

        return in_ideal(lifted(f), [S.gens[-1] ** 2 + 1, *map(lifted, ideal)])


def _integers_in(written: Json) -> list[int]:
    """Those of one coefficient, with the rational part first."""
    if not isinstance(written, list):
        return [integer(written)]
    return [n for part in written or [0] for n in _integers_in(part)]


def minpoly(R: Ring, element: Json, answer: Json) -> bool:
    finite = isinstance(R, FiniteFieldPolynomials)
    posed(R.variables == 1 and (finite or R.over_q) and R.is_constant(R.read(element)))
    coefficients = list(map(_integers_in, split(R.write(R.read(answer)))[0]))
    if any(n for c in coefficients for n in c[1:]):
        return False
    h, alpha, value = [c[0] for c in coefficients], R.read(element), R.read(0)
    for c in reversed(h):
        value = value * alpha + R.read(c)
    P = FiniteFieldPolynomials(R.F.p) if finite else Polynomials(1, over_q=True)
    return not value and P.is_irreducible(P.read(h))


def _irreducible(lemma: Json) -> bool:
    R = ring_of(lemma["ring"])
    return R.is_irreducible(R.read(lemma["f"]))


RINGS = {
    "Q[a]/(f)": OverANumberField,
    "Q(radicals)": OverANumberField,
    "Z[i]": OverGaussianIntegers,
}
MEANINGS = {"minpoly-number": minpoly}
LEMMA_MEANINGS = dict.fromkeys(("primitive-element", "gaussian", "restriction"), _irreducible)
