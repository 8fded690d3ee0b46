"""A set of integer points: {(3, 0), (±2, ±1)}, or x = 3, y = 0 or x = -3, y = 0."""

from collections.abc import Sequence
from itertools import product

from ...notation.answers.reply import Reply
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import Node, sides, unwrapped

Point = tuple[int, int]

_EXPECTED = "expected points, such as {(3, 0), (-3, 0)}"


def _choices(reply: Reply, node: Node) -> list[int]:
    """Each ± is chosen by itself, as in (±2, ±1)."""
    node = unwrapped(node, "(")
    if node.kind == "±":
        value = reply.algebra.integer(node.parts[0], "a coordinate")
        return [value, -value]
    if node.kind == "sum" and len(node.parts) == 2 and node.parts[1].kind == "±":
        return [a + b for a, b in product(*(_choices(reply, part) for part in node.parts))]
    return [reply.algebra.integer(node, "a coordinate")]


def _points(reply: Reply, pair: Sequence[Node], names: Sequence[str]) -> list[Point]:
    """`names` are the unknowns in the order of the pair."""
    x, y = pair if list(names) == reply.fields["unknowns"] else reversed(pair)
    xs, ys = _choices(reply, x), _choices(reply, y)
    if len(set(xs)) > 1 < len(set(ys)) and reply.fields["coefficients"][1]:  # it has a term in xy
        raise Fault(x.at, "ambiguous: these signs may go together or apart; write ±(x, y)")
    return list(product(xs, ys))


def _unknown(reply: Reply, node: Node) -> str | None:
    return node.value if node.kind == "name" and node.value in reply.fields["unknowns"] else None


def _names_a_value(reply: Reply, item: Node) -> bool:
    return item.kind == "relation" and len(item.parts) == 2 and bool(_unknown(reply, item.parts[0]))


def _named(reply: Reply, items: Sequence[Node]) -> list[Point]:
    """From x = 3, y = 0, x = -3, y = 0."""
    found = []
    for first, second in zip(items[::2], [*items[1::2], items[-1]], strict=False):
        names = [first.parts[0].value, second.parts[0].value]
        if names[0] == names[1]:
            raise Fault(second.at, "each solution needs one value for each unknown")
        found += _points(reply, [first.parts[1], second.parts[1]], names)
    return found


def _listed(reply: Reply, node: Node, names: Sequence[str]) -> list[Point]:
    if node.kind == "±":
        found = _listed(reply, node.parts[0], names)
        return found + [(-x, -y) for x, y in found]
    if node.kind == "product" and all(map(_holds_a_pair, node.parts)):  # (3, 0) (-3, 0)
        return [point for part in node.parts for point in _listed(reply, part, names)]
    if node.kind not in ("items", "{", "[", "("):
        raise Fault(node.at, _EXPECTED)
    if node.parts and all(_names_a_value(reply, item) for item in node.parts):
        return _named(reply, node.parts)
    if node.kind in ("(", "[") and len(node.parts) == 2 and not _holds_a_pair(node.parts[0]):
        return _points(reply, node.parts, names)
    found = []
    for item in node.parts:
        *labels, value = sides(item)
        for label in labels:
            order = [_unknown(reply, part) or "" for part in label.parts]
            if label.kind in ("(", "[") and sorted(order) == sorted(names):
                names = order  # (y, x) = (0, 3), (0, -3)
            elif _unknown(reply, label) or not reply.is_label(label):
                raise Fault(label.at, _EXPECTED)
        found += _listed(reply, value, names)
    return found


def _holds_a_pair(node: Node) -> bool:
    node = unwrapped(node.parts[0] if node.kind == "±" else node)
    return node.kind == "relation" or (len(node.parts) > 1 and node.kind in ("(", "[", "{"))


def points(reply: Reply) -> Json:
    """In order, and without repeats."""
    style = Style(letters=frozenset(), whole=True, is_one_number=lambda run: run.separator == " ")
    found = _listed(reply, reply.parse(style), reply.fields["unknowns"])
    return [{"x": x, "y": y} for x, y in sorted(set(found))] or None
