"""Matrices as the systems display them, put on one line as `[a, b; c, d]`."""

import re
from collections.abc import Callable
from itertools import groupby, pairwise

from ..errors import Undecided, Unreadable

_MOST_BRACKETS = 8  # around a comma in one entry, as in (Mod(Mod(1, 3), y^2 + 1))
_MOST_CELLS = 2_000_000
_BOX = re.compile(r"\[[^\[\]]*\]")
_MISALIGNED = "the matrix's lines do not align; print the result on one line"


def spaced_rows(text: str) -> str | None:
    """Rows in brackets with spaces between their entries, as gp and Sage show them."""
    outer = text
    for _ in range(_MOST_BRACKETS):
        outer = re.sub(r"\([^()]*\)", "", outer)
    if not text.startswith("[") or re.search("[,;]", outer):
        return None
    # A minus between two terms has a space after it; that of a negative entry has none.
    rows = re.sub(r"\]\s*\[", ";", text)
    return f"Mat({re.sub(r'(?<=[A-Za-z0-9_)]) ++(?=-?[A-Za-z0-9(])', ',', rows)})"


def sage_matrix(text: str) -> str:
    """A matrix, the basis of a module, or the first of several matrices side by side."""
    text = text.rpartition("asis matrix:")[2].strip()
    if text.startswith("(\n"):
        text = "\n".join([row[0] for line in text.split("\n") if (row := _BOX.match(line))])
    elif text.startswith("(["):  # as `print` shows them, one after another
        text = text[1:].partition("],")[0] + "]"
    return text if text == "[]" else spaced_rows(text) or text


def tall_matrices(text: str, on_one_line: Callable[[str], str]) -> list[str]:
    """Those of Maxima and of SymPy's pretty printer, whose entries may take several lines."""
    lines = text.split("\n")
    width = max(map(len, lines))
    if width * len(lines) > _MOST_CELLS:
        raise Undecided("the display is too large; print the result on one line")
    boxes: dict[tuple[int, int], list[tuple[int, str]]] = {}
    for number, line in enumerate(lines):
        for box in _BOX.finditer(line):
            boxes.setdefault(box.span(), []).append((number, box[0][1:-1]))
    if re.sub(r"span\(|[\s\[\](),]", "", _BOX.sub("", text.replace("\n", " "))):
        raise Unreadable(_MISALIGNED)
    spans = sorted(boxes)
    if any(left[1] > right[0] for left, right in pairwise(spans)):
        raise Unreadable(_MISALIGNED)
    return [_tall_matrix(boxes[span], on_one_line) for span in spans]


def _tall_matrix(numbered: list[tuple[int, str]], on_one_line: Callable[[str], str]) -> str:
    """Rows are a blank line apart, and columns at least two spaces."""
    if numbered[-1][0] - numbered[0][0] >= len(numbered):
        raise Unreadable(_MISALIGNED)
    lines = [line for _, line in numbered]
    ink = "".join(["x" if "".join(column).strip() else " " for column in zip(*lines, strict=True)])
    columns = [slice(*column.span()) for column in re.finditer(r"x+(?: x+)*", ink)]
    rows = [list(row) for is_blank, row in groupby(lines, str.isspace) if not is_blank]

    def entry(row: list[str], column: slice) -> str:
        return on_one_line("\n".join([line[column] for line in row if line[column].strip()]))

    return f"Mat([{'; '.join([', '.join([entry(row, c) for c in columns]) for row in rows])}])"
