"""Polynomials over the coefficients for which python-flint has none, held as tables of terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import lcm
from operator import add, sub
from typing import Any

from ..encoding import Fields, Json, encode_quotient, split_quotient
from ..errors import IllPosed
from .base import Domain, Value
from .combinations import WithoutBezout

Exponents = tuple[int, ...]
Terms = dict[Exponents, Value]


def written_terms(ring: Fields, numerator: Json) -> Iterator[tuple[Exponents, Json]]:
    """The terms of a polynomial as a certificate holds it, with the coefficients still written."""
    count = len(ring["variables"])

    def nested(written: Json, exponents: Exponents) -> Iterator[tuple[Exponents, Json]]:
        if isinstance(written, list) and len(exponents) < count:
            for i, coefficient in enumerate(written):
                yield from nested(coefficient, (*exponents, i))
        elif written:
            yield exponents + (0,) * (count - len(exponents)), written

    if ring.get("sparse") and isinstance(numerator, list):
        return ((tuple(exponents), c) for c, exponents in numerator)
    return nested(numerator, ())


def write_terms(ring: Fields, terms: Iterable[tuple[Exponents, Json]], zero: Json = 0) -> Json:
    """The reverse of `written_terms`. A sparse polynomial has its leading term first."""
    if ring.get("sparse"):
        return [[c, list(exponents)] for exponents, c in sorted(terms, reverse=True)]
    nested: list[Json] = []
    for (*outer, last), c in terms:
        level = nested
        for e in outer:
            level.extend([] for _ in range(e + 1 - len(level)))
            level = level[e]
        level.extend([zero] * (last + 1 - len(level)))
        level[last] = c
    return nested


class Polynomial:
    """As much of FLINT's interface as the provers use. The order of terms is lexicographic."""

    __slots__ = ("ring", "terms")

    def __init__(self, ring: "TermPolynomials", terms: Terms) -> None:
        self.ring, self.terms = ring, {e: c for e, c in terms.items() if c != 0}

    def _coerce(self, other: Any) -> "Polynomial":
        if isinstance(other, Polynomial):
            return other
        return self.ring.constant(self.ring.scalars.decode(int(other)))

    def __add__(self, other: Any) -> "Polynomial":
        terms = dict(self.terms)
        for e, c in self._coerce(other).terms.items():
            terms[e] = terms[e] + c if e in terms else c
        return Polynomial(self.ring, terms)

    def __neg__(self) -> "Polynomial":
        return Polynomial(self.ring, {e: -c for e, c in self.terms.items()})

    def __sub__(self, other: Any) -> "Polynomial":
        return self.__add__(-self._coerce(other))

    def __rsub__(self, other: Any) -> "Polynomial":
        return (-self).__add__(other)

    def __mul__(self, other: Any) -> "Polynomial":
        terms: Terms = defaultdict(int)
        for f, b in self._coerce(other).terms.items():
            for e, a in self.terms.items():
                terms[tuple(map(add, e, f))] += a * b
        return Polynomial(self.ring, terms)

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int) -> "Polynomial":
        if exponent < 2:
            return self if exponent else self._coerce(1)
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def __mod__(self, other: "Polynomial") -> Value:
        return self.ring.reduce(self, other)

    def __eq__(self, other: object) -> bool:
        return self.terms == self._coerce(other).terms

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __len__(self) -> int:
        return len(self.terms)

    def total_degree(self) -> int:
        return max(map(sum, self.terms), default=-1)

    degree = total_degree

    def is_constant(self) -> bool:
        return self.total_degree() < 1

    def leading_coefficient(self) -> Value:
        return self.terms[max(self.terms)]

    def scaled(self, scalar: Value) -> "Polynomial":
        return Polynomial(self.ring, {e: c * scalar for e, c in self.terms.items()})


class TermPolynomials(WithoutBezout):
    """Polynomials over the domain `scalars`."""

    def __init__(self, description: Fields, scalars: Domain) -> None:
        super().__init__(description)
        self.scalars, self.count = scalars, len(description["variables"])

    def terms(self, f: Value) -> Terms:
        return dict(f.terms)

    def from_terms(self, terms: Terms) -> Polynomial:
        return Polynomial(self, terms)

    def constant(self, scalar: Value) -> Polynomial:
        return Polynomial(self, {(0,) * self.count: scalar})

    def variable(self, index: int) -> Polynomial:
        exponents = tuple(int(i == index) for i in range(self.count))
        return Polynomial(self, {exponents: self.scalars.decode(1)})

    def symbols(self) -> dict[str, Value]:
        variables = {x: self.variable(i) for i, x in enumerate(self.description["variables"])}
        return variables | {a: self.constant(c) for a, c in self.scalars.symbols().items()}

    def decode(self, written: Json) -> Polynomial:
        numerator, denominator = split_quotient(written)
        terms = written_terms(self.description, numerator)
        return Polynomial(
            self, {e: self.scalars.decode(encode_quotient(c, denominator)) for e, c in terms}
        )

    def encode(self, a: Value) -> Json:
        written = {e: self.scalars.encode(c) for e, c in a.terms.items()}
        denominator = lcm(*[split_quotient(c)[1] for c in written.values()])
        if denominator > 1:
            written = {e: self.scalars.encode(c * denominator) for e, c in a.terms.items()}
        return encode_quotient(write_terms(self.description, written.items(), []), denominator)

    def _long_division(self, a: Value, b: Value) -> tuple[Polynomial, Polynomial]:
        """It stops at the first leading term that b's does not divide."""
        quotient, rest, top = dict[Exponents, Value](), dict(a.terms), max(b.terms)
        while rest:
            shift = tuple(map(sub, leading := max(rest), top))
            c = self.scalars.quotient(rest[leading], b.terms[top]) if min(shift) >= 0 else None
            if c is None:
                break
            quotient[shift] = c
            for e, d in b.terms.items():
                e = tuple(map(add, e, shift))
                rest[e] = -(c * d) + rest.get(e, 0)
                if rest[e] == 0:
                    del rest[e]
        return Polynomial(self, quotient), Polynomial(self, rest)

    def quotient(self, a: Value, b: Value) -> Value | None:
        q, r = self._long_division(a, b)
        return None if r else q

    def exact(self, a: Value, b: Value) -> Polynomial:
        """a/b, for a b that divides a."""
        return self._long_division(a, b)[0]

    def reduce(self, a: Value, m: Value) -> Value:
        return self._long_division(a, m)[1]

    def divide(self, a: Value, b: Value) -> tuple[Value, Value]:
        q, r = self._long_division(a, b)
        if r.degree() >= b.degree():
            raise IllPosed("this division leaves no remainder of lower degree; try `over Q(i)`")
        return q, r

    def _search(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        return None
