"""A table or a matrix, displayed under a step."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .sentences import say


class Table(NamedTuple):
    """Each heading and cell is a sentence. Without headings it is a matrix.

    `bar` is the number of columns to the left of a vertical rule, if there is one.
    """

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    is_numeric: bool = False  # so its columns are aligned on the right
    bar: int = 0

    @property
    def cells(self) -> list[str]:
        return [*self.headings, *[cell for row in self.rows for cell in row]]

    def with_each(self, change: Callable[[str], str]) -> "Table":
        """The table with every cell changed, in the order of `cells`."""
        headings = list(map(change, self.headings))
        return self._replace(headings=headings, rows=[list(map(change, row)) for row in self.rows])

    def as_sentences(self) -> list[str]:
        """A line for each row, for a page on which the columns do not fit."""
        if len(self.headings) == 1:
            return [row[0] for row in self.rows]
        labelled = [zip(self.headings, row, strict=True) for row in self.rows]
        return ["; ".join(f"{head}: {cell}" for head, cell in row if cell) for row in labelled]

    @property
    def widths(self) -> list[int]:
        lines = [self.headings, *self.rows] if self.headings else self.rows
        return [max(map(len, column)) for column in zip(*lines, strict=True)]


def cells(*values: object) -> list[str]:
    return [say("${}$", value) for value in values]


def matrix(rows: Sequence[Sequence[object]], bar: int = 0) -> Table:
    return Table((), [cells(*row) for row in rows], True, bar)
