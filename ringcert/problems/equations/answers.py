"""The solutions of a system of congruences: classes of integers, or of points."""

from collections.abc import Sequence
from itertools import product
from math import lcm, prod

from ...notation import limits
from ...notation.answers.parameters import drop_remark, linear_form
from ...notation.answers.reply import Reply
from ...notation.faults import Fault
from ...notation.problems import Problem
from ...notation.rings import Json
from ...notation.tree import Node, names_in, sides, unwrapped
from .. import catalogue
from ..congruences import classes as congruences
from ..record import QUOTE

MISTAKES = {"class-too-wide": QUOTE, "wrong-length": QUOTE}

Coordinate = tuple[Node, int | None]  # a value, and its modulus if it has one
_EXPECTED = "expected points, such as {(1, 2), (3, 4)} mod 7"


def _period(reply: Reply) -> int:
    """The modulus of an answer that names none."""
    fields = reply.fields
    return lcm(*(fields.get("moduli") or [c["modulus"] for c in fields["congruences"]]))


def classes(reply: Reply) -> Json:
    """They are written as the roots of one polynomial are."""
    roots = catalogue.record("roots")
    problem = Problem(roots, reply.ring, {"polynomial": [], "modulus": _period(reply)})
    return congruences.solutions(Reply(problem, reply.text, reply.start, reply.end))


def points(reply: Reply) -> Json:
    if len(reply.reading.unknowns) == 1:
        one = classes(reply)
        return one and {"points": [[r] for r in one["residues"]], "modulus": one["modulus"]}
    drop_remark(reply)
    style = reply.style()._replace(is_one_number=lambda run: run.separator == " ")
    written = _points(reply, reply.parse(style), None)
    n = lcm(*(m or _period(reply) for point in written for _, m in point))
    found: set[tuple[int, ...]] = set()
    for point in written:
        found.update(_spelt_out(reply, point, n, limits.CLASSES - len(found)))
    return {"points": sorted(map(list, found)), "modulus": n} if found else None


def _modulus(reply: Reply, node: Node, outer: int | None) -> tuple[Node, int | None]:
    if node.kind != "mod":
        return node, outer
    if not (m := abs(reply.algebra.integer(node.parts[1], "a modulus"))):
        raise Fault(node.at, "the modulus of a class must not be 0")
    return node.parts[0], m


def _is_named(reply: Reply, item: Node) -> bool:
    first = item.parts[0] if item.kind == "relation" and len(item.parts) == 2 else item
    return first is not item and first.kind == "name" and first.value in reply.reading.unknowns


def _points(reply: Reply, node: Node, m: int | None) -> list[list[Coordinate]]:
    node, m = _modulus(reply, node, m)
    unknowns, items = reply.reading.unknowns, node.parts
    if node.kind not in ("items", "{", "[", "("):
        raise Fault(node.at, _EXPECTED)
    moduli = [item for item in items if sides(item)[-1].kind == "mod"]
    if len(moduli) == 1 and moduli[0] is items[-1]:  # one at the end serves them all
        m = _modulus(reply, sides(items[-1])[-1], m)[1]
    if items and all(_is_named(reply, item) for item in items):
        k = len(unknowns)
        return [_named(reply, items[i : i + k], m) for i in range(0, len(items), k)]
    if node.kind != "{" and len(items) > 1 and not any(map(_holds_a_point, items)):
        return [[_modulus(reply, item, m) for item in items]]
    found = []
    for item in items:
        *labels, value = sides(item)
        for label in labels:
            names = tuple(part.value for part in label.parts)
            if names != unknowns and (label.value in unknowns or not reply.is_label(label)):
                raise Fault(label.at, f"name the unknowns in the order {', '.join(unknowns)}")
        found += _points(reply, value, m)
    return found


def _holds_a_point(node: Node) -> bool:
    node = unwrapped(node.parts[0] if node.kind == "mod" else node)
    return node.kind == "relation" or (node.kind in ("(", "[", "{") and len(node.parts) > 1)


def _named(reply: Reply, items: Sequence[Node], m: int | None) -> list[Coordinate]:
    values = {item.parts[0].value: _modulus(reply, item.parts[1], m) for item in items}
    for name in reply.reading.unknowns:
        if name not in values:
            raise Fault(items[-1].at, f"each solution needs a value for {name}")
    for name, (node, _) in values.items():
        for other in names_in(node).keys() & values.keys():
            if (values[other][0].kind, values[other][0].value) != ("name", other):
                raise Fault(node.at, f"{other} is both an unknown and a parameter of {name}")
    return [values[name] for name in reply.reading.unknowns]


def _spelt_out(reply: Reply, point: list[Coordinate], n: int, room: int) -> set[tuple[int, ...]]:
    """Modulo n: each parameter takes every value, and each coordinate fills its own class."""
    parameters = sorted({name for node, _ in point for name in names_in(node)})
    forms = [linear_form(node, parameters, reply.algebra) for node, _ in point]
    at, moduli = point[0][0].at, [m or _period(reply) for _, m in point]
    start, *steps = [[reply.ring.encode(f.get(t, 0), at) for f in forms] for t in ["", *parameters]]
    count = n ** len(steps) * prod(n // m for m in moduli)
    limits.within(count + limits.CLASSES - room, limits.CLASSES, "classes", at)
    found: set[tuple[int, ...]] = set()
    for times in product(*[range(n) for _ in steps]):
        x = start
        for t, step in zip(times, steps, strict=True):
            x = [xi + t * si for xi, si in zip(x, step, strict=True)]
        found.update(product(*[range(xi % m, n, m) for xi, m in zip(x, moduli, strict=True)]))
    return found
