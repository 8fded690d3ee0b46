"""Matrices as lists of rows, and their products."""

import operator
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


def product(R: Ring, A: Rows, B: Rows, width: int) -> Rows:
    """A B, where B has this width. A row of A is cut, or filled with zeros, to fit B."""
    left = [[a.value for a in row[: len(B)]] for row in A]
    right = [[b.value for b in row] for row in B]
    return [[Element(R, c) for c in row] for row in multiply(R, left, right, width)]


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
    bits = max(map(height, others), default=0)
    for row in rows:
        Z.meter.multiply(height(row), bits, len(row) * len(others))


@paid(_scalar_products_cost)
def scalar_products(Z: Ring, rows: Values, others: Values) -> Values:
    return [[sum(map(operator.mul, u, v)) for v in others] for u in rows]


def _whole(Z: Ring, A: Values, B: Values, width: int) -> Values:
    """Where one factor has short entries, the other is packed, for fewer and longer products."""
    a, b = (max(map(height, M), default=0) for M in (A, B))
    if min(a, b) > 64 or min(len(A), len(B), width) < 8:
        return scalar_products(Z, A, columns(B, width))
    slot = (a + b + len(B).bit_length() + 8) >> 3
    if a <= b:
        return _packed(Z, A, B, width, slot)
    filled = [row + [0] * (len(B) - len(row)) for row in A]
    return columns(_packed(Z, columns(B, width), columns(filled, len(B)), len(A), slot), len(A))


def _packed_cost(Z: Ring, A: Values, B: Values, width: int, slot: int) -> None:
    Z.meter.spend((len(A) + len(B)) * width * (200 + 8 * slot))
    Z.meter.spend(sum(map(len, A)) * (300 + (slot * width >> (0 if Z.meter.pure else 1))) << 1)


@paid(_packed_cost)
def _packed(Z: Ring, A: Values, B: Values, width: int, slot: int) -> Values:
    """With each row of B packed into one integer, a row of A B is a single sum."""
    half = 1 << (8 * slot - 1)  # added so that no slot is negative
    halves = Z.meter.integer(pack([half] * width, slot))
    packed = [pack([b + half for b in row], slot) - halves for row in B]
    sums = (sum(map(operator.mul, row, packed), halves) for row in A)
    return [[c - half for c in unpack(total, slot, width)] for total in sums]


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
    bottoms = {bottom for _, bottom in fractions}
    if bottoms <= {1}:
        return [top for top, _ in fractions], 1
    scale = {d: N.read(tree(Z.multiply, [1, *bottoms - {d}])) for d in bottoms}
    return [N.multiply(top, scale[d]) for top, d in fractions], tree(Z.multiply, [*bottoms])
