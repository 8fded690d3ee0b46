"""From a problem to the command that asks a system for its answer."""

import re
from functools import cache
from string import Template
from typing import NamedTuple

from ringcert_generator.encoding import integer_text

from ...notation import read_statement
from ..syntax import Atom, Call, Node
from . import language
from .arithmetic import Ideal, Matrix, Scalar, Value, integer, listed, matrix, only, whole_number
from .grammar import parse_command
from .holes import is_met
from .patterns import Patterns, mapped
from .recognising import Recogniser
from .rings import NotUnderstood, is_prime, is_variable
from .table import Entry, Table

_OURS = {"sqrt": "@sqrt", "ideal": "@ideal"}
_ORDERS = ("lex", "grlex", "grevlex")


class Command(NamedTuple):
    text: str
    convention: str = ""


def _ours(node: Node) -> Node:
    """Part of a problem in the statement language, in terms of the constructors."""
    match node:
        case Atom("i"):
            return Atom("@i")
        case Atom(name) if name in _ORDERS:
            return Atom(f"'{name}'")
        case Atom(name) if is_variable(name):
            return Call("@variables", [Atom(f"'{name}'")])
        case Call(name, arguments) if name in _OURS:
            return Call(_OURS[name], list(map(_ours, arguments)))
    return mapped(node, _ours)


@cache
def _problems(system: str) -> Patterns[Entry]:
    entries = language(system).table.entries
    return Patterns((parse_command(entry.problem), entry) for entry in entries)


def command_for(system: str, problem: str, sort: str) -> Command | None:
    """The first row that asks `problem`, whose ring is of this sort, if there is one."""
    call, _, ring = problem.partition(" over ")
    table, recogniser = language(system).table, Recogniser(language("pari"))
    for entry, bindings in _problems(system).matches(parse_command(call)):
        if sort not in entry.over.split():
            continue
        try:
            values = {name: recogniser.value(_ours(node)) for name, node in bindings.items()}
            writer = _Writer(table, entry, sort, ring, values)
            if is_met(entry, writer.values):
                return Command(writer.command(), entry.convention)
        except NotUnderstood:
            continue
    return None


class _Writer:
    def __init__(
        self, table: Table, entry: Entry, sort: str, ring: str, values: dict[str, Value]
    ) -> None:
        self._table, self._entry, self._sort, self.values = table, entry, sort, values
        if "T" in values:
            values["A"] = matrix(values.pop("T")).transposed()
        elif "A" in values:
            values["A"] = matrix(values["A"])
        for name in values.keys() & set("fg"):
            f = only(values[name], Scalar)
            values[name] = f._replace(ring=f.ring._replace(is_declared=True))
        for name in values.keys() & set("abcdkmnrsuv"):
            if only(values[name], Scalar).ring.sort not in ("Z", "Q"):
                raise NotUnderstood
        if "p" in values and not is_prime(whole_number(values["p"])):
            raise NotUnderstood
        self._shared = {"x": "x", "y": "x", "X": "[x, y]"}
        self._shared["order"] = self._plain(table.default_order)
        self._shared |= {k: self._plain(v) for k, v in values.items() if k in ("m", "p", "order")}
        if found := re.match(r"GF\(([0-9]+)\)", ring):
            self._shared["p"], values["p"] = found[1], integer(int(found[1]))
        if found := re.search(r"sqrt\((-?[0-9]+)\)", ring):
            self._shared["d"] = found[1]
        self._shared.setdefault("m", self._shared.get("p", ""))

    def command(self) -> str:
        """The ring is named once: by the call, by options, around the call or in each value."""
        table, call = self._table, self._entry.call
        names_the_ring = "$p" in call or "*$R" in call or self._entry.within
        self._wrappers = {} if names_the_ring else table.elements
        options = self._filled(table.options.get(self._sort, ""))
        call = call.replace(", *$R", f", {options}" if options else "")
        texts = {name: self._written(name, value) for name, value in self.values.items()}
        text = self._filled(call, items=texts.get("F", "")[1:-1], **texts)
        return self._filled(table.around.get(self._sort, "$call"), call=text)

    def _filled(self, template: str, **texts: str) -> str:
        try:
            return Template(template).substitute(self._shared | texts)
        except KeyError:  # The call has a hole that the problem does not fill.
            raise NotUnderstood from None

    def _written(self, name: str, value: Value) -> str:
        match name:
            case "f" | "g":
                return self._element(value)
            case "F":
                return listed(map(self._element, only(value, list)))
            case "u" | "v":
                return self._filled(self._table.elements["residue"], f=self._plain(value))
            case "A":
                return self._matrix(only(value, Matrix))
            case "I" | "J":
                generators = listed(map(self._plain, only(value, Ideal).generators))
                template = self._table.elements[f"{self._sort} ideal"]
                return self._filled(template, F=generators, items=generators[1:-1])
        return self._plain(value)

    def _element(self, value: Value) -> str:
        template = self._entry.element or self._wrappers.get(self._sort, "$f")
        texts = {"f": self._plain(value)}
        if "$list" in template:
            problem = f"content({only(value, Scalar).text}) over Z[x]"
            texts["list"] = listed(map(integer_text, read_statement(problem).fields["element"]))
        return self._filled(template, **texts)

    def _matrix(self, A: Matrix) -> str:
        rows = [", ".join(map(self._plain, row)) for row in A.rows]
        rows_text = ", ".join([f"[{row}]" for row in rows])
        shape = {"height": str(len(rows)), "width": str(len(A.rows[0]))}
        template = self._table.matrices.get(self._sort, self._table.matrices.get("", ""))
        return self._filled(template, rows=rows_text, table="; ".join(rows), **shape)

    def _plain(self, value: Value) -> str:
        if isinstance(value, list):
            return listed(map(self._plain, value))
        if isinstance(value, str):
            return self._table.orders.get(value, value)
        text = re.sub(r"\bi\b", self._table.imaginary_unit, only(value, Scalar).text)
        if self._table.square_root:
            text = re.sub(r"sqrt\((-?[0-9]+)\)", self._table.square_root.replace("$d", r"\1"), text)
        return text.replace("^", "**") if self._table.grammar == "python" else text
