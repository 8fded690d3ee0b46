"""`ringcert grade`: grade a class from a sheet of answers."""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from ..grading import exports
from ..grading.grade import Sources, grade
from ..grading.marking import STATUSES, Grades
from ..grading.output import REPORT, check_folder, write_folder
from ..grading.review_file import REVIEW
from ..grading.summary import summarise
from ..grading.words import aligned, counted, excerpt, number
from ..terminal import one_line, progress, warn
from . import options

EXAMPLE = "ringcert grade assignment.toml responses.csv -o marks"

_FILES = {
    "--numbers": "each student's numbers, as assign wrote them",
    "--roster": "the class list, so that those who sent nothing appear too",
    "--review": "review.csv, with your readings or points typed in",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="the questions, as a TOML file")
    parser.add_argument(
        "responses",
        metavar="RESPONSES",
        help="a CSV, TSV or xlsx file from Moodle, Google Forms, Microsoft Forms, Canvas or a"
        " plain sheet",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        type=Path,
        help="write the report, gradebooks and certificates to this folder",
    )
    for option, use in _FILES.items():
        parser.add_argument(option, metavar="FILE", help=use)
    parser.add_argument(
        "--json", action="store_true", help="print one JSON object per student and question"
    )
    parser.add_argument(
        "--timeout",
        type=options.seconds,
        default=10,
        metavar="S",
        help="seconds allowed for each answer before it goes to review (default: 10)",
    )
    options.add_jobs(parser)


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.output
    sources = Sources._make(getattr(arguments, name) for name in Sources._fields)
    if folder is not None:
        check_folder(folder, filter(None, sources))
    with progress("Grading") as advance:
        grades = grade(sources, arguments.timeout, arguments.jobs, advance)
        if folder is not None:
            write_folder(folder, grades)
    if arguments.json:
        for line in _reading(grades):
            warn(line)
        for row in exports.json_rows(grades):
            print(json.dumps(row))
    else:
        for line in (*_reading(grades), *_outcome(grades, folder)):
            print(one_line(line))
    return 0


def _reading(grades: Grades) -> Iterator[str]:
    yield f"{grades.responses.description}."
    origins = [(f"  {excerpt(name, 40)}", text) for name, text in grades.responses.origins.items()]
    yield from aligned(origins, left=2)
    yield from grades.notes


def _outcome(grades: Grades, folder: Path | None) -> Iterator[str]:
    questions = [
        (excerpt(summary.question.id, 40), *[summary.counts[status] for status in STATUSES])
        for summary in summarise(grades)
    ]
    yield ""
    yield from aligned([("question", *STATUSES), *questions], left=1)
    yield ""
    if folder is None:
        students = [
            (excerpt(paper.student.key, 60), paper.points, len(paper.to_review) or "")
            for paper in grades.papers
        ]
        heading = ("student", f"out of {number(grades.assignment.points)}", "review")
        yield from aligned([heading, *students], left=1)
        yield ""
    graded = f"Graded {counted(len(grades.papers), 'student')}."
    if waiting := sum(len(paper.to_review) for paper in grades.papers):
        graded += f" {counted(waiting, 'answer')} to review, counted as 0 until then."
    yield graded
    if waiting and folder:
        yield f"Fill in {folder / REVIEW}, and grade again with --review {folder / REVIEW}"
    yield f"Open {folder / REPORT}" if folder else "Add -o DIR for the report and the gradebooks."
