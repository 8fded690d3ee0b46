"""Moodle's "All tries" gives an attempt several rows, and the address in only the first."""

from dataclasses import replace

from ..words import listing
from .headers import Sheet
from .sources import Source
from .tables import Line


def with_tries_joined(sheet: Sheet, notes: list[str]) -> Sheet:
    """One row to an attempt, with the last try at each question."""
    if sheet.source != Source.MOODLE:
        return sheet
    attempts = _attempts(sheet)
    if several := [str(rows[0].number) for rows in attempts if len(rows) > 1]:
        notes.append(
            "The last try at each question counts in the attempts that begin in these rows:"
            f" {listing(several)}."
        )
    rows = [_joined(sheet, rows) for rows in attempts]
    if cut := [str(row.number) for row in rows if _awaits_a_try(sheet, row)]:
        notes.append(
            f"These rows have no state, so later tries may be missing: {listing(cut)}."
            ' In Moodle, set "Which tries" to "Last try" and download again.'
        )
    return replace(sheet, rows=rows)


def _awaits_a_try(sheet: Sheet, row: Line) -> bool:
    """Only the last row of an attempt gives its state."""
    states = sheet.having("state")
    return bool(states and row.first(sheet.having("time")) and not row.cell(states[0]).text)


def _attempts(sheet: Sheet) -> list[list[Line]]:
    addresses = sheet.having("email")
    names = sheet.having("name", "first name", "last name", "identifier", "login")
    shared = [*names, *sheet.having("time")]
    attempts: list[list[Line]] = []
    latest: dict[tuple[str, ...], list[Line]] = {}
    # If the sheet has been sorted, a later try may stand above the row with the address.
    strays: dict[tuple[str, ...], list[Line]] = {}
    for row in sheet.rows:
        key = tuple(row.cell(i).text for i in shared)
        earlier = latest.get(key) if row.first(names) else None
        has_address = bool(row.first(addresses))
        if earlier and not has_address and _goes_on(sheet, earlier):
            earlier.append(row)
        elif has_address and key in strays:
            latest[key] = strays.pop(key)
            latest[key].insert(0, row)
        else:
            attempts.append([row])
            latest[key] = attempts[-1]
            if addresses and not has_address and row.first(names) and sheet.having("time"):
                strays[key] = attempts[-1]
    return attempts


def _goes_on(sheet: Sheet, earlier: list[Line]) -> bool:
    """Whether a row with the same name and time, and no address, belongs with these."""
    states, addresses = sheet.having("state"), sheet.having("email")
    if states and not earlier[-1].cell(states[0]).text:
        return True
    return bool(addresses and earlier[0].first(sheet.having("time")))


def _joined(sheet: Sheet, rows: list[Line]) -> Line:
    if len(rows) == 1:
        return rows[0]
    in_order = sorted(rows, key=lambda row: bool(row.first(sheet.having("state"))))
    cells = [
        next((row for row in reversed(in_order) if row.first([i])), in_order[-1]).cell(i)
        for i in range(max(len(row.cells) for row in rows))
    ]
    return Line(rows[0].number, cells)
