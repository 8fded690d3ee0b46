"""A ring modulo one element, which need not be prime. A value is its least remainder."""

from abc import abstractmethod
from typing import Any

from ..limits import modular_cost, paid, product_cost
from ..text import say
from .base import Element, Ring, Value
from .integers import Integers


class ResidueRing(Ring):
    def __init__(self, base: Ring, m: Value) -> None:
        self.base, self.m, self.meter, self.key = base, m, base.meter, (base.key, "mod", m)
        self.zero, self.one = base.zero, self.reduce(base.one)

    @abstractmethod
    def reduce(self, a: Value) -> Value:
        """The remainder of a value of the base ring."""

    def residue(self, a: Element) -> Element:
        return Element(self, self.reduce(a.value))

    @property
    def name(self) -> str:
        return say("{}/({})", self.base.name, self.base.show(self.m))

    def read(self, written: Any) -> Value:
        return self.reduce(self.base.read(written))

    def show(self, a: Value) -> str:
        return self.base.show(a)

    def add(self, a: Value, b: Value) -> Value:
        return self.reduce(self.base.add(a, b))

    def negate(self, a: Value) -> Value:
        return self.reduce(self.base.negate(a))

    def multiply(self, a: Value, b: Value) -> Value:
        return self.reduce(self.base.multiply(a, b))

    def divides(self, b: Value, a: Value) -> bool:
        raise NotImplementedError("modulo m, divisibility needs a witness")


def pay_for_products(A: Any, count: int) -> None:
    if A.meter.pure:  # Python reduces by long division
        bits = A.m.bit_length()
        cost = 200 + product_cost(bits, bits, pure=True) + (bits * (bits + 320) >> 9)
    else:
        cost = modular_cost(A.m)
    A.meter.spend(2000 + count * cost)


class IntegerResidues(ResidueRing):
    base: Integers

    def reduce(self, a: int) -> int:
        return self.base.reduce(a, self.m)

    @paid(lambda A, a, exponent: pay_for_products(A, exponent.bit_length() + 2))
    def power(self, a: int, exponent: int) -> int:
        return pow(self.meter.integer(a), exponent, int(self.m))


def residue_ring(R: Ring, m: Value) -> ResidueRing:
    """Z or GF(q)[x], modulo a value that is not 0."""
    if R.key == "Z":
        return IntegerResidues(R, abs(m))
    from .polynomial_residues import PolynomialResidues

    return PolynomialResidues(R, m)
