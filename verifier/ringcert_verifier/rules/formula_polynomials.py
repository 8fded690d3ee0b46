"""The degree, derivative and values of a polynomial in a formula."""

from typing import Any

from ..conditions import Record, well_posed
from ..facts import Facts
from ..functions import Function, Quotient
from ..methods import Method
from ..rings.base import Element, Ring
from .formula_values import add, as_quotient, multiply

Monomial = tuple[Any, tuple[int, ...]]


def _whole(f: Element) -> tuple[Any, Any]:
    """The ring of f's numerator, and that numerator. It is f, unless there are denominators."""
    R: Any = f.ring
    return (R.numerators, f.value[0]) if hasattr(R, "numerators") else (R, f.value)


def monomials(f: Element) -> list[Monomial]:
    P, top = _whole(f)
    return list(P.terms(top))


def _like(f: Element, terms: list[Monomial]) -> Element:
    """The sum of these terms, over the denominator of f."""
    P, top = _whole(f)[0], _whole(f)[0].from_terms(terms)
    return Element(f.ring, top if P is f.ring else (top, f.value[1] if top else 1))


def leading_coefficient(f: Element) -> Element:
    c, exponents = monomials(f)[0]
    return _like(f, [(c, (0,) * len(exponents))])


def _variable(R: Ring, call: Record) -> int:
    well_posed("x" in call or len(R.variables) == 1, "the last argument must name a variable")
    return call.x if "x" in call else 0


def _with_exponent(exponents: tuple[int, ...], x: int, k: int) -> tuple[int, ...]:
    return (*exponents[:x], k, *exponents[x + 1 :])


def degree(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """In the variable named, or else in all of them together."""
    f: Element = call.f
    well_posed(R.variables or not R.symbols(), "{} is not a ring of polynomials", R.name)
    well_posed(f, "0 has no degree")
    return max(e[call.x] for _, e in monomials(f)) if "x" in call else f.degree


def derivative(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
    (p, q), x = call.f, _variable(R, call)

    def of(f: Element) -> Element:
        S = _whole(f)[0].scalars
        terms = [(S.multiply(S.read(e[x]), c), e) for c, e in monomials(f) if e[x]]
        return _like(f, [(c, _with_exponent(e, x, e[x] - 1)) for c, e in terms])

    return Quotient(of(p) * q - p * of(q), q * q)


def evaluate(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
    x, a = _variable(R, call), call.a

    def at(f: Element) -> Quotient:
        """Horner's rule, which leaps over the powers that f lacks."""
        coefficients: dict[int, list[Monomial]] = {0: []}
        for c, e in monomials(f):
            coefficients.setdefault(e[x], []).append((c, _with_exponent(e, x, 0)))
        value, last = R(0), max(coefficients)
        for k in sorted(coefficients, reverse=True):
            leap = Quotient(a.top ** (last - k), a.bottom ** (last - k))
            value, last = add(multiply(value, leap), _like(f, coefficients[k])), k
        return as_quotient(value)

    (p, q), (r, s) = map(at, call.f)
    return Quotient(p * s, q * r)


def _has_variables(R: Ring) -> bool:
    return bool(R.variables)


_ANY: dict[str, Any] = {"optional": 1, "zero_divisors": True}

FUNCTIONS = {
    "degree": Function(degree, {"f": "element", "x": "variable"}, "integer", **_ANY),
    "derivative": Function(
        derivative, {"f": "quotient", "x": "variable"}, "element", rings=_has_variables, **_ANY
    ),
    "eval": Function(
        evaluate,
        {"f": "quotient", "a": "quotient", "x": "variable"},
        "element",
        rings=_has_variables,
        **_ANY,
    ),
}
METHODS = {"leading-coefficient": Method(leading_coefficient)}
