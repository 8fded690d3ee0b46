"""The expressions that people type at the systems' prompts. Nothing here runs them.

Every construct becomes a node of `syntax`. `f.gcd(g)` is a call of ".gcd" on f and g, and other
operators are calls of their signs. Patterns may also hold `$holes` and `@constructors`.
"""

import re

from ..syntax import Atom, Call, Chain, Group, Node, Pair, Parser, Power, Rows, is_number

_STRING = r""""[^"\n]*"|'[^'\n]*'"""
_NAME = r"[$@%]?[^\W0-9]\w*"
_REST = r"0[xX][0-9a-fA-F]+|[0-9]+\.(?![^\W\d])[0-9]*|[0-9]+|\*\*|\^\^|//|:=|==|\S"


class _Grammar(Parser):
    """PARI and Maxima quote a name with one apostrophe, and Maxima's names may start with %."""

    TOKEN = re.compile(rf'"[^"\n]*"|{_NAME}|%[0-9]+|{_REST}')
    POWERS: tuple[str, ...] = ("^", "**")

    def items(self) -> list[Node]:
        items: list[Node] = []
        while self.next not in ("", ";", ")", "]", "}"):
            items.append(Atom("") if self.next == "," else self.item())
            if not self.take(","):
                break
        return items

    def item(self) -> Node:
        if self.take("*"):
            return Call("*", [self.sum()])
        item = self.sum()
        if sign := self.take("in", "=="):
            return Call(sign, [item, self.sum()])
        return Pair(item, self.sum()) if self.take(":", "=", ":=") else item

    def sum(self) -> Node:
        self.take("+")
        return self.chain(lambda: self.chain(self.power, "*", "/", "//", "%", "mod"), "+", "-")

    def signed_power(self) -> Node:
        if self.take("-"):
            return Chain([("-", self.power())])
        node = self.suffixed(self.primary())
        if self.take("^^"):
            return Call("^^", [node, self.power()])
        return Power(node, self.power()) if self.take(*self.POWERS) else node

    def suffixed(self, node: Node) -> Node:
        for _ in range(20):
            match self.take("(", "[", ".", "~", "!"):
                case "":
                    break
                case "(" if isinstance(node, Atom) and not re.match(r"[$0-9]", node.text):
                    node = Call(node.text, self.arguments("("))
                case "(" | "[" as bracket:
                    node = Call("()" if bracket == "(" else "[]", [node, *self.arguments(bracket)])
                case ".":
                    name = self.advance()
                    node = Call(
                        f".{name}", [node, *(self.arguments("(") if self.take("(") else [])]
                    )
                case sign:
                    node = Call(sign, [node])
        return node

    def arguments(self, bracket: str) -> list[Node]:
        arguments = self.items()
        self.close(bracket)
        return arguments

    def primary(self) -> Node:
        if bracket := self.take("(", "[", "{"):
            rows = [self.items()]
            while bracket == "[" and self.take(";"):
                rows.append(self.items())
            self.close(bracket)
            return Rows(rows) if len(rows) > 1 else Group(bracket, rows[0])
        if self.take("'"):
            return Call("@variables", [Atom(f"'{self.advance()}'")])
        if re.fullmatch(_STRING, self.next):
            return Atom(f"'{self.advance()[1:-1]}'")
        if re.fullmatch(r"0[xX][0-9a-fA-F]+", self.next):
            return Call("@hexadecimal", [Atom(f"'{self.advance()[2:]}'")])
        if not (is_number(Atom(self.next)) or re.fullmatch(rf"{_NAME}|%[0-9]*", self.next)):
            raise self.unexpected()
        return Atom(self.advance())


class _Sage(_Grammar):
    TOKEN = re.compile(rf"{_STRING}|[$@]?[^\W0-9]\w*|{_REST}")


class _Python(_Sage):
    POWERS = ("**",)  # ^ is exclusive or


GRAMMARS = {"plain": _Grammar, "python": _Python, "sage": _Sage}


def parse_command(text: str, grammar: str = "plain") -> Node:
    """Raises Unreadable or Undecided."""
    return GRAMMARS[grammar](text).whole()
