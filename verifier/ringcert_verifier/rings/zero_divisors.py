"""Z/nZ for any n > 1, and polynomials over it. These need not be integral domains."""

from collections.abc import Sequence
from typing import Any

from ..conditions import Record, Refusal
from ..limits import Meter
from ..shapes import VARIABLES, RingType, integer
from ..text import say
from .base import Ring, Value
from .integers import Modular
from .polynomials import Polynomials, letters


def _require_test(R: Any, b: Value) -> None:
    if not R.tests_multiples_of(b):
        reason = say("over {} there is no test for multiples of {}", R.name, R.show(b))
        raise Refusal("invalid", "wrong-ring", "$.claim", reason)


class IntegersModulo(Ring):
    """It has the arithmetic of GF(n), and none of the theory."""

    zero, one, is_domain = 0, 1, False

    def __init__(self, meter: Meter, n: int) -> None:
        if n < 2:
            raise ValueError("n must be above 1")
        self.meter, self.n, self.key, self._residues = meter, n, ("Z/nZ", n), Modular(meter, n)

    @property
    def name(self) -> str:
        return say("Z/{}Z", self.n)

    def read(self, written: Any) -> int:
        return self._residues.read(written)

    def show(self, a: int) -> str:
        return self._residues.show(a)

    def add(self, a: int, b: int) -> int:
        return self._residues.add(a, b)

    def negate(self, a: int) -> int:
        return self._residues.negate(a)

    def multiply(self, a: int, b: int) -> int:
        return self._residues.multiply(a, b)

    def convolve(self, f: Sequence[int], g: Sequence[int]) -> list[int]:
        return self._residues.convolve(f, g)

    def tests_multiples_of(self, b: int) -> bool:
        """Any other test would need a gcd."""
        return b in (0, 1)

    def divides(self, b: int, a: int) -> bool:
        _require_test(self, b)
        return b == 1 or a == 0


class PolynomialsModulo(Polynomials):
    is_domain = False

    @property
    def name(self) -> str:
        return f"({self.scalars.name})[{', '.join(self.variables)}]"

    def tests_multiples_of(self, g: Value) -> bool:
        """Long division is sound by a monic polynomial only: 2x + 1 divides 1 modulo 4."""
        return not g or g[-1] == self.base.one

    def divides(self, g: Value, f: Value) -> bool:
        _require_test(self, g)
        return not (self.remainder(f, g) if g else f)


def _integers_modulo(description: Record, meter: Meter) -> Ring:
    if "sparse" in description and description.sparse:
        raise ValueError("polynomials over Z/nZ have no sparse form")
    R: Ring = IntegersModulo(meter, description.n)
    for name in reversed(letters(description, meter)):
        R = PolynomialsModulo(R, name)
    return R


RINGS = {"Z/nZ": RingType(_integers_modulo, {"n": integer, **VARIABLES})}
