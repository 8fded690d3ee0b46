"""The entries of matrices, and the few operations on whole rows that elimination needs."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, repeat
from operator import mul
from random import Random
from typing import Any, NamedTuple

import flint

from ..domains import Domain, Value
from ..encoding import Json, encode_quotient, split_quotient

Rows = list[list[Value]]


class Reduced(NamedTuple):
    """The non-zero rows of a reduced echelon form, times `scale` so that nothing is divided."""

    rows: Rows
    scale: Value
    pivots: list[int]


class Entries:
    """Values of any domain. A row is a list."""

    def __init__(self, R: Domain) -> None:
        self.R = R
        self.zero, self.one = self.decode(0), self.decode(1)

    def decode(self, written: Json) -> Value:
        return self.R.decode(written)

    def encode(self, a: Value) -> Json:
        return self.R.encode(a)

    def read(self, rows: Iterable[Iterable[Json]]) -> Rows:
        return [list(map(self.decode, row)) for row in rows]

    def write(self, rows: Iterable[Iterable[Value]]) -> list[list[Json]]:
        return [list(map(self.encode, row)) for row in rows]

    def quotient(self, a: Value, b: Value) -> Value | None:
        return self.R.quotient(a, b)

    def random(self, source: Random, reach: int) -> Value:
        return source.choice(list(self.R.samples(reach)))

    def identity(self, n: int) -> Rows:
        return [[self.one if i == j else self.zero for j in range(n)] for i in range(n)]

    def product(self, A: Rows, B: Rows) -> Rows:
        others = transposed(B)
        return [[self._dot(u, v) for v in others] for u in A]

    def orbit(self, A: Rows, v: list[Value], length: int) -> Rows:
        """v, v A, v A^2, and so on."""
        vectors = [v]
        while len(vectors) < length:
            vectors += self.product(vectors[-1:], A)
        return vectors

    def _dot(self, u: Sequence[Value], v: Sequence[Value]) -> Value:
        return sum((a * b for a, b in zip(u, v, strict=True) if a != 0), self.zero)

    def row(self, entries: list[Value]) -> Any:
        return entries

    def entries(self, row: Any) -> list[Value]:
        return list(row)

    def at(self, row: Any, j: int) -> Value:
        return row[j]

    def eliminated(self, u: Any, v: Any, j: int, previous: Value) -> Any:
        """Bareiss's step: u without entry j, by way of the pivot row v. The division is exact."""
        return [self.quotient(v[j] * a - u[j] * b, previous) for a, b in zip(u, v, strict=True)]

    def reduced(self, A: Rows) -> Reduced:
        rows, scale, pivots = list(A), self.one, list[int]()
        for j in range(len(A[0])):
            r = len(pivots)
            k = next((k for k in range(r, len(rows)) if rows[k][j] != 0), None)
            if k is not None:
                v = rows.pop(k)
                rows = [self.eliminated(u, v, j, scale) for u in rows]
                rows.insert(r, v)
                scale = v[j]
                pivots.append(j)
        return Reduced(rows[: len(pivots)], scale, pivots)


class FlintEntries(Entries):
    """Z, Q or GF(p), perhaps as the constants among polynomials. A row is a matrix of FLINT's."""

    def __init__(self, R: Domain) -> None:
        kind, p = R.description["type"], R.description.get("p", 0)
        self._is_z = kind == "Z"
        self._scalar: Any = flint.fmpz if self._is_z else flint.fmpq
        self._matrix: Any = flint.fmpz_mat if self._is_z else flint.fmpq_mat
        if p.bit_length() > 62:
            self._scalar = flint.fmpz_mod_ctx(p)
            self._matrix = lambda rows: flint.fmpz_mod_mat(rows, self._scalar)
        elif p:
            self._scalar = lambda a: flint.nmod(a, p)
            self._matrix = lambda rows: flint.nmod_mat(rows, p)
        super().__init__(R)

    def decode(self, written: Json) -> Value:
        top, bottom = split_quotient(written)
        a = self._scalar(int(sum(top) if isinstance(top, list) else top))
        return a if bottom == 1 else a / int(bottom)

    def encode(self, a: Value) -> Json:
        top, bottom = (int(a.p), a.q) if isinstance(a, flint.fmpq) else (int(a), 1)
        return encode_quotient(top, bottom)

    def quotient(self, a: Value, b: Value) -> Value | None:
        return None if self._is_z and a % b else a / b

    def random(self, source: Random, reach: int) -> Value:
        return self.decode(source.randint(-reach, reach))

    def product(self, A: Rows, B: Rows) -> Rows:
        rows: Rows = (self._matrix(A) * self._matrix(B)).tolist() if A and B else [[] for _ in A]
        return rows

    def orbit(self, A: Rows, v: list[Value], length: int) -> Rows:
        rows = accumulate(repeat(self._matrix(A), length - 1), mul, initial=self.row(v))
        return list(map(self.entries, rows))

    def row(self, entries: list[Value]) -> Any:
        return self._matrix([entries])

    def entries(self, row: Any) -> list[Value]:
        return list(row.entries())

    def at(self, row: Any, j: int) -> Value:
        return row[0, j]

    def eliminated(self, u: Any, v: Any, j: int, previous: Value) -> Any:
        row = u * v[0, j] - v * u[0, j]
        return row / previous if self._is_z else row * (self.one / previous)

    def reduced(self, A: Rows) -> Reduced:
        E, *scale, rank = self._matrix(A).rref()
        rows = E.tolist()[:rank]
        pivots = [next(j for j, a in enumerate(row) if a != 0) for row in rows]
        return Reduced(rows, scale[0] if scale and rank else self.one, pivots)


def entries_for(R: Domain, rows: Iterable[Iterable[Json]]) -> Entries:
    """The fastest arithmetic that holds these elements of R."""
    variables = R.description.get("variables", ())
    if R.description["type"] in ("Z", "Q", "GF(p)") and len(variables) < 2:
        tops = (split_quotient(a)[0] for row in rows for a in row)
        if not (variables and any(isinstance(top, list) and len(top) > 1 for top in tops)):
            return FlintEntries(R)
    return Entries(R)


def transposed(A: Rows) -> Rows:
    return [list(column) for column in zip(*A, strict=True)]
