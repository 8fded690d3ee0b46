"""Claims about real quadratic numbers, each expanded term by term in exact arithmetic."""

from fractions import Fraction
from math import floor, isqrt, lcm, prod
from typing import NamedTuple

import sympy

from .constants import MOST_TERMS, approximation
from .numbers import Integers, fraction, is_square
from .outcomes import affordable, posed
from .rings import Json, integer, integers
from .units import fundamental_unit


class Surd(NamedTuple):
    """a + b sqrt(d), where b is 0 if the number is rational."""

    a: Fraction
    b: Fraction
    d: int

    def __floor__(self) -> int:
        scale = lcm(self.a.denominator, self.b.denominator)
        root = isqrt(int(self.b * scale) ** 2 * self.d)
        return int(self.a * scale + (root if self.b >= 0 else -root - 1)) // scale

    def affine(self, times: int, plus: Fraction | int) -> "Surd":
        return Surd(self.a * times + plus, self.b * times, self.d)

    def tail(self) -> "Surd | None":
        """The reciprocal of the fractional part, if there is one."""
        a = self.a - floor(self)
        norm = a * a - self.b**2 * self.d
        return Surd(a / norm, -self.b / norm, self.d) if norm else None


def surd(written: Json) -> Surd:
    if "constant" in written:
        return Surd(approximation(written), Fraction(0), 0)
    a, b, d, c = (integer(written[key]) for key in ("a", "b", "d", "denominator"))
    posed(d >= 0 and c > 0)
    if is_square(d):
        a, b = a + b * isqrt(d), 0
    return Surd(Fraction(a, c), Fraction(b, c), d)


def value_of(terms: list[int]) -> Fraction:
    value = Fraction(terms[-1])
    for term in reversed(terms[:-1]):
        value = term + 1 / value
    return value


def expand(alpha: Surd | None, count: int) -> tuple[list[int], Surd | None]:
    """Up to `count` terms, and what is left."""
    terms: list[int] = []
    while alpha is not None and len(terms) < count:
        affordable(len(terms) < 5000)
        terms.append(floor(alpha))
        alpha = alpha.tail()
    return terms, alpha


def cf(number: Json, answer: Json) -> bool:
    alpha, terms, period = surd(number), integers(answer["terms"]), integers(answer["period"])
    posed(terms or period)
    if any(term < 1 for term in terms[1:] + period):
        return False
    if not period:
        return alpha.b == 0 and alpha.a == value_of(terms)
    start, rest = expand(alpha, len(terms))
    return start == terms and expand(rest, len(period)) == (period, rest)


def convergent(number: Json, k: Json, answer: Json) -> bool:
    affordable("constant" not in number or integer(k) <= MOST_TERMS)
    terms, _ = expand(surd(number), integer(k) + 1)
    posed(len(terms) == integer(k) + 1 > 0)
    return fraction(answer) == value_of(terms)


def approx(number: Json, bound: Json, answer: Json) -> bool:
    """Try the two fractions on either side of the number, for every denominator."""
    alpha, bound, claimed = surd(number), integer(bound), fraction(answer)
    posed(bound >= 1)
    affordable(bound <= 3000)

    def is_closer(rival: Fraction) -> bool:
        beyond_middle = alpha.affine(2, -rival - claimed).affine(1 if rival < claimed else -1, 0)
        return rival != claimed and floor(beyond_middle) < 0

    floors = ((floor(alpha.affine(q, 0)), q) for q in range(1, bound + 1))
    rivals = (Fraction(p + step, q) for p, q in floors for step in (0, 1))
    return claimed.denominator <= bound and not any(map(is_closer, rivals))


def unit(d: Json, answer: Json) -> bool:
    d, (a, b, radicand) = integer(d), surd(answer)
    posed(d > 0 and not is_square(d))
    affordable(d < 10**24)
    core = int(prod(p for p, exponent in sympy.factorint(d).items() if exponent % 2))
    D = core if core % 4 == 1 else 4 * core
    x, y = fundamental_unit(D)
    return 2 * a == x and b > 0 and 4 * b * b * radicand == y * y * D


def first_terms(R, number: Json, n: Json, answer: Json) -> bool:
    alpha, n, terms = surd(number), integer(n), integers(answer)
    posed(isinstance(R, Integers) and n >= 1 and terms)
    affordable("constant" not in number or len(terms) <= MOST_TERMS)
    right, rest = expand(alpha, min(n, len(terms) + 1))
    ending_in_1 = [*right[:-1], right[-1] - 1, 1]
    return terms == right or (rest is None and terms == ending_in_1 and len(terms) <= n)


def _is_a_convergent(number: Json, claimed: Fraction) -> bool:
    affordable(claimed.denominator < 10**25)
    terms, _ = expand(surd(number), 2 * claimed.denominator.bit_length() + 2)
    return any(value_of(terms[: i + 1]) == claimed for i in range(len(terms)))


def isconvergent(R, number: Json, answer: bool, **claim: Json) -> bool:
    posed(isinstance(R, Integers))
    return _is_a_convergent(number, fraction(claim["fraction"])) == answer


MEANINGS = {"cf-terms": first_terms, "isconvergent": isconvergent}
FUNCTION_MEANINGS = {"isconvergent": lambda R, number, x: _is_a_convergent(number, Fraction(*x))}
