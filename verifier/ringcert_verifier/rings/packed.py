"""GF(q)[x] modulo a monic f, with each residue packed into one integer.

This is the fast path for the long exponentiations of Berlekamp's and Rabin's rules. An element of
GF(p^k) takes 2k - 1 slots, so that products do not overlap. A slot holds any small non-negative
integer that is right modulo p.

No slot ever carries into the next. Call a slot tidy if it is below T = 2^t. A tidy residue has n
coefficients, each with at most k slots that are not 0. Every product below has such a residue, or
at most n such coefficients, on one side, and tidy slots on the other. So a slot of a product is a
sum of at most nk products of tidy slots. No sum below has more than six such terms, so a slot stays
below 6nk T^2. `_layout` takes the largest t for which that fits in a slot.
"""

import operator
from collections.abc import Sequence

from ..limits import product_cost
from .base import Value, repeat
from .integers import pack, unpack
from .polynomials import ExtensionField, Polynomial, Polynomials

_SLACK = 3  # a tidy slot has room for this many bits more than p, at least


def _layout(ring: Polynomials, n: int) -> tuple[int, int, int, int]:
    """p, k, the bytes in a slot, and t."""
    field = ring.base
    p, k = field.size, 1
    if isinstance(field, ExtensionField):
        p, k = field.polynomials.base.size, len(field.modulus) - 1
    sum_bits = (6 * n * k - 1).bit_length()
    width = (2 * (p.bit_length() + _SLACK) + sum_bits + 7) >> 3
    return p, k, width, (8 * width - sum_bits) >> 1


