"""Following a session from one command to the next, and finding the claims in it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from string import ascii_lowercase
from typing import NamedTuple

from ringcert_generator.encoding import integer_text

from ...errors import Undecided, Unreadable
from ..calls import language
from ..calls.arithmetic import Scalar, Value
from ..calls.patterns import children
from ..calls.recognising import Asked, Recogniser
from ..calls.rings import NotUnderstood, Ring
from ..dialects import dialect
from ..outputs import error_message
from ..syntax import Atom, Call, Group, Node, bare, parse
from .exchanges import Exchange
from .scope import UNKNOWN, Held, Scope
from .statements import Statement, names_in, statements, without_comments
from .styles import STYLES

_LONGEST_COMMAND = 500_000
_MOST_VOLATILE = 1000
_FAILURES = (NotUnderstood, Unreadable, Undecided, RecursionError)

# The example's author does not vouch for its output, or it was never run.
_UNTESTED = re.compile(
    r"(?m)^[^#\n]*+#.*(?:SKIP|random|not tested|known bug|not implemented|todo)", re.I
)
_MUTATES = re.compile(r"\b(?:pop|next|Remove|setelmx)\b|Destructive|(?i:in_?place)")
_PRINTS = re.compile(r"\b(?:p?print\w*|Print|Display|View|disp|display|show)\(")
_MODULES = r"sympy|flint|sp|sy|sym|ntheory|polys|modular|residue_ntheory|matrices|normalforms"
_QUALIFIER = re.compile(rf"(?<![\w.])(?:(?:{_MODULES})\.)+(?=[A-Za-z])")
_USUAL_VARIABLES = {"x", "y", "z", "t"}


class Claim(NamedTuple):
    problem: str
    output: str
    convention: str


class Session:
    def __init__(self, system: str) -> None:
        self._system, self._style, self._language = system, STYLES[system], language(system)
        self._start()

    def _start(self) -> None:
        self._scope = Scope(self._language, self._style)
        self._volatile: set[str] = set()  # names to which a function of the user's may assign

    def claims(self, exchange: Exchange) -> list[Claim]:
        if exchange.is_fresh:
            self._start()
        style = self._style
        if len(exchange.command) > _LONGEST_COMMAND:
            self._scope.forget_all()
            return []
        text = without_comments(exchange.command, style)
        if re.search(style.loads, text):
            self._scope.forget_all()
        elif re.search(style.compound, text) or (
            style.package and _UNTESTED.search(exchange.command)
        ):
            self._not_followed(text, may_mutate=True)
        else:
            return self._followed(statements(text, style), exchange.output)
        self._scope.forget([style.history])
        return []

    def _followed(self, found: list[Statement], output: str | None) -> list[Claim]:
        shown = [not s.is_silenced or bool(_PRINTS.search(s.text)) for s in found]
        has_failed = output is None or error_message(output, dialect(self._system)) is not None
        output, asked, is_alone = output or "", [], sum(shown) == 1
        for statement, is_shown in zip(found, shown, strict=True):
            problem = self._step(statement, output if is_shown and is_alone else "", has_failed)
            asked += [problem] * is_shown
        outputs = [output] if is_alone else output.split("\n")
        if not output or None in asked or len(outputs) != len(asked):
            return []
        pairs = zip(filter(None, asked), outputs, strict=True)
        return [Claim(a.problem, _respelled(text, a.ring), a.convention) for a, text in pairs]

    def _step(self, statement: Statement, echo: str, has_failed: bool) -> Asked | None:
        """Follow one statement, and return the problem that it asks, if any."""
        if self._style.package and self._declares(statement):
            return None
        if self._system == "maxima" and self._is_killed(statement.text):
            return None
        self._forget_assigned(statement.text)
        recogniser, held = Recogniser(self._language), self._expression(statement)
        asked: Asked | None = None
        value: Value | None = None
        with suppress(*_FAILURES):
            asked = recogniser.asked(held.node)
        with suppress(*_FAILURES):
            value = recogniser.value(held.node)
        if asked is None and value is None:
            is_action = not (echo or statement.targets)
            self._not_followed(statement.text, is_action or bool(_MUTATES.search(statement.text)))
        self._assign(statement, UNKNOWN if has_failed else self._kept(held, value, echo), echo)
        is_altered = any(map(self._scope.get, self._style.settings))
        if asked is None or is_altered:
            return None
        return asked if not asked.ring.variables or _are_variables(held.node, echo) else None

    def _expression(self, statement: Statement) -> Held:
        text = _QUALIFIER.sub("", statement.text) if self._style.package else statement.text
        if statement.generators:  # as Sage rewrites `R.<x> = QQ[]`
            names = f"'{','.join(statement.generators)}'"
            if text.endswith(")"):
                text = f"{text[:-1]}, {names})"
            else:
                text = re.sub(r"\[\s*\]$", f"[{names}]", text)
        try:
            node, size = self._scope.resolved(self._language.parse(text))
        except _FAILURES:
            return UNKNOWN
        modulus = self._scope.get("modulus") if self._system == "maxima" else None
        is_call = isinstance(node, Call) and not node.name.startswith("@")
        if modulus and modulus.node != Atom("false") and is_call:
            node = Call("@within", [node, Call("@residues", [modulus.node])])
        return Held(node, size + len(text), is_mutable=True)

    def _kept(self, held: Held, value: Value | None, echo: str) -> Held:
        """An integer is kept as its digits: ours, or else those that the system showed."""
        digits = ""
        if isinstance(value, Scalar) and value.ring.sort == "Z" and value.number is not None:
            if value.is_literal or self._language.table.grammar != "python":
                digits = integer_text(value.number.numerator)
        elif value is None or (isinstance(value, Scalar) and value.ring.sort == "Z"):
            shown = re.fullmatch(r"\s*+(?:%\d+ =|\(%o\d+\))?\s*+(-? ?[0-9]+)", echo)
            digits = shown[1] if shown and not self._style.package else ""
        if digits:
            return Held(parse(digits), len(digits))
        return held._replace(
            is_mutable=held is not UNKNOWN and not isinstance(value, Scalar | Ring)
        )

    def _assign(self, statement: Statement, held: Held, echo: str) -> None:
        for names in statement.targets:
            if len(names) == 1:
                self._scope.bind(names[0], held)
            else:
                self._unpack(names, held)
        generators = Call("@generators", [held.node])
        self._unpack(statement.generators, held._replace(node=generators))
        if not (statement.targets and self._style.package):
            # Only gp and Maxima remember a result that they do not show.
            is_result = bool(echo) or self._style.history == "%"
            last = held if is_result and not _PRINTS.search(statement.text) else UNKNOWN
            self._scope.bind(self._style.history, last)
            if label := re.match(r"\s*+\(?(%o?\d+)(?: =|\))", echo):
                self._scope.bind(label[1], last)

    def _unpack(self, names: list[str], held: Held) -> None:
        recogniser = Recogniser(self._language)
        for index, name in enumerate(names):
            node: Node = Call("@item", [held.node, Atom(str(index))])
            if isinstance(whole := bare(held.node), Group) and len(whole.items) == len(names):
                node = whole.items[index]
            try:
                self._scope.bind(
                    name, self._kept(held._replace(node=node), recogniser.value(node), "")
                )
            except _FAILURES:
                self._scope.forget([name])

    def _forget_assigned(self, text: str) -> set[str]:
        style = self._style
        local = {name for found in re.findall(style.local, text) for name in names_in(found)}
        names = {name for found in re.findall(style.assigns, text) for name in names_in(found)}
        if any((held := self._scope.get(name)) and held.is_mutable for name in names):
            self._scope.forget_mutable()
        if self._system == "maxima":
            self._scope.forget(map(self._scope.function_name, names if ":=" in text else ()))
        self._scope.forget(sorted(names - local))
        return names - local

    def _not_followed(self, text: str, may_mutate: bool) -> None:
        mentioned = map(self._scope.get, names_in(text))
        if may_mutate and any(held and held.is_mutable for held in mentioned):
            self._scope.forget_mutable()
        names = self._forget_assigned(text)
        if re.search(self._style.definition, text):
            self._volatile |= set(sorted(names)[: _MOST_VOLATILE - len(self._volatile)])
        self._scope.forget(self._volatile)

    def _is_killed(self, text: str) -> bool:
        """Maxima's `kill(x)` makes x a variable again."""
        if not (found := re.fullmatch(r"(?:kill|remvalue)\(([\w\s,]*)\)", text)):
            return False
        for name in names_in(found[1]):
            self._scope.release(name)
            if name in ("all", "values"):
                modulus = self._scope.get("modulus")
                self._start()
                if modulus:
                    self._scope.bind("modulus", modulus)
        return True

    def _declares(self, statement: Statement) -> bool:
        """Follow Python's imports, and `var('x y')`. Says whether nothing else is left to do."""
        for found in re.findall(r"(?<![\w.])var\(((?:\s*+['\"][\w ,]*['\"],?)+)", statement.text):
            self._declare(names_in(found))
        found = re.fullmatch(r"from\s+([\w.]+)\s+import\b(.*)", statement.text, re.DOTALL)
        if not found:
            return (
                re.fullmatch(rf"import\s+{self._style.package}[\w. ]*", statement.text) is not None
            )
        names = names_in(found[2])
        if found[1] == "sympy.abc":
            self._declare(names or list(ascii_lowercase))
        elif found[1].partition(".")[0] == self._style.package:
            for name in names:
                self._scope.release(name)
        elif names:
            self._scope.forget(names)
        else:
            self._scope.forget_all()
        self._scope.forget(re.findall(r"\bas\s+(\w+)", found[2]))
        return True

    def _declare(self, names: list[str]) -> None:
        for name in names:
            self._scope.bind(name, Held(Call("@variables", [Atom(f"'{name}'")]), len(name)))


