"""The real numbers that a problem may name: surds, pi, e, log(r) and log(r)/log(s)."""

from ...notation import limits
from ...notation.arguments import REAL as SURD
from ...notation.arguments import Shape, real_value
from ...notation.faults import Fault
from ...notation.numbers import Surd
from ...notation.rings import Json, Ring
from ...notation.tree import Node, unwrapped, walk

_NAMED = {("name", "π"): "pi", ("label", "pi"): "pi", ("name", "e"): "e"}


def _is_log(node: Node) -> bool:
    return (node.kind, node.value) == ("call", "log")


def holds_constant(node: Node) -> bool:
    named = (part for part in walk(node) if part.kind in ("name", "label", "call"))
    return any(_is_log(part) or (part.kind, part.value) in _NAMED for part in named)


def _rational(node: Node, budget: limits.Budget) -> Json:
    if holds_constant(node) or isinstance(value := real_value(node, budget), Surd):
        raise Fault(node.at, "expected a rational number")
    return {"numerator": int(value.numerator), "denominator": int(value.denominator)}


def _logarithm(arguments: list[Node], budget: limits.Budget) -> Json:
    number: Json = {"constant": "log"}
    for key, node in zip(("of", "base"), arguments, strict=False):
        number[key] = r = _rational(node, budget)
        if r["numerator"] <= 0:
            raise Fault(node.at, "only a positive number has a logarithm")
        if key == "base" and r["numerator"] == r["denominator"]:
            raise Fault(node.at, "there is no division by log(1), which is 0")
    return number


def real(node: Node, ring: Ring) -> Json:
    if not holds_constant(node):
        return SURD.read(node, ring)
    node = unwrapped(node)
    if node.kind in ("name", "label"):
        return {"constant": _NAMED[node.kind, node.value]}
    if _is_log(node):
        return _logarithm(list(node.parts), ring.algebra.budget)
    if node.kind == "product" and [part.kind == "divisor" for part in node.parts] == [False, True]:
        logs = [unwrapped(node.parts[0]), unwrapped(node.parts[1].parts[0])]
        if all(_is_log(log) and len(log.parts) == 1 for log in logs):
            return _logarithm([log.parts[0] for log in logs], ring.algebra.budget)
    raise Fault(node.at, "a constant must stand alone: write pi, e, log(r) or log(r)/log(s)")


def _surd(node: Node, ring: Ring) -> Json:
    if holds_constant(node):
        raise Fault(node.at, "for pi, e or a logarithm, say how many terms: write cf(α, n)")
    return SURD.read(node, ring)


REAL, ALGEBRAIC = Shape(real), Shape(_surd)
FRACTION = Shape(lambda node, ring: _rational(node, ring.algebra.budget))
