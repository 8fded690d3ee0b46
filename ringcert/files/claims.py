"""Reading claims from text, JSON Lines and CSV. A bad row becomes a `fault`, and costs no other."""

import csv
import io
import json
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from ..errors import InputError
from ..results import Row
from . import open_text
from .parameters import private_keys, read_parameters

Line = tuple[int, str]

_FIELDS = ("id", "problem", "answer", "from")
_LONGEST_LINE = 64_000_000
_MOST_LINES_IN_A_CELL = 10_000


class _Number(str):
    """A JSON number as it was written, so that nothing is rounded."""


def _distinct_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    keys = [key for key, _ in pairs]
    for name in _FIELDS:
        if keys.count(name) > 1:
            raise ValueError(f"the field `{name}` is given twice")
    return dict(pairs)


_JSON = json.JSONDecoder(parse_int=_Number, parse_float=_Number, object_pairs_hook=_distinct_keys)


def _json_text(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_json_text, value))}]"
    return str(value) if isinstance(value, str) else json.dumps(value)


def _row(fields: Mapping[str, Any], number: int) -> Row:
    name, problem, answer, system = map(fields.get, _FIELDS)
    if isinstance(name, _Number) and len(name) < 16 and name.lstrip("-").isdigit():
        label: str | int = int(name)
    else:
        label = number if name in (None, "") else _json_text(name)
    if not isinstance(problem, str) or not problem.strip():
        return Row(label, "", fault="the row has no `problem`", line=number)
    answer = None if answer is None or (answer == "" and "=" in problem) else _json_text(answer)
    return Row(label, problem, answer, _json_text(system).strip() if system else None, line=number)


def _faulty(line: Line, fault: str) -> Row:
    return Row(line[0], line[1].strip()[:200], fault=fault, line=line[0])


def _is_blank(text: str) -> bool:
    return text.strip()[:1] in ("", "#")


def _text_rows(lines: Iterable[Line]) -> Iterator[Row]:
    for number, text in lines:
        if not _is_blank(text):
            yield Row(number, text.partition("#")[0].strip(), line=number)


def _json_rows(lines: Iterable[Line]) -> Iterator[Row]:
    for line in lines:
        if _is_blank(line[1]):
            continue
        try:
            fields = _JSON.decode(line[1].rstrip())
            if not isinstance(fields, dict):
                raise ValueError("expected an object with `problem` and `answer`")
            yield _row(fields, line[0])
        except json.JSONDecodeError as error:
            yield _faulty(line, f"not JSON: {error.msg.removesuffix(' at')} (column {error.colno})")
        except RecursionError:
            yield _faulty(line, "the JSON is nested too deeply")
        except ValueError as error:
            yield _faulty(line, str(error))


def _header(text: str) -> tuple[str, list[str]] | None:
    """The separator and the column names, if this line is a header."""
    for separator in ",;\t" if len(text) < 100_000 else "":
        names = [name.strip().lower() for name in next(csv.reader([text], delimiter=separator))]
        if "problem" in names:
            return separator, names
    return None


def _records(lines: Iterator[Line], separator: str) -> Iterator[tuple[Line, list[str] | None]]:
    """Each record's first line and cells. After a stray quote, reading resumes on the next line."""
    unread: deque[Line] = deque()
    taken: list[Line] = []

    def feed() -> Iterator[str]:
        while len(taken) < _MOST_LINES_IN_A_CELL and (
            line := unread.popleft() if unread else next(lines, None)
        ):
            taken.append(line)
            yield line[1]

    while True:
        try:
            cells = next(
                csv.reader(feed(), delimiter=separator, skipinitialspace=True, strict=True)
            )
        except StopIteration:
            return
        except csv.Error:
            cells = None
            unread.extendleft(reversed(taken[1:]))
        yield taken[0], cells
        taken.clear()


def _table_rows(lines: Iterator[Line], separator: str, names: list[str]) -> Iterator[Row]:
    csv.field_size_limit(_LONGEST_LINE)
    for name in _FIELDS:
        if names.count(name) > 1:
            raise InputError(f"the header has two columns named `{name}`")
    for line, cells in _records(lines, separator):
        if cells is None:
            yield _faulty(line, "a quoted cell is not closed properly")
        elif len(cells) > len(names) and "".join(cells[len(names) :]).strip():
            yield _faulty(line, f"the row has more cells than the header; quote any `{separator}`")
        elif "".join(cells).strip() and not (len(cells) == 1 and _is_blank(line[1])):
            yield _row(dict(zip(names, cells, strict=False)), line[0])


def _lines(file: io.TextIOWrapper) -> Iterator[Line]:
    for number, text in enumerate(iter(lambda: file.readline(_LONGEST_LINE), ""), 1):
        if len(text) == _LONGEST_LINE:
            raise InputError(f"line {number} is over the limit of {_LONGEST_LINE} characters")
        if number == 1 and "\0" in text:
            raise InputError("this is not a text file; save it as CSV or plain text")
        private_keys.refuse_text(text)
        yield number, text.lstrip("\ufeff")


def _rows(path: str, file: io.TextIOWrapper, system: str | None) -> Iterator[Row]:
    """The format is told by the first line that is not blank, or else by the file's name."""
    lines, is_table = _lines(file), path.lower().endswith((".csv", ".tsv"))
    if system is not None:
        from ..systems.sessions import recognised, session_rows

        is_session, lines = recognised(path, lines, system)
        if is_session:
            return session_rows(lines, system)
    for line in lines:
        if _is_blank(line[1]) and not (re.match(r"#[,;\t]", line[1]) and _header(line[1])):
            continue  # `#` may also head a column
        if re.match(r"\s*\[\s*(\{|$)", line[1]):
            raise InputError("this is a JSON array; write JSON Lines, with one object on each line")
        if line[1].lstrip().startswith("{") or path.lower().endswith((".jsonl", ".ndjson")):
            return _json_rows(chain([line], lines))
        if header := _header(line[1]):
            return _table_rows(lines, *header)
        if not is_table:
            return _text_rows(chain([line], lines))
        if "(" in line[1] and "=" in line[1]:
            break  # a claim, and not a title to pass over
    else:
        if not is_table:
            return iter(())
    raise InputError("no header row names a `problem` column")


def read_claims(path: str, system: str | None = None) -> Iterator[Row]:
    """The rows of a file, or of standard input for "-". `system` is for rows that name none."""
    try:
        with open_text(path) as file:
            if (parameters := read_parameters(file)) is not None:
                yield from (row._replace(source=path) for row in parameters)
                return
            for row in _rows(path, file, system):
                yield row._replace(source=path, system=row.system or system)
    except (InputError, OSError) as error:
        yield Row(path, "", fault=str(error).removeprefix(f"{path}: "), source=path)
