"""What `grade` writes to its folder."""

import hashlib
import json
import re
from collections.abc import Iterable
from pathlib import Path

from . import exports
from .filenames import SAFE_NAME, file_names
from .folders import Contents
from .marking import Grades
from .pages.feedback import feedback_pages
from .pages.report import render_report
from .review_file import REVIEW, review_file

REPORT = "report.html"
_TABLES = {
    "grades.csv": exports.gradebook,
    "moodle-import.csv": exports.moodle,
    "canvas-import.csv": exports.canvas,
}
_RESULTS = {"gradescope": exports.gradescope, "prairielearn": exports.prairielearn}
_CONTENTS = Contents(
    ".written",
    (REPORT, *_TABLES),
    ("certificates", "feedback", *_RESULTS),
    re.compile(
        rf"(certificates|gradescope|prairielearn)(/{SAFE_NAME}){{2}}\.json"
        rf"|feedback/{SAFE_NAME}\.html"
    ),
)


def check_folder(folder: Path, inputs: Iterable[str]) -> None:
    _CONTENTS.check(folder, inputs)


def write_folder(folder: Path, grades: Grades) -> None:
    """Adds to the notes whatever the teacher should know about the files."""
    path = folder / REVIEW
    is_untouched = path.is_file() and _seal(path.read_bytes()) in _CONTENTS.recorded(folder)
    review = review_file(path, path.exists() and not is_untouched, grades)
    grades.notes.extend([*review.notes, *exports.omissions(grades)])
    files, seals = _files(grades), []
    if review.text is not None:
        files[REVIEW] = review.text
        seals = [_seal(review.text.encode(errors="backslashreplace"))] * review.is_ours
    _CONTENTS.write(folder, files, seals)


def _seal(data: bytes) -> str:
    """By this the next run knows a review file that nobody has changed."""
    return f"{REVIEW}:{hashlib.sha256(data).hexdigest()}"


def _files(grades: Grades) -> dict[str, str]:
    students = file_names(student.key for student, _ in grades.papers)
    questions = file_names(question.id for question in grades.assignment.questions)
    files, certificates, pages = {}, {}, {}
    for paper, page in zip(grades.papers, feedback_pages(grades), strict=True):
        name = students[paper.student.key]
        pages[paper.student.key] = f"feedback/{name}.html"
        files[f"feedback/{name}.html"] = page
        for system, results in _RESULTS.items():
            files[f"{system}/{name}/results.json"] = json.dumps(results(paper)) + "\n"
        for mark in paper.marks:
            if mark.certificate:
                path = f"certificates/{name}/{questions[mark.question.id]}.json"
                certificates[paper.student.key, mark.question.id] = path
                files[path] = mark.certificate.rstrip("\n") + "\n"
    return {
        REPORT: render_report(grades, certificates, pages),
        **{name: table(grades) for name, table in _TABLES.items()},
        **files,
    }
