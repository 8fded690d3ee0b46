"""Factors of a long polynomial that can be found without factoring it."""

from collections.abc import Iterator
from math import gcd

from ..domains import Domain, FiniteFieldPolynomials, IntegerPolynomials, RationalPolynomials, Value
from ..encoding import integers
from ..libraries import flint

_LONG = 1000  # a degree up to which factoring is itself quick
_EFFORT = 4_000_000  # coefficients that the search over a finite field may square
_PRIME = 2147483579  # twice a prime, plus 1, so that x^n - c has few roots modulo it
_HIGHEST_ORDER, _HIGHEST_CORE, _HIGHEST_MODULAR = 60, 200, 50_000  # to keep a refusal quick


def is_long(R: Domain, f: Value) -> bool:
    rings = (FiniteFieldPolynomials, IntegerPolynomials, RationalPolynomials)
    return isinstance(R, rings) and bool(f.degree() > _LONG)


def small_factor(R: Domain, f: Value) -> Value | None:
    """A proper divisor of a long polynomial, if one is at hand."""
    if isinstance(R, FiniteFieldPolynomials):
        found = _over_a_finite_field(R, f)
    elif isinstance(R, IntegerPolynomials) and f.content() > 1:
        return R.decode(int(f.content()))
    else:
        whole = f.numer() if isinstance(R, RationalPolynomials) else f
        found = (R.decode(integers(g.coeffs())) for g in _over_z(whole))
    return next((g for g in found if 0 < g.degree() < f.degree() and R.divides(g, f)), None)


def _over_a_finite_field(R: FiniteFieldPolynomials, f: Value) -> Iterator[Value]:
    """x^(q^k) - x is the product of the irreducibles whose degree divides k."""
    power = x = R.decode([0, 1])
    yield x
    yield f.factor_squarefree()[1][0][0]
    cost = f.degree() * R.size.bit_length() ** 2
    for _ in range(min(_EFFORT // cost, 10) or int(cost < 20 * _EFFORT)):
        power = power.pow_mod(R.size, f)
        yield f.gcd(power - x)


def _over_z(f: Value) -> Iterator[Value]:
    x = flint.fmpz_poly([0, 1])
    yield x
    coefficients = integers(f.coeffs())
    for order in range(1, _HIGHEST_ORDER + 1):
        cyclotomic = flint.fmpz_poly.cyclotomic(order)
        folded = flint.fmpz_poly([sum(coefficients[i::order]) for i in range(order)])
        if folded % cyclotomic == 0:
            yield cyclotomic
    yield from _of_the_core(coefficients)
    # Modulo a prime the work does not grow with the coefficients. A rational root, times the
    # leading coefficient, is an integer.
    reduced, lead = flint.nmod_poly(coefficients, _PRIME), coefficients[-1]
    if lead % _PRIME and f.degree() <= _HIGHEST_MODULAR:
        t = flint.nmod_poly([0, 1], _PRIME)
        for root, _ in reduced.gcd(t.pow_mod(_PRIME, reduced) - t).roots():
            top = (lead * int(root) + _PRIME // 2) % _PRIME - _PRIME // 2
            common = gcd(top, lead)
            if coefficients[0] % (top // common or 1) == 0:
                yield flint.fmpz_poly([-top // common, lead // common])
        if reduced.gcd(reduced.derivative()).degree() > 0:
            yield f.gcd(f.derivative())


def _of_the_core(coefficients: list[int]) -> Iterator[Value]:
    """If f(x) = g(x^k), a factor of g gives one of f."""
    degree, step = len(coefficients) - 1, gcd(*[i for i, c in enumerate(coefficients) if c])
    for k in range(step, 1, -1):
        if step % k == 0 and degree // k <= _HIGHEST_CORE:
            yield flint.fmpz_poly(coefficients[::k]).factor()[1][0][0].inflate(k)
