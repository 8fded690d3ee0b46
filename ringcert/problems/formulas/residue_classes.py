"""PARI's and Sage's `Mod(a, m)`, which is a class and not a remainder."""

from collections.abc import Iterator

from ...notation.faults import Fault
from ...notation.tree import Node, unwrapped, walk

_ARITHMETIC = ("sum", "product", "divisor", "negative", "power", "(")


def _is_a_class(node: Node, text: str) -> bool:
    return node.kind == "mod" and node.at < node.parts[0].at and text.startswith("Mod", node.at)


def _classes(node: Node, text: str) -> Iterator[Node]:
    """Those that make the value of this node a class."""
    if _is_a_class(node, text):
        yield node
    elif node.kind in _ARITHMETIC:
        for part in node.parts[:1] if node.kind == "power" else node.parts:
            yield from _classes(part, text)


def _shape(node: Node) -> tuple[tuple[str, str], ...]:
    return tuple((part.kind, str(part.value)) for part in walk(unwrapped(node, "(")))


def _invert_divisors(side: Node, text: str) -> None:
    """Mod(6, 4)/2 has no value, though 6/2 has one modulo 4."""
    for product in [n for n in walk(side) if n.kind == "product" and any(_classes(n, text))]:
        for part in (part for part in product.parts if part.kind == "divisor"):
            minus_one = Node("negative", part.at, None, [Node("number", part.at, 1)])
            part.kind, part.parts = "power", [*part.parts, minus_one]


def _as_congruence(relation: Node, text: str, has_a_ring: bool) -> None:
    *first, last = relation.parts
    moduli: list[Node] = []
    if last.kind == "mod" and not _is_a_class(last, text):
        last, *moduli = last.parts
    classes = [found for side in (*first, last) for found in _classes(side, text)]
    if not classes:
        return
    moduli += [found.parts[1] for found in classes]
    if len(set(map(_shape, moduli))) > 1 or not set(relation.value) <= set("=≠≡≢"):
        raise Fault(classes[-1].at, "classes are compared with = or !=, and need one modulus")
    if has_a_ring:
        raise Fault(classes[0].at, "Mod has a ring of its own, so it cannot stand with `over`")
    for side in (*first, last):
        _invert_divisors(side, text)
    for found in classes:
        found.kind, found.value, found.parts = "(", set(), found.parts[:1]
    modulus = Node("(", moduli[0].at, set(), moduli[:1])
    relation.parts = [*first, Node("mod", last.at, None, [last, modulus])]


def with_congruences(whole: Node, text: str, has_a_ring: bool) -> Node:
    """`Mod(3, 7)^2 == 2` becomes a congruence. Any other class may only be an argument."""
    if "Mod" in text:
        for relation in [node for node in walk(whole) if node.kind == "relation"]:
            _as_congruence(relation, text, has_a_ring)
        arguments = {part for node in walk(whole) if node.kind == "call" for part in node.parts}
        for node in walk(whole):
            if _is_a_class(node, text) and node not in arguments:
                cause = "ambiguous: this may be a class or a remainder; write (…) mod m"
                raise Fault(node.at, cause)
    return whole
