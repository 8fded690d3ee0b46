"""Polynomials over number fields and Z[i], and in several variables over finite fields.

FLINT factors in several variables only over the prime field, so those problems go through norms.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import chain
from random import Random
from typing import Any

from ..encoding import Fields, split_quotient
from ..errors import Unsupported
from ..libraries import flint
from ..pari import pari
from . import domain
from .base import Domain, Value
from .fields import Field, FiniteField, NumberField
from .quadratic import QuadraticOrder
from .sparse import Polynomial, TermPolynomials, written_terms

_SHIFTS = 60  # over a small field, no change of variable may part f from its conjugates


def monic(f: Polynomial) -> Polynomial:
    return f.scaled(1 / f.leading_coefficient()) if f else f


class SeveralOverAField(TermPolynomials):
    scalars: Field

    def __init__(self, description: Fields, scalars: Field) -> None:
        super().__init__(description, scalars)
        names, p = ("v", self.count + 1), scalars.characteristic  # theta comes last
        self._context: Any = (
            flint.fmpz_mod_mpoly_ctx.get(names, modulus=p, ordering="lex")
            if p
            else flint.fmpq_mpoly_ctx.get(names, "lex")
        )

    def _to_flint(self, f: Polynomial) -> Value:
        coordinates = {e: self.scalars.coordinates(c) for e, c in f.terms.items()}
        return self._context.from_dict(
            {(*e, i): c for e, cs in coordinates.items() for i, c in enumerate(cs) if c}
        )

    def _from_flint(self, f: Value) -> Polynomial:
        """For f with its coefficients in the prime field."""
        return self.from_terms(
            {tuple(map(int, e[:-1])): self.scalars.from_coordinates([c]) for e, c in f.terms()}
        )

    def norm(self, f: Polynomial) -> Value:
        """The product of the conjugates of f, as FLINT's polynomial."""
        zeros = (0,) * self.count
        modulus = {(*zeros, i): c for i, c in enumerate(self.scalars.modulus)}
        return self._context.from_dict(modulus).resultant(self._to_flint(f), self.count)

    def _by_powers(self, f: Polynomial, i: int) -> dict[int, Polynomial]:
        """The coefficient of each power of variable i."""
        tables: dict[int, dict[tuple[int, ...], Value]] = {}
        for e, c in f.terms.items():
            tables.setdefault(e[i], {})[(*e[:i], 0, *e[i + 1 :])] = c
        return {k: self.from_terms(table) for k, table in tables.items()}

    def _content(self, f: Polynomial, i: int) -> Polynomial:
        content, *others = sorted(self._by_powers(f, i).values(), key=len)
        for c in others:
            content = content if self.divides(content, c) else self.gcd(content, c)
        return content

    def _pseudo_remainder(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        n, lead = max(self._by_powers(g, i).items())
        while f and (top := max(self._by_powers(f, i).items()))[0] >= n:
            f = f * lead - g * top[1] * self.variable(i) ** (top[0] - n)
        return f

    def gcd(self, a: Value, b: Value) -> Value:
        if not (a and b):
            return monic(a or b)
        a, b = monic(a), monic(b)
        if divisor := next((f for f, g in ((a, b), (b, a)) if self.divides(f, g)), None):
            return divisor
        f, g = self._to_flint(a), self._to_flint(b)
        if f.degrees()[-1] == g.degrees()[-1] == 0:
            return monic(self._from_flint(f.gcd(g)))
        common = self.norm(a).gcd(self.norm(b))
        if common.is_constant():
            return self.decode(1)
        return self._euclid(a, b, common.degrees()[:-1])

    def _euclid(self, a: Value, b: Value, most: Sequence[int]) -> Value:
        """The primitive remainder sequence. `most` bounds the gcd's degree in each variable."""
        degrees = [max(e[i] for e in chain(a.terms, b.terms)) for i in range(self.count)]
        *_, i = min((most[i] > 0, n, i) for i, n in enumerate(degrees) if n)
        content = self.gcd(self._content(a, i), self._content(b, i))
        if not most[i]:
            return content
        while b:
            b = monic(self.exact(b, self._content(b, i)))
            a, b = b, self._pseudo_remainder(a, b, i)
        return monic(content * a)

    def moved(self, f: Polynomial, i: int, image: Polynomial) -> Polynomial:
        """f with variable i replaced."""
        return sum((c * image**k for k, c in self._by_powers(f, i).items()), self.decode(0))

    def _proper_divisor(self, f: Polynomial) -> Polynomial | None:
        """Trager's way: a factor of the norm shares a factor with f."""
        source, changes = Random(0), list[tuple[int, Polynomial]]()
        for reach in range(1, _SHIFTS):
            powers = self.norm(f).factor()[1]
            if [e for _, e in powers] == [1]:
                return None
            g: Polynomial = self.gcd(f, self._from_flint(min((g for g, _ in powers), key=len)))
            if g.total_degree() < f.total_degree():
                return reduce(lambda h, change: self.moved(h, *change), reversed(changes), g)
            i = source.choice([i for e in f.terms for i in range(self.count) if e[i]])
            scale, shift = self.scalars.random(source, reach), self.scalars.random(source, reach)
            if scale != 0:
                x, shift = self.variable(i), self.constant(shift)
                f = monic(self.moved(f, i, x.scaled(scale) + shift))
                changes.append((i, (x - shift).scaled(1 / scale)))
        raise Unsupported("no way was found to factor this polynomial over so small a field")

    def _split(self, f: Polynomial) -> Iterator[Polynomial]:
        g = self._proper_divisor(f) if f.total_degree() > 1 else None
        if g is None:
            yield monic(f)
        else:
            yield from self._split(g)
            yield from self._split(self.exact(f, g))

    def factors(self, f: Value) -> list[Value]:
        whole, pieces = self._to_flint(monic(f)), [f]
        if whole.degrees()[-1] == 0:
            pieces = [self._from_flint(g) for g, _ in whole.factor()[1]]
        found = pieces if self.scalars.degree == 1 else [g for h in pieces for g in self._split(h)]
        return [g for i, g in enumerate(found) if g not in found[:i]]


class OneOverANumberField(TermPolynomials):
    scalars: NumberField
    has_bezout = True
    bezout, combination = Domain.bezout, Domain.combination  # not those that search

    def to_pari(self, f: Polynomial) -> Any:
        zero = self.scalars.decode(0)
        return pari().Polrev([f.terms.get((i,), zero) for i in range(f.degree() + 1)])

    def from_pari(self, f: Any) -> Polynomial:
        one, coefficients = self.scalars.decode(1), [f.polcoef(i, "x") for i in _powers(f)]
        return self.from_terms({(i,): one * c for i, c in enumerate(coefficients)})

    def gcd(self, a: Value, b: Value) -> Value:
        if a.is_constant() or b.is_constant():
            return self.decode(1) if a and b else monic(a or b)
        return monic(self.from_pari(self.to_pari(a).gcd(self.to_pari(b))))

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        zero, one = self.decode(0), self.decode(1)
        if not b or (a and a.is_constant()):
            g, u, v = a, one, zero
        elif not a or b.is_constant():
            g, u, v = b, zero, one
        else:
            u, v, g = map(self.from_pari, self.to_pari(a).gcdext(self.to_pari(b)))
        scale = 1 / g.leading_coefficient() if g else 1
        return g.scaled(scale), u.scaled(scale), v.scaled(scale)

    def factors(self, f: Value) -> list[Value]:
        found = pari().nffactor(self.scalars.polynomial, self.to_pari(f))
        return [monic(self.from_pari(g)) for g in found[0]]


def _powers(f: Any) -> range:
    return range(0 if f == 0 else int(f.poldegree("x")) + 1)


def over_number_field(description: Fields) -> Domain:
    field = NumberField({**description, "variables": []})
    if len(description["variables"]) > 1:
        return SeveralOverAField(description, field)
    return OneOverANumberField(description, field) if description["variables"] else field


class SeveralOverAFiniteField(SeveralOverAField):
    def __init__(self, description: Fields) -> None:
        super().__init__(description, FiniteField(description))
        self.p, self.modulus = description["p"], description.get("modulus")


class GaussianPolynomials(TermPolynomials):
    """Polynomials over Z[i], which go by Gauss's lemma to those over Q(i)."""

    scalars: QuadraticOrder

    def __init__(self, description: Fields) -> None:
        super().__init__(description, domain({"type": "Z[sqrt(d)]", "d": -1}))
        self.euclid = self.scalars
        radicals = [{"radicand": -1, "index": 2}]
        self.rational = over_number_field(
            {**description, "type": "Q(radicals)", "radicals": radicals}
        )

    def symbols(self) -> dict[str, Value]:
        return super().symbols() | {"i": self.constant(self.scalars(0, 1))}

    def to_rational(self, f: Polynomial) -> Value:
        return self.rational.decode(self.encode(f))

    def content(self, f: Polynomial) -> Value:
        return reduce(self.scalars.gcd, f.terms.values())

    def _normal(self, f: Polynomial) -> Polynomial:
        """The associate whose leading coefficient lies in the first quadrant."""
        while f and not (f.leading_coefficient().x > 0 <= f.leading_coefficient().y):
            f = f.scaled(self.scalars(0, 1))
        return f

    def _primitive(self, rational: Value) -> Polynomial:
        written = written_terms(self.description, split_quotient(self.rational.encode(rational))[0])
        f = self.from_terms({e: self.scalars(*c) for e, c in written})
        return self._normal(self.exact(f, self.constant(self.content(f))))

    def gcd(self, a: Value, b: Value) -> Value:
        if not (a and b):
            return self._normal(a or b)
        g = self._primitive(self.rational.gcd(self.to_rational(a), self.to_rational(b)))
        return self._normal(g.scaled(self.scalars.gcd(self.content(a), self.content(b))))

    def factors(self, f: Value) -> list[Value]:
        return list(map(self._primitive, self.rational.factors(self.to_rational(f))))


DOMAINS = {
    "Q[a]/(f)": over_number_field,
    "Q(radicals)": over_number_field,
    "Z[i]": GaussianPolynomials,
}
