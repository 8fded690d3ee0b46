"""Marks in the shapes that other systems take."""

import csv
import html
import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from .marking import Grades, Mark, Paper
from .words import counted, excerpt, listing, number, quoted

# A spreadsheet that expects another separator also starts a cell after each ; or tab.
_FORMULA_WITHIN = re.compile(r'(?<=[;\t\n\r])(?="*[-+=@])')
_NEGATIVE = re.compile(r"-[0-9]{1,15}")


def json_rows(grades: Grades) -> Iterator[dict[str, Any]]:
    for student, marks in grades.papers:
        for mark in marks:
            yield {
                "student": student.key,
                "question": mark.question.id,
                "status": mark.status,
                "points": mark.points,
                "read_as": mark.read_as,
                "feedback": mark.feedback,
            }


def gradebook(grades: Grades) -> str:
    """For a spreadsheet, which needs the byte-order mark to know UTF-8."""
    ids = [question.id for question in grades.assignment.questions]
    rows: list[Sequence[str | float]] = [["Student", "Name", *ids, "Total", "To review"]]
    for paper in grades.papers:
        points = ["" if mark.status == "review" else mark.points for mark in paper.marks]
        student = paper.student
        rows.append([student.key, student.name, *points, paper.points, len(paper.to_review)])
    return "\ufeff" + as_csv(rows)


def moodle(grades: Grades) -> str:
    """Moodle shows feedback as HTML, and abandons a whole import at one unknown user."""
    header, keys = _moodle_keys(grades)
    rows: list[Sequence[str | float]] = [[header, "Grade", "Feedback"]]
    for paper, key in zip(grades.papers, keys, strict=True):
        feedback = " ".join(f"{_heading(mark)}: {mark.feedback}" for mark in paper.marks)
        if key and paper.student not in grades.responses.strangers:
            rows.append([key, paper.points, html.escape(feedback, quote=False)])
    return as_csv(rows)


def omissions(grades: Grades) -> Iterator[str]:
    """Who is missing from Moodle's file, and why."""
    header, keys = _moodle_keys(grades)
    left = [quoted(p.student.key) for p, key in zip(grades.papers, keys, strict=True) if not key]
    if grades.responses.strangers:
        yield "moodle-import.csv leaves out those who are not on the roster."
    if left:
        wanted = header.lower().replace("id", "ID") if any(keys) else "email address or ID number"
        yield (
            f"moodle-import.csv leaves out {counted(len(left), 'student')} with no {wanted}:"
            f" {listing(left, 5)}."
        )


def _moodle_keys(grades: Grades) -> tuple[str, list[str]]:
    """The key that the most students have, with "" for those who lack it."""
    students = [paper.student for paper in grades.papers]
    addresses = [student.email for student in students]
    numbers = [student.identifier or student.login or student.canvas_id for student in students]
    if any(addresses) and addresses.count("") <= numbers.count(""):
        return "Email address", addresses
    return "ID number", numbers


def canvas(grades: Grades) -> str:
    """Canvas tries `ID`, the SIS columns, then the name. `SIS User ID` must have the login next."""
    students = [paper.student for paper in grades.papers]
    columns: dict[str, list[str]] = {
        "Student": [student.name or student.key for student in students],
        "ID": [student.canvas_id for student in students],
        "SIS User ID": ["" if student.canvas_id else student.identifier for student in students],
        "SIS Login ID": [student.login or student.email for student in students],
        "Section": [student.section for student in students],
    }
    for optional in ("SIS User ID", "SIS Login ID"):
        if any(columns[optional]):
            break
        del columns[optional]
    rows = zip(*columns.values(), [paper.points for paper in grades.papers], strict=True)
    return as_csv([[*columns, grades.assignment.title], *rows])


def gradescope(paper: Paper) -> dict[str, Any]:
    return {
        "score": paper.points,
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": [
            {
                "name": mark.question.id,
                "score": mark.points,
                "max_score": mark.question.points,
                "status": "passed" if mark.status == "correct" else "failed",
                "output": _message(mark),
            }
            for mark in paper.marks
        ],
    }


def prairielearn(paper: Paper) -> dict[str, Any]:
    """An answer that cannot be decided makes the paper ungradable, which costs no attempt."""
    possible = number(sum(mark.question.points for mark in paper.marks))
    results: dict[str, Any] = {
        "gradable": not paper.to_review,
        "score": min(1, paper.points / possible) if possible else 0,
        "tests": [
            {
                "name": mark.question.id,
                "points": mark.points,
                "max_points": mark.question.points,
                "message": _message(mark),
            }
            for mark in paper.marks
        ],
    }
    if paper.to_review:
        # PrairieLearn escapes these itself.
        results["format_errors"] = [f"{m.question.id}: {m.cause}" for m in paper.to_review]
    return results


def _heading(mark: Mark) -> str:
    points = "?" if mark.status == "review" else mark.points
    return f"{mark.question.id} ({points}/{mark.question.points})"


def _message(mark: Mark) -> str:
    return mark.feedback + (f"\nRead as: {excerpt(mark.read_as)}" if mark.read_as else "")


def as_csv(rows: Sequence[Sequence[str | float]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([map(_inert, row) for row in rows])
    return text.getvalue()


def _inert(cell: str | float) -> str | float:
    """Text that no spreadsheet will run as a formula."""
    if not isinstance(cell, str) or _NEGATIVE.fullmatch(cell):
        return cell
    cell = _FORMULA_WITHIN.sub("'", cell)
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
