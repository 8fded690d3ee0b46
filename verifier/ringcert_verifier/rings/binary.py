"""GF(2)[x] with a bit for each coefficient, so that addition is exclusive or.

Squaring is then linear, and only spreads the bits out. Reducing by an f with few terms is a few
shifts. So n squarings modulo a trinomial cost less than one composition in `packed.py`.
"""

from collections.abc import Collection

from ..methods import Method
from .polynomials import Polynomial

_SPREAD = [int(f"{i:b}", 4) for i in range(16)]  # the bits of i, read in base 4
_LOW, _HIGH = (bytes(_SPREAD[(i >> shift) & 15] for i in range(256)) for shift in (0, 4))


def square(z: int) -> int:
    data = z.to_bytes((z.bit_length() + 7) >> 3, "little")
    spread = bytearray(2 * len(data))
    spread[0::2], spread[1::2] = data.translate(_LOW), data.translate(_HIGH)
    return int.from_bytes(spread, "little")


def frobenius_powers(f: Polynomial, wanted: Collection[int]) -> dict[int, Polynomial]:
    """x^(2^m) modulo f, for each wanted m from 1 to the degree n >= 2 of f."""
    n = len(f) - 1
    lower, below_x_to_n = [i for i in range(n) if f[i]], (1 << n) - 1
    z, powers = 0b10, {}
    for m in range(1, n + 1):
        z = square(z)
        while high := z >> n:  # x^n is the sum of the lower terms
            z &= below_x_to_n
            for i in lower:
                z ^= high << i
        if m in wanted:
            powers[m] = tuple(map(int, f"{z:b}"[::-1])) if z else ()
    return powers


METHODS = {"binary": Method(frobenius_powers)}