class Residues:
    @staticmethod
    def work(ring: Polynomials, n: int, products: int, scalings: int) -> int:
        """The cost of so many products of residues, and products by a coefficient."""
        _, k, width, _ = _layout(ring, n)
        coefficient_bits = 8 * width * (2 * k - 1)
        bits = coefficient_bits * max(n, 1)
        scaling = 300 + (bits >> 6) + product_cost(bits, coefficient_bits)
        product = 10_000 + 3 * product_cost(bits, bits) + 3 * (k + 1) * scaling
        return (products + 2 * n.bit_length() + 10) * product + scalings * scaling + 500 * k * k

    def __init__(self, ring: Polynomials, f: Polynomial) -> None:
        """f is monic, of degree n >= 1."""
        self.ring, self.f, self.n = ring, f, len(f) - 1
        self.p, self.k, self.width, self.t = _layout(ring, self.n)
        self.slots = 2 * self.k - 1
        self.shift = 8 * self.width * self.slots  # multiplying by x shifts by this many bits
        self.below_x_to_n = ring.meter.integer((1 << (self.shift * self.n)) - 1)
        self._plan_tidying()
        self.minus_f = self.subtract(0, self.pack(f))
        self.reciprocal = self._reciprocal(f)
        self.x = self.multiply(1 << self.shift, 1)

    def _mask(self, bits: int, period: int) -> int:
        """The low `bits` bits of every `period` slots."""
        count = 2 * self.n * (self.slots if period == 1 else 1)
        pattern = ((1 << bits) - 1).to_bytes(self.width * period, "little")
        return self.ring.meter.integer(int.from_bytes(pattern * count, "little"))

    def _plan_tidying(self) -> None:
        """A fold leaves less than 2^cut + 2^(bits - cut) p, and 2 cut >= bits + the bits of p. So
        it leaves cut + 1 bits, which is fewer than before for as long as the slot is not tidy."""
        slot = bits = 8 * self.width
        self.folds = []
        while bits > self.t:
            cut = (bits + self.p.bit_length() + 1) >> 1
            self.folds.append(
                (cut, self._mask(cut, 1), self._mask(slot - cut, 1), (1 << cut) % self.p)
            )
            bits = cut + 1
        self.first_slot = self._mask(slot, self.slots)
        self.first_k_slots = self._mask(slot * self.k, self.slots)
        self.high_powers = [
            (slot * j, self.pack([self.ring.base.read([0] * j + [1])]))
            for j in range(self.k, self.slots)
        ]

    def _fold(self, z: int) -> int:
        """Shrink every slot at once: low + 2^cut * high becomes low + (2^cut mod p) * high."""
        for cut, low, high, residue in self.folds:
            z = (z & low) + ((z >> cut) & high) * residue
        return z

    def _tidy(self, z: int) -> int:
        """Shrink the slots, and rewrite each a^j with j >= k in lower powers of a."""
        z = self._fold(z)
        if not self.high_powers:
            return z
        high = sum(((z >> shift) & self.first_slot) * power for shift, power in self.high_powers)
        return self._fold((z & self.first_k_slots) + high)

    def _reciprocal(self, f: Polynomial) -> int:
        """The polynomial part of x^(2n-1) / f: Newton's iteration u(2 - gu), g being f reversed."""
        minus_g, u = self.subtract(0, self.pack(f[::-1])), 1
        for step in range(1, self.n.bit_length() + 1):
            known = (
                1 << (self.shift * min(1 << step, self.n))
            ) - 1  # twice as many terms each time
            u = self._tidy((u * self._tidy((2 + (minus_g & known) * u) & known)) & known)
        return self.ring.meter.integer(pack(self.coefficients(u)[::-1], self.shift >> 3))

    def pack(self, g: Sequence[Value]) -> int:
        if isinstance(self.ring.base, ExtensionField):
            g = [pack(c, self.width) for c in g]
        return self.ring.meter.integer(pack(g, self.shift >> 3))

    def coefficients(self, z: int) -> list[int]:
        """The n coefficients of a residue, each still packed."""
        return unpack(z, self.shift >> 3, self.n)

    def unpack(self, z: int) -> Polynomial:
        flat = [c % self.p for c in unpack(z, self.width, self.n * self.slots)]
        if isinstance(self.ring.base, ExtensionField):
            trim = self.ring.base.polynomials.trim
            return self.ring.trim(
                [trim(flat[i : i + self.k]) for i in range(0, len(flat), self.slots)]
            )
        return self.ring.trim(flat)

    def read(self, g: Polynomial) -> int:
        return self.pack(self.ring.remainder(g, self.f))

    def _reduce(self, c: int) -> int:
        """Barrett's reduction of a sum of products, which is exact for polynomials."""
        high_half = self._tidy(c >> (self.shift * self.n))
        q = self._tidy((high_half * self.reciprocal) >> (self.shift * (self.n - 1)))
        return self._tidy((c + q * self.minus_f) & self.below_x_to_n)

    def multiply(self, a: int, b: int) -> int:
        return self._reduce(a * b)

    def subtract(self, a: int, b: int) -> int:
        return self._tidy(a + (self.p - 1) * b)

    def power(self, a: int, exponent: int) -> int:
        return repeat(self.multiply, a, exponent)

    def powers(self, a: int, count: int) -> list[int]:
        """1, a, ..., a^(count - 1). Half of them are squares, which are quicker."""
        result = [1, a]
        for i in range(2, count):
            result.append(self.multiply(result[i >> 1], result[i - (i >> 1)]))
        return result[:count]

    def combination(self, coefficients: Sequence[int], residues: Sequence[int]) -> int:
        return self._tidy(sum(map(operator.mul, coefficients, residues)))

    def compose(self, g: int, h: int) -> int:
        """g(h), by Brent and Kung's way: g is cut into blocks of about sqrt(n) coefficients, whose
        values are combinations of the baby steps. Horner's rule takes four blocks at a time."""
        length = 1 << (self.n.bit_length() >> 1)
        *baby_steps, giant_step = self.powers(h, length + 1)
        giant_steps, c, result = self.powers(giant_step, 5), self.coefficients(g), 0
        blocks = [self.combination(c[i : i + length], baby_steps) for i in range(0, self.n, length)]
        for start in reversed(range(0, len(blocks), 4)):
            terms = map(operator.mul, blocks[start : start + 4], giant_steps)
            result = self._reduce(sum(terms, result * giant_steps[4]))
        return result
