"""π, e and logarithms as fractions: exact if they are rational, and else SymPy's digits."""

from fractions import Fraction
from functools import cache

import sympy

from .outcomes import affordable, posed
from .rings import Json, integer

MOST_TERMS = 150  # far fewer than the digits settle
_DIGITS = 500


@cache
def _digits(number: sympy.Expr) -> Fraction:
    return Fraction(str(number.evalf(_DIGITS)))


def _positive(written: Json) -> sympy.Rational:
    top, bottom = integer(written["numerator"]), integer(written["denominator"])
    posed(top > 0 and bottom > 0)
    affordable(max(top, bottom) < 10**30)
    return sympy.Rational(top, bottom)


def approximation(written: Json) -> Fraction:
    if written["constant"] != "log":
        return _digits(sympy.pi if written["constant"] == "pi" else sympy.E)
    r = _positive(written["of"])
    if "base" not in written:
        return _digits(sympy.log(r))
    s = _positive(written["base"])
    posed(s != 1)
    top, bottom = (sympy.factorrat(x) for x in (r, s))
    p = next(iter(bottom))
    ratio = Fraction(int(top.get(p, 0)), int(bottom[p]))
    if all(int(top.get(q, 0)) == ratio * int(bottom.get(q, 0)) for q in {*top, *bottom}):
        return ratio
    return _digits(sympy.log(r)) / _digits(sympy.log(s))
