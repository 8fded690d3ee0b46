"""π, e and logarithms. MPFR finds their digits; the verifier sums series, and is told how far."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import lgamma, log, log2

import gmpy2
from gmpy2 import mpq

from ..domains.base import Value
from ..encoding import Fields
from ..errors import Unsupported

MOST_BITS = 1 << 17
_SPARE_BITS = 12


def _arguments(number: Fields) -> list[Value]:
    written = [number[key] for key in ("of", "base") if key in number]
    return [mpq(r["numerator"], r["denominator"]) for r in written]


def _height(r: Value) -> int:
    return int(max(r.numerator, r.denominator).bit_length())


def _log(r: Value) -> Value:
    """With a small relative error, even near 1."""
    return gmpy2.log1p(r - 1) if r > 1 else -gmpy2.log1p(1 / r - 1)


def _approximation(number: Fields, bits: int) -> Value:
    """A rational with a relative error far below 2^-bits."""
    if bits > MOST_BITS:
        raise Unsupported(f"this needs more than {MOST_BITS:,} bits of a constant")
    with gmpy2.context(precision=bits + 32):
        if number["constant"] == "log":
            top, *bottom = map(_log, _arguments(number))
            return mpq(top / bottom[0] if bottom else top)
        return mpq(gmpy2.const_pi() if number["constant"] == "pi" else gmpy2.exp(1))


def rational_value(number: Fields) -> Value | None:
    """log(r)/log(s) is p/q in lowest terms just when r = t^p and s = t^q for a rational t."""
    arguments = _arguments(number)
    if arguments[:1] == [1]:
        return mpq(0)
    if len(arguments) < 2:
        return None
    (r, s), near = arguments, _approximation(number, 128)
    guess = Fraction(int(near.numerator), int(near.denominator)).limit_denominator(_height(s))
    (top, _), (bottom, _) = (gmpy2.iroot(n, guess.denominator) for n in s.as_integer_ratio())
    t, p, q = mpq(top, bottom), guess.numerator, guess.denominator
    is_modest = abs(p) * (_height(t) - 1) <= _height(r)
    return mpq(p, q) if t**q == s and is_modest and t**p == r else None


def _enclosures(number: Fields) -> Iterator[tuple[Value, Value]]:
    """Ever closer bounds, lower and upper."""
    bits, exact = 64, rational_value(number)
    while exact is None:
        near = _approximation(number, bits)
        yield near - abs(near) / 2**bits, near + abs(near) / 2**bits
        bits *= 2
    yield exact, exact


def expansion(number: Fields) -> Iterator[int]:
    """The terms on which two bounds agree."""
    given = 0
    for low, high in _enclosures(number):
        (a, b), (c, d), count = low.as_integer_ratio(), high.as_integer_ratio(), 0
        while b and d and (term := a // b) == c // d:
            a, b, c, d, count = b, a - term * b, d, c - term * d, count + 1
            if count > given:
                given = count
                yield int(term)


def _gap(number: Fields, fraction: Value) -> Value:
    """The number less the fraction, to within a factor of 2."""
    gaps = ((low - fraction, high - fraction) for low, high in _enclosures(number))
    return next(x for x, y in gaps if 2 * abs(x - y) <= abs(x))


def side(number: Fields, p: int, q: int) -> int:
    return int(gmpy2.sign(_gap(number, mpq(p, q))))


def _log2(x: Value) -> int:
    return int(x.numerator.bit_length() - x.denominator.bit_length())


def bounds(number: Fields, fractions: Sequence[tuple[int, int]]) -> Fields:
    """The witness with which the verifier can compare the number with each of these fractions."""
    if "constant" not in number:
        return {}
    if (exact := rational_value(number)) is not None:
        value = {"numerator": int(exact.numerator), "denominator": int(exact.denominator)}
        return {"value": value} if "base" in number else {"summands": 1}
    compared, arguments = [mpq(p, q) for p, q in fractions if q], _arguments(number)
    bits = _SPARE_BITS + max([0, *[-_log2(_gap(number, x)) for x in compared]])
    if number["constant"] == "e":
        return {"summands": next(n for n in range(1, bits + 9) if lgamma(n + 1) > bits * log(2))}
    if number["constant"] == "pi":
        return {"summands": int(bits / log2(25)) + 1}
    bits += max(_height(r).bit_length() for r in arguments)  # each has that many times log 2
    if "base" in number:
        bits += max([0, *map(_log2, compared)]) + max(0, -_log2(arguments[1] - 1))
    return {"summands": int(bits / log2(9)) + 1}
