"""How much a certificate may ask for. Every size is checked before the work is done.

Costs are in units of about a nanosecond. `python -m benchmarks.limits` compares them with a clock.
"""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple, ParamSpec, TypeVar

from .conditions import Refusal
from .text import IntegerType

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class Limits(NamedTuple):
    """`work` and `steps` are those of a small file. `Meter` allows a large one more."""

    bytes: int = 64_000_000
    items: int = 2_000_000  # commas and opening brackets
    depth: int = 16  # of the lists in one element, and so the number of variables
    digits: int = 2_500_000
    degree: int = 100_000
    exponent: int = 10_000_000
    work: int = 10_000_000_000  # long exponentiations in lemmas, estimated before any is begun
    steps: int = 1_200_000_000  # everything else, counted as it goes


DEFAULT_LIMITS = Limits()


class Excess(Refusal):
    """A refusal over a limit, which keeps the amount that was asked for."""

    __slots__ = ("amount",)
    amount: int


def within(limit: str, amount: int, most: int, path: str = "$") -> None:
    if amount > most:
        reason = f"this is over the limit on {limit}, which is {most}"
        excess = Excess("over-limit", f"limit-{limit}", path, reason)
        excess.amount = amount
        raise excess


def paid(
    cost: Callable[..., object],
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Keeps metering out of arithmetic: `cost` gets an operation's arguments first, and pays."""

    def decorate(operation: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @wraps(operation)
        def pay_first(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
            cost(*arguments, **named)
            return operation(*arguments, **named)

        return pay_first

    return decorate


def product_cost(a_bits: int, b_bits: int, pure: bool = False) -> int:
    """Each word of the longer factor costs more as the shorter one doubles: twice as much at
    first, and then as Karatsuba's method (Python) or the Fourier transform (GMP) allows."""
    short, long = (a_bits, b_bits) if a_bits < b_bits else (b_bits, a_bits)
    i = (short >> 6).bit_length()
    rate = min(7 << i, 25 * 3**i >> i) if pure else min(1 << i, 3 * i * i >> 1) + 1
    return ((long >> 6) + 1) * rate


def modular_cost(n: int) -> int:
    """The cost of one multiplication modulo n, with GMP."""
    return 200 + (5 * product_cost(n.bit_length(), n.bit_length()) >> 1)


class Meter:
    """The steps that one certificate has used, and the integer type that it is checked with."""

    def __init__(self, limits: Limits, size: int, integer: IntegerType) -> None:
        self.limits, self.integer, self.pure, self.steps = limits, integer, integer is int, 0
        self.most_work = self.most_unchained_work = limits.work
        self.most_steps = limits.steps
        if size > 1 << 16:
            # The work in a chain of lemmas, each a little smaller, is about the square of its size.
            self.most_work = limits.work * min(size * size, 400 << 32) >> 32
            self.most_unchained_work = max(limits.work, limits.work * size >> 18)
            self.most_steps = max(limits.steps, limits.steps * size >> (17 if self.pure else 20))

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self.most_steps:
            within("steps", self.steps, self.most_steps)

    def multiply(self, a_bits: int, b_bits: int, count: int = 1) -> None:
        """Pay for `count` products, and for their memory. Each may have twice the digit limit."""
        bits = a_bits + b_bits
        if bits < 256:
            return self.spend(1400 + 150 * count)
        within("digits", bits * 77 >> 9, self.limits.digits)
        self.spend(2000 + count * (100 + (bits >> 2) + product_cost(a_bits, b_bits, self.pure)))

    def reduce(self, a_bits: int, m_bits: int, count: int = 1) -> None:
        """Pay for `count` reductions, which Python's own integers do by long division."""
        if a_bits + m_bits < 256:
            return self.spend(1400 + 200 * count)
        q_bits = max(a_bits - m_bits, 0) + 64
        cost = q_bits * (m_bits + 320) * 7 >> 12 if self.pure else 3 * product_cost(q_bits, m_bits)
        self.spend(2000 + count * (100 + (m_bits >> 2) + cost))

    def write(self, bits: int, count: int = 1) -> None:
        """Pay for writing out integers in decimal, which costs more than multiplying them."""
        self.spend(count * (500 + (2 if self.pure else 5) * product_cost(bits, bits, self.pure)))

    def stop(self) -> None:
        """What is left to do was paid for in advance."""
        self.most_steps = self.steps + (1 << 63)
