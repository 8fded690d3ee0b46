"""The definitions that the command and some rows of the tables reach, and a name for each."""

import ast
import builtins
from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

from ringcert_verifier.index import HOMES

from .modules import Library, Module, Symbol, module, resolve
from .needs import Rows
from .scopes import uses

INDEX = "index"  # the one module that the file has in another form
ENTRY, REFUSAL = Symbol("cli", "main"), Symbol("conditions", "Refusal")


class Reference(NamedTuple):
    place: ast.expr
    target: Symbol
    hidden: frozenset[str]


class Selection:
    def __init__(self, rows: Rows) -> None:
        self.rows, self.attributes, size = set(rows), set[str](), -1
        while size < (size := len(self.rows) + len(self.attributes)):
            self.rows |= self._select()
            self.attributes |= {name for part in self._kept_parts() for name in _attributes(part)}
        self.modules = _in_order_of_import({symbol.module for symbol in self.symbols} - {INDEX})
        self.names = self._names()

    def _select(self) -> Rows:
        """Follow every reference. Returns the rows that one module takes from another's table."""
        self.references: dict[ast.stmt, list[Reference]] = {}
        self.library = {Library("", "sys")}
        self.symbols: set[Symbol] = set()
        pending = [
            ENTRY,
            REFUSAL,
            *(Symbol(HOMES[title][name], title) for title, name in self.rows),
        ]
        while pending:
            if (symbol := pending.pop()) not in self.symbols:
                self.symbols.add(symbol)
                pending += self._visit(symbol) if symbol.module != INDEX else []
        return {row for statement in self.references for row in self._borrowed(statement)}

    def _borrowed(self, statement: ast.stmt) -> Iterator[tuple[str, str]]:
        nodes = (node for node in ast.walk(statement) if isinstance(node, ast.Subscript))
        keys = {n.value: n.slice.value for n in nodes if isinstance(n.slice, ast.Constant)}
        for place, (home, title), _ in self.references[statement]:
            if title in HOMES and isinstance(getattr(place, "ctx", None), ast.Load):
                names = (name for name, its_home in HOMES[title].items() if its_home == home)
                yield from ((title, name) for name in names if keys.get(place, name) == name)

    def _visit(self, symbol: Symbol) -> Iterator[Symbol]:
        home = module(symbol.module)
        for statement in home.defined[symbol.name]:
            found = self.references[statement] = []
            for part in self._parts(statement):
                for name, attribute, hidden in uses(part):
                    place: ast.expr = name
                    target = resolve(home.name, name.id)
                    if isinstance(target, Symbol) and attribute and not target.name:
                        place, target = attribute, resolve(target.module, attribute.attr)
                    if isinstance(target, Symbol):
                        found.append(Reference(place, target, hidden))
                    elif target:
                        self.library.add(target)
            yield from (reference.target for reference in found)

    def unused_methods(self, statement: ast.stmt) -> list[ast.FunctionDef]:
        """Those of a class whose name nothing mentions. Python itself calls any `__name__`."""
        body = statement.body if isinstance(statement, ast.ClassDef) else []
        methods = (node for node in body if isinstance(node, ast.FunctionDef))
        unused = [m for m in methods if m.name not in self.attributes and m.name[-2:] != "__"]
        return unused[len(unused) == len(body) :]  # a class needs a body

    def _kept_parts(self) -> Iterator[ast.AST]:
        return (part for statement in self.references for part in self._parts(statement))

    def _parts(self, statement: ast.stmt) -> list[ast.AST]:
        if unused := self.unused_methods(statement):
            assert isinstance(statement, ast.ClassDef)
            smaller = copy(statement)
            smaller.body = [node for node in statement.body if node not in unused]
            return [smaller]
        if (entries := self.entries(statement)) is None:
            return [statement]
        head = list(ast.iter_child_nodes(statement))[:-1]
        return [*head, *(value for _, value in entries)]

    def entries(self, statement: ast.stmt) -> list[tuple[ast.expr | None, ast.expr]] | None:
        """The rows to keep, if this is a table with some to leave out."""
        match statement:
            case ast.Assign([ast.Name(title)], ast.Dict(keys, values)) | ast.AnnAssign(
                ast.Name(title), _, ast.Dict(keys, values)
            ) if title in HOMES:
                kept = [
                    (key, value)
                    for key, value in zip(keys, values, strict=True)
                    if not isinstance(key, ast.Constant) or (title, key.value) in self.rows
                ]
                return kept if len(kept) < len(keys) else None
        return None

    def _names(self) -> dict[Symbol, str]:
        """Its own name where that is free, and otherwise that followed by its module's."""
        hidden = defaultdict[Symbol, set[str]](set)
        for references in self.references.values():
            for reference in references:
                hidden[reference.target] |= reference.hidden
        taken = {*dir(builtins), *(item.name for item in self.library)}
        places = [INDEX, *(home.name for home in self.modules)]
        names = {}
        for symbol in sorted(self.symbols, key=lambda s: (places.index(s.module), s.name)):
            name = symbol.name
            while name in taken or name in hidden[symbol]:
                name += "_" + symbol.module.rpartition(".")[2]
            taken.add(name)
            names[symbol] = name
        return names


def _attributes(part: ast.AST) -> Iterator[str]:
    """The names by which this code reaches methods: after a dot, in a string, or in a class."""
    for node in ast.walk(part):
        if isinstance(node, ast.Attribute):
            yield node.attr
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value
        elif isinstance(node, ast.ClassDef):
            plain = (s for s in node.body if not isinstance(s, ast.FunctionDef))
            yield from (n.id for s in plain for n in ast.walk(s) if isinstance(n, ast.Name))


def _in_order_of_import(names: set[str]) -> list[Module]:
    """The core, then rings, then rules, except that each follows what it imports."""
    order: list[str] = []
    seen = set()

    def visit(name: str) -> None:
        if name not in seen:
            seen.add(name)
            for earlier in module(name).prerequisites():
                visit(earlier)
            order.append(name)

    for name in ["conditions", *sorted(names, key=lambda name: ("." in name, name))]:
        visit(name)
    return [module(name) for name in order if name in names]
