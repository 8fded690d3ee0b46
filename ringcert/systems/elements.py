"""A printed ring element, rewritten in the statement language.

Whatever the output says about its own ring, such as a modulus, must agree with the problem.
"""

import re
from collections.abc import Sequence

from ringcert_generator.encoding import decode_integer, integer_text

from ..errors import Undecided, Unreadable
from . import generators
from .question import Question
from .syntax import Atom, Call, Chain, Node, Pair, Power, bare, is_number

_INTEGERS = {"mpz", "xmpz", "fmpz", "Integer"}
_FRACTIONS = {"mpq", "fmpq", "MPQ", "Fraction", "Rational"}
_RESIDUES = {"Mod", "ZmodpZObj", "ZmodnZObj", "nmod", "fmpz_mod"}
_PARAMETERS = [f"t{i}" for i in range(1000)]


def integer(node: Node) -> int | None:
    """The value of a plainly written integer."""
    match node := bare(node):
        case Atom(text) if is_number(node):
            return decode_integer(text)
        case Chain([("-", operand)]):
            value = integer(operand)
            return None if value is None else -value
        case Call(name, [operand]) if name in _INTEGERS:
            return integer(operand)
    return None


def residue(node: Node) -> tuple[Node, Node] | None:
    """The value and the modulus of a residue class."""
    match bare(node):
        case Call(name, [value, modulus]) if name in _RESIDUES:
            return value, modulus
        case Call(name, [value]) if found := re.fullmatch(r"\w*ModularIntegerMod([0-9]+)", name):
            return value, Atom(found[1])
    return None


def parameter(name: str, question: Question) -> str:
    """A letter for one of the system's free parameters."""
    if len(question.parameters) == len(_PARAMETERS):
        raise Undecided(f"the output has more than the limit of {len(_PARAMETERS)} parameters")
    return question.parameters.setdefault(name, _PARAMETERS[len(question.parameters)])


def polynomial(coefficients: Sequence[Node], variable: Node) -> Node:
    """The polynomial with these coefficients, constant term first."""
    terms: list[tuple[str, Node]] = [
        ("+", Chain([("", c), ("*", Power(variable, Atom(str(k))))]) if k else c)
        for k, c in reversed(list(enumerate(coefficients)))
        if c != Atom("0")
    ]
    return Chain([("", terms[0][1]), *terms[1:]]) if terms else Atom("0")


class Writer:
    """Writes the arithmetic of an expression. Subclasses give names and calls their meaning."""

    def text(self, node: Node) -> str:
        match node := bare(node):
            case Atom(text):
                return text if is_number(node) else self.name(text)
            case Chain(links):
                return self._chain(links)
            case Power(base, exponent):
                match bare(exponent):
                    case Chain([("", halves), ("/", Atom("2"))]):
                        return f"sqrt({self.text(base)})^{self.operand(halves)}"
                return f"{self.operand(base)}^{self.operand(exponent)}"
            case Call():
                return self.call(node)
        raise Unreadable("the output has a list where a single value should be")

    def _chain(self, links: list[tuple[str, Node]]) -> str:
        is_sum = links[-1][0] in ("+", "-")
        parts: list[str] = []
        for operator, node in links:
            is_sign = not operator and isinstance(node, Chain) and len(node.links) == 1
            node = bare(node)
            is_product = isinstance(node, Chain) and node.links[-1][0] in ("*", "/")
            plain = is_sign or isinstance(node, Power) or (is_sum and is_product)
            text = self.text(node) if plain else self.operand(node)
            parts.append(f" {operator} {text}" if is_sum and parts else operator + text)
        return "".join(parts)

    def operand(self, node: Node) -> str:
        text = self.text(node)
        return text if text.isalnum() else f"({text})"

    def name(self, name: str) -> str:
        return name

    def call(self, call: Call) -> str:
        match call:
            case Call(name, [value]) if name in _INTEGERS | _FRACTIONS:
                return self.text(value)
            case Call(name, [top, bottom]) if name in _FRACTIONS:
                return f"{self.operand(top)}/{self.operand(bottom)}"
            case Call("sqrt" | "Sqrt" | "ER", [value]):
                return f"sqrt({self.text(value)})"
            case Call("ZZ_I", [real, imaginary]):
                return f"{self.operand(real)} + {self.operand(imaginary)}*sqrt(-1)"
            case Call("ideal", arguments):
                return f"ideal({', '.join(map(self.text, arguments))})"
        raise Unreadable(f"{call.name[:40]}(...) is not a value; it may have been left unevaluated")


class ElementWriter(Writer):
    """Writes elements of the problem's ring. `names` are the system's own for its generators."""

    def __init__(self, question: Question, names: dict[str, str] | None = None) -> None:
        self.question, self.ring, self.names = question, question.ring, names or {}

    def name(self, name: str) -> str:
        question = self.question
        if name in self.names:
            return self.names[name]
        if re.sub(r"_(?=[0-9])", "", name) in (*question.variables, self.ring.get("generator")):
            return name
        if question.kind == "diophantine" and re.fullmatch(r"%?[a-z]_?[0-9]*", name):
            return parameter(name, question)
        meaning = generators.usual_meaning(name, question)
        if meaning is None:
            raise Unreadable(
                f"{name[:40]!r} is not a value, nor a name from the problem: its meaning is unknown"
            )
        return meaning

    def call(self, call: Call) -> str:
        if found := residue(call):
            return self._coefficient(*found)
        match call:
            case Call("Poly" | "PurePoly", [value, *options]):
                for option in options:
                    self._check_option(option)
                return self.text(value)
            case Call("E", [Atom("4")]):
                return self.name("I")
            case Call("Z", [Power(p, k)] | [p, k]):
                return generators.gap_root(integer(p), integer(k), self.question)
            case Call("Z", [size]):
                return generators.gap_root(integer(size), 1, self.question)
        return super().call(call)

    def _check_option(self, option: Node) -> None:
        match option:
            case Pair(Atom("modulus"), modulus):
                self._check_characteristic(integer(modulus))
            case Pair(Atom("domain"), Atom(text)) if found := re.search(r"[GF]F\(([0-9]+)", text):
                self._check_characteristic(decode_integer(found[1]))

    def _check_characteristic(self, modulus: int | None) -> None:
        if modulus is None or modulus != self.ring.get("p"):
            shown = "something else" if modulus is None else integer_text(modulus)
            raise Unreadable(
                f"the output is modulo {shown}, but the problem is not over that field"
            )

    def _coefficient(self, value: Node, modulus: Node) -> str:
        """Mod(3, 7) in GF(7), or Mod(y + 1, y^2 + 1) in a ring that y generates."""
        names = names_in(modulus)
        if len(names) != 1:
            self._check_characteristic(integer(modulus))
            return self.text(value)
        (name,) = names
        defining = ElementWriter(self.question, {name: "x"}).text(modulus)
        generator = generators.root_of(defining, self.ring)
        return ElementWriter(self.question, {name: generator}).text(value)


def names_in(node: Node) -> set[str]:
    match node := bare(node):
        case Atom(text) if not is_number(node):
            return {text}
        case Chain(links):
            return set().union(*[names_in(operand) for _, operand in links])
        case Power(base, _):
            return names_in(base)
        case Call("Poly" | "PurePoly", [value, *_]):
            return names_in(value)
        case Call(_, arguments):
            return set().union(*map(names_in, arguments))
    return set()
