"""`ringcert assign`: give each student their own numbers, with sheets, a key and Moodle XML."""

import argparse
from pathlib import Path

from ..grading.assignment import read_assignment
from ..grading.setting import output
from ..grading.setting.papers import remarks, set_papers
from ..grading.sheets.roster import read_roster
from ..grading.words import aligned, counted, excerpt
from ..terminal import one_line, progress
from . import options

EXAMPLE = "ringcert assign week.toml roster.csv -o week"

_USES = {
    output.SHEETS: "every sheet, to print; sheets/ has a file for each student",
    output.KEY: "the answers and worked solutions",
    output.MOODLE: "for Moodle's question bank",
    output.NUMBERS: "for grade --numbers",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="the questions, as a TOML file")
    parser.add_argument("roster", metavar="ROSTER", help="the class list: a CSV, TSV or xlsx file")
    parser.add_argument(
        "-o", "--output", metavar="DIR", type=Path, required=True, help="the folder to write to"
    )
    parser.add_argument(
        "--timeout",
        type=options.seconds,
        default=10,
        metavar="S",
        help="seconds allowed for solving each variant (default: 10)",
    )
    options.add_jobs(parser)


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.output
    assignment = read_assignment(arguments.assignment)
    roster = read_roster(arguments.roster, assignment.student_column)
    output.CONTENTS.check(folder, [arguments.assignment, arguments.roster])
    with progress("Solving") as advance:
        setting = set_papers(
            assignment, roster.students, arguments.timeout, arguments.jobs, advance
        )
        notes = [*roster.notes, *remarks(setting), *output.changes(folder, setting)]
        output.write_setting(folder, setting)
    counts = [(excerpt(q.id, 40), len(setting.distinct(q))) for q in assignment.questions]
    lines = [
        *aligned([("question", "variants"), *counts], left=1),
        "",
        *notes,
        f"Set {counted(len(counts), 'question')} for {counted(len(roster.students), 'student')}."
        " Every variant has a verified answer.",
        *aligned([(f"  {folder / name}", use) for name, use in _USES.items()], left=2),
    ]
    print(*map(one_line, lines), sep="\n")
    return 0
