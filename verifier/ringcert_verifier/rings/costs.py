"""What each operation of a ring costs, in the steps of `limits.Meter`.

Each function takes the arguments of the operation that it is `paid` for, and either returns or
refuses the certificate as over a limit. Nothing here can make a false claim pass.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from ..limits import product_cost, within


def height(values: Iterable[int]) -> int:
    """The bit length of the largest."""
    return max(map(abs, values), default=0).bit_length()


def collisions(values: Iterable[Hashable]) -> int:
    """The cost of looking each up in a set of them all. Integers can be chosen to hash alike."""
    return 30 * sum(count * count for count in Counter(map(hash, values)).values())


def per_term(fixed: int, each: int) -> Callable[..., None]:
    """The cost of one pass over a polynomial."""
    return lambda R, f: R.meter.spend(fixed + each * len(f))


def per_pair(fixed: int, each: int) -> Callable[..., None]:
    """The cost of one pass over two."""
    return lambda R, f, g: R.meter.spend(fixed + each * (len(f) + len(g)))


def any_power(R: Any, a: Any, exponent: int) -> None:
    within("exponent", exponent, R.meter.limits.exponent)


def integer_text(Z: Any, a: int) -> None:
    Z.meter.write(a.bit_length())


def integer_sum(Z: Any, a: int, b: int) -> None:
    Z.meter.spend(800 + ((a.bit_length() + b.bit_length()) >> 2))


def integer_product(Z: Any, a: int, b: int) -> None:
    Z.meter.multiply(a.bit_length(), b.bit_length())


def integer_remainder(Z: Any, a: int, m: int) -> None:
    Z.meter.reduce(a.bit_length(), m.bit_length())


def integer_power(Z: Any, a: int, exponent: int) -> None:
    any_power(Z, a, exponent)
    half = ((abs(a) - 1).bit_length() * exponent) >> 1
    Z.meter.multiply(half, half, 2)
    if half > 1 << 16:
        Z.meter.write(2 * half)  # a reason may quote it


def integer_combination(Z: Any, s: int, f: Sequence[int], t: int, g: Sequence[int]) -> None:
    count, pure = min(len(f), len(g)), Z.meter.pure
    sf, tg = (s.bit_length(), height(f[:count])), (t.bit_length(), height(g[:count]))
    cost = product_cost(*sf, pure) + product_cost(*tg, pure) + (max(sum(sf), sum(tg)) >> 2)
    Z.meter.spend(4000 + count * (300 + cost))


def horner_run(Z: Any, value: int, run: Sequence[int], x: int) -> None:
    bits = max(value.bit_length(), height(run)) + len(run) * x.bit_length()
    Z.meter.spend(3000 + len(run) * (200 + (bits >> 4) + product_cost(bits, 64, Z.meter.pure)))


def packed_product(Z: Any, f: Sequence[int], g: Sequence[int], width: int) -> None:
    cost = product_cost(8 * width * len(f), 8 * width * len(g), Z.meter.pure)
    Z.meter.spend(10_000 + (len(f) + len(g) - 1) * (1500 + 30 * width) + cost)


def residue_reading(R: Any, a: int) -> None:
    R.meter.write(R.size.bit_length() if a < 0 else 0)  # even -1 becomes as long as the modulus


def residue_negation(R: Any, a: int) -> None:
    R.meter.spend(R.size.bit_length())


def residue_products(R: Any, count: int) -> None:
    bits = R.size.bit_length()
    R.meter.multiply(bits, bits, count)
    if bits > 64:
        R.meter.reduce(2 * bits, bits, count)


def polynomial_reading(R: Any, written: Any) -> None:
    count = len(written) if isinstance(written, list | tuple) else 1
    within("degree", count - 1, R.meter.limits.degree)
    R.meter.spend(2000 + 150 * count)


def monomial_texts(R: Any, terms: Sequence[Any]) -> None:
    R.meter.spend(len(terms) * (1500 + 500 * len(R.variables)))


def polynomial_product(R: Any, f: Sequence[Any], g: Sequence[Any]) -> None:
    R.meter.spend(500)
    if f and g and R.one not in (f, g):
        within("degree", len(f) + len(g) - 2, 2 * R.meter.limits.degree)


def polynomial_power(R: Any, f: Sequence[Any], exponent: int) -> None:
    within("degree", (len(f) - 1) * exponent, 2 * R.meter.limits.degree)
    any_power(R, f, exponent)
    R.meter.spend(1000 + 20 * max(len(f) - 1, 0) * exponent)


def long_division(R: Any, f: Sequence[Any], g: Sequence[Any]) -> None:
    R.meter.spend(1000 + 50 * len(f))


def division_step(R: Any, rest: Sequence[Any], g: Sequence[Any]) -> None:
    R.meter.spend(1000 + 2 * len(g))


def class_count(R: Any, m: Sequence[Any]) -> None:
    if R.base.size:
        half = (R.base.size.bit_length() * len(m)) >> 1
        R.meter.multiply(half, half)


def extension_product(K: Any, f: Sequence[Any], g: Sequence[Any]) -> None:
    K.meter.spend(100 * (2 * len(K.modulus) - 3) * (len(f) + len(g)))


def denominator_text(R: Any, a: tuple[Any, int]) -> None:
    if a[1] != 1:
        integer_text(R, a[1])


def unit_part(R: Any, n: int) -> None:
    bits = n.bit_length()
    R.meter.reduce(max(2 * bits, (R.inverted or 1).bit_length()), bits, bits.bit_length())


def quadratic_reading(R: Any, written: Any) -> None:
    R.meter.write(R.d.bit_length(), 2)  # d is in the words of every element


def quadratic_product(R: Any, a: Sequence[int], b: Sequence[int]) -> None:
    R.meter.multiply(height(a), height(b), 20)
