"""A typed table cut into cells, whatever sets them apart."""

import re
from typing import NamedTuple

from ...notation.spelling import MATRIX, MATRIX_END


class Cell(NamedTuple):
    text: str
    at: int


_RULE = re.compile(rf"\\hline|[{MATRIX}{MATRIX_END}]|^[-+=_|: ]*[-=_]{{3}}[-+=_|: ]*$", re.M)
_BRACKET = r"(?P<open>[(\[{])|(?P<close>[)\]}])"
_SPACE = r"(?<![-+*/^=\s])\s++(?![*/^=]|[-+]\s)|(?<=(?<!\S)-)\s++(?=-|\s)"
_LINES, _BARS, _TABS, _COMMAS, _SPACES, _GROUPS = (
    re.compile(f"{_BRACKET}|{between}")
    for between in (
        r"[;\r\n→⇒]|[-=]>",
        r"[|&]",
        r"\t",
        ",",
        _SPACE,
        r"(?<=[)\]}])[\s,]*+(?=[(\[{])",
    )
)
_LABEL = re.compile(r"(?:(?i:row|step|line) *[0-9]+|[RL]_?[0-9]+) *[:=]|[A-Za-z]\w{0,9} *:")


def _trimmed(cell: Cell) -> Cell:
    return Cell(cell.text.strip(), cell.at + len(cell.text) - len(cell.text.lstrip()))


def _split(cell: Cell, between: re.Pattern[str]) -> list[Cell]:
    """At the separators that lie outside all brackets."""
    depth, start, pieces = 0, 0, []
    for match in between.finditer(cell.text):
        depth += {"open": 1, "close": -1}.get(match.lastgroup or "", 0)
        if not (match.lastgroup or depth):
            pieces.append(Cell(cell.text[start : match.start()], cell.at + start))
            start = match.end()
    return [*pieces, Cell(cell.text[start:], cell.at + start)]


def _inside(cell: Cell) -> Cell | None:
    """What one pair of brackets round the whole of it holds."""
    depth = 0
    for match in re.finditer(_BRACKET, cell.text):
        depth += 1 if match["open"] else -1
        if not depth:
            is_whole = cell.text[0] in "([{" and match.end() == len(cell.text)
            return Cell(cell.text[1:-1], cell.at + 1) if is_whole else None
    return None


def row(line: Cell, by_spaces: bool) -> list[Cell]:
    """The cells of one line. A name before a colon is the first of them."""
    heading: list[Cell] = []
    if label := _LABEL.match(_trimmed(line).text):
        line = _trimmed(line)
        heading = [] if label[0][-2:-1].isdigit() else [Cell(label[0][:-1].strip(), line.at)]
        line = Cell(line.text[label.end() :], line.at + label.end())
    line = _inside(_trimmed(line)) or line
    if line.text.strip().startswith("|") and line.text.strip().endswith("|"):
        line = Cell(line.text.strip()[1:-1], _trimmed(line).at + 1)
    for between in (_BARS, _TABS, _COMMAS):
        if len(found := _split(line, between)) > 1:
            return [*heading, *map(_trimmed, found)]
    line = _trimmed(line)
    if by_spaces:  # no arithmetic is expected among integers, so a lone dash is a blank
        words = re.finditer(r"(?:[^\s=]|\s*+=\s*+)++", line.text)
        return [*heading, *[Cell(word[0], line.at + word.start()) for word in words]]
    return [*heading, *_split(line, _SPACES)]


def _is_row(cell: Cell) -> bool:
    inside = _inside(_trimmed(cell))
    return inside is not None and len(row(inside, False)) > 1


def grid(text: str, at: int, by_spaces: bool) -> list[list[Cell]]:
    """The cells of each line. A line may also be a tuple, or an item of a list of lists."""
    whole = Cell(_RULE.sub(lambda rule: " " * len(rule[0]), text), at)
    inside = _inside(_trimmed(whole))
    if inside and (len(_split(inside, _LINES)) > 1 or all(map(_is_row, _split(inside, _GROUPS)))):
        whole = inside
    lines = []
    for line in _split(whole, _LINES):
        line = line._replace(text=line.text.rstrip(" ,"))
        groups = _split(line, _GROUPS)
        lines += groups if all(map(_is_row, groups)) else [line]
    return [row(line, by_spaces) for line in lines if line.text.strip()]
