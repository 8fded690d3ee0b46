"""PARI's and Sage's `Mod(a, m)`, which is a class and not a remainder."""

from collections.abc import Iterator

from ...notation.faults import Fault
from ...notation.tree import Node, walk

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


def _as_congruence(relation: Node, text: str) -> None:
    classes = [found for side in relation.parts for found in _classes(side, text)]
    if not classes:
        return
    moduli = [found.parts[1] for found in classes]
    written = {tuple((part.kind, str(part.value)) for part in walk(m)) for m in moduli}
    *first, last = relation.parts
    has_another = len(written) > 1 or (last.kind == "mod" and last not in classes)
    if has_another or not set(relation.value) <= set("=≠"):
        raise Fault(classes[-1].at, "classes are compared with = or !=, and need one modulus")
    for found in classes:
        found.kind, found.value, found.parts = "(", set(), found.parts[:1]
    modulus = Node("(", moduli[0].at, set(), moduli[:1])
    relation.parts = [*first, Node("mod", last.at, None, [last, modulus])]


def with_congruences(whole: Node, text: str) -> Node:
    """`Mod(3, 7)^2 == 2` becomes a congruence."""
    if "Mod" in text:
        for relation in [node for node in walk(whole) if node.kind == "relation"]:
            _as_congruence(relation, text)
        for node in walk(whole):
            if node.kind in _ARITHMETIC and (found := next(_classes(node, text), None)):
                cause = "ambiguous: this may be a class or a remainder; write (…) mod m"
                raise Fault(found.at, cause)
    return whole
