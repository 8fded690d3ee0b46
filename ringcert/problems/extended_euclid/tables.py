"""The table of the extended algorithm: down or across, with or without headings and quotients.

Books order the columns in every way. The first two rows show which is which.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations

from ...notation.answers.reply import SEVERAL, Reply, agreed
from ...notation.faults import Conflict, Fault
from ...notation.parser import parse
from ...notation.rings import Json, is_zero
from ...notation.tree import Node, sides, terms
from ..divisibility.bezout import coefficients
from .cells import Cell, grid, row

Line = list[Json]  # None is a blank cell

_BLANK = re.compile(r"[-*/_.]{0,3}|n/?a", re.IGNORECASE)
_HEADING = re.compile(r"([^\W\d_]+)(?:_?\(?\{?[a-z0-9]\}?\)?)?|#")
_NAMED = re.compile(r"[A-Za-z]\w{0,3} *= *")
_IDENTITY = re.compile(r"[^,;\n=]++=")
_QUOTIENTS = re.compile(r"[;\n]\s*+(?:q|quotients?) *[=:] *\(([^;\n]*)\)$")
_CONCLUSION = re.compile(r"[;,.\n] {0,9}+(?:so )?(?:the )?((?:gcd|hcf)\b[^;\n]*+)$", re.IGNORECASE)
_EXPECTED = "expected rows (r, u, v), such as (24, 1, 0); (18, 0, 1); (6, 1, -1)"
_WIDEST = 5  # a counter, a quotient, r, u and v


def _value(reply: Reply, cell: Cell) -> Json:
    named = _NAMED.match(cell.text)
    start = named.end() if named and reply.is_free(named[0][0]) else 0
    if _BLANK.fullmatch(cell.text, start):
        return None
    style = reply.style()._replace(is_one_number=lambda run: run.separator == " ")
    items = parse(reply.text, cell.at + start, cell.at + len(cell.text), style)
    return reply.ring.element(reply.only_item(items))


def _is_heading(reply: Reply, cell: Cell) -> bool:
    found = _HEADING.fullmatch(cell.text)
    return found is not None and any(map(reply.is_free, found[1] or "#"))


def _without_headings(reply: Reply, lines: list[list[Cell]]) -> list[list[Cell]]:
    def are_headings(cells: Sequence[Cell]) -> bool:
        return sum(_is_heading(reply, cell) for cell in cells) >= 2

    if lines and are_headings(lines[0]):
        return lines[1:]
    return [line[1:] for line in lines] if are_headings([line[0] for line in lines]) else lines


def _filled(lines: list[Line], gap: int) -> list[Line]:
    """Spaces do not show a blank cell, so a short line gets one at this place."""
    width = max(map(len, lines))
    return [[*line[:gap], *[None] * (width - len(line)), *line[gap:]] for line in lines]


def _layouts(lines: list[Line]) -> Iterator[list[Line]]:
    """Each way to see the cells as columns."""
    width = max(map(len, lines))
    if width <= _WIDEST:
        for gap in range(width, -1, -1) if min(map(len, lines)) < width else [width]:
            yield [list(column) for column in zip(*_filled(lines, gap), strict=True)]
    if len(lines) <= _WIDEST:
        yield _filled(lines, width)


def _counts(reply: Reply, column: Line) -> bool:
    numbers = (range(start, start + len(column)) for start in (-2, -1, 0, 1))
    constant = reply.algebra.constant
    return any(column == [reply.ring.encode(constant(i, 0), 0) for i in run] for run in numbers)


def _readings(reply: Reply, lines: list[Line]) -> Iterator[list[Line]]:
    """The columns r, u and v, and then that of the quotients if there is one."""
    for columns in _layouts(lines):
        if len(columns) == _WIDEST and not _counts(reply, columns[0]):
            continue
        if len(columns) > 3 and _counts(reply, columns[0]):
            yield from map(list, permutations(columns[1:]))
        if len(columns) in (3, 4):
            yield from map(list, permutations(columns))


def _fit(reply: Reply, columns: list[Line]) -> int:
    """How many entries of the first two rows are as they should be."""
    a, b, one = reply.fields["a"], reply.fields["b"], reply.ring.one
    zero = reply.ring.encode(reply.algebra.constant(0, 0), 0)
    written = [entry for i in (0, 1) for column in columns[:3] for entry in column[i : i + 1]]
    starts = [a, one, zero, b, zero, one], [b, zero, one, a, one, zero]
    return max(sum(x == y for x, y in zip(written, start, strict=False)) for start in starts)


def _right_rows(reply: Reply, columns: list[Line]) -> int:
    """Of the first few. It tells readings apart where the start does not, as when a = 1."""
    R = reply.ring.domain()
    a, b = R.decode(reply.fields["a"]), R.decode(reply.fields["b"])
    rows = [
        R.decode_all(line) for line in zip(*[column[:6] for column in columns[:3]], strict=True)
    ]
    return sum(r == u * a + v * b for r, u, v in rows)


def _quotients(reply: Reply, columns: list[Line]) -> Line:
    """A quotient may stand beside its dividend, divisor or remainder, and 0 may fill a blank."""
    r, cells = columns[0], columns[3]
    start = next((i for i, q in enumerate(cells) if q is not None and not is_zero(q)), len(cells))
    found = [q for q in cells[start:] if q is not None]
    while found and is_zero(found[-1]):
        found.pop()
    starts_with_zero = len(r) > 2 and all(column[2] == column[0] for column in columns[:3])
    zeros = [q for q in cells[:start] if q is not None]
    return [*zeros[:starts_with_zero], *found]


def _likeliest(reply: Reply, lines: list[Line], may_have_quotients: bool) -> list[Line]:
    """Lines of three are rows (r, u, v), unless another order gives the right first rows."""
    readings = [
        columns
        for columns in (_readings(reply, lines) if lines else ())
        if all(None not in column for column in columns[:3])
        and (may_have_quotients or not columns[3:])
    ]
    if not readings:
        raise Fault(reply.start, _EXPECTED)
    best = max(readings, key=lambda columns: (_fit(reply, columns), _right_rows(reply, columns)))
    if all(len(line) == 3 and None not in line for line in lines):
        return best if _fit(reply, best) == 6 else readings[0]
    if _fit(reply, best) < 4 and _right_rows(reply, best) < 2:
        raise Fault(reply.start, "ambiguous: the first rows do not show which column is which")
    return best


def _identity(reply: Reply, item: Node) -> Json:
    """The row that `6 = -4*240 + 21*46` stands for."""
    if len(sides(item)) == 2:
        for r, combination in (item.parts, item.parts[::-1]):
            total = Node("sum", combination.at, None, terms(combination))
            if found := coefficients(reply, total, [reply.fields["a"], reply.fields["b"]]):
                return {"r": reply.ring.element(r), "u": found[0], "v": found[1]}
    raise Fault(item.at, "expected a remainder as a combination, r = u*a + v*b")


def table(reply: Reply) -> Json:
    """It may close with `gcd = 6`, which must be what its rows show."""
    closing = _CONCLUSION.search(reply.written, max(len(reply.written) - 10_000, 0))
    if not closing:
        return _table(reply, reply.written)
    answer = _table(reply, reply.written[: closing.start()])
    at = reply.start + closing.start(1)
    item = reply.only_item(parse(reply.text, at, reply.end, reply.style()))
    gcd = agreed(reply.values(item), reply.ring.element)
    remainders = [line["r"] for line in answer["rows"] if not is_zero(line["r"])] or [0]
    if not reply.ring.associated(gcd, remainders[-1]):
        raise Conflict(at, "this is not the last remainder of the table that is not 0")
    return answer


def _table(reply: Reply, text: str) -> Json:
    answer = {}
    left = _IDENTITY.match(text)
    if left and not any(reply.is_free(c) for c in left[0] if c.isalpha()):
        style = reply.style()._replace(hexadecimal=False)
        items = parse(reply.text, reply.start, reply.start + len(text), style)
        if "or" in items.value:
            raise Fault(items.at, SEVERAL)
        return {"rows": [_identity(reply, item) for item in items.parts]}
    if listed := _QUOTIENTS.search(text):
        cells = row(Cell(listed[1], reply.start + listed.start(1)), reply.ring.is_integers)
        answer["quotients"] = [q for cell in cells if (q := _value(reply, cell)) is not None]
        text = text[: listed.start()]
    written = grid(text, reply.start, reply.ring.is_integers)
    is_named = [[cell.text for cell in line] for line in written[:1]] == [["r", "u", "v"]]
    written = written[1:] if is_named else _without_headings(reply, written)
    lines = [[_value(reply, cell) for cell in line] for line in written]
    if is_named and all(len(line) == 3 and None not in line for line in lines):
        columns = [[line[i] for line in lines] for i in range(3)]
    else:
        columns = _likeliest(reply, lines, not answer)
    if columns[3:]:
        answer["quotients"] = _quotients(reply, columns)
    rows = [{"r": r, "u": u, "v": v} for r, u, v in zip(*columns[:3], strict=True)]
    return {"rows": rows, **answer}
