"""Writing review.csv. Once the teacher has changed it, rows are only ever added."""

from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from .exports import as_csv
from .marking import Grades, Mark
from .review import EDITED, HEADERS, ID, read_table
from .words import counted, excerpt, listing, number

REVIEW = "review.csv"
_Row = dict[str, str | float]


class ReviewFile(NamedTuple):
    """`text` is None if the file is to be left alone. If `is_ours`, it holds no one's work."""

    text: str | None
    is_ours: bool
    notes: list[str]


def review_file(path: Path, is_edited: bool, grades: Grades) -> ReviewFile:
    rows = _rows(grades)
    if not is_edited:
        table = [[row.get(header, "") for header in HEADERS] for row in rows.values()]
        is_ours = not any(header in row for row in rows.values() for header in EDITED)
        return ReviewFile("\ufeff" + as_csv([HEADERS, *table]), is_ours, [])
    try:
        sheet, columns = read_table(str(path))
    except InputError as error:
        return ReviewFile(None, False, [f"{error}. It is left as it is."])
    edited = [columns[header] for header in EDITED if header in columns]
    settled = {row.first([columns[ID]]) for row in sheet.rows if row.first(edited)}
    marks = [mark for paper in grades.papers for mark in paper.marks]
    notes = []
    if unused := settled & {mark.review_id for mark in marks if not mark.ruling}:
        notes.append(
            f"Your edits to {counted(len(unused), 'row')} of {path} are kept, but were not used;"
            f" add --review {path}."
        )
    for row in sheet.rows:
        rows.pop(row.first([columns[ID]]), None)
    if not rows:
        return ReviewFile(None, False, notes)
    places = {i: header for header, i in columns.items()}
    kept = [[cell.formula or cell.text for cell in row.cells] for row in sheet.rows]
    width = len(sheet.headers)
    added = [[row.get(places.get(i, ""), "") for i in range(width)] for row in rows.values()]
    return ReviewFile("\ufeff" + as_csv([sheet.headers, *kept, *added]), False, notes)


def _rows(grades: Grades) -> dict[str, _Row]:
    """By review id, in the order of the questions."""
    marks: dict[str, Mark] = {}
    students: dict[str, list[str]] = {}
    for n in range(len(grades.assignment.questions)):
        for student, own in grades.papers:
            if (mark := own[n]).status == "review" or mark.ruling:
                marks.setdefault(mark.review_id, mark)
                students.setdefault(mark.review_id, []).append(excerpt(student.key, 80))
    return {own: _row(mark, students[own]) for own, mark in marks.items()}


def _row(mark: Mark, students: list[str]) -> _Row:
    text = mark.response.text
    row: _Row = {
        "question": mark.question.id,
        "problem": excerpt(mark.response.problem, 2000),
        "answer": text if len(text) <= 2000 else excerpt(text, 2000),
        "right answer": excerpt(mark.right_answer),
        "why": mark.cause if mark.status == "review" else "",
        "students": listing(students),
        ID: mark.review_id,
    }
    if mark.ruling:
        reading, points, feedback = mark.ruling
        row |= {"read as": reading, "points": "" if points is None else number(points)}
        row["feedback"] = feedback
    return row
