"""A polynomial in any number of variables, seen as one in a chosen variable."""

from typing import Any

from .base import Element, Ring
from .fractions import numerator
from .polynomials import Term


def variable(R: Ring, index: int) -> Element:
    return Element(R, R.symbols()[R.variables[index]])


def coefficients(f: Element, index: int) -> list[Element]:
    """Those of the powers of the variable, from the constant term up, as elements of f's ring."""
    top, by_power = numerator(f), dict[int, list[Term]]()
    for c, e in top.ring.terms(top.value):
        by_power.setdefault(e[index], []).append((c, (*e[:index], 0, *e[index + 1 :])))
    count = max(by_power, default=-1) + 1
    f.ring.meter.spend(2000 * count)
    return [_over(f, top.ring.from_terms(by_power.get(k, []))) for k in range(count)]


def leading(f: Element) -> Element:
    """The coefficient of the leading term of a non-zero f, as a constant."""
    top = numerator(f)
    c, e = next(iter(top.ring.terms(top.value)))
    return _over(f, top.ring.from_terms([(c, (0,) * len(e))]))


def derivative(f: Element, index: int = 0) -> Element:
    top, terms = numerator(f), list[Term]()
    for c, e in top.ring.terms(top.value):
        if k := e[index]:
            K = top.ring.scalars
            terms.append((K.multiply(K.read(k), c), (*e[:index], k - 1, *e[index + 1 :])))
    return _over(f, top.ring.from_terms(terms))


def _over(f: Element, top: Any) -> Element:
    """A numerator over the denominator of f, if f has one."""
    R = f.ring
    return Element(R, top if numerator(f) is f else (top, f.value[1]) if top else R.zero)
