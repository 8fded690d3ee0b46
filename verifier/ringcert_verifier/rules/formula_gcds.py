"""gcd and lcm inside a formula, where each has one value, and `coprime`."""

from typing import Any

from ..conditions import Record
from ..facts import Facts
from ..functions import Function, solution
from ..methods import by_method
from ..rings.base import Element, Ring
from ..tables import any_ring
from .divisibility import KINDS as PROBLEMS
from .divisibility import gcd


def is_usual(a: Element) -> bool:
    """True of at most one of a's associates: 1, the monic one, or the one that starts positive."""
    R: Any = a.ring
    if not a or a.is_unit():
        return not a or a == R(1)
    lead: Element = by_method("leading-coefficient", a) if R.variables else a
    if R.over_a_field:
        return bool(lead == R(1))
    fraction = R.rational(lead.value)  # in Z[1/10], 3 and 6 are associates
    return bool(fraction and fraction[0] > 0 and not getattr(R, "inverted", None))


def coprime(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
    vars(call).update(elements=[call.a, call.b], answer=R(1))
    return gcd(R, call, witness, facts)


_ELEMENTS = {"elements": "elements"}

FUNCTIONS = {
    "gcd": solution(PROBLEMS["gcd"], _ELEMENTS, "element", is_usual),
    "lcm": solution(PROBLEMS["lcm"], _ELEMENTS, "element", is_usual),
    "coprime": Function(
        coprime, {"a": "element", "b": "element"}, "truth", PROBLEMS["gcd"].witness, any_ring
    ),
}
