"""numbers.csv: the values that each student was given."""

from collections import Counter
from typing import NamedTuple

from ...errors import InputError
from ..assignment import Assignment, Question
from ..words import fold, quoted
from .headers import Sheet, read_list
from .roster import listed_students
from .students import Student
from .tables import Values


class Numbers(NamedTuple):
    """`names` are the names that the file gives, by question id, as each student's values are."""

    path: str
    names: dict[str, list[str]]
    values: dict[Student, dict[str, Values]]


def headers_for(assignment: Assignment) -> dict[tuple[str, str], str]:
    """By question id and name. Where two questions vary one name, each has its id in front."""
    varied = [(q.id, choices.name) for q in assignment.questions for choices in q.vary]
    uses = Counter(name for _, name in varied)
    return {(own, name): name if uses[name] == 1 else f"{own}.{name}" for own, name in varied}


def read_numbers(path: str, assignment: Assignment) -> Numbers:
    wanted = [
        header for q in assignment.questions for n in q.names for header in (n, f"{q.id}.{n}")
    ]
    sheet = read_list(path, wanted)
    columns = {question.id: _columns(sheet, question) for question in assignment.questions}
    used = {i for found in columns.values() for i in found.values()}
    if wanted and not used:
        raise InputError(f"{sheet.place}: no column is headed by a {{name}} of the assignment")
    values: dict[Student, dict[str, Values]] = {}
    for student, row in listed_students(sheet, [], used, []):
        own: dict[str, Values] = {
            name: {n: row.cell(i) for n, i in found.items()} for name, found in columns.items()
        }
        if values.setdefault(student, own) != own:
            raise InputError(
                f"{sheet.place}, row {row.number}: {quoted(student.key)} already has other numbers"
            )
    return Numbers(path, {name: list(found) for name, found in columns.items()}, values)


def _columns(sheet: Sheet, question: Question) -> dict[str, int]:
    found = {}
    for name in question.names:
        for header in (f"{question.id}.{name}", name):
            places = [i for i, own in enumerate(sheet.headers) if own.removeprefix("'") == header]
            places = places or [
                i for i, own in enumerate(sheet.headers) if fold(own) == fold(header)
            ]
            if len(places) > 1:
                raise InputError(f"{sheet.place}: several columns are headed {quoted(header)}")
            if places:
                found[name] = places[0]
                break
    return found
