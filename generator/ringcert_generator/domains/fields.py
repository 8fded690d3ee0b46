"""Number fields and finite fields, each as the prime field with one generator theta adjoined."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import count
from math import prod
from random import Random
from typing import Any

from ..encoding import Fields, Json, encode_quotient, integers, split_quotient
from ..errors import IllPosed
from ..libraries import flint
from ..pari import pari
from .base import Domain, Value
from .univariate import FiniteFieldPolynomials


class Field(Domain):
    characteristic: int
    modulus: list[int]  # the monic polynomial of theta

    @property
    def degree(self) -> int:
        return len(self.modulus) - 1

    @abstractmethod
    def coordinates(self, a: Value) -> list[Value]:
        """The coefficients of the powers of theta, as FLINT takes them."""

    @abstractmethod
    def from_coordinates(self, coordinates: Sequence[Value]) -> Value: ...

    def random(self, source: Random, reach: int) -> Value:
        low, high = (0, self.characteristic - 1) if self.characteristic else (-reach, reach)
        return self.from_coordinates([source.randint(low, high) for _ in range(self.degree)])

    def quotient(self, a: Value, b: Value) -> Value | None:
        return a / b

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        zero, one = self.decode(0), self.decode(1)
        if a == 0:
            return (zero, zero, zero) if b == 0 else (one, zero, one / b)
        return one, one / a, zero


class FiniteField(Field):
    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        self.characteristic, self.modulus = description["p"], description.get("modulus", [0, 1])
        self._field = FiniteFieldPolynomials(description, self.characteristic, self.modulus).field

    def symbols(self) -> dict[str, Value]:
        generator = self.description.get("generator")
        return {generator: self.decode([0, 1])} if generator else {}

    def coordinates(self, a: Value) -> list[Value]:
        return integers(a.polynomial().coeffs())

    def from_coordinates(self, coordinates: Sequence[Value]) -> Value:
        value = self._field(0)
        for c in reversed(coordinates):
            value = value * self._field.gen() + int(c)
        return value

    def decode(self, written: Json) -> Value:
        return self.from_coordinates(written if isinstance(written, list) else [written])

    def encode(self, a: Value) -> Json:
        coordinates = self.coordinates(a)
        return coordinates if "modulus" in self.description else sum(coordinates)


def tower(description: Fields) -> list[list[int]]:
    """The monic polynomial of each generator of a number field, in the order of adjoining."""
    if "radicals" in description:
        return [[-r["radicand"], *[0] * (r["index"] - 1), 1] for r in description["radicals"]]
    *lower, lead = description["modulus"]
    return [[*[c * lead ** (len(lower) - 1 - i) for i, c in enumerate(lower)], 1]]


def _multiplication(moduli: list[list[int]], weights: list[int]) -> Any:
    """The matrix of a weighted sum of the generators, on the products of their powers."""
    size, stride = prod(len(f) - 1 for f in moduli), 1
    matrix = flint.fmpq_mat(size, size)
    for f, weight in zip(moduli, weights, strict=True):
        n = len(f) - 1
        for column in range(size):
            e = column // stride % n
            power = [(e + 1, 1)] if e + 1 < n else [(i, -c) for i, c in enumerate(f[:-1])]
            for i, c in power:
                matrix[column + (i - e) * stride, column] += weight * c
        stride *= n
    return matrix


def _trimmed(written: list[Json]) -> list[Json]:
    while written and not written[-1]:
        written.pop()
    return written


class NumberField(Field):
    """Values are PARI's, modulo the polynomial in y of a primitive element theta."""

    characteristic = 0

    def __init__(self, description: Fields) -> None:
        super().__init__(description)
        self.moduli = tower(description)
        for k in count(1):
            theta = _multiplication(self.moduli, [k**j for j in range(len(self.moduli))])
            n = theta.nrows()
            powers = [flint.fmpq_mat(n, 1, [1] + [0] * (n - 1))]
            while len(powers) < n:
                powers.append(theta * powers[-1])
            self._to_tower = flint.fmpq_mat([p.entries() for p in powers]).transpose()
            if self._to_tower.rank() == n or not all(f[0] for f in self.moduli):
                break
        f = theta.charpoly().numer()
        if [e for _, e in f.factor()[1]] != [1]:
            raise IllPosed("there is no such field, since the modulus is not irreducible")
        self._from_tower, self.modulus = self._to_tower.inv(), integers(f.coeffs())
        self.polynomial = pari().Polrev(self.modulus, "y")

    def symbols(self) -> dict[str, Value]:
        if "modulus" not in self.description:
            return {"i": self.decode([0, 1])} if self.moduli == [[1, 0, 1]] else {}
        return {
            self.description["generator"]: self.generators()[0] / self.description["modulus"][-1]
        }

    def generators(self) -> list[Value]:
        """The root of each polynomial of the tower."""
        roots = []
        for level, f in enumerate(self.moduli):
            written: Json = [0, 1] if len(f) > 2 else [-f[0]]
            for _ in self.moduli[level + 1 :]:
                written = [written]
            roots.append(self.decode(written))
        return roots

    def coordinates(self, a: Value) -> list[Value]:
        f = pari()(a).lift()
        coefficients = [f.polcoef(i) for i in range(self.degree)]
        return [flint.fmpq(int(c.numerator()), int(c.denominator())) for c in coefficients]

    def from_coordinates(self, coordinates: Sequence[Value]) -> Value:
        f = flint.fmpq_poly(list(coordinates))
        top = pari().Polrev(integers(f.numer().coeffs()), "y")
        return (top / int(f.denom())).Mod(self.polynomial)

    def _flat(self, written: Json, level: int) -> list[int]:
        if level == 0:
            return [written]
        items = written if isinstance(written, list) else [written]
        padded = items + [0] * (len(self.moduli[level - 1]) - 1 - len(items))
        return [c for item in padded for c in self._flat(item, level - 1)]

    def decode(self, written: Json) -> Value:
        numerator, denominator = split_quotient(written)
        column = flint.fmpq_mat(self.degree, 1, self._flat(numerator, len(self.moduli)))
        return self.from_coordinates((self._from_tower * column / denominator).entries())

    def encode(self, a: Value) -> Json:
        column = self._to_tower * flint.fmpq_mat(self.degree, 1, self.coordinates(a))
        numerator, denominator = column.numer_denom()
        level: list[Json] = integers(numerator.entries())
        for f in self.moduli:
            n = len(f) - 1
            level = [_trimmed(level[i : i + n]) for i in range(0, len(level), n)]
        return encode_quotient(level[0], denominator)
