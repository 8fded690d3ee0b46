"""Order in a formula: inequalities, `abs` and `floor`, for rationals and real quadratic numbers."""

import operator
from typing import Any

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function, Quotient
from ..rings.base import Element, Ring
from ..shapes import element, integer
from ..text import say
from .formula_terms import Binding, Level, Operator, Term, joined
from .formula_values import Scope, Verdict, add, negate
from .formulas import chain


def _sign_of_element(a: Element) -> int:
    R: Any = a.ring
    if fraction := R.rational(a.value):
        n = fraction[0]
    else:
        is_real = hasattr(R, "norm") and say("sqrt({})", R.d) in R.symbols() and R.d > 0
        well_posed(is_real, "there is no rule for whether {} is positive in {}", a, R.name)
        # Twice a is x + y sqrt(D), whose sign is that of x|x| + y|y| D.
        x, y, D = 2 * a.value[0] + R.t * a.value[1], a.value[1], R.t * R.t + 4 * R.n
        n = R.Z.multiply(x, abs(x)) + R.Z.multiply(R.Z.multiply(y, abs(y)), D)
    return int(n > 0) - int(n < 0)


def sign(a: Any) -> int:
    if isinstance(a, Quotient):
        return _sign_of_element(a.top) * _sign_of_element(a.bottom)
    return _sign_of_element(a)


def _inequality(sign_of: str, compare: Any) -> Operator:
    def link(left: Term, right: Term, a: Any, b: Any) -> bool:
        well_posed(a is not None and b is not None, "none is neither great nor small")
        sign(a), sign(b)  # x + 1 and x differ by a number, but are not numbers
        return bool(compare(sign(add(a, negate(b))), 0))

    def rule(scope: Scope, whole: Term) -> Verdict:
        return chain(scope.evaluation.scope(max(whole.level, Level.COUNTS)), whole, link)

    return Operator(
        rule, joined(f" {sign_of} ", Binding.MOD), Binding.RELATION, ("number",), "truth"
    )


def absolute(R: Ring, call: Record, witness: Record, facts: Facts) -> Any:
    return negate(call.a) if sign(call.a) < 0 else call.a


def floor(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    sign(call.a)
    n: int = witness.floor
    between = sign(add(call.a, R(-n))) >= 0 > sign(add(call.a, R(-n - 1)))
    require(between, "wrong-floor", witness, "the number must lie from {} up to the next", n)
    return n


def square_root(R: Ring, call: Record, witness: Record, facts: Facts) -> Quotient:
    """The root of p/q that is not negative is r/q, where r^2 = pq and r has the sign of q."""
    p, q = call.a
    well_posed(sign(call.a) >= 0, "a negative number has no square root in this ring")
    root = Quotient(witness.root, q)
    require(root.top * root.top == p * q, "not-a-root", witness, "its square is not {}", p * q)
    require(sign(root) >= 0, "negative-root", witness, "a square root must not be negative")
    return root


_NUMBER = {"a": "quotient"}

OPERATORS = {
    "<": _inequality("<", operator.lt),
    "<=": _inequality("<=", operator.le),
    ">": _inequality(">", operator.gt),
    ">=": _inequality(">=", operator.ge),
}
FUNCTIONS = {
    "abs": Function(absolute, _NUMBER, "element", numeric=True),
    "floor": Function(floor, _NUMBER, "integer", {"floor": integer}, numeric=True),
    "sqrt": Function(square_root, _NUMBER, "element", {"root": element}),
}
