"""A precedence parser. From loosest to tightest: separators, =, mod, + and -, * and /, ^."""

from collections.abc import Callable, Sequence

from gmpy2 import mpz

from . import limits
from .faults import Fault
from .spelling import BAR, FRACTION
from .style import Style
from .tokens import tokenise
from .tree import Node, names_in

_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">"}
_SEPARATORS = frozenset([",", ";", "and", "or", "so"])
_RELATIONS = frozenset("=≡∈")
_SIGNS = {"-": "negative", "±": "±", "+": ""}
_ENDS_ITEM = frozenset([*_SEPARATORS, *_CLOSING.values(), "end"])
_STARTS_FACTOR = frozenset(["number", "name", "function", *"√⌊⌈", "vulgar", FRACTION, *_CLOSING])
_IN_LIST = ["number", ",", "number"]  # the bulk of a long list, which needs no precedence
_DESCRIPTIONS = {"end": "the end", "number": "a number", FRACTION: "a fraction", BAR: "a bar"}


class _Parser:
    def __init__(self, text: str, start: int, end: int, style: Style) -> None:
        self.text, self.style = text, style
        self.tokens = tokenise(text, start, end, style)
        self.kinds = [token[0] for token in self.tokens]
        self.i = self.depth = 0
        self.in_relation = False

    def unexpected(self, wanted: str) -> Fault:
        kind, value, at = self.tokens[self.i]
        if kind == "number" and self.i and self.kinds[self.i - 1] in ("number", "name", ")"):
            return Fault(at, "ambiguous: a sign is missing before this number")
        found = _DESCRIPTIONS.get(kind) or repr(value if isinstance(value, str) else kind)
        return Fault(at, f"expected {wanted}, but found {found}")

    def expect(self, kind: str, wanted: str) -> None:
        if self.kinds[self.i] != kind:
            raise self.unexpected(wanted)
        self.i += 1

    def items(self, kind: str, at: int, closing: str) -> Node:
        kinds, outer = self.kinds, self.in_relation
        parts, separators = [], set()
        while kinds[self.i] != closing:
            if kinds[self.i : self.i + 3] == _IN_LIST:
                parts.append(self.atom())
            else:
                parts.append(self.relation())
            if kinds[self.i] in _SEPARATORS:
                while kinds[self.i] in _SEPARATORS:
                    separators.add(kinds[self.i])
                    self.i += 1
                    if kinds[self.i] in (",", ";"):
                        raise self.unexpected("a value")
                if kinds[self.i] == closing and kinds[self.i - 1] != ";" and len(parts) > 1:
                    raise self.unexpected("a value")
            elif not (self.at_next_name() or self.at_next_number()):
                break
        self.expect(closing, "the end" if closing == "end" else repr(closing))
        self.in_relation = outer
        return Node(kind, at, separators, parts)

    def at_next_name(self) -> bool:
        """At the v of `u=3 v=-2`."""
        kind, name, at = self.tokens[self.i]
        if not (self.in_relation and kind in ("name", "label") and self.kinds[self.i + 1] in "=≡"):
            return False
        return name not in (self.style.letters or ()) and self.text[at - 1].isspace()

    def at_next_number(self) -> bool:
        """At the 3 of `2 3`, or the -3 of `2 -3`, where a space may separate items."""
        if self.style.between_numbers != ",":
            return False
        kind, _, at = self.tokens[self.i]
        if kind not in ("-", "±") or self.in_relation:
            return kind == "number"
        before, _, number, after = self.kinds[self.i - 1 : self.i + 3]
        is_bare = before == number == "number" and after in (*_ENDS_ITEM, "number", "-", "±", "mod")
        return is_bare and self.text[at - 1] == " " != self.text[at + 1]

    def relation(self) -> Node:
        self.in_relation = False
        parts = [self.modular()]
        if parts[0].kind == "label" and self.kinds[self.i] == "number":  # quotient 3
            self.in_relation = True
            parts.append(self.modular())
        while self.kinds[self.i] in _RELATIONS:
            self.i += 1
            self.in_relation = True
            parts.append(self.modular())
        return parts[0] if len(parts) == 1 else Node("relation", parts[0].at, None, parts)

    def modular(self) -> Node:
        node = self.sum()
        if self.kinds[self.i] == "," and self.kinds[self.i + 1 : self.i + 3] == ["mod", "number"]:
            self.i += 1
        kind = self.kinds[self.i]
        if kind in _ENDS_ITEM:
            return node
        if kind in "∧∨":
            parts = [node]
            while self.kinds[self.i] == kind:
                self.i += 1
                parts.append(self.sum())
            return Node("call", node.at, "gcd" if kind == "∧" else "lcm", parts)
        if self.tokens[self.i][:2] == ("label", "remainder") and self.kinds[self.i + 1] != "=":
            self.i += 1
            return Node("remainder", node.at, None, [node, self.sum()])
        if kind != "mod" and not self.at_modulus():
            return node
        self.i += 1 + (self.kinds[self.i + 1] == "mod")
        modulus = self.sum()
        if kind != "mod":
            self.expect(_CLOSING[kind], repr(_CLOSING[kind]))
        return Node("mod", node.at, None, [node, modulus])

    def at_modulus(self) -> bool:
        """At the bracket of `(mod 7)`, `[7]` or, after ≡, `(7)`."""
        kinds, i = self.kinds, self.i
        if kinds[i] not in ("(", "["):
            return False
        if kinds[i + 1] == "mod" or (self.style.classes and kinds[i] == "["):
            return True
        bare = kinds[i - 1] == kinds[i + 1] == "number" and kinds[i + 2] in (")", "]")
        if not (bare and (kinds[i] == "[" or (self.style.classes and kinds[i + 3] in _ENDS_ITEM))):
            return False
        if kinds[i] == "[" or "≡" not in kinds[max(i - 4, 0) : i]:
            raise Fault(self.tokens[i][2], "ambiguous: this may be a modulus or a factor")
        return True

    def sum(self) -> Node:
        kinds, parts = self.kinds, []
        while True:
            kind, _, at = self.tokens[self.i]
            self.i += kind in _SIGNS
            term = self.product()
            parts.append(Node(_SIGNS[kind], at, None, [term]) if _SIGNS.get(kind) else term)
            if kinds[self.i] not in _SIGNS or self.at_next_number():
                return parts[0] if len(parts) == 1 else Node("sum", parts[0].at, None, parts)

    def product(self, first: Node | None = None) -> Node:
        parts, implicit = [first or self.power()], False
        while True:
            kind, _, at = self.tokens[self.i]
            if kind in ("*", "/"):
                self.i += 1
                factor = self.power()
                parts.append(factor if kind == "*" else Node("divisor", at, None, [factor]))
            elif kind in _STARTS_FACTOR and (mixed := self.mixed_number(parts)):
                return mixed
            elif kind in _STARTS_FACTOR and self.at_implicit_factor(kind):
                parts.append(self.power())
                implicit = True
                if parts[-2].kind == "divisor":
                    self.require_coefficient(parts)
            else:
                return (
                    parts[0] if len(parts) == 1 else Node("product", parts[0].at, implicit, parts)
                )

    def at_implicit_factor(self, kind: str) -> bool:
        if kind == "number":
            before = self.kinds[self.i - 1]
            return before == "superscript" or (
                self.style.between_numbers == "*" and before in ("number", "}")
            )
        if self.at_modulus() or self.at_next_name():
            return False
        at = self.tokens[self.i][2]
        spaced = kind == "(" and self.kinds[self.i - 1] == "number" and self.text[at - 1] == " "
        if spaced and self.style.remarks:
            raise Fault(at, "ambiguous: these brackets may hold a remark or a factor")
        return True

    def require_coefficient(self, parts: Sequence[Node]) -> None:
        """1/2x is half of x, as 1/(2x) is no polynomial. Both readings of 6/2(1+2) make sense."""
        if parts[-1].kind == "[" and parts[-1].parts and parts[-1].parts[0].kind == "[":
            return  # nothing is divided by a matrix
        plain = len(parts) == 3 and parts[0].kind == parts[1].parts[0].kind == "number"
        if not (plain and names_in(parts[-1]).keys() - {"i", "I"}):
            raise Fault(parts[-1].at, "ambiguous: this may be above or below the fraction bar")

    def mixed_number(self, parts: Sequence[Node]) -> Node | None:
        """3 1/7, where the answer is a fraction."""
        ahead = self.kinds[self.i : self.i + 7]
        shapes = (["vulgar"], ["number", "/", "number"], [FRACTION, "number"])
        braced = [FRACTION, "{", "number", "}", "{", "number", "}"]
        if parts[-1].kind != "number" or not any(ahead[: len(s)] == s for s in (*shapes, braced)):
            return None
        at = self.tokens[self.i][2]
        if self.style.between_numbers == "+" and len(parts) == 1:
            whole = Node("sum", parts[0].at, None, [parts[0], self.nested(self.product)])
            return Node("(", whole.at, set(), [whole])
        raise Fault(at, "ambiguous: this may be a mixed number or a product")

    def nested(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        limits.within(self.depth, limits.NESTING, "levels of nesting", self.tokens[self.i][2])
        node = read()
        self.depth -= 1
        return node

    def power(self) -> Node:
        kind, _, at = self.tokens[self.i]
        if kind in ("-", "+"):
            self.i += 1
            operand = self.nested(self.power)
            return Node("negative", at, None, [operand]) if kind == "-" else operand
        node = self.atom()
        if self.kinds[self.i] == "!":
            self.i += 1
            node = Node("factorial", at, None, [node])
        kind, value, sign_at = self.tokens[self.i]
        if kind == "superscript":
            self.i += 1
            return Node("power", at, None, [node, Node("number", sign_at, value)])
        if kind == "^":
            self.i += 1
            return Node("power", at, None, [node, self.nested(self.power)])
        return node

    def atom(self) -> Node:
        kind, value, at = self.tokens[self.i]
        self.i += 1
        if kind in ("number", "name", "label"):
            return Node(kind, at, value)
        if kind in _CLOSING:
            return self.nested(lambda: self.items(kind, at, _CLOSING[kind]))
        if kind == "√" or (kind == "function" and value == "sqrt"):
            return Node("call", at, "sqrt", [self.nested(self.radicand)])
        if kind == "log":  # its value is the base, if it has one
            base = [] if value is None else [Node("number", at, value)]
            return Node("call", at, "log", [self.nested(self.atom), *base])
        if kind == "function":
            return self.call(value, at)
        if kind == "mod" and self.kinds[self.i] == "(":  # Mod(45, 105)
            if len(parts := self.atom().parts) == 2:
                return Node("mod", at, None, parts)
            raise Fault(at, "expected a value before 'mod'")
        if kind == "vulgar":
            return _fraction(at, *[Node("number", at, part) for part in value])
        if kind == FRACTION:
            return self.nested(self.latex_fraction)
        if kind == BAR:
            inner = self.nested(self.atom)
            return Node("bar", at, set(), inner.parts if inner.kind in "({" else [inner])
        self.i -= 1
        raise self.unexpected("a value")

    def radicand(self) -> Node:
        kind, _, at = self.tokens[self.i]
        if kind == "[":
            raise Fault(at, "only square roots are understood")
        self.i += kind in ("-", "of")
        return Node("negative", at, None, [self.atom()]) if kind == "-" else self.atom()

    def latex_fraction(self) -> Node:
        kind, value, at = self.tokens[self.i]
        if kind == "number":  # LaTeX takes one digit for each argument, as in \frac12.
            if isinstance(value, mpz) and 10 < value < 100:
                self.i += 1
                return _fraction(at, *[Node("number", at, digit) for digit in divmod(value, 10)])
            if value >= 10 or self.kinds[self.i + 1] != "{":
                raise Fault(at, "put braces round the numerator and the denominator")
        return _fraction(at, self.atom(), self.atom())

    def call(self, name: str, at: int) -> Node:
        kind = self.kinds[self.i]
        if kind in ("(", "{"):
            arguments = self.atom()
            if arguments.value - {",", ";"}:
                raise Fault(arguments.at, "arguments are separated by commas")
            return Node("call", at, name, arguments.parts)
        if self.kinds[self.i : self.i + 2] == ["[", "["]:  # det [[1, 2], [3, 4]]
            return Node("call", at, name, [self.atom()])
        if kind != "of":
            return Node("label", at, name)
        parts: list[Node] = []  # the gcd of 12 and 18
        while not parts or self.kinds[self.i] in (",", "and", "of"):
            self.i += 1 + (self.kinds[self.i + 1] == "of")
            part = self.nested(self.modular)
            parts += part.parts if part.kind == "mod" else [part]
        return Node("call", at, name, parts)


def _fraction(at: int, top: Node, bottom: Node) -> Node:
    quotient = Node("product", at, False, [top, Node("divisor", bottom.at, None, [bottom])])
    return Node("(", at, set(), [quotient])


def parse(text: str, start: int, end: int, style: Style) -> Node:
    """The "items" node for a stretch of plainly spelt text."""
    return _Parser(text, start, end, style).items("items", start, "end")
