"""Polynomials in one variable over Z, Q and finite fields."""

from collections.abc import Iterator, Sequence
from typing import Any

import gmpy2

from ..encoding import Fields, Json, encode_quotient, integer_text, integers, split_quotient
from ..errors import IllPosed
from ..libraries import flint
from ..pari import pari
from .base import Domain, Value
from .combinations import WithoutBezout
from .numbers import ZZ

_PARI_DEGREE = 200  # above it PARI is the faster at factoring, by far over GF(2) and on x^n - 1


def _listed(written: Json) -> list[Json]:
    return written if isinstance(written, list) else [written]


def to_pari(f: Value) -> Any:
    return pari().Polrev(integers(f.coeffs()))


class UnivariatePolynomials(Domain):
    def symbols(self) -> dict[str, Value]:
        return {self.description["variables"][0]: self.decode([0, 1])}

    def terms(self, f: Value) -> dict[tuple[int, ...], Value]:
        return {(i,): c for i, c in enumerate(f.coeffs()) if c != 0}

    def from_terms(self, terms: dict[tuple[int, ...], Value]) -> Value:
        f = self.decode(0)
        for (i,), c in terms.items():
            f += (self.decode(1) * c).left_shift(i)
        return f

    def quotient(self, a: Value, b: Value) -> Value | None:
        q, r = divmod(a, b)
        return q if r == 0 else None

    def divide(self, a: Value, b: Value) -> tuple[Value, Value]:
        q, r = divmod(a, b)
        if r.degree() >= b.degree():
            raise IllPosed("over Z this division leaves no remainder of lower degree; try `over Q`")
        return q, r

    def reduce(self, a: Value, m: Value) -> Value:
        return a % m

    def gcd(self, a: Value, b: Value) -> Value:
        return a.gcd(b)


class FieldPolynomials(UnivariatePolynomials):
    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        g, u, v = a.xgcd(b)
        return g, u, v


class IntegerPolynomials(UnivariatePolynomials, WithoutBezout):
    euclid = ZZ

    def decode(self, written: Json) -> Value:
        return flint.fmpz_poly(_listed(written))

    def encode(self, a: Value) -> Json:
        return integers(a.coeffs())

    def terms(self, f: Value) -> dict[tuple[int, ...], Value]:
        return {e: int(c) for e, c in super().terms(f).items()}

    def from_terms(self, terms: dict[tuple[int, ...], Value]) -> Value:
        return super().from_terms({e: int(c) for e, c in terms.items()})

    def factors(self, f: Value) -> list[Value]:
        if f.is_cyclotomic():  # factoring is slow to find this out
            return [f]
        if f.degree() <= _PARI_DEGREE:
            return super().factors(f)
        return [self.decode(integers(g.Vecrev())) for g in to_pari(f).factor()[0]]

    def _search(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        """First the least identities over Q. With a monic generator, no other can be whole."""
        for step in (1, -1) if len(generators) == 2 and all(generators) else ():
            a, m = map(flint.fmpq_poly, generators[::step])
            g, u, _ = a.xgcd(m)
            u = u * (b / g) % (m / g)
            v = (b - u * a) / m
            if u.denom() == v.denom() == 1:
                return [u.numer(), v.numer()][::step]
        return super()._search(b, generators)


class RationalPolynomials(FieldPolynomials):
    def decode(self, written: Json) -> Value:
        numerator, denominator = split_quotient(written)
        return flint.fmpq_poly(_listed(numerator), denominator)

    def encode(self, a: Value) -> Json:
        return encode_quotient(integers(a.numer().coeffs()), a.denom())


class FiniteFieldPolynomials(FieldPolynomials):
    """GF(p)[x], or with a modulus GF(p^k)[x]."""

    def __init__(self, description: Fields, p: int, modulus: list[int] | None) -> None:
        super().__init__(description)
        if p < 2 or not gmpy2.is_prime(p):
            raise IllPosed(f"there is no field GF({integer_text(p)}), since that is not a prime")
        self.p, self.modulus = p, modulus
        self.size: int = p ** (len(modulus) - 1 if modulus else 1)
        # Conversions are several times faster with the types made for prime fields.
        self._prime_polynomials: Any = flint.fmpz_mod_poly_ctx(p)
        self._polynomials = self._prime_polynomials
        if modulus is not None:
            g = self._prime_polynomials(modulus)
            if g.degree() < 1 or not g.is_irreducible():
                raise IllPosed("there is no such field, since the modulus is not irreducible")
            self.field = flint.fq_default_ctx(modulus=g, check_prime=False)
            self._polynomials = flint.fq_default_poly_ctx(self.field)

    def samples(self, count: int) -> Iterator[Value]:
        k = len(self.modulus) - 1 if self.modulus else 1
        for n in range(count + 1):
            digits = []
            while n:
                n, digit = divmod(n, self.p)
                digits.append(digit)
            groups = [digits[i : i + k] for i in range(0, len(digits), k)]
            yield self.decode(groups if self.modulus else digits)

    def symbols(self) -> dict[str, Value]:
        generator = {self.description["generator"]: self.decode([[0, 1]])} if self.modulus else {}
        return super().symbols() | generator

    def factors(self, f: Value) -> list[Value]:
        if self.modulus or f.degree() <= _PARI_DEGREE:
            return super().factors(f)
        return [self.decode(integers(g.lift().Vecrev())) for g in to_pari(f).factormod(self.p)[0]]

    def is_irreducible(self, f: Value) -> bool:
        if self.modulus or f.degree() <= _PARI_DEGREE:
            return bool(f.is_irreducible())
        return bool(to_pari(f).Mod(self.p).polisirreducible())

    def _scalar(self, written: Json) -> Value:
        if self.modulus is None:
            return written
        g = self._prime_polynomials(_listed(written))
        return self.field([int(c) for c in (g % self._prime_polynomials(self.modulus)).coeffs()])

    def decode(self, written: Json) -> Value:
        return self._polynomials([self._scalar(c) for c in _listed(written)])

    def encode(self, a: Value) -> Json:
        if self.modulus is None:
            return integers(a.coeffs())
        return [integers(c.polynomial().coeffs()) for c in a.coeffs()]


def _over_a_finite_field(ring: Fields) -> Domain:
    if len(ring["variables"]) > 1:
        from .algebraic import SeveralOverAFiniteField

        return SeveralOverAFiniteField(ring)
    if not ring["variables"]:
        from .residues import FiniteField

        return FiniteField(ring)
    return FiniteFieldPolynomials(ring, ring["p"], ring.get("modulus"))


QX: Domain = RationalPolynomials({"type": "Q", "variables": ["x"]})
DOMAINS = {"GF(p)": _over_a_finite_field, "GF(p^k)": _over_a_finite_field}
