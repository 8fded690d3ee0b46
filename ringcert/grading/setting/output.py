"""What `assign` writes to its folder."""

import re
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError
from ..exports import as_csv
from ..filenames import SAFE_NAME, file_names
from ..folders import Contents
from ..pages.handouts import key_pages, sheet_pages
from ..sheets.numbers import headers_for, read_numbers
from ..sheets.roster import match
from ..words import counted
from .moodle import moodle_xml
from .papers import Setting

NUMBERS, SHEETS, KEY, MOODLE = "numbers.csv", "sheets.html", "key.html", "moodle.xml"
CONTENTS = Contents(
    ".assigned",
    (NUMBERS, SHEETS, KEY, MOODLE),
    ("sheets",),
    re.compile(rf"sheets/{SAFE_NAME}\.html|key-\d+\.html"),
)


def write_setting(folder: Path, setting: Setting) -> None:
    names = file_names(student.key for student in setting.students)
    whole, pages = sheet_pages(setting)
    files = {
        NUMBERS: _numbers(setting),
        MOODLE: moodle_xml(setting),
        SHEETS: whole,
        **key_pages(setting),
        **{f"sheets/{name}.html": page for name, page in zip(names.values(), pages, strict=True)},
    }
    CONTENTS.write(folder, files)


def changes(folder: Path, setting: Setting) -> Iterator[str]:
    """Sheets from an earlier run may be in the students' hands already."""
    try:
        earlier = read_numbers(str(folder / NUMBERS), setting.assignment)
    except InputError:
        return
    known = match(setting.students, earlier.values)
    changed = {
        student
        for i, student in enumerate(setting.students)
        for question, cells in (earlier.values[known[student]] if student in known else {}).items()
        for name, cell in cells.items()
        if cell.text.removeprefix("'") != setting.variants[question][i].values[name]
    }
    if changed:
        yield (
            f"The numbers of {counted(len(changed), 'student')} differ from those that were in"
            f" {folder / NUMBERS}. Sheets that were handed out no longer match it."
        )


def _numbers(setting: Setting) -> str:
    headers = headers_for(setting.assignment)
    rows = [
        [student.key, *[setting.variants[own][i].values[name] for own, name in headers]]
        for i, student in enumerate(setting.students)
    ]
    return as_csv([["student", *headers.values()], *rows])
