"""PARI's and Sage's `Mod(a, m)`, which is a class and not a remainder."""

from collections.abc import Iterator

from ...notation.faults import Fault
from ...notation.tree import Node, names_in, unwrapped, walk
from .. import catalogue
from .terms import arguments_of, function_called

_ARITHMETIC = ("sum", "product", "divisor", "negative", "power", "(")


def _is_a_class(node: Node) -> bool:
    return node.kind == "mod" and node.value == "Mod"


def _is_an_inverse(node: Node) -> bool:
    return (node.kind, node.value, len(node.parts)) == ("call", "inverse", 1)


def _classes(node: Node) -> Iterator[Node]:
    """Those that make the value of this node a class."""
    if _is_a_class(node):
        yield node
    elif node.kind in _ARITHMETIC or _is_an_inverse(node):
        for part in node.parts[:1] if node.kind == "power" else node.parts:
            yield from _classes(part)
    elif node.kind == "call" and (name := function_called(node)):
        for part in node.parts if catalogue.table("FUNCTIONS")[name].keeps_classes else ():
            yield from (found for found in _classes(part) if not names_in(found.parts[1]))


def _shape(node: Node) -> tuple[tuple[str, str], ...]:
    return tuple((part.kind, str(part.value)) for part in walk(unwrapped(node, "(")))


def _pairs(whole: Node) -> set[Node]:
    """Those that stand for two arguments, as in `order(Mod(2, 7))`."""
    calls = (node for node in walk(whole) if node.kind == "call")
    return {call.parts[0] for call in calls if arguments_of(call) is not call.parts}


def _takes_a_remainder(call: Node) -> bool:
    """Whether its first argument is a class for which the remainder may stand."""
    if call.kind != "call" or not call.parts or not _is_a_class(call.parts[0]):
        return False
    modulus, others = call.parts[0].parts[1], call.parts[1:]
    function = catalogue.table("FUNCTIONS").get(call.value)
    when = function.takes_a_class if function else ""
    if when == "of a number":
        return not names_in(modulus)
    return when == "of its modulus" and list(map(_shape, others)) == [_shape(modulus)]


def _invert_divisors(side: Node) -> None:
    """Mod(6, 4)/2 has no value, though 6/2 has one modulo 4."""
    nodes = [
        n for n in walk(side) if (n.kind == "product" or _is_an_inverse(n)) and any(_classes(n))
    ]
    for node in nodes:
        divisors = [node] if node.kind == "call" else [p for p in node.parts if p.kind == "divisor"]
        for part in divisors:
            minus_one = Node("negative", part.at, None, [Node("number", part.at, 1)])
            part.kind, part.value, part.parts = "power", None, [*part.parts, minus_one]


def _as_congruence(relation: Node, has_a_ring: bool) -> None:
    *first, last = relation.parts
    moduli: list[Node] = []
    if last.kind == "mod" and last.value == "mod" and not set(relation.value) & set("≡≢"):
        last = Node("(", last.at, set(), [last])  # mod(a, m) is a remainder on either side
        relation.parts = [*first, last]
    elif last.kind == "mod" and not _is_a_class(last):
        last, *moduli = last.parts
    classes = [found for side in (*first, last) for found in _classes(side)]
    if not classes:
        return
    moduli += [found.parts[1] for found in classes]
    is_comparable = len(set(map(_shape, moduli))) == 1 and set(relation.value) <= set("=≠≡≢")
    has_none = any(side.value == "none" for side in relation.parts)
    if (has_none or has_a_ring or not is_comparable) and _pairs(relation).issuperset(classes):
        return  # each is the least inverse, as in inverse(a, m)
    if not is_comparable:
        raise Fault(classes[-1].at, "classes are compared with = or !=, and need one modulus")
    if has_a_ring:
        raise Fault(classes[0].at, "Mod has a ring of its own, so it cannot stand with `over`")
    for side in (*first, last):
        _invert_divisors(side)
    for found in classes:
        found.kind, found.value, found.parts = "(", set(), found.parts[:1]
    modulus = Node("(", moduli[0].at, set(), moduli[:1])
    relation.parts = [*first, Node("mod", last.at, None, [last, modulus])]


def with_congruences(whole: Node, has_a_ring: bool) -> Node:
    """`Mod(3, 7)^2 == 2` becomes a congruence. Any other class must be an argument of a function
    that has one meaning for it."""
    if any(node.kind == "mod" and node.value in ("Mod", "mod") for node in walk(whole)):
        for relation in [node for node in walk(whole) if node.kind == "relation"]:
            _as_congruence(relation, has_a_ring)
        arguments = _pairs(whole) | {n.parts[0] for n in walk(whole) if _takes_a_remainder(n)}
        for node in walk(whole):
            if _is_a_class(node) and node not in arguments:
                cause = "ambiguous: this may be a class or a remainder; write (…) mod m"
                raise Fault(node.at, cause)
    return whole
