"""GF(q)[x] modulo any polynomial but 0, with the packed arithmetic for its powers."""

from functools import cached_property
from typing import Any

from ..limits import paid
from .base import repeat
from .packed import Residues
from .polynomials import Polynomial, Polynomials
from .residues import ResidueRing

_PURE_SLOWDOWN = 10  # `Residues.work` counts at the speed of GMP


def _pay_for_power(A: Any, f: Polynomial, exponent: int) -> None:
    n, products = len(A.m) - 1, exponent.bit_length() + exponent.bit_count()
    work = Residues.work(A.base, n, products, 0) + 2000 * n
    if "_packed" in vars(A):  # it is set up only once
        work -= Residues.work(A.base, n, 0, 0)
    is_slow = A.meter.pure and n * A.base.base.size.bit_length() > 128
    A.meter.spend(work * _PURE_SLOWDOWN if is_slow else work)


class PolynomialResidues(ResidueRing):
    base: Polynomials

    def __init__(self, base: Any, m: Polynomial) -> None:
        field, lead = base.base, m[-1]
        if lead != field.one:  # in GF(q), lead^(q - 1) is 1
            m = base.multiply((repeat(field.multiply, lead, field.size - 2),), m)
        super().__init__(base, m)

    def reduce(self, f: Polynomial) -> Polynomial:
        remainder: Polynomial = self.base.remainder(f, self.m)
        return remainder

    @cached_property
    def _packed(self) -> Residues:
        return Residues(self.base, self.m)

    @paid(_pay_for_power)
    def power(self, f: Polynomial, exponent: int) -> Any:
        if exponent < 2 or not f:
            return f if exponent else self.one
        return self._packed.unpack(self._packed.power(self._packed.pack(f), exponent))
