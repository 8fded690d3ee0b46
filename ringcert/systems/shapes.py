"""Lists and matrices, however they are spelled."""

from ..errors import Unreadable
from .syntax import Atom, Call, Group, Node, Rows, bare

_BY_ENTRIES = ("Matrix", "fmpz_mat", "fmpq_mat", "nmod_mat", "fmpz_mod_mat")


def expected(form: str, value: Node) -> Unreadable:
    if isinstance(value, Call):
        shown = f"{value.name[:40]}(...), which may have been left unevaluated"
        return Unreadable(f"the output should be {form}, not {shown}")
    found = f", not {value.text[:40]!r}" if isinstance(value, Atom) else ""
    return Unreadable(f"the output should be {form}{found}")


def items(value: Node) -> list[Node] | None:
    """The items of a list, tuple, set or vector."""
    match bare(value):
        case Group(_, values):
            return values
        case Call("set", []):
            return []
        case Call("Vecsmall" | "List", [Group(_, values)]):
            return values
        case Call("Matrix", [Group("[", found)]) if found:
            rows = [items(row) or [row] for row in found]
            if len(rows) == 1 or all(len(row) == 1 for row in rows):
                return [entry for row in rows for entry in row]
    return None


def rows(value: Node) -> list[list[Node]] | None:
    """The rows of one of PARI's matrices."""
    match bare(value):
        case Rows(found) | Call("Mat", [Rows(found)]):
            return found
        case Call("matrix", [Atom("0"), Atom()] | [Atom(), Atom("0")]):
            return []
        case Call("Mat", [row]):
            return [items(row) or [row]]
    return None


def columns(matrix: Node) -> list[list[Node]]:
    found = rows(matrix)
    if found is None or len(set(map(len, found))) > 1:
        raise expected("a matrix with rows of equal length", matrix)
    return [list(column) for column in zip(*found, strict=True)]


def matrix_rows(value: Node) -> list[list[Node]] | None:
    """The rows of any system's matrix. A plain list is one row."""
    if (found := rows(value)) is not None:
        return found
    match bare(value):
        case Call(name, [Atom(), Atom(width), Group("[", entries), *_]) if name in _BY_ENTRIES:
            step = int(width) if width.isdecimal() and len(width) < 9 else 0
            return [entries[k : k + step] for k in range(0, len(entries), step)] if step else []
        case Call("Matrix" | "DomainMatrix", [Group("[", listed), *_]) | Call("matrix", listed):
            return matrix_rows(Group("[", listed))
        case Group(bracket, listed):
            parts = [part for part in listed if isinstance(part, Group) and _is_row(part)]
            if len(parts) == len(listed):
                return [part.items for part in parts]
            return [listed] if bracket == "[" and not parts else None
    return None


def _is_row(group: Group) -> bool:
    return not any(isinstance(bare(entry), Group | Rows) for entry in group.items)
