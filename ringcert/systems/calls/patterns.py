"""Matching a syntax tree against a pattern with `$holes`, and filling the holes in again."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Generic, TypeVar

from ..syntax import Atom, Call, Chain, Group, Node, Pair, Power, Rows, bare

Bindings = dict[str, Node]
T = TypeVar("T")


def children(node: Node) -> list[Node]:
    match node:
        case Call(_, parts) | Group(_, parts):
            return parts
        case Chain(links):
            return [operand for _, operand in links]
        case Power(first, second) | Pair(first, second):
            return [first, second]
        case Rows(rows):
            return [entry for row in rows for entry in row]
    return []


def mapped(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with each of its children changed. A keyword is not a child."""
    match node:
        case Call(name, arguments):
            return Call(name, list(map(change, arguments)))
        case Group(bracket, items):
            return Group(bracket, list(map(change, items)))
        case Chain(links):
            return Chain([(operator, change(operand)) for operator, operand in links])
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Pair(key, value):
            return Pair(key, change(value))
        case Rows(rows):
            return Rows([list(map(change, row)) for row in rows])
    return node


def _hole(node: Node) -> str:
    return node.text[1:] if isinstance(node, Atom) and node.text.startswith("$") else ""


def _spread_hole(node: Node) -> str:
    """`*$name` stands for all the remaining items."""
    return _hole(node.arguments[0]) if isinstance(node, Call) and node.name == "*" else ""


def _head(node: Node) -> object:
    """All that two nodes must share, apart from their children."""
    match node:
        case Atom(text):
            return Atom, text
        case Call(name, _):
            return Call, name
        case Group(bracket, _):
            return Group, bracket
        case Chain(links):
            return Chain, *[operator for operator, _ in links]
        case Rows(rows):
            return Rows, *map(len, rows)
    return type(node)


def _matches(pattern: Node, node: Node, bindings: Bindings) -> bool:
    pattern, node = bare(pattern), bare(node)
    if name := _hole(pattern):
        return bindings.setdefault(name, node) is node or bindings[name] == node
    if _head(pattern) != _head(node):
        return False
    wanted, found = children(pattern), children(node)
    if wanted and (name := _spread_hole(wanted[-1])):
        wanted = wanted[:-1]
        found, bindings[name] = found[: len(wanted)], Group("[", found[len(wanted) :])
    return len(wanted) == len(found) and all(
        _matches(part, item, bindings) for part, item in zip(wanted, found, strict=True)
    )


def filled(pattern: Node, bindings: Bindings) -> Node:
    if name := _hole(pattern):
        return bindings[name]
    parts = children(pattern)
    if not (parts and (name := _spread_hole(parts[-1]))):
        return mapped(pattern, lambda part: filled(part, bindings))
    items = [*[filled(part, bindings) for part in parts[:-1]], *children(bindings[name])]
    return Call(pattern.name, items) if isinstance(pattern, Call) else Group("[", items)


class Patterns(Generic[T]):
    """Patterns in order, each with what it stands for."""

    def __init__(self, entries: Iterable[tuple[Node, T]] = ()) -> None:
        self._by_head: dict[object, list[tuple[Node, T]]] = {}
        for pattern, meaning in entries:
            self.add(pattern, meaning)

    def add(self, pattern: Node, meaning: T) -> None:
        self._by_head.setdefault(_head(bare(pattern)), []).append((pattern, meaning))

    def matches(self, node: Node) -> Iterator[tuple[T, Bindings]]:
        candidates: Sequence[tuple[Node, T]] = self._by_head.get(_head(bare(node)), ())
        for pattern, meaning in candidates:
            bindings: Bindings = {}
            if _matches(pattern, node, bindings):
                yield meaning, bindings
