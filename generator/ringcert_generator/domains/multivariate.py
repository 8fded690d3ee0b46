"""Polynomials in several variables over Z and Q."""

from math import lcm
from typing import Any

from ..encoding import Fields, Json, encode_quotient, split_quotient
from ..libraries import flint
from .base import Value
from .combinations import WithoutBezout
from .numbers import ZZ
from .sparse import Terms, write_terms, written_terms


class MultivariatePolynomials(WithoutBezout):
    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        self.count = len(description["variables"])
        self.rational = description["type"] == "Q"
        family: Any = flint.fmpq_mpoly_ctx if self.rational else flint.fmpz_mpoly_ctx
        self.context = family.get(("v", self.count), "lex")
        self.euclid = None if self.rational else ZZ

    def symbols(self) -> dict[str, Value]:
        return dict(zip(self.description["variables"], self.context.gens(), strict=True))

    def decode(self, written: Json) -> Value:
        numerator, denominator = split_quotient(written)
        f = self.context.from_dict(dict(written_terms(self.description, numerator)))
        return f / denominator if denominator != 1 else f

    def terms(self, f: Value) -> Terms:
        return {tuple(map(int, e)): c if self.rational else int(c) for e, c in f.terms()}

    def from_terms(self, terms: Terms) -> Value:
        return self.context.from_dict({e: c if self.rational else int(c) for e, c in terms.items()})

    def denominator(self, f: Value) -> int:
        return lcm(*[int(c.denominator) for c in f.coeffs()])

    def encode(self, f: Value) -> Json:
        denominator = self.denominator(f)
        terms = [(e, int(c.numerator)) for e, c in self.terms(f * denominator).items()]
        return encode_quotient(write_terms(self.description, terms), denominator)

    def quotient(self, a: Value, b: Value) -> Value | None:
        q, r = divmod(a, b)
        return q if r == 0 else None

    def gcd(self, a: Value, b: Value) -> Value:
        return a.gcd(b)
