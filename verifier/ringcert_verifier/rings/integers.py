"""The integers, and the integers modulo n."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

from ..conditions import Record
from ..limits import Meter, paid
from ..methods import by_method
from ..shapes import VARIABLES, RingType, integer
from ..text import say, show
from . import costs
from .base import Ring
from .costs import height as height


def pack(values: Iterable[int], width: int) -> int:
    """Non-negative integers side by side in one, `width` bytes each."""
    return int.from_bytes(b"".join([int(v).to_bytes(width, "little") for v in values]), "little")


def unpack(packed: int, width: int, count: int) -> list[int]:
    data = int(packed).to_bytes(width * count, "little")
    return [int.from_bytes(data[i : i + width], "little") for i in range(0, len(data), width)]


class Integers(Ring):
    name, key, zero, one = "Z", "Z", 0, 1
    has_division = True

    def __init__(self, meter: Meter) -> None:
        self.meter = meter

    def read(self, written: Any) -> int:
        if not hasattr(written, "__index__"):
            raise ValueError
        return self.meter.integer(written)

    def show(self, a: int) -> str:
        return show(a) if a.bit_length() < 64 else self._show_long(a)

    @paid(costs.integer_text)
    def _show_long(self, a: int) -> str:
        return show(a)

    # The commonest operations call their costs themselves, as `paid` would slow them markedly.

    def add(self, a: int, b: int) -> int:
        costs.integer_sum(self, a, b)
        return a + b

    def negate(self, a: int) -> int:
        return -a

    def multiply(self, a: int, b: int) -> int:
        costs.integer_product(self, a, b)
        return a * b

    def reduce(self, a: int, m: int) -> int:
        costs.integer_remainder(self, a, m)
        return a % m

    def divides(self, b: int, a: int) -> bool:
        return (self.reduce(a, b) if b else a) == 0

    def is_unit(self, a: int) -> bool:
        return a in (1, -1)

    @paid(costs.integer_power)
    def power(self, a: int, exponent: int) -> int:
        result: int = self.meter.integer(a) ** exponent
        return result

    def euclidean_size(self, a: int) -> int:
        return abs(a)

    def rational(self, a: int) -> tuple[int, int]:
        return a, 1

    def as_integer(self, a: int) -> int:
        return a

    def residue_count(self, m: int) -> int:
        return abs(m)

    def count_classes(self, values: list[int], m: int) -> int:
        """By sorting, since integers can be chosen to hash alike."""
        return len(list(groupby(sorted([self.reduce(a, m) for a in values]))))

    def reductions(self, a: int, moduli: list[int]) -> list[int]:
        """Down a tree of products, since one by one is quadratic."""
        levels = [moduli]
        while len(levels[-1]) > 16:
            level = [*levels[-1], 1]
            levels.append(list(map(self.multiply, level[::2], level[1::2])))
        values = [a] * len(levels[-1])
        for level in reversed(levels):
            values = [self.reduce(values[i >> 1], m) for i, m in enumerate(level)]
        return values

    @paid(costs.integer_combination)
    def combine(self, s: int, f: Sequence[int], t: int, g: Sequence[int]) -> list[int]:
        return [s * a + t * b for a, b in zip(f, g, strict=False)]

    def value_at(self, f: Sequence[int], x: int) -> Any:
        if x.bit_length() > 64:
            return super().value_at(f, x)
        value = 0
        for start in reversed(range(0, len(f), 32)):
            value = self._horner(value, f[start : start + 32], x)
        return value

    @paid(costs.horner_run)
    def _horner(self, value: int, run: Sequence[int], x: int) -> int:
        for c in reversed(run):
            value = value * x + c
        return value

    def convolve(self, f: Sequence[int], g: Sequence[int]) -> list[int]:
        if len(f) * len(g) <= 4:
            return super().convolve(f, g)
        bits = height(f) + height(g) + min(len(f), len(g)).bit_length()
        return self._kronecker(f, g, (bits + 8) >> 3)

    @paid(costs.packed_product)
    def _kronecker(self, f: Sequence[int], g: Sequence[int], width: int) -> list[int]:
        """Evaluate at 256^width, multiply once, and read off the digits.

        No coefficient of f, g or fg is as large as half of that base.
        """
        count, half = len(f) + len(g) - 1, 1 << (8 * width - 1)

        def evaluate(h: Sequence[int]) -> int:
            shifted = pack([c + half for c in h], width)  # so that no digit is negative
            return self.meter.integer(shifted - pack([half] * len(h), width))

        product = evaluate(f) * evaluate(g) + pack([half] * count, width)
        return [self.meter.integer(c - half) for c in unpack(product, width, count)]


class Modular(Ring):
    """Z/nZ. As a ring of a certificate it is GF(n), and n must be proved prime."""

    zero, one, is_field = 0, 1, True

    def __init__(self, meter: Meter, n: int) -> None:
        if n < 2:
            raise ValueError("there is no such field: p must be a prime")
        self.meter, self.Z, self.size, self.key = meter, Integers(meter), n, ("GF", n)
        self.hypotheses = [("irreducible", self.Z(n))]

    @property
    def name(self) -> str:
        return say("GF({})", self.size)

    def read(self, written: Any) -> int:
        if type(written) is int and 0 <= written < self.size:
            return written
        return self._residue(self.Z.read(written))

    @paid(costs.residue_reading)
    def _residue(self, a: int) -> int:
        return self.Z.reduce(a, self.size)

    def show(self, a: int) -> str:
        return self.Z.show(a)

    def add(self, a: int, b: int) -> int:
        return self.Z.add(a, b) % self.size

    @paid(costs.residue_negation)
    def negate(self, a: int) -> int:
        return -a % self.size

    def multiply(self, a: int, b: int) -> int:
        return self.Z.reduce(self.Z.multiply(a, b), self.size)

    def divides(self, b: int, a: int) -> bool:
        return b != 0 or a == 0

    @paid(lambda R, s, f, t, g: costs.residue_products(R, len(g)))
    def combine(self, s: int, f: Sequence[int], t: int, g: Sequence[int]) -> list[int]:
        n = self.size
        return [(s * a + t * b) % n for a, b in zip(f, g, strict=False)]

    @paid(lambda R, f, g: costs.residue_products(R, len(f) + len(g)))
    def convolve(self, f: Sequence[int], g: Sequence[int]) -> list[int]:
        return [c % self.size for c in self.Z.convolve(f, g)]

    @paid(lambda R, f, x: costs.residue_products(R, len(f)))
    def value_at(self, f: Sequence[int], x: int) -> int:
        """f(x), for f with reduced coefficients."""
        n, x, value = self.size, self.read(x), 0
        for c in reversed(f):
            value = (value * x + c) % n
        return value

    def as_function(self, f: Sequence[int]) -> Callable[[int], int]:
        """`value_at` for many x. If f has few terms, each power is taken by itself."""
        terms = [(i, c) for i, c in enumerate(f) if c]
        products = 2 * len(terms) * len(f).bit_length()

        @paid(lambda x: costs.residue_products(self, 2 * products))
        def by_terms(x: int) -> int:
            x = self.read(x)
            return sum(c * pow(x, i, self.size) for i, c in terms) % self.size

        return by_terms if 2 * products < len(f) else lambda x: self.value_at(f, x)


def integers_or_polynomials(description: Record, meter: Meter) -> Ring:
    Z, has_more = Integers(meter), description.variables or "sparse" in description
    return by_method("polynomials", Z, description) if has_more else Z


def _over_prime_field(description: Record, meter: Meter) -> Ring:
    ring: Ring = by_method("polynomials", Modular(meter, description.p), description)
    return ring


RINGS = {
    "Z": RingType(integers_or_polynomials, VARIABLES),
    "GF(p)": RingType(_over_prime_field, {"p": integer, **VARIABLES}),
}
