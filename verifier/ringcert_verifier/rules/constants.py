"""π, e and logarithms, compared with fractions by way of series whose tails are bounded."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..methods import Method
from ..rings.base import Element, Ring, tree
from ..shapes import Reading, tagged
from ..text import say, show, show_quotient
from .continued_fractions import FRACTION, Side

Run = tuple[Element, Element, Element]  # P, Q and T: its ratios multiply to P/Q, and its sum is T/Q


class Ball(NamedTuple):
    """A real number that is within radius/denominator of centre/denominator, which is positive."""

    centre: Element
    radius: Element
    denominator: Element

    def plus(self, other: "Ball") -> "Ball":
        (c, r, d), (c2, r2, d2) = self, other
        return Ball(c * d2 + c2 * d, r * d2 + r2 * d, d * d2)

    def times(self, p: int, q: int = 1) -> "Ball":
        Z = self.centre.ring
        return Ball(self.centre * Z(p), self.radius * Z(abs(p)), self.denominator * Z(q))


def _join(left: Run, right: Run) -> Run:
    (P, Q, T), (P2, Q2, T2) = left, right
    return P * P2, Q * Q2, T * Q2 + P * T2


def series(Z: Ring, ratios: Iterable[tuple[Element, Element]]) -> Ball:
    """1 + r0 + r0 r1 + ..., to one summand for each ratio p/q that is given.

    No later ratio may be above 1/2 in size, so that the tail is at most twice its first summand.
    """
    P, Q, T = tree(_join, [(p, q, q) for p, q in ratios])
    return Ball(T, Z(2 * abs(P.value)), Q)


def odd_series(Z: Ring, u: int, v: int, sign: int, n: int) -> Ball:
    """artanh(u/v) if the sign is 1, and arctan(u/v) if it is -1, for |u/v| <= 1/3."""
    top, bottom = Z(sign * u) * Z(u), Z(v) * Z(v)
    ratios = ((top * Z(2 * k + 1), bottom * Z(2 * k + 3)) for k in range(n))
    return series(Z, ratios).times(u, v)


def logarithm(Z: Ring, r: Record, n: int) -> Ball:
    """r is 2^k a/b with 1/2 < a/b < 2, and log(a/b) = 2 artanh((a - b)/(a + b))."""
    k = r.numerator.bit_length() - r.denominator.bit_length()
    a, b = r.numerator << max(-k, 0), r.denominator << max(k, 0)
    return odd_series(Z, 1, 3, 1, n).times(k).plus(odd_series(Z, a - b, a + b, 1, n)).times(2)


def quotient(Z: Ring, alpha: Record, n: int) -> tuple[Ball, Ball]:
    """alpha as x/y with y > 0, from n summands of each series. For π it is Machin's formula."""
    one = Ball(Z(1), Z(0), Z(1))
    if alpha.constant == "e":
        return series(Z, ((Z(1), Z(k + 1)) for k in range(n))), one
    if alpha.constant == "pi":
        large, small = odd_series(Z, 1, 5, -1, n), odd_series(Z, 1, 239, -1, n)
        return large.times(16).plus(small.times(-4)), one
    if "base" not in alpha:
        return logarithm(Z, alpha.of, n), one
    sign = 1 if alpha.base.numerator > alpha.base.denominator else -1
    return logarithm(Z, alpha.of, n).times(sign), logarithm(Z, alpha.base, n).times(sign)


def equal_powers(Z: Ring, alpha: Record, value: Record) -> tuple[Ball, Ball]:
    """log(r)/log(s) = p/q if r^q = s^p."""
    r, s, p, q = alpha.of, alpha.base, value.numerator, value.denominator
    require(q > 0, "wrong-powers", value, "the denominator must be positive")
    top, bottom = (s.denominator, s.numerator) if p < 0 else (s.numerator, s.denominator)
    equal = Z(r.numerator) ** q * Z(bottom) ** abs(p) == Z(r.denominator) ** q * Z(top) ** abs(p)
    require(equal, "wrong-powers", value, "r^q is not s^p")
    return Ball(Z(p), Z(0), Z(1)), Ball(Z(q), Z(0), Z(1))


def comparison(alpha: Record, witness: Record, facts: Facts) -> Side:
    """With alpha = x/y and y > 0, q alpha - p has the sign of qx - py."""
    for r in [getattr(alpha, key) for key in ("of", "base") if key in alpha]:
        well_posed(min(r.numerator, r.denominator) > 0, "only a positive number has a logarithm")
    if "base" in alpha:
        is_one = alpha.base.numerator == alpha.base.denominator
        well_posed(not is_one, "there is no division by log(1), which is 0")
    if "base" in alpha and "value" in witness:
        x, y = equal_powers(facts.Z, alpha, witness.value)
    else:
        require(witness.summands >= 1, "too-coarse", witness, "a series needs a summand")
        facts.meter.spend(10_000 * witness.summands)  # so that too many are refused at once
        x, y = quotient(facts.Z, alpha, witness.summands)

    def side(p: int, q: int) -> int:
        centre, radius, _ = (part.value for part in x.times(q).plus(y.times(-p)))
        is_plain = abs(centre) > radius or not radius
        require(is_plain, "too-coarse", witness, "the bounds lie on both sides of a fraction")
        return int(centre > 0) - int(centre < 0)

    return side


def _words(alpha: Record) -> str:
    fractions = [getattr(alpha, key) for key in ("of", "base") if key in alpha]
    logs = [say("log({})", show_quotient(show(r.numerator), r.denominator)) for r in fractions]
    return "/".join(logs) or str(alpha.constant)


_ROWS = {"pi": ({}, {}), "e": ({}, {}), "log": ({"of": FRACTION}, {"base": FRACTION})}
_CONSTANT = tagged("constant", _ROWS, lambda row: row[0], lambda row: row[1])


def _constant(value: Any, path: str, reading: Reading) -> Record:
    alpha: Record = _CONSTANT(value, path, reading)
    alpha.words = _words
    return alpha


METHODS = {"constant": Method(comparison, _constant)}
