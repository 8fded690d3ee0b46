"""The class list, and which of its students each student of another sheet is."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from ...errors import InputError
from ..words import fold, listing, quoted
from .columns import Columns
from .headers import Sheet, read_list
from .roles import IDENTITY_ROLES
from .students import Student, rows_of_students
from .tables import Line


class Roster(NamedTuple):
    path: str
    students: list[Student]
    notes: list[str]


def read_roster(path: str, student_column: str | int | None = None) -> Roster:
    chosen = [student_column] if isinstance(student_column, str) else []
    sheet, notes = read_list(path, chosen), list[str]()
    key = [i for i, header in enumerate(sheet.headers) if fold(header) in map(fold, chosen)]
    counts = Counter(student for student, _ in listed_students(sheet, key, [], notes))
    if twice := [quoted(student.key) for student, count in counts.items() if count > 1]:
        notes.append(f"Listed more than once, and taken as one student: {listing(twice, 5)}.")
    return Roster(path, list(counts), [f"{path}: {note}" for note in notes])


def listed_students(
    sheet: Sheet, key: list[int], values: Collection[int], notes: list[str]
) -> list[tuple[Student, Line]]:
    """Each row of a list with its student. `values` are the columns that say nothing of who."""
    roles = (*IDENTITY_ROLES, "section")
    identity = {role: [i for i in sheet.having(role) if i not in values] for role in roles}
    naming = key + [i for role in IDENTITY_ROLES for i in identity[role]]
    if not naming:
        raise InputError(
            f'{sheet.place}: no column names the student; head one "student" or "email".'
            f" The headers are {listing(map(quoted, sheet.headers))}"
        )
    for row in sheet.rows:
        if any(cell.text for cell in row.cells[len(sheet.headers) :]):
            raise InputError(
                f"{sheet.place}, row {row.number}: there are more cells than headers;"
                " put quotes round a cell that holds a comma"
            )
    identity["email"] = [i for i in identity["email"] if any(row.first([i]) for row in sheet.rows)]
    identity |= {"key": key} if key else {}
    columns = Columns(identity, {}, {str(i): i for i in values}, [])
    rows = rows_of_students(sheet, columns, notes)
    for _, row in rows:
        if not row.first(naming):
            raise InputError(f"{sheet.place}, row {row.number}: it names no student")
    return rows


def match(students: Iterable[Student], listed: Collection[Student]) -> dict[Student, Student]:
    """By address or identifier. A name will do if it is unique, and nothing contradicts it."""
    owners = defaultdict(list)
    for other in listed:
        for alias in _aliases(other):
            owners[alias].append(other)
    found, left = {}, []
    for student in students:
        others = [owners[alias][0] for alias in _aliases(student) if len(owners[alias]) == 1]
        if fitting := [other for other in others if not _is_chance(student, other)]:
            found[student] = fitting[0]
        else:
            left.append(student)
    taken = set(found.values())
    theirs = _by_unique_name([other for other in listed if other not in taken])
    for name, student in _by_unique_name(left).items():
        if name in theirs and not _contradict(student, theirs[name]):
            found[student] = theirs[name]
    return found


def enrolled(
    students: list[Student], roster: Roster, notes: list[str]
) -> tuple[dict[Student, Student], list[Student]]:
    """Each student with what the roster adds to them, and then the whole class in its order."""
    found = match(students, roster.students)
    if not found:
        raise InputError(
            f"{roster.path}: none of the students who answered is in it. It has"
            f" {quoted(roster.students[0].key)}, and the responses have {quoted(students[0].key)}"
        )
    complete = {listed: listed for listed in roster.students}
    for student, listed in found.items():
        pairs = zip(complete[listed], student, strict=True)
        complete[listed] = Student._make([own or other for own, other in pairs])
    strangers = [student for student in students if student not in found]
    keys = {listed.key.casefold() for listed in roster.students}
    renamed = {
        s: s._replace(key=f"{s.key}, {s.name}") for s in strangers if s.key.casefold() in keys
    }
    present = set(found.values())
    absent = [listed for listed in roster.students if listed not in present]
    notes += roster.notes
    for words, some in (("Not on the roster", strangers), ("Sent nothing", absent)):
        if some:
            notes.append(f"{words}: {listing([quoted(student.key) for student in some], 50)}.")
    known = {s: complete[found[s]] if s in found else renamed.get(s, s) for s in students}
    return known, [*complete.values(), *[known[student] for student in strangers]]


def _aliases(student: Student) -> list[str]:
    """The number of an anonymous response is nobody's."""
    key = student.key if student.name or not student.key.isdecimal() else ""
    ids = (student.email, student.identifier, student.canvas_id, student.login, key)
    return list(dict.fromkeys(alias.casefold() for alias in ids if alias))


def _name(student: Student) -> frozenset[str]:
    """Its words, in any order: rosters often put the last name first."""
    is_real = student.name not in (student.email, student.identifier)
    return frozenset(re.findall(r"\w+", fold(student.name)) if is_real else ())


def _by_unique_name(students: list[Student]) -> dict[frozenset[str], Student]:
    counts = Counter(map(_name, students))
    return {name: s for s in students if (name := _name(s)) and counts[name] == 1}


def _is_chance(one: Student, other: Student) -> bool:
    """One system's number 12 need not be another's."""
    if one.email and one.email.casefold() == other.email.casefold():
        return False
    if other.name.casefold() in _aliases(one) or one.name.casefold() in _aliases(other):
        return False  # what stood for a name is a username
    return bool(_name(one) and _name(other)) and not _name(one) & _name(other)


def _contradict(one: Student, other: Student) -> bool:
    return bool((one.email and other.email) or (one.identifier and other.identifier))
