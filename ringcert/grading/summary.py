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


class QuestionSummary(NamedTuple):
    """The groups are the largest first."""

    question: Question
    counts: Counter[Status]
    mean: float
    to_review: list[Group]
    mistaken: list[Group]


def summarise(grades: Grades) -> list[QuestionSummary]:
    summaries = []
    for n, question in enumerate(grades.assignment.questions):
        answers = [(student, marks[n]) for student, marks in grades.papers]
        unread = [(s, mark) for s, mark in answers if mark.status == "review"]
        refuted = [(s, mark) for s, mark in answers if mark.certificate and mark.cause]
        summaries.append(
            QuestionSummary(
                question,
                Counter(mark.status for _, mark in answers),
                fmean(mark.points for _, mark in answers),
                _groups(unread, lambda m: (m.response.problem, m.response.text, m.cause)),
                _groups(refuted, lambda m: m.read_as),  # however it was spelled
            )
        )
    return summaries


def _groups(
    answers: Iterable[tuple[Student, Mark]], key: Callable[[Mark], Hashable]
) -> list[Group]:
    alike = defaultdict(list)
    for student, mark in answers:
        alike[key(mark)].append((student, mark))
    groups = [Group(pairs[0][1], [student for student, _ in pairs]) for pairs in alike.values()]
    return sorted(groups, key=lambda group: -len(group.students))
