"""`ringcert grade`: grade a class from a sheet of answers."""

import argparse
import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..grading import exports
from ..grading.assignment import read_assignment
from ..grading.marking import STATUSES, Grades, decide, mark_papers
from ..grading.output import REPORT, check_folder, write_folder
from ..grading.problems import solve_common_problems, try_personal_problems
from ..grading.responses import read_responses
from ..grading.summary import summarise
from ..grading.suspicions import suspicions
from ..grading.words import counted, excerpt, number
from ..terminal import one_line, progress, warn
from . import options

EXAMPLE = "ringcert grade assignment.toml responses.csv -o marks"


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
    parser.add_argument(
        "--jobs", type=options.count, metavar="N", help="worker processes (default: all cores)"
    )


def run(arguments: argparse.Namespace) -> int:
    folder, timeout = arguments.output, arguments.timeout
    assignment = read_assignment(arguments.assignment)
    if folder is not None:
        check_folder(folder, [arguments.assignment, arguments.responses])
    with progress("Reading"):
        answers = solve_common_problems(assignment, timeout)
        responses = read_responses(arguments.responses, assignment)
        try_personal_problems(assignment, responses, timeout)
    with progress("Grading") as advance:
        results = decide(assignment, responses, timeout, arguments.jobs, advance)
        grades = mark_papers(assignment, responses, answers, results)
        grades.notes.extend(suspicions(grades))
        if folder is not None:
            grades.notes.extend(exports.omissions(grades))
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
    yield from _aligned(origins, left=2)
    yield from grades.notes


def _outcome(grades: Grades, folder: Path | None) -> Iterator[str]:
    questions = [
        (excerpt(summary.question.id, 40), *[summary.counts[status] for status in STATUSES])
        for summary in summarise(grades)
    ]
    yield ""
    yield from _aligned([("question", *STATUSES), *questions], left=1)
    yield ""
    if folder is None:
        students = [
            (excerpt(paper.student.key, 60), paper.points, len(paper.to_review) or "")
            for paper in grades.papers
        ]
        heading = ("student", f"out of {number(grades.assignment.points)}", "review")
        yield from _aligned([heading, *students], left=1)
        yield ""
    graded = f"Graded {counted(len(grades.papers), 'student')}."
    if waiting := sum(len(paper.to_review) for paper in grades.papers):
        graded += f" {counted(waiting, 'answer')} to review, counted as 0 until then."
    yield graded
    yield f"Open {folder / REPORT}" if folder else "Add -o DIR for the report and the gradebooks."


def _aligned(rows: Sequence[Sequence[object]], left: int) -> Iterator[str]:
    """A table whose first `left` columns are text, and whose others are numbers."""
    texts = [list(map(str, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        cells = [(str.ljust if i < left else str.rjust)(row[i], w) for i, w in enumerate(widths)]
        yield "  ".join(cells).rstrip()
