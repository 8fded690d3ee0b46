"""Sums, products, quotients and powers in a formula."""

from typing import Any

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring, tree
from ..shapes import element
from .formula_terms import Binding, Operator, Term, enclosed, joined
from .formula_values import Scope, add, as_quotient, multiply, negate


def _sum(scope: Scope, term: Term) -> Any:
    if term.sort == "matrix":
        alike = all(part.sort == "matrix" for part in term.of)
        well_posed(alike, "a number cannot be added to a matrix")
    return tree(add, [scope.operand(part) for part in term.of])


def _product(scope: Scope, term: Term) -> Any:
    return tree(multiply, [scope.operand(part) for part in term.of])


def _power(scope: Scope, term: Term) -> Any:
    base, exponent = term.of
    k = scope.evaluation.integer(exponent)
    if k >= 0:
        return scope.power(scope.operand(base), k)
    if base.sort == "number":
        return scope.power(scope.divide(scope.ring(1), scope.divisor(base)), -k)
    evaluation, R = scope.evaluation, scope.evaluation.in_ring.ring
    top, bottom = as_quotient(evaluation.in_ring.operand(base))
    inverse = evaluation.call("inverse-matrix", R, top)
    well_posed(inverse is not None, "{} has no inverse over {}", base, R.name)
    return scope.power(scope.receive(multiply(inverse, bottom)), -k)


def exact_quotient(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    q: Element = witness.quotient
    require(q * call.b == call.a, "wrong-quotient", witness, "{} is not {}/{}", q, call.a, call.b)
    return q


def _sum_words(term: Term) -> str:
    words = [term.of[0].written(Binding.SIGN)]
    for part in term.of[1:]:
        text = part.written(Binding.SIGN)
        is_negative = part.op == "-" or (part.op == "numeral" and part.value < 0)
        words.append(f" - {text[1:]}" if is_negative else f" + {text}")
    return "".join(words)


OPERATORS = {
    "+": Operator(_sum, _sum_words, Binding.SUM),
    "-": Operator(
        lambda scope, term: negate(scope.operand(term.of[0])),
        lambda term: "-" + term.of[0].written(Binding.PRODUCT),
        Binding.SIGN,
        least=1,
        most=1,
    ),
    "*": Operator(_product, joined("*", Binding.POWER), Binding.PRODUCT),
    "/": Operator(
        lambda scope, term: scope.quotient(term),
        lambda term: f"{term.of[0].written(Binding.PRODUCT)}/{term.of[1].written(Binding.POWER)}",
        Binding.PRODUCT,
        most=2,
    ),
    "^": Operator(_power, joined("^", Binding.ATOM), Binding.POWER, most=2),
    "ideal": Operator(
        lambda scope, term: list(map(scope.inside, term.of)),
        enclosed("ideal({})"),
        Binding.ATOM,
        ("number",),
        "ideal",
        least=1,
    ),
}
FUNCTIONS = {
    "/": Function(
        exact_quotient, {"a": "element", "b": "element"}, "element", {"quotient": element}
    )
}
