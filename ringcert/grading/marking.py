"""Deciding each answer, and turning verdicts into marks."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ..engine.batch import check_rows
from ..results import Result, Row
from .assignment import Assignment, Question, TeacherMark
from .feedback import doubt_in, mistake_in
from .responses import History, Response, Responses
from .sheets import damage
from .sheets.students import Student
from .words import excerpt, number, quoted

Status = Literal["correct", "partial", "wrong", "blank", "review"]
STATUSES: tuple[Status, ...] = ("correct", "partial", "wrong", "blank", "review")
Results = dict[tuple[str, str], Result]  # by problem and answer

# In a short answer, the place of a fault is plain, and "column" would suggest the sheet's.
_SHORT = 30
_PLACE = re.compile(r" \(column \d+ of the answer: .*\)$")


@dataclass(frozen=True, slots=True)
class Mark:
    """`cause` is the mistake or the reason for review, whatever the student is told."""

    question: Question
    response: Response
    status: Status
    points: float = 0
    feedback: str = ""
    cause: str = ""
    read_as: str = ""
    certificate: str | None = None


class Paper(NamedTuple):
    """A student's marks, in the order of the questions."""

    student: Student
    marks: list[Mark]

    @property
    def points(self) -> float:
        return _total(self.marks)

    @property
    def to_review(self) -> list[Mark]:
        return [mark for mark in self.marks if mark.status == "review"]


class Grades(NamedTuple):
    """`answers` holds a right answer, by question id, where one is known for the whole class."""

    assignment: Assignment
    responses: Responses
    answers: dict[str, str]
    papers: list[Paper]
    notes: list[str]


def decide(
    assignment: Assignment,
    responses: Responses,
    timeout: float,
    jobs: int | None,
    advance: Callable[[], None],
) -> Results:
    """The verdict on each different answer that may count."""
    pairs = {
        (response.problem, response.text): None
        for histories in responses.histories.values()
        for history in histories
        for attempt in _eligible(assignment, history)
        for response in attempt.values()
        if response.text and not response.fault
    }
    rows = [Row(n, problem, answer) for n, (problem, answer) in enumerate(pairs)]
    results = {}
    for pair, (_, result) in zip(pairs, check_rows(rows, timeout=timeout, jobs=jobs), strict=True):
        results[pair] = result
        advance()
    return results


def mark_papers(
    assignment: Assignment, responses: Responses, answers: dict[str, str], results: Results
) -> Grades:
    questions = {question.id: question for question in assignment.questions}
    by_teacher = {(mark.student.casefold(), mark.question): mark for mark in assignment.marks}
    papers, notes = [], list(responses.notes)

    def mark(name: str, response: Response) -> Mark:
        result = None if response.fault else results.get((response.problem, response.text))
        return _mark(questions[name], response, result, answers.get(name, ""))

    for student, histories in responses.histories.items():
        marks: dict[str, Mark] = {}
        for history in histories:
            attempts = [[mark(*item) for item in a.items()] for a in _eligible(assignment, history)]
            best = max(reversed(attempts), key=lambda marks: (_total(marks), _at_most(marks)))
            marks |= {mark.question.id: mark for mark in best}
            if max(map(_at_most, attempts)) > _at_most(best):
                notes.append(
                    f"{quoted(student.key)} has another attempt that could be better, with answers"
                    " that could not be decided."
                )
        paper = Paper(student, [])
        for name, question in questions.items():
            found = marks.get(name) or mark(name, Response(question.problem, ""))
            given = by_teacher.pop((student.key.casefold(), name), None)
            paper.marks.append(_overruled(found, given) if given else found)
        papers.append(paper)
    notes += [
        f"The [[mark]] for {quoted(unused.student)} was not used: no such student is in the sheet."
        " Give the student as grades.csv does, by address or ID if they have one."
        for unused in by_teacher.values()
    ]
    return Grades(assignment, responses, answers, papers, notes)


def _eligible(assignment: Assignment, history: History) -> History:
    return {"first": history[:1], "last": history[-1:], "best": history}[assignment.attempt]


def _total(marks: list[Mark]) -> float:
    return number(sum(mark.points for mark in marks))


def _at_most(marks: list[Mark]) -> float:
    return number(sum(m.question.points if m.status == "review" else m.points for m in marks))


def _mark(question: Question, response: Response, result: Result | None, answer: str) -> Mark:
    if result is None and response.fault:
        return _for_review(question, response, response.fault, "")
    if result is None:
        return Mark(question, response, "blank", 0, "No answer." + _revealed(question, answer))
    if result.verdict not in ("proved", "refuted"):
        was_read = result.statement != Row(0, response.problem, response.text).text
        cause = _PLACE.sub("", result.reason) if len(response.text) <= _SHORT else result.reason
        return _for_review(question, response, cause, result.statement if was_read else "")
    status: Status = "correct"
    points, feedback, cause = question.points, "Correct.", ""
    if result.verdict == "refuted":
        kind, mistake = mistake_in(result)
        doubt = response.doubt or damage.doubt_about(response.text)
        if doubt := doubt or doubt_in(response.text, kind, result.code):
            return _for_review(question, response, f"it is wrong, but {doubt}", result.statement)
        status = "partial" if mistake.is_partial else "wrong"
        points *= question.partial_credit if mistake.is_partial else 0
        cause = excerpt(mistake.words)
        feedback = "Partly right" if mistake.is_partial else "Wrong"
        feedback += "." if question.reveal == "nothing" else f": {cause}."
        feedback += _revealed(question, result.expected or answer)
    return Mark(
        question,
        response,
        status,
        number(points),
        feedback,
        cause,
        result.statement,
        result.certificate,
    )


def _revealed(question: Question, answer: str) -> str:
    return (
        f" A right answer is {excerpt(answer)}." if answer and question.reveal == "answer" else ""
    )


def _for_review(question: Question, response: Response, cause: str, read_as: str) -> Mark:
    cause = excerpt(cause).rstrip(".")
    return Mark(question, response, "review", 0, f"Awaiting review: {cause}.", cause, read_as)


def _overruled(mark: Mark, given: TeacherMark) -> Mark:
    status: Status = "partial" if given.points else "wrong"
    return replace(
        mark,
        status="correct" if given.points == mark.question.points else status,
        points=number(given.points),
        feedback=f"Marked by the teacher. {excerpt(given.feedback, 2000)}".strip(),
        cause="marked by the teacher",
        certificate=None,
    )
