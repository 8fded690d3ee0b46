"""Each student's own values: from the wording that they saw, the numbers file, or their row."""

from collections.abc import Iterable, Mapping

from ...errors import InputError, Unreadable
from ..assignment import Question
from ..templates import checked_value, fill
from ..typesetting.prose import filled, for_moodle
from ..words import listing, quoted
from .numbers import Numbers
from .roster import match
from .students import Student
from .tables import Line, Values
from .wording import bare


def versions(questions: Iterable[Question], numbers: Numbers) -> dict[str, dict[str, Values]]:
    """By question id and `bare` wording, the values of each version that was set."""
    found: dict[str, dict[str, Values]] = {}
    for question in questions:
        found[question.id] = {}
        for cells in {tuple(own[question.id].items()) for own in numbers.values.values()}:
            values = {name: cell.text.removeprefix("'") for name, cell in cells}
            for wording in (filled, for_moodle):
                found[question.id][bare(wording(question.wording, values))] = dict(cells)
    return found


class Filler:
    """Fills in problems. `given` keeps the values behind each, by question id and problem."""

    def __init__(
        self, columns: Mapping[str, int], numbers: Numbers | None, students: Iterable[Student]
    ) -> None:
        self.columns, self.numbers = columns, numbers
        self.listed = match(students, numbers.values) if numbers else {}
        self.given: dict[tuple[str, str], dict[str, str]] = {}
        self.unlisted: dict[Student, None] = {}

    def values(self, student: Student, question: Question, row: Line, worded: Values) -> Values:
        """Raises Unreadable if the numbers file should have given them."""
        found = {name: row.cell(i) for name, i in self.columns.items()}
        if self.numbers and student in self.listed:
            found |= self.numbers.values[self.listed[student]][question.id]
        found |= worded
        if missing := [name for name in question.names if name not in found]:
            if not self.numbers:
                raise Unreadable(f"the wording does not show {{{missing[0]}}}; try --numbers")
            self.unlisted[student] = None
            raise Unreadable("this student's numbers are not known")
        return {name: found[name] for name in question.names}

    def problem(self, question: Question, values: Values) -> str:
        """Raises Unreadable if a cell holds anything but a value."""
        problem = fill(question.problem, values)
        if (question.id, problem) not in self.given:
            texts = {name: checked_value(name, cell) for name, cell in values.items()}
            self.given[question.id, problem] = texts
        return problem

    def notes(self, answering: Iterable[Student]) -> list[str]:
        """Raises InputError if the numbers fit nobody."""
        students = list(answering)
        unlisted = [quoted(student.key) for student in students if student in self.unlisted]
        if not (self.numbers and unlisted):
            return []
        if len(unlisted) == len(students):
            raise InputError(
                f"{self.numbers.path}: none of the students who answered is in it. It has"
                f" {quoted(next(iter(self.numbers.values)).key)}, and the responses have"
                f" {unlisted[0]}; a --roster that has both would join them"
            )
        return [f"Not in {self.numbers.path}, so left for review: {listing(unlisted, 50)}."]
