"""The shapes that a problem's arguments can have. A family may define more."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from . import limits
from .algebra import Value
from .faults import Fault
from .ideals import generators, holds_ideal
from .numbers import Numbers
from .reals import encode_real
from .rings import Json, Ring, polynomial_algebra
from .tree import Node, names_in, unwrapped

REQUIRED: Json = object()
ABSENT: Json = object()  # as a default, it leaves the field out


class Shape(NamedTuple):
    """With `takes_rest`, the field lists all remaining arguments, or the items of one list."""

    read: Callable[[Node, Ring], Json]
    takes_rest: bool = False
    default: Json = REQUIRED
    is_unordered: bool = False


def read_arguments(
    shapes: Mapping[str, Shape], arguments: Sequence[Node], ring: Ring
) -> dict[str, Json] | None:
    """The fields of a claim, or None if the number of arguments is wrong."""
    least = sum(shape.default is REQUIRED for shape in shapes.values())
    is_open = any(shape.takes_rest for shape in shapes.values())
    if len(arguments) < least or (len(arguments) > len(shapes) and not is_open):
        return None
    fields = {}
    for i, (name, shape) in enumerate(shapes.items()):
        if i >= len(arguments):
            if shape.default is not ABSENT:
                fields[name] = shape.default
        elif shape.takes_rest:
            rest = arguments[i:]
            if len(rest) == 1 and rest[0].kind == "[" and rest[0].parts:
                rest = rest[0].parts
            fields[name] = [shape.read(node, ring) for node in rest]
        else:
            fields[name] = shape.read(arguments[i], ring)
    return fields


def items(node: Node) -> Sequence[Node]:
    if node.kind not in ("[", "(") or not node.parts or node.value - {","}:
        raise Fault(node.at, "expected a list, such as [3, 5]")
    return node.parts


def real_value(node: Node, budget: limits.Budget) -> Value:
    return Numbers(budget, radicals=True).evaluate(node)


def _integer_polynomial(node: Node, budget: limits.Budget) -> Json:
    names = names_in(node)
    if len(names) > 1 or "i" in names:
        raise Fault(node.at, "expected a polynomial in one variable, which is not i")
    algebra = polynomial_algebra(budget, list(names) or ["x"])
    f = algebra.evaluate(unwrapped(node))
    if algebra.denominator(f, node.at) != 1:
        raise Fault(node.at, "the coefficients must be integers")
    return algebra.nested(f, node.at)


def _list(node: Node, ring: Ring) -> Json:
    return [ring.element(item) for item in items(node)]


def _rows(node: Node, ring: Ring) -> Json:
    return [_list(row, ring) for row in (items(node) if items(node)[0].kind == "[" else [node])]


def _real(node: Node, ring: Ring) -> Json:
    budget = ring.algebra.budget
    return encode_real(real_value(node, budget), node.at, budget)


def _ideal(node: Node, ring: Ring) -> Json:
    if not (holds_ideal(node) or node.kind == "("):
        raise Fault(node.at, "expected an ideal, such as ideal(2, 1 + sqrt(-5))")
    return [ring.encode(g, node.at) for g in generators(node, ring.algebra)]


ELEMENT = Shape(lambda node, ring: ring.element(node))
ELEMENTS = ELEMENT._replace(takes_rest=True, is_unordered=True)
LIST = Shape(_list)
ROWS = Shape(_rows)
INTEGER = Shape(lambda node, ring: ring.algebra.integer(node, "this argument"))
REAL = Shape(_real)
INTEGER_POLYNOMIAL = Shape(lambda node, ring: _integer_polynomial(node, ring.algebra.budget))
IDEAL = Shape(_ideal)
IDEALS = IDEAL._replace(takes_rest=True)
