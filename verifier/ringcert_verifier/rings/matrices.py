"""Matrices as lists of rows, and their products."""

import operator
from collections.abc import Iterator
from itertools import count, groupby
from typing import Any, TypeVar

from ..limits import paid
from .base import Element, Ring, Value, tree
from .costs import height
from .integers import Integers, Modular, pack, unpack

T = TypeVar("T")
Rows = list[list[Element]]
Values = list[list[Value]]


def has_shape(A: list[list[T]], rows: int, width: int) -> bool:
    return len(A) == rows and all(len(row) == width for row in A)


def columns(A: list[list[T]], width: int) -> list[list[T]]:
    return [[row[j] for row in A] for j in range(width)]


@paid(lambda R, entries: R.meter.spend(100 * len(entries) ** 2))
def diagonal(R: Ring, entries: list[Element]) -> Rows:
    zero = R(0)
    return [[d if i == j else zero for j in range(len(entries))] for i, d in enumerate(entries)]


def identity(R: Ring, n: int) -> Rows:
    return diagonal(R, [R(1)] * n)


def scaled(s: Element, A: Rows) -> Rows:
    return [[s * a for a in row] for row in A]


def _values(A: Rows, B: Rows) -> tuple[Values, Values]:
    return [[a.value for a in row[: len(B)]] for row in A], [[b.value for b in row] for row in B]


def product(R: Ring, A: Rows, B: Rows, width: int) -> Rows:
    """A B, where B has this width. A row of A is cut, or filled with zeros, to fit B."""
    return [[Element(R, c) for c in row] for row in multiply(R, *_values(A, B), width)]


@paid(lambda R, A, B, width: R.meter.spend(5000 + 700 * (len(A) + len(B) + 1) * (width + 3)))
def multiply(R: Any, A: Values, B: Values, width: int) -> Values:
    """The same for bare values. Each special case only saves time."""
    if isinstance(R, Modular):
        R.meter.reduce(2 * R.size.bit_length() + 32, R.size.bit_length(), len(A) * width)
        return [[c % R.size for c in row] for row in _whole(R, A, B, width)]
    if isinstance(R, Integers):
        return _whole(R, A, B, width)
    if hasattr(R, "numerators"):
        return _fractional(R.numerators, A, columns(B, width))
    if hasattr(R, "trim") and all(len(f) < 2 for row in A + B for f in row):
        A, B = ([[f[0] if f else R.base.zero for f in row] for row in M] for M in (A, B))
        return [[R.trim([c]) for c in row] for row in multiply(R.base, A, B, width)]
    others = columns(B, width)
    return [[tree(R.add, [*map(R.multiply, u, v)] or [R.zero]) for v in others] for u in A]


def _scalar_products_cost(Z: Ring, rows: Values, others: Values) -> None:
    Z.meter.spend(sum(2000 + 100 * len(v) for v in others))
    heights = sorted(map(height, others))
    groups = [list(group) for _, group in groupby(heights, int.bit_length)]
    for row in rows:
        bits = height(row)
        for group in groups:
            Z.meter.multiply(bits, group[-1], len(row) * len(group))


@paid(_scalar_products_cost)
def scalar_products(Z: Ring, rows: Values, others: Values) -> Values:
    return [[sum(map(operator.mul, u, v)) for v in others] for u in rows]


def _whole(Z: Ring, A: Values, B: Values, width: int) -> Values:
    if not (slot := _slot(A, B)):
        return scalar_products(Z, A, columns(B, width))
    half = 1 << (8 * slot - 1)
    halves, sums = pack([half] * width, slot), _packed_rows(Z, A, B, slot)
    return [[c - half for c in unpack(total + halves, slot, width)] for total in sums]


def _slot(A: Values, B: Values) -> int:
    """The bytes that hold an entry of A B with its sign, or 0 if packing would not save time."""
    a, b = (max(map(height, M), default=0) for M in (A, B))
    return (a + b + len(B).bit_length() + 8) >> 3 if a <= 64 and min(len(A), len(B)) >= 8 else 0


def _packed_cost(Z: Ring, A: Values, B: Values, slot: int) -> None:
    Z.meter.spend((len(A) + len(B)) * len(B[0]) * (200 + 8 * slot))
    Z.meter.spend(sum(map(len, A)) * (300 + slot * len(B[0]) * (2 if Z.meter.pure else 1)))


@paid(_packed_cost)
def _packed_rows(Z: Ring, A: Values, B: Values, slot: int) -> list[int]:
    """Each row of A B as the digits, of either sign, of one integer. It is then a single sum.

    A row of B may be shorter than the first, and then ends in zeros.
    """
    half, width = 1 << (8 * slot - 1), len(B[0])
    halves = Z.meter.integer(pack([half] * width, slot))
    packed = [
        pack([int(b) + half for b in row], slot) - (halves >> 8 * slot * (width - len(row)))
        for row in B
    ]
    return [sum(map(operator.mul, row, packed)) for row in A]


def last_entries(R: Ring, L: Rows, B: Rows, width: int) -> Iterator[tuple[int, Element]]:
    """For a triangle L: the row and the value of the last non-zero entry of each column of L B."""
    left, right = _values(L, B)
    upwards = [[row[k] for row in reversed(left[k:])] for k in range(len(L))]
    if slot := isinstance(R, Integers) and _slot(others := columns(right, width), upwards):
        for total in filter(None, _packed_rows(R, others, upwards, slot)):
            k, digit = _lowest_digit(total, 8 * slot)
            yield len(L) - 1 - k, R(digit)
    else:
        for column in filter(any, columns(product(R, L, B, width), width)):
            yield next((i, column[i]) for i in reversed(range(len(L))) if column[i])


def _lowest_digit(n: int, bits: int) -> tuple[int, int]:
    """The place and the value of the first non-zero digit, where digits may be negative."""
    lowest, half = (n & -n).bit_length(), 1 << (bits - 1)
    k = next(k for k in count() if lowest <= bits * (k + 1))
    return k, (((n >> bits * k) + half) & (2 * half - 1)) - half


def _fractional(N: Ring, rows: Values, others: Values) -> Values:
    """Each row and column is put over one denominator, so that sums do not pile them up."""
    Z = Integers(N.meter)
    left, right = ([_cleared(N, Z, v) for v in vectors] for vectors in (rows, others))
    B = columns([top for top, _ in right], len(others[0]) if others else 0)
    tops = multiply(N, [top for top, _ in left], B, len(others))
    return [
        [(c, Z.multiply(s, t) if c != N.zero else 1) for c, (_, t) in zip(row, right, strict=True)]
        for row, (_, s) in zip(tops, left, strict=True)
    ]


def _cleared(N: Ring, Z: Ring, fractions: list[Value]) -> tuple[list[Value], int]:
    """The numerators over the product of the different denominators, and that product."""
    bottoms = [d for d, _ in groupby(sorted(bottom for _, bottom in fractions))]
    if bottoms in ([], [1]):
        return [top for top, _ in fractions], 1
    scale = {d: N.read(tree(Z.multiply, [1, *[e for e in bottoms if e != d]])) for d in bottoms}
    return [N.multiply(top, scale[d]) for top, d in fractions], tree(Z.multiply, bottoms)
