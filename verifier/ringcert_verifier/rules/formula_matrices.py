"""A matrix in a formula, written by rows."""

from functools import cache
from itertools import groupby
from typing import Any

from ..functions import Quotient
from ..rings.base import Element
from .formula_terms import Binding, Operator, Term, enclosed
from .formula_values import Scope, as_quotient


def _matrix(scope: Scope, term: Term) -> Any:
    """Outside a field, quotients are put over the product of their different denominators."""
    R, numeral = scope.ring, cache(scope.ring)  # for short ones, which cannot hash alike
    value = scope.inside if R.is_field else scope.operand
    rows = [
        [
            numeral(a.value) if a.op == "numeral" and a.value.bit_length() < 60 else value(a)
            for a in row.of
        ]
        for row in term.of
    ]
    below = sorted(a.bottom.value for row in rows for a in row if isinstance(a, Quotient))
    bottoms = [Element(R, d) for d, _ in groupby(below)]
    if not bottoms:
        return scope.evaluation.call("matrix", R, rows)

    def top(a: Quotient) -> Any:
        return R.product([a.top, *[d for d in bottoms if d.value != a.bottom.value]])

    tops = [[top(as_quotient(a)) for a in row] for row in rows]
    return Quotient(scope.evaluation.call("matrix", R, tops), R.product(bottoms))


OPERATORS = {
    "matrix": Operator(_matrix, enclosed("[{}]"), Binding.ATOM, ("row",), "matrix", least=1),
    "row": Operator(
        lambda scope, term: None, enclosed("[{}]"), Binding.ATOM, ("number",), "row", least=1
    ),
}
