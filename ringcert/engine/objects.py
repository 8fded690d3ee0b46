"""Problems and answers made from Python, SymPy, python-flint and gmpy2 values."""

import re
from typing import Any

from ..errors import Unreadable
from ..results import Row
from ..systems import conventions
from ..systems.answers import answer_text, is_a_test
from ..systems.dialects import Dialect, dialect
from ..systems.elements import Writer
from ..systems.question import Question
from ..systems.shapes import items, matrix_rows
from ..systems.syntax import Call, Group, Node, bare
from ..systems.values import ValueReader

__all__ = ["as_row", "as_text", "problem"]

# To any other problem, a matrix of one row or one column is a list.
_OF_MATRICES = ("det", "rank", "inverse", "rref", "kernel", "charpoly", "minpoly", "hnf", "snf")


def as_text(value: object, problem: str, system: str | None = None) -> str:
    """An answer to `problem`, in the statement language.

    The conventions are those of `system`, or else of the library that the value's types come from.
    """
    reader = ValueReader()
    node = reader.read(value)
    question = Question(problem, _conventions(reader.types) if system is None else dialect(system))
    if isinstance(value, int) and is_a_test(question) and value in (0, 1):
        return "true" if value else "false"
    return answer_text(node, question)


def as_row(value: object, problem: str, system: str | None = None) -> Row:
    """A matrix that its system may have found under another convention is left as its output."""
    reader = ValueReader()
    node = reader.read(value)
    is_plain = system is None and not any(library == "sympy" for library, _ in reader.types)
    name = system or "sympy"
    if is_plain or len(conventions(name, problem, "")) == 1 or not (rows := matrix_rows(node)):
        return Row(1, problem, as_text(value, problem, system))
    return Row(1, problem, _ArgumentWriter().text(Group("[", [Group("[", r) for r in rows])), name)


def _conventions(types: set[tuple[str, str]]) -> Dialect:
    """SymPy hands back FLINT's and GMP's integers too, so its own types count first."""
    libraries = {library for library, _ in types}
    if "sympy" in libraries or not libraries & {"flint", "gmpy2"}:
        return dialect("sympy")
    if "flint" not in libraries:
        return dialect("sympy")._replace(gcd_first=True)
    only_integers = {name for library, name in types if library == "flint"} == {"fmpz"}
    return dialect("flint")._replace(gcd_first=not only_integers)  # fmpz has no xgcd


def problem(name: str, *arguments: Any, over: str | None = None) -> str:
    """The text of a problem. An argument is a value, a list of values, or text.

    Without `over`, the ring is the one that the values name, such as GF(5) for an `nmod_poly`.

    >>> problem("crt", [3, 10], [21, 35])
    'crt([3, 10], [21, 35])'
    """
    if not re.fullmatch(r"[a-z]+", name):
        raise Unreadable(f"{name[:40]!r} is not the name of a problem")
    reader = ValueReader()
    texts = [_argument(argument, reader, name in _OF_MATRICES) for argument in arguments]
    has_modulus = name == "hensel" or (name == "roots" and len(arguments) > 1)
    if over is None and not has_modulus:
        if len(reader.rings) > 1:
            raise Unreadable(f"the arguments are over {' and '.join(sorted(reader.rings))}")
        over = next(iter(reader.rings), None)
    return f"{name}({', '.join(texts)})" + ("" if over is None else f" over {over}")


def _argument(value: Any, reader: ValueReader, is_matrix: bool = False) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple | range):
        return f"[{', '.join([_argument(item, reader) for item in value])}]"
    node = reader.read(value)
    if isinstance(node, Call) and node.name == "Matrix":
        vector = None if is_matrix else items(node)
        node = node.arguments[0] if vector is None else Group("[", vector)
    return _ArgumentWriter().text(node)


class _ArgumentWriter(Writer):
    """The ring is stated once, after the arguments, so the values drop their moduli."""

    def text(self, node: Node) -> str:
        if isinstance(node := bare(node), Group):
            return f"[{', '.join(map(self.text, node.items))}]"
        return super().text(node)

    def name(self, name: str) -> str:
        return "i" if name == "I" else name

    def call(self, call: Call) -> str:
        return self.text(call.arguments[0]) if call.name in ("Mod", "Poly") else super().call(call)
