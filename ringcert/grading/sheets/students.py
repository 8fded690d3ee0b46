"""Whose each row is."""

import re
from collections import defaultdict
from typing import NamedTuple

from ...errors import InputError
from ..words import fold, listing, quoted
from . import damage
from .columns import Columns
from .headers import Sheet
from .languages import any_word
from .roles import ID_ROLES
from .sources import CANVAS_SOURCES, Source
from .tables import Line, unescaped

_NAME = re.compile(r"\w\S*( \S+){0,2}")
_SUMMARY = re.compile(any_word("summary"))
_CODE = re.compile(r"\S*\d\S*")  # an identifier in a column that might have held a name


class Student(NamedTuple):
    """`key` tells students apart, and stands for them in the results."""

    key: str
    name: str
    email: str
    canvas_id: str
    section: str
    identifier: str = ""
    login: str = ""


def rows_of_students(
    sheet: Sheet, columns: Columns, notes: list[str]
) -> list[tuple[Student, Line]]:
    """Leave out averages, and remarks under a table whose students have addresses."""
    rows, nameless = [], []
    for row in sheet.rows:
        student = _student(sheet, columns, row)
        if not _is_a_student(student, columns, row, is_list=len(sheet.headers) == 1):
            texts = " ".join(cell.text for cell in row.cells if cell.text)
            notes.append(f"Row {row.number} is not a student: {quoted(texts)}.")
            continue
        if not student.key:
            student = student._replace(key=f"row {row.number}")
            nameless.append(str(row.number))
        rows.append((student, row))
    if not rows:
        raise InputError(f"{sheet.place}: there are no students below the header")
    if nameless:
        notes.append(
            f"Rows that name no student are graded under their number: {listing(nameless)}."
        )
    shared = set() if "key" in columns.identity else _shared_keys([s for s, _ in rows], notes)
    known: dict[str, Student] = {}
    for i, (student, row) in enumerate(rows):
        if student.key.casefold() in shared:
            details = [d for d in (student.name, student.section) if d not in ("", student.key)]
            student = student._replace(key=", ".join([student.key, *details]))
        rows[i] = known.setdefault(student.key.casefold(), student), row
    addressed = {fold(student.name) for student in known.values() if student.email} - {""}
    notes += [
        f"{quoted(student.key)} has no address, and is graded apart from a student with that name."
        for student in known.values()
        if not student.email and fold(student.name) in addressed
    ]
    return rows


def _is_a_student(student: Student, columns: Columns, row: Line, is_list: bool) -> bool:
    if student.email:
        return True
    texts = [cell.text for cell in row.cells if cell.text]
    if texts and columns.identity["email"] and _SUMMARY.fullmatch(fold(texts[0])):
        return False
    if len(texts) == 1 and not is_list:
        is_name = bool(_NAME.fullmatch(texts[0]))
        if columns.identity["email"] and not (is_name and student.name.istitle()):
            return False
        if len(row.cells) == 1 and not is_name:
            return False
    is_empty = not student.key and not row.first(list(columns.answers.values()))
    is_canvas_dummy = bool(student.canvas_id) and student.name == "Student, Test"
    return not (is_empty or is_canvas_dummy or _SUMMARY.fullmatch(fold(student.key)))


def _shared_keys(students: list[Student], notes: list[str]) -> set[str]:
    """Keys whose rows are not one student's attempts, such as a roll number in two classes."""
    groups = defaultdict(list)
    for student in students:
        groups[student.key.casefold()].append(student)
    shared = set()
    for key, group in groups.items():
        names = [set(fold(student.name).replace(",", " ").split()) for student in group]
        same_name = all(map(max(names, key=len).issuperset, names))
        same_section = len({fold(student.section) for student in group} - {""}) < 2
        who = quoted(group[0].key)
        if group[0].email and not same_name:  # an address is better evidence than a typed name
            found = listing(map(quoted, dict.fromkeys(student.name for student in group)))
            notes.append(f"The rows of {who} are taken as one student's, but name {found}.")
        elif not (group[0].email or (same_name and same_section)):
            shared.add(key)
            notes.append(
                f"The rows of {who} differ in name or section, and are graded apart."
                " To join them, set student_column."
            )
    return shared


def _student(sheet: Sheet, columns: Columns, row: Line) -> Student:
    found = {role: unescaped(row.first(places)) for role, places in columns.identity.items()}
    name = found["name"]
    first, last = found["first name"], found["last name"]
    if first and last:
        name = f"{first} {last}"
    elif f" {first or last} " not in f" {name} ":  # beside one half, `Nom` or `Name` is the other
        name = f"{first} {name} {last}".strip()
    # Google Forms puts addresses under `Username`, and teachers put them under `student`.
    roles = ("email", "key", *ID_ROLES, "name")
    texts = [unescaped(row.cell(i).text) for role in roles for i in columns.identity.get(role, [])]
    email = next((text for text in texts if "@" in text[1:]), "")
    places = sorted(i for role in ID_ROLES for i in columns.identity[role])
    is_canvas = sheet.source in CANVAS_SOURCES
    ids = [i for i in places if fold(sheet.headers[i]) == "id" or (is_canvas and i == 1)]
    canvas_id = row.first(ids) if is_canvas or sheet.source == Source.WIDE else ""
    canvas_id = canvas_id.removesuffix(".0")  # from a program that took it for a float
    key = found.get("key") or email or canvas_id or row.first(places) or name or found["email"]
    if "E+" in key and damage.damage_in(key):  # two students may now share it
        raise InputError(
            f"{sheet.place}, row {row.number}: the student is {quoted(key)}:"
            f" {damage.damage_in(key)}. Export the sheet again, or set student_column"
        )
    others = [i for i in columns.identity["identifier"] if i not in ids]
    identifier = row.first(others) or ("" if is_canvas else canvas_id or found["identifier"])
    if not (identifier or email or canvas_id or found["login"]):
        is_chosen = found.get("key") and " " not in key
        identifier = key if _CODE.fullmatch(key) or (is_chosen and key != name) else ""
    if sheet.having("serial") == columns.identity.get("key"):
        identifier = ""  # it numbers the responses
    return Student(key, name, email, canvas_id, found["section"], identifier, found["login"])
