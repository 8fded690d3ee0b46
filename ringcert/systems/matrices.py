"""Answers that are matrices, and the conventions in which a system asks about another matrix."""

import re
from collections.abc import Sequence
from typing import TypeVar

from ..errors import Unreadable
from .elements import ElementWriter, integer, residue
from .question import Question
from .shapes import expected, items, matrix_rows
from .syntax import Atom, Call, Group, Node, bare

T = TypeVar("T")


def _transposed(rows: Sequence[Sequence[T]]) -> list[list[T]]:
    if len(set(map(len, rows))) > 1:
        raise Unreadable("the matrix has rows of different lengths")
    return [list(column) for column in zip(*rows, strict=True)]


def _listed(rows: Sequence[Sequence[str]]) -> str:
    return "[" + ", ".join([f"[{', '.join(row)}]" for row in rows]) + "]"


def _written(rows: list[list[Node]], question: Question) -> str:
    writer = ElementWriter(question)
    return _listed([list(map(writer.text, row)) for row in rows])


def _rows(value: Node) -> list[list[Node]]:
    rows = matrix_rows(value)
    if rows is None:
        raise expected("a matrix", value)
    return rows


def _with_extras(value: Node) -> tuple[Node, list[Node]]:
    """A matrix that comes first in a tuple, and what follows it."""
    match bare(value):
        case Group("(", [first, *rest]) if matrix_rows(first) and matrix_rows(value) is None:
            return first, rest
    return value, []


def _as_list(node: Node) -> list[Node]:
    """A tuple of one item is read as that item."""
    listed = items(node)
    return [node] if listed is None else listed


def _is_zero(node: Node) -> bool:
    return integer((residue(node) or [node])[0]) == 0


def matrix(value: Node, question: Question) -> str:
    if question.dialect.name == "maxima" and not isinstance(bare(value), Call | Group):
        return _written([[value]], question)  # It gives a 1 by 1 matrix as its entry.
    return _written(_rows(value), question)


def echelon_form(value: Node, question: Question) -> str:
    """SymPy adds the pivots. python-flint adds the rank, and for integers a denominator first."""
    value, extras = _with_extras(value)
    rows, writer = _rows(value), ElementWriter(question)
    starts = [next((k for k, a in enumerate(row) if not _is_zero(a)), None) for row in rows]
    pivots = [k for k in starts if k is not None]
    if extras and question.dialect.name == "flint":
        if integer(extras[-1]) != len(pivots):
            raise Unreadable("the rank in the output is not that of the matrix beside it")
    elif extras and list(map(integer, _as_list(extras[0]))) != pivots:
        raise Unreadable("the pivots in the output are not those of the matrix beside them")
    if len(extras) < 2:
        return _written(rows, question)
    denominator = writer.operand(extras[0])
    return _listed([[f"{writer.operand(a)}/{denominator}" for a in row] for row in rows])


def kernel(value: Node, question: Question) -> str:
    """The basis may be a list of vectors, the rows of a matrix or its columns."""
    value, extras = _with_extras(value)
    match bare(value):
        case Call("span", vectors) | Group("[", [Call("Matrix" | "Mat", _), *_] as vectors):
            basis = [[a for row in _rows(vector) for a in row] for vector in vectors]
            return _written([vector for vector in basis if vector], question)
    rows = _rows(value)
    if extras:  # python-flint pads its columns with zeros, and gives their number
        columns, count = _transposed(rows), integer(extras[0])
        if count is None or count < 0 or not all(_is_zero(a) for v in columns[count:] for a in v):
            raise Unreadable("the nullity in the output is not that of the matrix beside it")
        return _written(columns[:count], question)
    is_by_columns = question.dialect.name == "pari" and not isinstance(bare(value), Group)
    return _written(_transposed(rows) if is_by_columns else rows, question)


def hermite_form(value: Node, question: Question) -> str:
    rows = _rows(value)
    if question.convention in ("columns", "columns-of-transpose"):
        rows = [row[::-1] for row in _transposed(rows)][::-1]
    return _written(rows, question)


def smith_form(value: Node, question: Question) -> str:
    """gp lists the divisors from the greatest. The systems pad the list with zeros differently."""
    value = _with_extras(value)[0]
    is_a_list = isinstance(bare(value), Group) or matrix_rows(value) is None
    divisors = _as_list(value)
    if not is_a_list or any(isinstance(bare(d), Group) for d in divisors):
        return matrix(value, question)
    divisors = divisors[::-1] if question.dialect.name == "pari" else list(divisors)
    shape = len(question.fields["matrix"]), len(question.fields["matrix"][0])
    while min(shape) < len(divisors) <= max(shape) and _is_zero(divisors[-1]):
        divisors.pop()
    divisors += [Atom("0")] * (min(shape) - len(divisors))
    return f"[{', '.join(map(ElementWriter(question).text, divisors))}]"


def _split(text: str) -> list[str]:
    """At the commas that are outside all brackets."""
    parts, start, depth = [], 0, 0
    for mark in re.finditer(r"[\[\](),]", text):
        depth += (mark[0] in "[(") - (mark[0] in "])")
        if mark[0] == "," and depth == 0:
            parts.append(text[start : mark.start()].strip())
            start = mark.end()
    return [*parts, text[start:].strip()]


def as_asked(problem: str, convention: str) -> str:
    """The problem that the system answers, when it is given this problem's matrix.

    A Hermite form by columns, with its pivots counted from the last row, is the form by rows of
    the transpose with its columns reversed, turned the same way.
    """
    if convention not in ("columns", "columns-of-transpose", "left"):
        return problem
    found = re.fullmatch(
        r"(?s)(\s*+\w++\s*+\(\s*+)\[(\s*+\[.*\]\s*+)\](\s*+\)(?: +over .*)?\s*+)", problem
    )
    if found is None:
        raise Unreadable("to read this system's convention, write the matrix as [[…], […]]")
    rows = [_split(row[1:-1]) for row in _split(found[2])]
    if convention != "columns-of-transpose":
        rows = _transposed(rows)
    if convention != "left":
        rows = [row[::-1] for row in rows]
    return found[1] + _listed(rows) + found[3]
