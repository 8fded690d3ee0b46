"""Berlekamp's method over a small prime field, as it is written out by hand."""

from collections import Counter
from typing import Any

from ringcert_verifier.rings import Element

from ...explain.arithmetic import power_modulo, quotient
from ...explain.checking import Work, by_hand, checked, ensure, product_of
from ...explain.sentences import counted, say
from ...explain.tables import Table, cells, matrix
from ..divisibility.euclid_table import greatest_divisor
from ..matrices.row_reduction import kernel_steps

_HIGHEST_DEGREE, _GREATEST_PRIME = 8, 31


def _derivative(f: Element) -> Element:
    R: Any = f.ring
    return Element(R, R.derivative(f.value))


def _prime(f: Element) -> int:
    R: Any = f.ring
    return int(R.base.size)


def _gcd(f: Element, h: Element) -> Element:
    g = greatest_divisor(f, h)
    ensure(g.divides(f) and g.divides(h))
    return g


def repeated_part(f: Element) -> Work[Element]:
    """gcd(f, f'), for a monic f."""
    by_hand(f.degree <= 2 * _HIGHEST_DEGREE and _prime(f) <= _GREATEST_PRIME)
    g = _gcd(f, slope := _derivative(f))
    yield say(
        "The derivative of ${}$ is ${}$. By Euclid's algorithm their gcd is ${}$, so {}.",
        *(f, slope, g, "some factor is repeated" if g.degree else "no factor is repeated"),
    )
    return g


def kernel_of(f: Element) -> Work[list[Element]]:
    """A basis of the v with v^p ≡ v modulo f, which is monic and squarefree."""
    R, p, n, x = f.ring, _prime(f), f.degree, f.ring([0, 1])
    by_hand(n <= _HIGHEST_DEGREE)
    powers = [power_modulo(x, p * i, f) for i in range(n)]
    moved = [power - x**i for i, power in enumerate(powers)]
    columns = [[R(c) for c in (*h.value, *[0] * n)[:n]] for h in moved]
    yield say(
        "Berlekamp's method finds each $v$ of degree below ${}$ with $v^{} ≡ v (mod {})$. First "
        "raise each power of ${}$ to the power ${}$, and reduce.",
        *(n, p, f, x, p),
    )
    ensure(all(f.divides(x ** (p * i) - power) for i, power in enumerate(powers)))
    rows = [cells(x**i, x ** (p * i), powers[i], moved[i]) for i in range(n)]
    yield Table([say("$v$"), say("$v^{}$", p), "Reduced", say("Less $v$")], rows)
    yield (
        "Berlekamp's matrix, less the identity, has a column for each entry in the last column of "
        "the table: its coefficients, from the constant down the page. Row-reduce it."
    )
    entries = [list(row) for row in zip(*columns, strict=True)]
    yield matrix(entries)
    vectors = yield from kernel_steps(entries)
    basis = [R.dot(vector, [x**i for i in range(n)]) for vector in vectors]
    ensure(all(f.divides(v**p - v) for v in basis))
    yield say(
        "The kernel has dimension ${}$, so ${}$ has {}.",
        *(len(basis), f, counted(len(basis), "irreducible factor")),
    )
    return basis


def _split(h: Element, v: Element) -> Work[list[Element]]:
    shifts = [v - h.ring(c) for c in range(_prime(h))]
    found = [(shift, g) for shift in shifts if (g := _gcd(h, shift)).degree > 0]
    if len(found) == 1:
        return [h]
    pieces = [g for _, g in found]
    yield say(
        "The kernel holds $v = {}$. Take the gcd of ${}$ with $v - c$ for each constant $c$.{}",
        *(v, h, " These are the ones other than $1$." * (len(found) < len(shifts))),
    )
    yield Table(
        [say("$c$"), say("$v - c$"), "Its gcd"], [cells(v - shift, shift, g) for shift, g in found]
    )
    yield checked("So ${} = {}$.", h, product_of(pieces))
    return pieces


def _squarefree_factors(f: Element) -> Work[list[Element]]:
    basis, pieces = (yield from kernel_of(f)), [f]
    for v in basis:
        for h in list(pieces):
            if len(pieces) < len(basis):
                pieces.remove(h)
                pieces += yield from _split(h, v)
    ensure(len(pieces) == len(basis))
    return pieces


def factor_steps(f: Element, known: list[Element]) -> Work[Counter[Any]]:
    """The exponents of a monic f's factors, by their values. `known` grows to hold them all."""
    if f.degree == 1 or f in known:
        return Counter([f.value])
    if not _derivative(f):
        p = _prime(f)
        root = Element(f.ring, f.value[::p])
        yield checked("Every exponent is a multiple of ${}$, so ${} = {}^{}$.", p, f, root, p)
        inner = yield from factor_steps(root, known)
        return Counter({h: e * p for h, e in inner.items()})
    if (g := (yield from repeated_part(f))).degree == 0:
        pieces = yield from _squarefree_factors(f)
        known += pieces
        return Counter(h.value for h in pieces)
    rest = quotient(f, g)
    yield checked("Divide by the gcd, and factor each part: ${} = {}*{}$.", f, rest, g)
    found = yield from factor_steps(rest, known)
    return found + (yield from factor_steps(g, known))
