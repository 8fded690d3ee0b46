"""Which row is the header, and the sheet below it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...errors import InputError
from ..assignment import Assignment
from ..words import fold, listing, quoted
from .roles import role_of
from .sources import Source, moodle_grade_column, recognise
from .tables import Cell, Line, Table, read_tables

_ADDRESS = re.compile(r"[^\s,;@]+@[^\s,;@]+")


@dataclass(frozen=True)
class Sheet:
    """`roles` says what each column holds, by its header or by its place in the source's layout."""

    place: str
    source: Source
    headers: list[str]
    roles: list[str]
    rows: list[Line]
    is_workbook: bool

    def having(self, *roles: str) -> list[int]:
        return [i for i, role in enumerate(self.roles) if role in roles]

    def name_of(self, column: int) -> str:
        return f"column {column + 1}, {quoted(self.headers[column])}"


def read_sheet(path: str, assignment: Assignment) -> Sheet:
    table, header = _find_header(path, assignment)
    place, headers = _place(path, table), [cell.text for cell in header.cells]
    rows = _rows_below(table, header)
    source, roles = recognise(headers, list(map(role_of, headers)), rows)
    if "moodle grade" in roles and "response" not in roles:
        raise InputError(
            f"{place}: this is Moodle's Grades report, which has marks but no answers;"
            " download the Responses report instead (Results, then Responses)"
        )
    if not rows:
        raise InputError(f"{place}: there are no responses below the header in row {header.number}")
    return Sheet(place, source, headers, roles, rows, table.worksheet is not None)


def read_list(path: str, names: Iterable[str], may_be_empty: bool = False) -> Sheet:
    """A sheet that is not of answers, and may have one column. `names` are headers to expect."""
    wanted = set(map(fold, names))

    def score(found: tuple[Table, Line]) -> tuple[int, int, bool]:
        table, header = found
        texts = [cell.text for cell in header.cells[:1000] if cell.text]
        below = [row for row in table.top if row.number > header.number]
        fits = all(len(row.cells) <= len(header.cells) for row in below)
        return (
            sum(bool(role_of(text)) or fold(text) in wanted for text in texts),
            -header.number,
            fits,
        )

    candidates = [(table, row) for table in read_tables(path) for row in table.top]
    if not candidates:
        raise InputError(f"{path}: the sheet is empty")
    table, header = max(candidates, key=score)
    if not score((table, header))[0]:
        if not all(
            len(row.cells) == 1 and _ADDRESS.fullmatch(row.cells[0].text) for row in table.top
        ):
            raise InputError(
                f"{path}: found no header row. The first row must name the columns, such as"
                f" {listing(map(quoted, [*sorted(wanted), 'name', 'email']), 4)}"
            )
        header = Line(0, [Cell("email")])
    place, rows = _place(path, table), _rows_below(table, header)
    if not (rows or may_be_empty):
        raise InputError(f"{place}: there are no students below the header in row {header.number}")
    headers = [cell.text for cell in header.cells]
    roles = list(map(role_of, headers))
    return Sheet(place, Source.WIDE, headers, roles, rows, table.worksheet is not None)


def _place(path: str, table: Table) -> str:
    return path if table.worksheet is None else f"{path}, worksheet {quoted(table.worksheet)}"


def _rows_below(table: Table, header: Line) -> list[Line]:
    labels = [fold(cell.text) for cell in header.cells]
    rows = [row for row in table.read() if row.number > header.number]
    return [row for row in rows if not _repeats_header(row, labels)]


def _repeats_header(row: Line, labels: list[str]) -> bool:
    """As happens when two exports are pasted together."""
    same = (fold(cell.text) == label for cell, label in zip(row.cells, labels, strict=False))
    return len(row.cells) > 1 and all(same)


def _find_header(path: str, assignment: Assignment) -> tuple[Table, Line]:
    """The row with the most headers that we know, under any separator or on any worksheet."""
    tables = _chosen_worksheet(path, read_tables(path), assignment.worksheet)
    names = [assignment.student_column]
    names += [name for question in assignment.questions for name in (question.id, question.column)]
    # A row of answers may hold the same small numbers that serve as ids.
    wanted = {fold(name) for name in names if isinstance(name, str) and not name.isdigit()}

    def score(row: Line) -> tuple[int, int]:
        texts = [cell.text for cell in row.cells[:1000] if cell.text]
        known = sum(bool(role_of(text)) or fold(text) in wanted for text in texts)
        known += moodle_grade_column(list(map(fold, texts))) is not None
        return (known, len(texts)) if len(texts) > 1 else (0, 0)

    best = [(table, max(table.top, key=score)) for table in tables if table.top]
    if not best:
        raise InputError(f"{path}: the sheet is empty")
    table, header = max(best, key=lambda pair: score(pair[1]))
    known, width = score(header)
    if not width:
        raise InputError(
            f"{path}: found only one column; a sheet needs one for the student and one for the"
            " answer, separated by commas, semicolons or tabs"
        )
    if not known and assignment.student_column is None:
        raise InputError(
            f"{path}: found no header row. The first row must name the columns, such as"
            f" {listing(map(quoted, ['student', *[q.id for q in assignment.questions]]), 4)}"
        )
    if not known:
        header = next(row for row in table.top if score(row) > (0, 0))
    rivals = [t.worksheet for t, row in best if t.worksheet and score(row)[0] == known]
    if len(rivals) > 1:
        raise InputError(
            f"{path}: the worksheets {listing(map(quoted, rivals))} could each hold the responses;"
            f" choose one with worksheet = {quoted(rivals[0])} at the top of the assignment"
        )
    return table, header


def _chosen_worksheet(path: str, tables: list[Table], name: str | None) -> list[Table]:
    names = [table.worksheet for table in tables if table.worksheet]
    if name is None or not names:
        return tables
    chosen = [table for table in tables if fold(table.worksheet or "") == fold(name)]
    if not chosen:
        found = listing(map(quoted, names))
        raise InputError(f"{path}: there is no worksheet {quoted(name)}, only {found}")
    return chosen
