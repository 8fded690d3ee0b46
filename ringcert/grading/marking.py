"""Turning verdicts into marks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ..results import Result, Row
from .assignment import Assignment, Question
from .feedback import doubt_in, mistake_in
from .responses import Response, Responses
from .review import Ruling, Rulings
from .sheets import damage
from .sheets.students import Student
from .solving import Solution, Task
from .verdicts import Decision, Decisions, Item, Scripts, items_in
from .words import counted, excerpt, number, quoted

Status = Literal["correct", "partial", "wrong", "blank", "review"]
STATUSES: tuple[Status, ...] = ("correct", "partial", "wrong", "blank", "review")

# In a short answer, the place of a fault is plain, and "column" would suggest the sheet's.
_SHORT = 30
_PLACE = re.compile(r" \(column \d+ of the answer: .*\)$")


@dataclass(frozen=True, slots=True)
class Mark:
    """`cause` is the mistake or the reason for review, whatever the student is told.

    Mistakes with one `kind` are alike but for their numbers. `form` names the usual form, even
    where missing it costs nothing. `working` is the HTML of a worked solution that may be shown.
    """

    question: Question
    response: Response
    status: Status
    points: float = 0
    feedback: str = ""
    cause: str = ""
    read_as: str = ""
    certificate: str | None = None
    kind: str = ""
    form: str = ""
    right_answer: str = ""
    working: str = ""
    review_id: str = ""
    ruling: Ruling | None = None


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


class Findings(NamedTuple):
    """All that has been proved: answers by question id, and the rest as `verdicts` gives it."""

    answers: dict[str, str]
    decisions: Decisions
    solutions: dict[Task, Solution]


def mark_papers(
    assignment: Assignment, responses: Responses, scripts: Scripts, findings: Findings
) -> Grades:
    by_teacher = {(mark.student.casefold(), mark.question): mark for mark in assignment.marks}
    papers, notes = [], list(responses.notes)
    for student, histories in scripts.items():
        marks: dict[str, Mark] = {}
        for history in histories:
            attempts = [[_mark(item, findings) for item in attempt] for attempt in history]
            best = max(reversed(attempts), key=lambda marks: (_total(marks), _at_most(marks)))
            marks |= {mark.question.id: mark for mark in best}
            if max(map(_at_most, attempts)) > _at_most(best):
                notes.append(
                    f"{quoted(student.key)} has another attempt that could be better, with answers"
                    " that could not be decided."
                )
        for name in marks:
            if given := by_teacher.pop((student.key.casefold(), name), None):
                marks[name] = _overruled(marks[name], given.points, given.feedback)
        papers.append(Paper(student, [marks[question.id] for question in assignment.questions]))
    notes += [
        f"The [[mark]] for {quoted(unused.student)} was not used: no such student is in the sheet."
        " Give the student as grades.csv does, by address or ID if they have one."
        for unused in by_teacher.values()
    ]
    notes += _unusual_forms(papers)
    return Grades(assignment, responses, findings.answers, papers, notes)


def unused_rulings(rulings: Rulings, scripts: Scripts) -> Iterator[str]:
    if unused := rulings.keys() - {item.review_id for item in items_in(scripts)}:
        yield f"No answer matches {counted(len(unused), 'edited row')} of the review file."


def _unusual_forms(papers: list[Paper]) -> list[str]:
    marks = [m for paper in papers for m in paper.marks if m.form and m.question.marking is None]
    return [
        "Full marks went to an answer in an unusual form:"
        f" {quoted(mark.response.text)} for {quoted(mark.question.id)}."
        ' marking = "textbook" asks for the usual form.'
        for mark in marks[:1]
    ]


def _total(marks: list[Mark]) -> float:
    return number(sum(mark.points for mark in marks))


def _at_most(marks: list[Mark]) -> float:
    return number(sum(m.question.points if m.status == "review" else m.points for m in marks))


def _mark(item: Item, findings: Findings) -> Mark:
    question, response, review_id, ruling = item
    decision = findings.decisions.get((item.task, item.text))
    solution = findings.solutions.get(item.task, Solution("undecided"))
    expected = decision.result.expected if decision else None
    blank = Mark(
        question,
        response,
        "blank",
        feedback="No answer.",
        right_answer=expected or solution.answer or findings.answers.get(question.id, ""),
        working=solution.working,
        review_id=review_id,
        ruling=ruling,
    )
    if ruling and ruling.points is not None:
        return _overruled(blank, min(ruling.points, question.points), ruling.feedback)
    if decision:
        mark = _decided(blank, item, decision)
    else:
        mark = _for_review(blank, response.fault) if response.fault else blank
    additions = [excerpt(ruling.feedback, 2000)] if ruling and ruling.feedback else []
    if (
        mark.right_answer
        and question.reveal == "answer"
        and mark.status not in ("correct", "review")
    ):
        additions.insert(0, f"A right answer is {excerpt(mark.right_answer)}.")
    return replace(mark, feedback=" ".join([mark.feedback, *additions])) if additions else mark


def _decided(mark: Mark, item: Item, decision: Decision) -> Mark:
    result, (form, needs_no_work) = decision
    is_reread = bool(item.ruling and item.ruling.reading)
    if result.verdict not in ("proved", "refuted"):
        was_read = result.statement != Row(0, item.response.problem, item.text).text
        cause = _PLACE.sub("", result.reason) if len(item.text) <= _SHORT else result.reason
        cause = f"the teacher's reading {quoted(item.text)}: {cause}" if is_reread else cause
        return _for_review(mark, cause, result.statement if was_read else "")
    mark = replace(mark, read_as=result.statement, certificate=result.certificate)
    if not result:
        return _refuted(mark, result, is_reread, needs_no_work)
    if form and mark.question.is_textbook:
        return _mistaken(mark, True, f"not in the usual form; {form}", form)
    return replace(
        mark, status="correct", points=number(mark.question.points), feedback="Correct.", form=form
    )


def _refuted(mark: Mark, result: Result, is_reread: bool, needs_no_work: bool) -> Mark:
    kind, mistake = mistake_in(result)
    response = mark.response
    doubt = response.doubt or damage.doubt_about(response.text)
    if not is_reread and (doubt := doubt or doubt_in(response.text, kind, result.code)):
        return _for_review(mark, f"it is wrong, but {doubt}", result.statement)
    is_partial = mistake.is_partial and not (needs_no_work and mark.question.is_textbook)
    return _mistaken(mark, is_partial, mistake.words, result.code.replace("-", " "))


def _mistaken(mark: Mark, is_partial: bool, words: str, kind: str) -> Mark:
    question, cause = mark.question, excerpt(words)
    feedback = "Partly right" if is_partial else "Wrong"
    return replace(
        mark,
        status="partial" if is_partial else "wrong",
        points=number(question.points * question.partial_credit * is_partial),
        feedback=feedback + ("." if question.reveal == "nothing" else f": {cause}."),
        cause=cause,
        kind=kind,
    )


def _for_review(mark: Mark, cause: str, read_as: str = "") -> Mark:
    cause = excerpt(cause).rstrip(".")
    feedback = f"Awaiting review: {cause}."
    return replace(
        mark, status="review", feedback=feedback, cause=cause, read_as=read_as, certificate=None
    )


def _overruled(mark: Mark, points: float, feedback: str) -> Mark:
    status: Status = "partial" if points else "wrong"
    return replace(
        mark,
        status="correct" if points == mark.question.points else status,
        points=number(points),
        feedback=f"Marked by the teacher. {excerpt(feedback, 2000)}".strip(),
        cause="marked by the teacher",
        certificate=None,
        kind="",
        form="",
    )
