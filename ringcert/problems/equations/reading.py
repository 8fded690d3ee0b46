"""The arguments of `solve`: equations and congruences, and perhaps the unknowns after them."""

from collections.abc import Sequence
from typing import NamedTuple

from ...notation.answers.entries import NAMED_ORDERS
from ...notation.faults import Beyond, Fault
from ...notation.numbers import Numbers
from ...notation.ring_rules import Call
from ...notation.tree import Node, index_order, names_in, sides, unwrapped

SUPPORTED = (
    "solve takes congruences, linear equations in integers, one polynomial equation in one "
    "unknown, or an ellipse"
)


class Equation(NamedTuple):
    """difference = 0, modulo the modulus if that is not None."""

    difference: Node
    modulus: int | None


def _is_list(node: Node) -> bool:
    return node.kind in ("[", "{") or (node.kind == "(" and len(node.parts) > 1)


def _are_names(node: Node) -> bool:
    return all(part.kind == "name" for part in (node.parts if _is_list(node) else [node]))


def unknowns_and_equations(call: Call) -> tuple[list[str], list[Equation]]:
    written, named = list(call.arguments), list[str]()
    while len(written) > 1 and _are_names(written[-1]):
        named[:0] = names_in(written.pop())
    if len(written) == 1 and _is_list(written[0]):
        written = list(written[0].parts)
    written = [part for n in written for part in (n.parts if n.kind == "and" else [n])]
    if not written:
        raise Fault(call.at, "write solve(equation, …)")
    letters = {name: at for node in written for name, at in names_in(node).items()}
    letters.pop((call.ring or {}).get("generator", ""), None)
    for name in letters.keys() - set(named) if named else ():
        raise Beyond(letters[name], f"{name} is not an unknown, and {SUPPORTED}")
    if len(set(named)) < len(named) or not (named or letters):
        raise Fault(call.at, "there must be an unknown, and each is named once")
    equations = [_equation(unwrapped(node), call) for node in written]
    return named or _in_usual_order(list(letters)), _with_shared_modulus(written, equations)


def _in_usual_order(names: list[str]) -> list[str]:
    for order in NAMED_ORDERS:
        if set(names) == set(order[: len(names)]):
            return list(order[: len(names)])
    return sorted(names, key=index_order)


def _equation(node: Node, call: Call) -> Equation:
    """An expression alone is equal to 0."""
    if node.kind in ("or", "not", "such that") or list(_signs(node)) not in ([], ["="], ["≡"]):
        raise Beyond(node.at, SUPPORTED)
    left, right = sides(node) if node.kind == "relation" else (Node("number", node.at, 0), node)
    numbers, modulus = Numbers(call.budget), None
    if "mod" in (left.kind, right.kind):
        reduced = right if right.kind == "mod" else left
        if names_in(reduced.parts[1]):
            raise Beyond(reduced.parts[1].at, f"a modulus must be an integer: {SUPPORTED}")
        if not (modulus := abs(numbers.integer(reduced.parts[1], "a modulus"))):
            raise Fault(reduced.at, "a modulus must not be 0")
        if right.kind == "mod":
            right = right.parts[0]
        elif names_in(right) or not 0 <= numbers.integer(right, "a remainder") < modulus:
            raise Fault(left.at, "ambiguous: write the congruence as a ≡ b (mod m)")
        if left.kind == "mod" and abs(numbers.integer(left.parts[1], "a modulus")) != modulus:
            raise Beyond(left.at, f"this has two moduli, and {SUPPORTED}")
        left = left.parts[0] if left.kind == "mod" else left
    if node.kind != "relation":
        return Equation(right, modulus)
    minus = Node("negative", right.at, None, [right])
    return Equation(Node("sum", node.at, None, [left, minus]), modulus)


def _with_shared_modulus(written: Sequence[Node], equations: list[Equation]) -> list[Equation]:
    """In `x + y ≡ 3, x - y ≡ 1 (mod 7)` the last modulus serves each ≡ that has none."""
    shared = []
    for node, equation in zip(written, equations, strict=True):
        if equation.modulus is None and "≡" in _signs(unwrapped(node)):
            if equations[-1].modulus is None:
                raise Fault(node.at, "a congruence needs a modulus")
            equation = equation._replace(modulus=equations[-1].modulus)
        shared.append(equation)
    return shared


def _signs(node: Node) -> Sequence[str]:
    return (node.value or ()) if node.kind == "relation" else ()
