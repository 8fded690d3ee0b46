"""GF(q)[x] modulo a monic f, with each residue packed into one integer.

This is the fast path for the long exponentiations of Berlekamp's and Rabin's rules. An element of
GF(p^k) takes 2k - 1 slots, so that products do not overlap. A slot holds any small non-negative
integer that is right modulo p.

No slot ever carries into the next. Call a slot tidy if it is below T = 2^(b + 3), where p has b
bits. A tidy residue has n coefficients, each with at most k slots that are not 0. Every product
below has such a residue, or at most n such coefficients, on one side, and tidy slots on the other.
So a slot of the result is a sum of at most nk products of tidy slots, to which at most one more
tidy slot is added. That is below (nk + 1) T^2, which is the width that `_layout` gives a slot.
"""

import operator
from collections.abc import Sequence

from ..limits import product_cost
from .base import Value, repeat
from .integers import pack, unpack
from .polynomials import ExtensionField, Polynomial, Polynomials

_SLACK = 3  # a tidy slot has at most this many bits more than p


def _layout(ring: Polynomials, n: int) -> tuple[int, int, int]:
    """p, k, and the bytes in a slot: enough for a sum of n*k + 1 products of tidy slots."""
    field = ring.base
    p, k = field.size, 1
    if isinstance(field, ExtensionField):
        p, k = field.polynomials.base.size, len(field.modulus) - 1
    return p, k, (2 * (p.bit_length() + _SLACK) + (n * k + 1).bit_length() + 7) >> 3


class Residues:
    @staticmethod
    def work(ring: Polynomials, n: int, products: int, scalings: int) -> int:
        """The cost of so many products of residues, and products by a coefficient."""
        _, k, width = _layout(ring, n)
        coefficient_bits = 8 * width * (2 * k - 1)
        bits = coefficient_bits * max(n, 1)
        scaling = 300 + (bits >> 6) + product_cost(bits, coefficient_bits)
        product = 10_000 + 3 * product_cost(bits, bits) + 3 * (k + 1) * scaling
        return (products + 2 * n.bit_length() + 10) * product + scalings * scaling + 500 * k * k

    def __init__(self, ring: Polynomials, f: Polynomial) -> None:
        """f is monic, of degree n >= 1."""
        self.ring, self.f, self.n = ring, f, len(f) - 1
        self.p, self.k, self.width = _layout(ring, self.n)
        self.slots = 2 * self.k - 1
        self.shift = 8 * self.width * self.slots  # multiplying by x shifts by this many bits
        self.below_x_to_n = ring.meter.integer((1 << (self.shift * self.n)) - 1)
        self._plan_tidying()
        self.minus_f = self.pack(ring.negate(f))
        self.reciprocal = self._reciprocal(f)
        self.x = self.multiply(1 << self.shift, 1)

    def _mask(self, bits: int, period: int) -> int:
        """The low `bits` bits of every `period` slots."""
        count = 2 * self.n * (self.slots if period == 1 else 1)
        pattern = ((1 << bits) - 1).to_bytes(self.width * period, "little")
        return self.ring.meter.integer(int.from_bytes(pattern * count, "little"))

    def _plan_tidying(self) -> None:
        """A fold leaves less than 2^cut + 2^(bits - cut) p, and 2 cut >= bits + b. So it leaves
        cut + 1 bits, which is fewer than before for as long as the slot is not tidy."""
        slot = bits = 8 * self.width
        self.folds = []
        while bits > self.p.bit_length() + _SLACK:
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

    def _low_half(self, z: int) -> int:
        """z modulo x^n, tidied."""
        return self._tidy(z & self.below_x_to_n)

    def _reciprocal(self, f: Polynomial) -> int:
        """The polynomial part of x^(2n-1) / f: Newton's iteration u(2 - gu), g being f reversed."""
        minus_g, u = self.pack(self.ring.negate(f[::-1])), 1
        for _ in range(self.n.bit_length()):
            u = self._low_half(u * self._low_half(2 + minus_g * u))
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

    def multiply(self, a: int, b: int) -> int:
        """Barrett's reduction, which is exact for polynomials."""
        c = self._tidy(a * b)
        high_half = c >> (self.shift * self.n)
        q = self._tidy((high_half * self.reciprocal) >> (self.shift * (self.n - 1)))
        return self._low_half(c + q * self.minus_f)

    def subtract(self, a: int, b: int) -> int:
        return self._tidy(a + (self.p - 1) * b)

    def power(self, a: int, exponent: int) -> int:
        return repeat(self.multiply, a, exponent)

    def powers(self, a: int, count: int) -> list[int]:
        """1, a, ..., a^(count - 1)."""
        result = [1]
        while len(result) < count:
            result.append(self.multiply(result[-1], a))
        return result

    def combination(
        self, coefficients: Sequence[int], residues: Sequence[int], plus: int = 0
    ) -> int:
        return self._tidy(sum(map(operator.mul, coefficients, residues), plus))

    def compose(self, g: int, h: int) -> int:
        """g(h), by Brent and Kung's way: Horner's rule on blocks of about sqrt(n) coefficients."""
        block = 1 << (self.n.bit_length() >> 1)
        *baby_steps, giant_step = self.powers(h, block + 1)
        coefficients, result = self.coefficients(g), 0
        for start in reversed(range(0, self.n, block)):
            higher = self.multiply(result, giant_step)
            result = self.combination(coefficients[start : start + block], baby_steps, higher)
        return result
