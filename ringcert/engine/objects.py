"""Problems and answers made from Python, SymPy, python-flint and gmpy2 values."""

import re
from typing import Any

from ..errors import Unreadable
from ..systems.answers import answer_text
from ..systems.dialects import Dialect, dialect
from ..systems.elements import Writer
from ..systems.question import Question
from ..systems.syntax import Call, Group, Node, bare
from ..systems.values import ValueReader

__all__ = ["as_text", "problem"]


def as_text(value: object, problem: str, system: str | None = None) -> str:
    """An answer to `problem`, in the statement language.

    The conventions are those of `system`, or else of the library that the value's types come from.
    """
    reader = ValueReader()
    node = reader.read(value)
    conventions = _conventions(reader.types) if system is None else dialect(system)
    question = Question(problem, conventions)
    if isinstance(value, int) and question.kind in ("isprime", "irreducible") and value in (0, 1):
        return "true" if value else "false"
    return answer_text(node, question)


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
    texts = [_argument(argument, reader) for argument in arguments]
    if over is None and name not in ("roots", "hensel"):  # these name their own modulus
        if len(reader.rings) > 1:
            raise Unreadable(f"the arguments are over {' and '.join(sorted(reader.rings))}")
        over = next(iter(reader.rings), None)
    return f"{name}({', '.join(texts)})" + ("" if over is None else f" over {over}")


def _argument(value: Any, reader: ValueReader) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple | range):
        return f"[{', '.join([_argument(item, reader) for item in value])}]"
    return _ArgumentWriter().text(reader.read(value))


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
