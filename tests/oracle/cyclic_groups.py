"""Orders, generators and logarithms, by listing every power or every point."""

from collections import Counter

from .arithmetic import units
from .finite_fields import FiniteFieldPolynomials
from .numbers import Integers, is_prime
from .outcomes import affordable, posed
from .rings import integer


def powers(R, g, m):
    """Each different power of g modulo m, from the 0th on, and then the first that repeats."""
    posed(type(R) in (Integers, FiniteFieldPolynomials) and m)
    seen, a = {}, R.read(1) % m
    while a not in seen:
        affordable(len(seen) < (20_000 if type(R) is Integers else 1100))
        seen[a] = None
        a = a * g % m
    return list(seen), a


def order(R, a, m):
    different, repeated = powers(R, a, m)
    return len(different) if repeated == different[0] else None


def isprimitive(R, f):
    posed(type(R) is FiniteFieldPolynomials)
    return R.is_irreducible(f) and order(R, R.read([0, 1]), f) == R.class_count(f) - 1


def primroot(R, m, answer):
    posed(type(R) is Integers)
    every = units(m := integer(m))
    if answer is not None:
        return order(R, integer(answer), m) == len(every)
    affordable(m <= 1000)
    return all(order(R, g, m) < len(every) for g in every)


def dlog(R, h, g, m, answer):
    h, g, m = R.read_all([h, g, m])
    different, repeated = powers(R, g, m)
    if answer is None:
        return h % m not in different
    k, start = integer(answer), different.index(repeated)
    place = k if k < start else start + (k - start) % (len(different) - start)
    return k >= 0 and different[place] == h % m


def _require_curve(a, b, p):
    posed(p > 3 and is_prime(p) and (4 * a**3 + 27 * b * b) % p)
    affordable(p <= 20_000)


def curveorder(R, a, b, p):
    _require_curve(a, b, p)
    squares = Counter(y * y % p for y in range(p))
    return 1 + sum(squares[(x**3 + a * x + b) % p] for x in range(p))


def pointorder(R, x, y, a, b, p):
    """Add the point to itself, by chords and tangents, until its negative is reached."""
    _require_curve(a, b, p)
    posed((y * y - x**3 - a * x - b) % p == 0)
    u, v, k = x, y, 1
    while (u - x) % p or (v + y) % p:
        rise, run = (v - y, u - x) if (u - x) % p else (3 * x * x + a, 2 * y)
        slope = rise * pow(run, -1, p)
        u = (slope * slope - u - x) % p
        v, k = (slope * (x - u) - y) % p, k + 1
    return k + 1


MEANINGS = {"primroot": primroot, "dlog": dlog}
FUNCTION_MEANINGS = {
    "order": order,
    "isprimitive": isprimitive,
    "curveorder": curveorder,
    "pointorder": pointorder,
}
