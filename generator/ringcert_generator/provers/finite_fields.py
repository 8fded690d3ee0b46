"""Lemmas about a monic polynomial over a finite field: irreducibility, and its roots."""

from functools import cache
from typing import Any

from ..domains import Value, prime_field_polynomials
from ..encoding import Fields, integers
from ..libraries import flint
from .integer_factors import factor_integer
from .lemmas import Lemmas

BERLEKAMP_DEGREE = 32  # docs/benchmarks.md has the measurement
_SURELY_AFFORDABLE = 5000  # bits in a polynomial


def _berlekamp(R: Any, f: Value) -> Fields:
    """Gaussian elimination on the rows x^(qi) - x^i, each with x^i written below it."""
    n, x = f.degree(), R.decode([0, 1])
    frobenius, image, by_degree = x.pow_mod(R.size, f), R.decode(1), dict[int, Value]()
    for i in range(1, n):
        image = image.mul_mod(frobenius, f)
        row = (image - x**i).left_shift(n) + x**i
        while row.degree() in by_degree:
            row -= by_degree[row.degree()] * row.leading_coefficient()
        by_degree[row.degree()] = row.monic()
    return {
        "inverse": R.encode(f.derivative().inverse_mod(f)),
        "preimages": [R.encode(row.truncate(n)) for row in by_degree.values()],
    }


def _rabin(R: Any, f: Value) -> Fields:
    n, x = f.degree(), R.decode([0, 1])
    if R.modulus is None and R.p.bit_length() < 64:  # FLINT's type for these is much the faster
        f, x = (flint.nmod_poly(integers(g.coeffs()), R.p) for g in (f, x))

    @cache
    def frobenius(m: int) -> Value:
        if m == 1 or m * R.size.bit_length() <= n.bit_length() ** 2:
            return x.pow_mod(R.size**m, f)
        return frobenius(m // 2).compose_mod(frobenius(m - m // 2), f)

    degrees = [n // prime for prime, _ in factor_integer(n)]
    units = [{"m": m, "inverse": R.encode((frobenius(m) - x).xgcd(f)[1])} for m in degrees]
    return {"units": units}


def _sketch(rule: str, R: Any, f: Value) -> Fields:
    """A lemma of the right size."""
    n, lemma = f.degree(), {"rule": rule, "ring": R.description, "f": R.encode(f)}
    longest = [[R.p - 1] * (len(R.modulus) - 1) if R.modulus else R.p - 1] * n
    if rule == "berlekamp":
        return {**lemma, "inverse": longest, "preimages": [longest] * (n - 1)}
    return {**lemma, "units": [{"m": n // p, "inverse": longest} for p, _ in factor_integer(n)]}


def prove_irreducible(R: Any, f: Value, lemmas: Lemmas) -> None:
    written = R.encode(f)
    if f.degree() > 1 and not lemmas.has("irreducible", written, R):
        rule = lemmas.method or ("berlekamp" if f.degree() <= BERLEKAMP_DEGREE else "rabin")
        if f.degree() * R.size.bit_length() > _SURELY_AFFORDABLE:
            lemmas.foresee(_sketch(rule, R, f))
        witness = (_berlekamp if rule == "berlekamp" else _rabin)(R, f)
        lemma = {"rule": rule, "ring": R.description, "f": written, **witness}
        lemmas.add("irreducible", written, lemma, R)


def prove_roots(p: int, coefficients: list[int], roots: list[int], lemmas: Lemmas) -> None:
    R = prime_field_polynomials(p)
    f, x = R.decode(coefficients), R.decode([0, 1])
    written, vanishing = R.encode(f), (x.pow_mod(p, f) - x) % f
    multiplier = R.encode(f.xgcd(vanishing)[2]) if vanishing != 0 else []
    lemma = {"ring": R.description, "f": written, "roots": roots, "multiplier": multiplier}
    lemmas.add("roots", written, {"rule": "roots", **lemma}, R)
