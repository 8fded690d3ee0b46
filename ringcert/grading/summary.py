"""What the class did with each question, for the terminal and the report."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from statistics import fmean
from typing import NamedTuple

from .assignment import Question
from .marking import Grades, Mark, Status
from .sheets.students import Student


class Group(NamedTuple):
    """The students who gave the same answer, and the mark of the first."""

    mark: Mark
    students: list[Student]


class Mistaken(NamedTuple):
    """Mistakes of one kind. `answers` are the different ones, the commonest first."""

    heading: str
    status: Status
    students: list[Student]
    answers: list[Group]


class QuestionSummary(NamedTuple):
    """The groups are the largest first."""

    question: Question
    counts: Counter[Status]
    mean: float
    to_review: list[Group]
    mistaken: list[Mistaken]


def summarise(grades: Grades) -> list[QuestionSummary]:
    summaries = []
    for n, question in enumerate(grades.assignment.questions):
        answers = [(student, marks[n]) for student, marks in grades.papers]
        unread = [(s, mark) for s, mark in answers if mark.status == "review"]
        refuted = [(s, mark) for s, mark in answers if mark.kind]
        summaries.append(
            QuestionSummary(
                question,
                Counter(mark.status for _, mark in answers),
                fmean(mark.points for _, mark in answers),
                _groups(unread, lambda m: (m.response.problem, m.response.text, m.cause)),
                _by_kind(refuted),
            )
        )
    return summaries


def _by_kind(answers: list[tuple[Student, Mark]]) -> list[Mistaken]:
    """With personal numbers, no two wrong answers are equal, but many are wrong in one way."""
    found = []
    for first, students in _groups(answers, lambda mark: (mark.status, mark.kind)):
        alike = [(s, m) for s, m in answers if (m.status, m.kind) == (first.status, first.kind)]
        is_uniform = all(mark.cause == first.cause for _, mark in alike)
        heading = first.cause if is_uniform else first.kind
        different = _groups(alike, lambda mark: mark.read_as)  # however each was spelled
        found.append(Mistaken(heading, first.status, students, different))
    return found


def _groups(
    answers: Iterable[tuple[Student, Mark]], key: Callable[[Mark], Hashable]
) -> list[Group]:
    alike = defaultdict(list)
    for student, mark in answers:
        alike[key(mark)].append((student, mark))
    groups = [Group(pairs[0][1], [student for student, _ in pairs]) for pairs in alike.values()]
    return sorted(groups, key=lambda group: -len(group.students))
