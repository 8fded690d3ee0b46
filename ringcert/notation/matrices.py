"""Where a text holds a matrix that is not written [[1, 2], [3, 4]], and where its entries are."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .faults import Fault
from .patterns import lazy_pattern
from .spelling import DETERMINANT, MATRIX, MATRIX_END, SUPERSCRIPTS, VULGAR_FRACTIONS

Span = tuple[int, int]

_ENDS = rf"[0-9A-Za-zα-ω)}}{SUPERSCRIPTS}{VULGAR_FRACTIONS}]"
_STARTS = rf"(?:[0-9A-Za-zα-ω(√{VULGAR_FRACTIONS}]|[-+](?!\s))"
_SPACE = rf"(?<={_ENDS})[^\S\r\n]++(?={_STARTS})"  # `1 -2` is two entries, and `1 - 2` is one
_NEWLINE = r"(?<![-+*/^,&;\s])[^\S\r\n]*+[\r\n]\s*+(?![*/^,&;])"
_BRACKET = r"(?P<open>[(\[{])|(?P<close>[)\]}])"
_ROW_BREAK, _ENTRY_BREAK, _SPACE_BREAK, _GROUP_BREAK = (
    lazy_pattern(f"{_BRACKET}|{pattern}") for pattern in (f";|{_NEWLINE}", r"[,&\t]", _SPACE, ",")
)
_BETWEEN_ROWS = lazy_pattern(r"[\s,;]*+")
_LITERAL = lazy_pattern(
    rf"""(?:(?P<left>[\[|])[^\S{MATRIX}{DETERMINANT}]{{0,40}}+)?
        (?P<mark>[{MATRIX}{DETERMINANT}])(?P<latex>[^{MATRIX}{DETERMINANT}{MATRIX_END}]*+)
        {MATRIX_END}(?(left)\s{{0,40}}+[\]|])
    | \[(?P<square>(?:[^][{MATRIX}{DETERMINANT}]++|\[[^][]*+\])*+)\]""",
    re.VERBOSE,
)
_HAS_ROWS = lazy_pattern(
    rf";|\]\s*+\[|(?<={_ENDS})[^\S\r\n]*+[\r\n]\s*+{_STARTS}|\[(?=[^],]*+\]\s*+,)[^]]*?{_SPACE}"
)


class Literal(NamedTuple):
    start: int
    end: int
    rows: list[list[Span]]
    is_determinant: bool


def _split(text: str, span: Span, separators: re.Pattern[str]) -> list[Span]:
    """The stretches between those separators that lie outside all brackets."""
    (start, end), depth, pieces = span, 0, []
    for match in separators.finditer(text, start, end):
        depth += {"open": 1, "close": -1}.get(match.lastgroup or "", 0)
        if not (match.lastgroup or depth):
            pieces.append((start, match.start()))
            start = match.end()
    return [*pieces, (start, end)]


def _is_blank(text: str, span: Span) -> bool:
    return not text[span[0] : span[1]].strip()


def _entries(text: str, row: Span, by_spaces: bool) -> list[Span]:
    written = text[row[0] : row[1]].replace("|", " ")  # the bar of an augmented matrix
    inner = (len(written) - len(written.lstrip()), len(written.rstrip()))
    spans = _split(written, inner, _ENTRY_BREAK)
    if by_spaces and len(spans) == 1:
        spans = _split(written, inner, _SPACE_BREAK)
    for span in spans:
        if _is_blank(written, span):
            raise Fault(row[0] + span[0], "an entry of the matrix is missing")
    trimmed = [(a, a + len(written[a:b].rstrip())) for a, b in spans]
    return [(row[0] + b - len(written[a:b].lstrip()), row[0] + b) for a, b in trimmed]


def _bracketed_rows(text: str, span: Span) -> list[Span] | None:
    """The inside of each row, if the stretch is nothing but rows in brackets."""
    (done, end), depth, start, rows = span, 0, 0, []
    for match in _GROUP_BREAK.finditer(text, done, end):
        if match["open"] and (depth := depth + 1) == 1:
            if not _BETWEEN_ROWS.fullmatch(text, done, match.start()):
                return None
            start = match.end()
        elif match["close"] and (depth := depth - 1) == 0:
            rows.append((start, match.start()))
            done = match.end()
    return rows if rows and _BETWEEN_ROWS.fullmatch(text, done, end) else None


def rows_in(text: str, span: Span, is_latex: bool = False) -> list[list[Span]]:
    """The entries of a matrix whose outer brackets, if it had any, lie outside this stretch."""
    if not is_latex and (groups := _bracketed_rows(text, span)):
        rows = [_entries(text, row, True) for row in groups]
        if text[groups[0][0] - 1] == "[" or len(rows[0]) > 1:  # `(x + 1), (x - 1)` is one row
            return rows
    lines = [line for line in _split(text, span, _ROW_BREAK) if not _is_blank(text, line)]
    if not lines:
        raise Fault(span[0], "a matrix needs a row and a column")
    return [_entries(text, line, not is_latex) for line in lines]


def literals(text: str, start: int, end: int) -> Iterator[Literal]:
    """LaTeX's matrices, and those in square brackets whose rows are not just listed with commas."""
    while start and text[start - 1].isspace():  # the marks are spaces, and may have been trimmed
        start -= 1
    while text[end : end + 1].isspace():
        end += 1
    for match in _LITERAL.finditer(text, start, end):
        if match["mark"]:
            is_determinant = match["mark"] == DETERMINANT or match["left"] == "|"
            yield Literal(*match.span(), rows_in(text, match.span("latex"), True), is_determinant)
        elif _HAS_ROWS.search(text, *match.span("square")):
            yield Literal(*match.span(), rows_in(text, match.span("square")), False)
