"""One strict grammar for the values that the systems print. It has no implicit products."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..errors import Undecided, Unreadable

MOST_DEPTH = 60


@dataclass(frozen=True, slots=True)
class Atom:
    """Digits, a name, or a quoted string."""

    text: str


@dataclass(frozen=True, slots=True)
class Chain:
    """A sum or a product: each operand with the operator before it, which may be "" at first."""

    links: list[tuple[str, "Node"]]


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: list["Node"]


@dataclass(frozen=True, slots=True)
class Group:
    """Items in brackets. One item in round brackets is the same as the item."""

    bracket: str
    items: list["Node"]


@dataclass(frozen=True, slots=True)
class Rows:
    """A matrix, or anything else in square brackets with semicolons."""

    rows: list[list["Node"]]


@dataclass(frozen=True, slots=True)
class Pair:
    """`key: value`, `key = value` or `key := value`."""

    key: "Node"
    value: "Node"


Node = Atom | Chain | Power | Call | Group | Rows | Pair

_NUMBER = re.compile(r"[0-9]+")
_ATOM = re.compile(r"""[0-9]+|%?[^\W0-9]\w*|'[^']*'""")
_CLOSING = {"(": ")", "[": "]", "{": "}"}


def bare(node: Node) -> Node:
    """The node without redundant round brackets."""
    while isinstance(node, Group) and node.bracket == "(" and len(node.items) == 1:
        node = node.items[0]
    return node


def is_number(node: Node) -> bool:
    return isinstance(node, Atom) and _NUMBER.fullmatch(node.text) is not None


def parse(text: str) -> Node:
    return Parser(text).whole()


class Parser:
    TOKEN = re.compile(rf"[0-9]*\.[0-9]+|[0-9]+\.|{_ATOM.pattern}|\*\*|:=|\.\.\.|\S")

    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, self.TOKEN.finditer(text)
        self.next, self.position, self.depth = "", 0, 0
        self.advance()

    def whole(self) -> Node:
        items = self.items()
        if self.next or not items:
            raise self.unexpected()
        return items[0] if len(items) == 1 else Group("(", items)

    def advance(self) -> str:
        token, match = self.next, next(self.tokens, None)
        self.next, self.position = (match[0], match.start()) if match else ("", len(self.text))
        return token

    def take(self, *tokens: str) -> str:
        return self.advance() if self.next in tokens else ""

    def unexpected(self) -> Unreadable:
        if not self.next:
            return Unreadable("the output ends too soon: it may have been cut short")
        if self.next == "...":
            return Unreadable("the output has `...` in place of some of its terms")
        if re.fullmatch(r"[0-9]*\.[0-9]+|[0-9]+\.", self.next):
            return Unreadable(f"{self.next[:40]} is a floating-point number, which is not exact")
        before = " ".join(self.text[max(self.position - 20, 0) : self.position].split())
        place = f"after {before!r}" if before else "at the start"
        return Unreadable(f"the output has an unexpected {self.next[:20]!r} {place}")

    def items(self) -> list[Node]:
        items: list[Node] = []
        while self.next not in ("", ";", ")", "]", "}"):
            item = self.sum()
            if self.take("mod"):
                item = Call("Mod", [item, self.sum()])
            items.append(Pair(item, self.sum()) if self.take(":", "=", ":=") else item)
            if not self.take(","):
                break
        return items

    def chain(self, operand: Callable[[], Node], *operators: str) -> Node:
        links = [("", operand())]
        while operator := self.take(*operators):
            links.append((operator, operand()))
        return Chain(links) if len(links) > 1 else links[0][1]

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.power, "*", "/"), "+", "-")

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise Undecided(f"the output is nested more deeply than the limit of {MOST_DEPTH}")
        node = self.signed_power()
        self.depth -= 1
        return node

    def signed_power(self) -> Node:
        if self.take("-"):
            return Chain([("-", self.power())])
        node = self.primary()
        return Power(node, self.power()) if self.take("^", "**") else node

    def primary(self) -> Node:
        if self.next in _CLOSING:
            return self.brackets()
        if not _ATOM.fullmatch(self.next):
            raise self.unexpected()
        atom = Atom(self.advance())
        if not is_number(atom) and self.take("("):
            arguments = self.items()
            self.close("(")
            return Call(atom.text, arguments)
        return atom

    def brackets(self) -> Node:
        bracket = self.advance()
        rows = [self.items()]
        while bracket == "[" and self.take(";"):
            rows.append(self.items())
        self.close(bracket)
        if bracket == "[":
            self.take("~")  # PARI's column vector
        return Rows(rows if any(rows) else []) if len(rows) > 1 else Group(bracket, rows[0])

    def close(self, bracket: str) -> None:
        if not self.take(_CLOSING[bracket]):
            raise self.unexpected()
