"""Patterns in the marks that point to a fault in the export rather than in the students."""

from collections.abc import Iterator

from .marking import Grades, Paper
from .words import listing, quoted


def suspicions(grades: Grades) -> Iterator[str]:
    if not grades.responses.lacks_wording:
        return
    marks = [mark for paper in grades.papers for mark in paper.marks]
    personal = [m.status for m in marks if m.question.vary and m.status != "blank"]
    if personal.count("wrong") > max(len(personal) * 2 / 3, 2):
        yield (
            "Most answers are wrong for the students' own numbers. If Moodle drew the variants,"
            ' download the Responses report with "question text" ticked.'
        )
    right = {(m.response.problem, m.response.text) for m in marks if m.status == "correct"}
    right |= {(m.response.problem, grades.answers.get(m.question.id, "")) for m in marks}
    if moved := [quoted(p.student.key) for p in grades.papers if _seems_shuffled(p, right)]:
        yield (
            f"Answers that are right for another question: {listing(moved, 5)}. If the quiz"
            ' shuffles its questions, download the Responses report with "question text" ticked.'
        )


def _seems_shuffled(paper: Paper, right: set[tuple[str, str]]) -> bool:
    lost = [mark.response for mark in paper.marks if mark.status != "correct"]
    misplaced = [
        given
        for given in lost
        if given.text and any((o.problem, given.text) in right for o in lost if o is not given)
    ]
    return len(misplaced) > 1