def _free_letters(node: Node, depth: int = 0) -> Iterator[tuple[str, int]]:
    if isinstance(node, Call) and node.name == "@free":
        yield from [(name.text[1:-1], depth) for name in node.arguments if isinstance(name, Atom)]
    for child in children(node):
        yield from _free_letters(child, depth + 1)


def _are_variables(call: Node, output: str) -> bool:
    """A letter that was never assigned may have got its value before the file begins.

    It is taken for a variable if it is a usual one or the system prints it, unless the call has
    nothing but bare letters, as in `gcd(a, b)`.
    """
    found = list(_free_letters(call))
    doubtful = {name for name, _ in found} - _USUAL_VARIABLES
    is_bare = bool(found) and all(depth == 1 for _, depth in found)
    return not is_bare and (not doubtful or doubtful <= set(names_in(output)))


def _respelled(output: str, ring: Ring) -> str:
    """The session says what its letter for the ring's generator means."""
    if ring.generator is None or ring.generator[0] == ring.generator[1]:
        return output
    letter, meaning = ring.generator
    # An error's words are left alone, and no space comes in: spaces part a matrix's entries.
    if re.search(r"Error\b", output):
        return output
    return re.sub(rf"\b{letter}\b", f"({meaning.replace(' ', '')})", output)
