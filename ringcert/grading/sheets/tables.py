"""A CSV, TSV or xlsx file as rows of cells, before anything is known of what they mean."""

import csv
import datetime
import io
import json
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...files import read_text
from ..words import fold
from . import damage
from .languages import any_word

_TOP_ROWS = 50  # the header must be among these, not counting empty ones
_MOST_BYTES = 200_000_000  # of a workbook, once unpacked
_MOST_CELLS = 5_000_000
_SEPARATORS = ",;\t|"
_NOTHING = re.compile(f"'?-|{any_word('anonymous')}|")
_ESCAPE = re.compile(r"""(?<![^;\t\n\r])'(?="*[-+=@])""")
_SAVE_AS = "save it as CSV or xlsx"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": f"this is an old .xls workbook, or one with a password; {_SAVE_AS}",
    b"%PDF": "this is a PDF; export the responses as CSV or xlsx",
    b"\x1f\x8b": "this is a compressed file; unpack it first",
}


class Cell(NamedTuple):
    """`damage` says why the text is not what was typed, and `doubt` why it may not be.

    The text of a cell with a `formula` is the value that the workbook last gave it.
    """

    text: str
    damage: str = ""
    doubt: str = ""
    formula: str = ""


Values = Mapping[str, Cell]  # by {name}


class Line(NamedTuple):
    number: int  # as a spreadsheet numbers its rows
    cells: list[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else Cell("")

    def first(self, columns: list[int]) -> str:
        """The first text in these columns that says something, with its spaces made plain."""
        texts = [" ".join(self.cell(i).text.split()) for i in columns]
        return next((text for text in texts if not _says_nothing(text)), "")


def unescaped(text: str) -> str:
    """Without the ' that keeps a spreadsheet from taking it for a formula."""
    return _ESCAPE.sub("", text) if "'" in text else text


def _says_nothing(text: str) -> bool:
    return len(text) < 12 and bool(
        _NOTHING.fullmatch(text.lower() if text.isascii() else fold(text))
    )


class Table(NamedTuple):
    """One way to read a file: with one of the separators, or as one of its worksheets."""

    top: list[Line]
    read: Callable[[], list[Line]]
    worksheet: str | None = None


def read_tables(path: str) -> list[Table]:
    if Path(path).is_file():  # a pipe can be read only once
        with open(path, "rb") as file:
            start = file.read(4)
        if start.startswith(b"PK\x03"):
            return _worksheets(path)
        for mark, complaint in _OTHER_FORMATS.items():
            if start.startswith(mark):
                raise InputError(f"{path}: {complaint}")
    text = read_text(path).rstrip("\x1a")
    if text.count("\0", 0, 2000) > 2:
        raise InputError(f"{path}: this is not a text file or an xlsx workbook; {_SAVE_AS}")
    if re.match(r"\s*(<!doctype|<html|<\?xml|<table|\[\s*[\[{])", text[:200], re.IGNORECASE):
        raise InputError(f"{path}: this is HTML, XML or JSON; export the responses as CSV or xlsx")
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    separators = _SEPARATORS
    if declared := re.match(r'"?sep=([^"\n])"?\n', text):
        separators, text = declared[1], text[declared.end() :]
    return [
        Table(
            list(islice(_split(path, text, separator, strict=False), _TOP_ROWS)),
            partial(_split_all, path, text, separator),
        )
        for separator in separators
    ]


def is_legacy_text(path: str) -> bool:
    """Whether a text file was read as Windows-1252, for want of anything that marks it."""
    data = Path(path).read_bytes() if Path(path).is_file() else b""
    try:
        data.decode()
    except UnicodeDecodeError:
        return json.detect_encoding(data).startswith("utf-8")
    return False


def _split_all(path: str, text: str, separator: str) -> list[Line]:
    return list(_split(path, text, separator, strict=True))


def _split(path: str, text: str, separator: str, strict: bool) -> Iterator[Line]:
    """Strictness matters: a stray quote would swallow the students below it."""
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict
    )
    line = 1
    try:
        for number, row in enumerate(reader, 1):
            if any(map(str.strip, row)):
                yield Line(number, [Cell(cell.strip()) for cell in row])
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f'{path}, line {line}: a quote (") opens a cell and is not closed at the end of it'
        ) from None


def _worksheets(path: str) -> list[Table]:
    try:
        _check_archive(path)
        sheets = _load(path, computed=False)
        has_formulas = any(c.formula for rows in sheets.values() for r in rows for c in r.cells)
        if has_formulas:
            for name, rows in _load(path, computed=True).items():
                _fill_in_values(sheets[name], rows)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"{path}: the workbook is damaged ({error}); save it again") from None
    return [Table(rows[:_TOP_ROWS], rows.copy, name) for name, rows in sheets.items()]


def _check_archive(path: str) -> None:
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        size = sum(member.file_size for member in archive.infolist())
    if "content.xml" in names:
        raise InputError(f"{path}: this is an OpenDocument file; {_SAVE_AS}")
    if "[Content_Types].xml" not in names:
        raise InputError(f"{path}: this is a zip archive; unpack it and name the sheet inside")
    if size > _MOST_BYTES:
        raise InputError(f"{path}: the workbook unpacks to more than {_MOST_BYTES:,} bytes")


def _load(path: str, computed: bool) -> dict[str, list[Line]]:
    import openpyxl

    sheets: dict[str, list[Line]] = {}
    count = 0
    # Given a path, openpyxl would judge the file by its name. It warns of styles that it drops.
    with open(path, "rb") as file, warnings.catch_warnings(action="ignore"):
        workbook: Any = openpyxl.load_workbook(file, read_only=True, data_only=computed)
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # exporters often declare the wrong size
            rows = sheets[sheet.title] = []
            for number, row in enumerate(sheet.iter_rows(), 1):
                if (count := count + len(row) + 1) > _MOST_CELLS:
                    raise InputError(f"{path}: the workbook has more than {_MOST_CELLS:,} cells")
                cells = [_cell(cell.value, cell.data_type) for cell in row]
                if any(cell.text or cell.formula for cell in cells):
                    rows.append(Line(number, cells))
    return sheets


def _fill_in_values(rows: list[Line], computed: list[Line]) -> None:
    values = dict(computed)
    for number, cells in rows:
        for i, value in enumerate(values.get(number, [])):
            if cells[i].formula:
                cells[i] = value._replace(formula=cells[i].formula)


def _cell(value: Any, data_type: str) -> Cell:
    if value is None:
        return Cell("")
    if data_type == "f":
        return Cell("", formula=str(getattr(value, "text", value)))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), damage=damage.DATE)
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        digits = f"{Decimal(repr(value)):f}".removesuffix(".0")
        return Cell(digits, doubt=damage.ROUNDED if abs(value) >= 10**15 else "")
    return Cell(str(value).replace("_x000D_", "").strip())
