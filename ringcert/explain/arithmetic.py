"""The quotients that a reader wants to see, and that the verifier never needs to work out."""

from math import gcd
from operator import sub
from typing import Any

from ringcert_verifier.rings import (
    Element,
    Fractions,
    Integers,
    Modular,
    Polynomials,
    QuadraticOrder,
    Ring,
    repeat,
)
from ringcert_verifier.rings.fractions import Quotients, numerator
from ringcert_verifier.rings.polynomials import ExtensionField, PolynomialRing

from .algebraic import coordinates, from_coordinates, ratio


def lowest_terms(a: Element) -> Element:
    R = a.ring
    if not isinstance(R, Quotients) or a.value[1] == 1:
        return a
    (top, bottom), N = a.value, R.numerators
    S, terms = (N.scalars, N.terms(top)) if N.variables else (N, [(top, ())])
    listed = [(coordinates(S, c), e) for c, e in terms]
    common = gcd(bottom, *[n for integers, _ in listed for n in integers])
    divided = [(from_coordinates(S, [n // common for n in c]), e) for c, e in listed]
    return Element(R, (N.from_terms(divided) if N.variables else divided[0][0], bottom // common))


def quotient(a: Element, b: Element) -> Element:
    """a/b, for a non-zero b that divides a."""
    return Element(a.ring, _quotient(a.ring, a.value, b.value))


def divided(a: Element, b: Element) -> tuple[Element, Element]:
    """A quotient and a remainder, in Z, a quadratic order, or K[x] for a field K."""
    R = a.ring
    if isinstance(R, Integers):
        r = a.value % abs(b.value)
        return Element(R, (a.value - r) // b.value), Element(R, r)
    if isinstance(R, QuadraticOrder):
        x, y = (c // R.norm(b.value) for c in R.multiply(a.value, R.conjugate(b.value)))
        near = [Element(R, (x + i, y + j)) for i in (0, 1) for j in (0, 1)]
        q = min(near, key=lambda q: R.euclidean_size((a - q * b).value))
        return q, a - q * b
    q = R(0)
    while a.degree >= b.degree:
        term = leading_quotient(a, b)
        a, q = lowest_terms(a - term * b), lowest_terms(q + term)
    return q, a


def power_modulo(a: Element, k: int, m: Element) -> Element:
    if isinstance(a.ring, Integers):
        return Element(a.ring, pow(a.value, k, abs(m.value)))
    return divided(repeat(lambda b, c: divided(b * c, m)[1], a, k) if k else a.ring(1), m)[1]


def _quotient(R: Ring, a: Any, b: Any) -> Any:
    if isinstance(R, Modular):
        return a * pow(b, -1, R.size) % R.size
    if isinstance(R, ExtensionField) and not R.size:
        return ratio(R, a, b)[0]
    if isinstance(R, ExtensionField):
        return R.multiply(a, repeat(R.multiply, b, 2 * R.size - 3))  # b^(q-1) is 1
    if isinstance(R, QuadraticOrder):
        return tuple(c // R.norm(b) for c in R.multiply(a, R.conjugate(b)))
    if isinstance(R, Polynomials):
        return _long_division(R, a, b)
    if isinstance(R, Fractions):
        S = R.numerators
        lead = abs(next(S.terms(b[0]))[0] if S.variables else b[0])
        return (_quotient(S, S.multiply(a[0], S.read(lead * b[1])), b[0]), lead * a[1])
    if isinstance(R, Quotients) and not R.variables:
        top, bottom = ratio(R.numerators, a[0], b[0])
        return R.multiply((top, bottom * a[1]), R.read(b[1]))
    if isinstance(R, Quotients | PolynomialRing):
        return _by_leading_terms(Element(R, a), Element(R, b)).value
    return a // b


def leading_quotient(a: Element, b: Element) -> Element:
    """The leading term of a over that of b."""
    R: Any = a.ring
    (c, e), (d, f) = (next(numerator(h).ring.terms(numerator(h).value)) for h in (a, b))
    shift = tuple(map(sub, e, f))
    if not isinstance(R, Quotients):
        return Element(R, R.from_terms([(_quotient(R.scalars, c, d), shift)]))
    top, bottom = ratio(R.numerators.scalars, c, d)
    return Element(R, (R.numerators.from_terms([(top, shift)]), bottom * a.value[1])) * R(
        b.value[1]
    )


def _by_leading_terms(a: Element, b: Element) -> Element:
    q = a.ring(0)
    while a:
        term = leading_quotient(a, b)
        a, q = lowest_terms(a - term * b), lowest_terms(q + term)
    return q


def _long_division(R: Polynomials, f: Any, g: Any) -> Any:
    base, rest, digits = R.base, list(f), []
    for i in reversed(range(len(f) - len(g) + 1)):
        digits.append(_quotient(base, rest[i + len(g) - 1], g[-1]))
        rest[i:] = base.combine(base.one, rest[i:], base.negate(digits[-1]), g)
    return R.trim(digits[::-1])
