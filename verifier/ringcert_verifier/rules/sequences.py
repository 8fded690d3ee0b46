"""Factorials, binomial coefficients and Lucas sequences. Only a binomial needs a witness."""

from functools import reduce
from operator import mul

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..limits import paid
from ..rings.base import Element, Ring
from ..shapes import integer


@paid(lambda R, n, k: R.meter.spend(k * (100 + n.bit_length())))
def falling(R: Ring, n: int, k: int) -> Element:
    """n(n - 1)...(n - k + 1). Short factors are gathered in blocks before they enter the ring."""
    size, factors = 1 if n.bit_length() > 64 else 32, range(n, n - k, -1)
    return R.product([R(reduce(mul, factors[i : i + size])) for i in range(0, k, size)])


def factorial(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    well_posed(call.n >= 0, "a negative number has no factorial")
    return falling(R, call.n, call.n)


def binomial(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """The coefficient of x^k in (1 + x)^n, which is n(n - 1)...(n - k + 1) over k!."""
    Z, n, k = facts.Z, call.n, call.k
    well_posed(n >= 0 or k >= 0, "there is no agreed binomial(n, k) when both are negative")
    if n >= 0:
        k = min(k, n - k)
    if k < 0:
        return 0
    top, bottom = falling(Z, n, k), falling(Z, k, k)
    require(Z(witness.value) * bottom == top, "wrong-quotient", witness, "this is not the quotient")
    return int(witness.value)


def lucas(P: Element, Q: Element, k: int) -> tuple[Element, Element]:
    """U(k) and V(k). Both satisfy W(j+1) = P W(j) - Q W(j-1); U starts 0, 1 and V starts 2, P.

    V(j) = 2U(j+1) - P U(j), U(2j) = U(j) V(j) and U(2j+1) = U(j+1)^2 - Q U(j)^2.
    """
    R = P.ring
    well_posed(k >= 0, "the index of a Lucas sequence must not be negative")
    u, after = R(0), R(1)
    for bit in bin(k)[2:]:
        u, after = u * (after + after - P * u), after * after - Q * u * u
        if bit == "1":
            u, after = after, P * after - Q * u
    return u, after + after - P * u


def lucasu(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    return lucas(call.P, call.Q, call.k)[0]


def lucasv(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    return lucas(call.P, call.Q, call.k)[1]


def fibonacci(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    """Going backwards, F(-k) is F(k) for an odd k, and -F(k) for an even one."""
    F = lucas(R(1), R(-1), abs(call.k))[0]
    return -F if call.k < 0 and call.k % 2 == 0 else F


_N, _K = {"n": "integer"}, {"k": "integer"}
_LUCAS = {"P": "element", "Q": "element", **_K}

FUNCTIONS = {
    "factorial": Function(factorial, _N, "element", generic=True, zero_divisors=True),
    "binomial": Function(binomial, {**_N, **_K}, "integer", {"value": integer}),
    "fibonacci": Function(fibonacci, _K, "element", generic=True, zero_divisors=True),
    "lucasu": Function(lucasu, _LUCAS, "element", generic=True, zero_divisors=True),
    "lucasv": Function(lucasv, _LUCAS, "element", generic=True, zero_divisors=True),
}
