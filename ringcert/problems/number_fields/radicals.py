"""Roots of rational numbers, and the field that some of them generate."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import lcm, prod
from typing import NamedTuple

import gmpy2
from gmpy2 import mpq

from ...notation import limits
from ...notation.algebra import Value
from ...notation.faults import Beyond, Fault
from ...notation.numbers import Numbers, size
from ...notation.tree import Node, names_in, walk

MOST_DEGREE = 64
_MOST_BITS = 10_000  # in a radicand
_INDICES = {"sqrt": 2, "cbrt": 3}


class Radical(NamedTuple):
    """The positive root of a positive number, or i times that for the square root of a negative."""

    radicand: Value
    index: int  # type: ignore[assignment]


def is_radical(node: Node, numbers: Numbers) -> bool:
    if node.kind == "power":
        exponent = node.parts[1]
        return not names_in(exponent) and bool(numbers.evaluate(exponent).denominator > 1)
    return node.kind == "call" and node.value in _INDICES


def read_radical(node: Node, numbers: Numbers) -> tuple[Radical, int]:
    """A root or a fractional power, as a power of a radical."""
    base = node.parts[0]
    if node.kind == "call" and len(node.parts) != 1:
        raise Fault(node.at, f"{node.value} takes one argument")
    if names_in(base) or any(is_radical(part, numbers) for part in walk(base)):
        raise Beyond(base.at, "only a rational number may be under a root; name the field Q[a]/(f)")
    e = mpq(1, _INDICES[node.value]) if node.kind == "call" else numbers.evaluate(node.parts[1])
    radicand = mpq(numbers.evaluate(base))
    limits.within(e.denominator, MOST_DEGREE, "for the index of a root", node.at)
    limits.within(size(radicand), _MOST_BITS, "bits under a root", node.at)
    if radicand < 0 and e.denominator > 2:
        raise Fault(node.at, "ambiguous: this root of a negative number has no agreed value")
    return Radical(radicand, int(e.denominator)), int(e.numerator)


def _exact_root(value: Value, n: int) -> Value | None:
    (top, exact), (bottom, too) = gmpy2.iroot(value.numerator, n), gmpy2.iroot(value.denominator, n)
    return mpq(top, bottom) if exact and too else None


def express(radical: Radical, field: Sequence[Radical]) -> tuple[Value, tuple[int, ...]] | None:
    """A rational, and the powers of the field's radicals that it multiplies to give this one.

    By Besicovitch's theorem, a radical lies in the field in no other way.
    """
    n = lcm(radical.index, *[r.index for r in field])
    target = abs(mpq(radical.radicand)) ** (n // radical.index)
    for exponents in product(*[range(r.index) for r in field]):
        pairs = list(zip(field, exponents, strict=True))
        turns = sum(e for r, e in pairs if r.radicand < 0) - (radical.radicand < 0)
        monomial = prod([abs(r.radicand) ** (e * n // r.index) for r, e in pairs])
        if turns % 2 == 0 and (ratio := _exact_root(target / monomial, n)) is not None:
            return -ratio if turns % 4 else ratio, exponents
    return None


def _simplest(radical: Radical) -> Radical:
    """With an integer radicand and the least index, and generating the same field."""
    d, n = (
        radical.radicand.numerator * radical.radicand.denominator ** (radical.index - 1),
        radical.index,
    )
    for k in range(n, 1, -1):
        if n % k == 0 and d > 0 and (root := _exact_root(mpq(d), k)) is not None:
            return Radical(int(root), n // k)
    return Radical(-1 if d < 0 and gmpy2.is_square(-d) else int(d), n)


def _radicals_in(nodes: Iterable[Node], numbers: Numbers) -> Iterator[tuple[Radical, int]]:
    for node in (part for whole in nodes for part in walk(whole)):
        if node.kind == "name" and node.value in ("i", "I"):
            yield Radical(-1, 2), node.at
        elif is_radical(node, numbers):
            yield _simplest(read_radical(node, numbers)[0]), node.at


def generated_by(nodes: Iterable[Node], budget: limits.Budget) -> list[Radical]:
    """Independent radicals, whose field holds every radical that is written here."""
    field: list[Radical] = []
    found = dict(_radicals_in(nodes, Numbers(budget)))
    for radical, at in sorted(found.items(), key=lambda pair: -pair[0].index):
        d, n = radical
        budget.spend(n * prod(r.index for r in field) * (2000 + 100 * int(d).bit_length()), at)
        if d == 0 or express(radical, field):
            continue
        if any(n % k == 0 and express(Radical(d, k), field) for k in range(2, n)):
            raise Beyond(at, "these roots depend on each other; name the field Q[a]/(f)")
        field.append(radical)
        limits.within(prod(r.index for r in field), MOST_DEGREE, "for the degree of a field", at)
    return field
