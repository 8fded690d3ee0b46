"""A solution of Pell's equation."""

import gmpy2

from ...notation.answers.entries import entries, in_order, is_tuple, read_entries
from ...notation.answers.reply import MISMATCH, Reply, agreed
from ...notation.answers.values import values
from ...notation.faults import Fault
from ...notation.numbers import Surd, as_integer, coordinates
from ...notation.problems import real_value
from ...notation.reals import encode_real
from ...notation.rings import Json
from ...notation.tree import Node, sides, signed_factors, terms, unwrapped, walk


def pell(reply: Reply) -> Json:
    def read(items: Node) -> Json:
        if len(items.parts) == 1 and not is_tuple(unwrapped(sides(items.parts[0])[-1])):
            return _pell_equation(reply, items.parts[0]) or agreed(
                reply.values(items.parts[0], lambda node: _is_x_plus_y_root(reply, node)),
                lambda node: _pell_unit(reply, node),
            )
        found = in_order(entries(reply, items), items.at)
        if len(found) != 2:
            raise Fault(items.at, "expected two values, x and y")
        x, y = [agreed(nodes, reply.algebra.integer) for _, nodes in found]
        return {"x": x, "y": y}

    style = reply.style(radicals=True)
    if "√" in reply.written or "sqrt" in reply.written:
        return read(reply.parse(style))
    return read_entries(reply, style, read)


def _is_x_plus_y_root(reply: Reply, node: Node) -> bool:
    parts = list(walk(node))
    if [part.kind for part in parts[:5]] != ["sum", "name", "product", "name", "call"]:
        return False
    radicand = unwrapped(parts[5])
    return parts[-1] is radicand and radicand.value in ("d", reply.fields["d"])


def _pell_unit(reply: Reply, node: Node) -> Json:
    d = reply.fields["d"]
    value = real_value(node, reply.algebra.budget)
    has_root = isinstance(value, Surd) or any(part.value == "sqrt" for part in walk(node))
    if gmpy2.is_square(d) or not has_root:
        raise Fault(node.at, "expected two values, x and y")
    pair = [as_integer(c) for c in coordinates(value, d) or ()]
    if not pair or None in pair:
        raise Fault(node.at, "expected x + y*sqrt(d), with the problem's d and integers x and y")
    return {"x": pair[0], "y": pair[1]}


def _pell_equation(reply: Reply, item: Node) -> Json | None:
    """From `8^2 - 7*3^2 = 1`."""
    if len(sides(item)) != 2 or [t.kind for t in terms(item.parts[0])] != ["power", "negative"]:
        return None
    integer, (first, second) = reply.algebra.integer, item.parts[0].parts
    sign, factors = signed_factors(second)
    if sign > 0 or len(factors) != 2 or factors[1].kind != "power":
        return None
    (x, m), (y, n) = map(integer, first.parts), map(integer, factors[1].parts)
    found = (m, n, integer(factors[0]), integer(item.parts[1]))
    if found != (2, 2, reply.fields["d"], reply.fields.get("sign", reply.fields.get("n"))):
        raise Fault(item.at, MISMATCH)
    return {"x": x, "y": y}


def unit(reply: Reply) -> Json:
    budget = reply.algebra.budget
    nodes = values(reply, reply.style(radicals=True))
    return agreed(nodes, lambda node: encode_real(real_value(node, budget), node.at, budget))
