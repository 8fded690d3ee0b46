"""The verifier's modules as text: their statements, and where each name that they use is from."""

import ast
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import ringcert_verifier

from .scopes import bound_by

PACKAGE = Path(ringcert_verifier.__file__).parent


class Symbol(NamedTuple):
    """A name in a module of the verifier, or the module itself if the name is empty."""

    module: str
    name: str


class Library(NamedTuple):
    """A name from the standard library. With no `module`, it is imported as a whole."""

    module: str
    name: str


class Module:
    def __init__(self, name: str) -> None:
        path = PACKAGE.joinpath(*name.split("."))
        self.name, self.package = name, name if path.is_dir() else name.rpartition(".")[0]
        path = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
        self.path = path.relative_to(PACKAGE).as_posix()
        self.source = path.read_text(encoding="utf-8").encode()
        self.tree = ast.parse(self.source)
        self._line_starts = [0, *accumulate(map(len, self.source.splitlines(keepends=True)))]
        self.docstring = self.tree.body[0] if ast.get_docstring(self.tree) else None
        self.statements = [s for s in self.tree.body if not (s is self.docstring or _imports(s))]
        self.defined: dict[str, list[ast.stmt]] = {}
        for statement in self.statements:
            for defined in {*bound_by(statement), *_changed_by(statement)}:
                self.defined.setdefault(defined, []).append(statement)
        self.imported = {
            alias.asname or alias.name: self._origin(node, alias.name)
            for node in ast.walk(self.tree)
            if isinstance(node, ast.Import | ast.ImportFrom)
            for alias in node.names
        }

    def _origin(self, node: ast.Import | ast.ImportFrom, name: str) -> Symbol | Library:
        if isinstance(node, ast.Import) or not node.level:
            return Library(getattr(node, "module", ""), name)
        parts = self.package.split(".") if self.package else []
        parts = parts[: len(parts) - node.level + 1] + (node.module or "").split(".")
        home = ".".join(filter(None, parts))
        if f"{name}.py" in _files_in(home):
            return Symbol(f"{home}.{name}".lstrip("."), "")
        return Symbol(home, name)

    def prerequisites(self) -> list[str]:
        """The modules that it imports before anything else runs."""
        nodes = (s for s in self.tree.body if isinstance(s, ast.ImportFrom) and s.level)
        return [self._origin(node, alias.name).module for node in nodes for alias in node.names]

    def line_start(self, number: int) -> int:
        return self._line_starts[number - 1]

    def span(self, node: ast.stmt | ast.expr) -> tuple[int, int]:
        end = self.line_start(node.end_lineno or 0) + (node.end_col_offset or 0)
        return self.line_start(node.lineno) + node.col_offset, end

    def whole_lines(self, statement: ast.stmt) -> tuple[int, int]:
        """A top-level statement, with the comments and blank lines above it."""
        i = self.tree.body.index(statement)
        after = (self.tree.body[i - 1].end_lineno or 0) if i else 0
        return self.line_start(after + 1), self.line_start((statement.end_lineno or 0) + 1)


def _files_in(package: str) -> list[str]:
    return [path.name for path in PACKAGE.joinpath(*package.split(".")).glob("*.py")]


def _imports(statement: ast.stmt) -> bool:
    for_types = isinstance(statement, ast.If) and ast.unparse(statement.test) == "TYPE_CHECKING"
    return for_types or isinstance(statement, ast.Import | ast.ImportFrom)


def _changed_by(statement: ast.stmt) -> list[str]:
    match statement:
        case ast.Assign([ast.Subscript(ast.Name(name)) | ast.Attribute(ast.Name(name))]):
            return [name]
    return []


@cache
def module(name: str) -> Module:
    return Module(name)


def resolve(home: str, name: str) -> Symbol | Library | None:
    """Where a name is defined, following imports. None for one of Python's own."""
    if name in module(home).defined:
        return Symbol(home, name)
    origin = module(home).imported.get(name)
    return resolve(*origin) if isinstance(origin, Symbol) and origin.name else origin
