"""Lemmas about a monic polynomial f of degree n >= 1 over GF(q): irreducibility, and roots."""

from functools import cache
from typing import Any

from ..conditions import Record, require
from ..facts import Facts, Known
from ..methods import by_method
from ..rings.base import Element, Ring
from ..rings.integers import Modular
from ..rings.packed import Residues
from ..rings.polynomials import Polynomials
from ..shapes import element, elements, integer, integers, listed, record, ring
from ..tables import Lemma


def residues(lemma: Record) -> Residues:
    f = lemma.f
    require(f.degree >= 1, "constant", lemma, "f must not be constant")
    require(f.value[-1] == lemma.ring.base.one, "not-monic", lemma, "f must be monic")
    return Residues(lemma.ring, f.value)


def inverts(A: Residues, inverse: Element, g: int) -> bool:
    return bool(A.unpack(A.multiply(A.read(inverse.value), g)) == A.ring.one)


def berlekamp(lemma: Record, facts: Facts) -> Known:
    """f' is a unit modulo f, so f is squarefree, and GF(q)[x]/(f) is a product of r fields.

    The linear map g -> g^q - g has a line of each field as its kernel, so its rank is n - r.
    Non-zero polynomials of different degrees are independent. If n - 1 images are so, r = 1.
    """
    A, f = residues(lemma), lemma.f.value
    squarefree = inverts(A, lemma.inverse, A.read(A.ring.derivative(f)))
    require(squarefree, "not-squarefree", lemma, "this is not the inverse of f' modulo f")
    frobenius = A.powers(A.power(A.x, A.ring.base.size), A.n)  # the rows of the matrix of g -> g^q
    preimages = [A.read(g.value) for g in lemma.preimages]
    images = [A.subtract(A.combination(A.coefficients(g), frobenius), g) for g in preimages]
    rank = len({len(A.unpack(image)) for image in images} - {0})
    require(rank >= A.n - 1, "rank-too-low", lemma, "the rank shown is {}, not {}", rank, A.n - 1)
    return Known("irreducible", lemma.f)


def _squaring_work(f: Any) -> int | None:
    """What it costs to square x n times over GF(2), if f has so few terms that this is best."""
    n, lower = f.degree, [i for i, c in enumerate(f.value[:-1]) if c]
    if f.ring.base.key != ("GF", 2) or n < 2 or not lower:
        return None
    rounds = 1 << max(n.bit_length() + 1 - (n - lower[-1]).bit_length(), 0)  # of one reduction
    shifts = rounds * (len(lower) + 1)
    return int(n * (3000 + n + shifts * (200 + (n >> 3)))) if shifts <= 128 else None


def _power_is_less_work(m: int, n: int, q: int) -> bool:
    """Than a composition, which takes about twice the square root of n products."""
    return q.bit_length() ** 2 < (2 * n if m == 2 else n * (m % 2))


def rabin(lemma: Record, facts: Facts) -> Known:
    """x^(q^m) - x is the product of the irreducibles whose degree divides m, each once.

    f divides it for m = n, so f is squarefree and each factor has a degree d that divides n.
    If d < n, then d divides some m for which x^(q^m) - x is a unit modulo f. That cannot be.
    """
    A = residues(lemma)
    n, q, squares = A.n, A.ring.base.size, {}
    if _squaring_work(lemma.f):
        squares = by_method("binary", A.f, {n, *[unit.m for unit in lemma.units]})

    @cache
    def frobenius(m: int) -> int:
        """x^(q^m), since composing two of these adds their m."""
        if squares:
            return A.pack(squares[m])
        if m == 1:
            return A.power(A.x, q)
        if _power_is_less_work(m, n, q):
            return A.power(frobenius(m - 1), q)
        if m % 2 == 0:
            return A.compose(frobenius(m >> 1), frobenius(m >> 1))
        return A.compose(frobenius(m - 1), frobenius(1))

    for d in range(1, n):
        ruled_out = n % d != 0 or any(unit.m % d == 0 for unit in lemma.units)
        require(ruled_out, "degree-not-excluded", lemma, "a factor could have degree {}", d)
    for unit in lemma.units:
        require(0 < unit.m < n, "bad-degree", unit, "m must lie strictly between 0 and n")
        is_unit = inverts(A, unit.inverse, A.subtract(frobenius(unit.m), A.x))
        require(is_unit, "not-a-unit", unit, "this is not the inverse of x^(q^m) - x modulo f")
    closes = A.unpack(frobenius(n)) == A.unpack(A.x)
    require(closes, "frobenius-fails", lemma, "x^(q^n) is not x modulo f")
    return Known("irreducible", lemma.f)


def all_roots(lemma: Record, facts: Facts) -> Known:
    """A root of f in GF(p) is also a root of x^p - x, and so of any combination of the two."""
    A, R = residues(lemma), lemma.ring
    product = R.product([R([-r, 1]) for r in lemma.roots])
    vanishing = A.subtract(A.power(A.x, R.base.size), A.x)
    combination = A.unpack(A.multiply(A.read(lemma.multiplier.value), vanishing))
    agrees = combination == R.remainder(product.value, lemma.f.value)
    require(agrees, "roots-not-shown", lemma, "the product of the x - r is not that combination")
    return Known("roots", lemma.f, lemma.roots)


def _work(lemma: Record, products: int, scalings: int) -> int:
    products += 2 * lemma.ring.base.size.bit_length()
    return Residues.work(lemma.ring, lemma.f.degree, products, scalings)


def _berlekamp_work(lemma: Record) -> int:
    n, rows = lemma.f.degree, len(lemma.preimages)
    return _work(lemma, n + rows, 4 * n * rows)


def _rabin_work(lemma: Record) -> int:
    if squaring := _squaring_work(lemma.f):
        return squaring + _work(lemma, 8 * len(lemma.units), 0)
    n, q_bits = max(lemma.f.degree, 1), lemma.ring.base.size.bit_length()
    bits = sum((m >> 1).bit_length() for m in {n, *[unit.m for unit in lemma.units]})
    compositions, half = bits if q_bits**2 < n else 2 * bits, n.bit_length() >> 1
    powers = 2 * q_bits * bits if q_bits**2 < n else 0
    products = compositions * ((1 << half) + (n >> half) + 4) + powers + 8 * len(lemma.units)
    return _work(lemma, products, compositions * n)


def _over_gf_q(R: Ring) -> bool:
    return isinstance(R, Polynomials) and R.over_a_field


def _over_gf_p(R: Ring) -> bool:
    return isinstance(R, Polynomials) and isinstance(R.base, Modular)


_F = {"ring": ring, "f": element}
_UNITS = listed(record({"m": integer, "inverse": element}))

LEMMAS = {
    "berlekamp": Lemma(
        berlekamp, {**_F, "inverse": element, "preimages": elements}, _berlekamp_work, _over_gf_q
    ),
    "rabin": Lemma(rabin, {**_F, "units": _UNITS}, _rabin_work, _over_gf_q),
    "roots": Lemma(
        all_roots,
        {**_F, "roots": integers, "multiplier": element},
        lambda lemma: _work(lemma, 2, 0),
        _over_gf_p,
    ),
}
