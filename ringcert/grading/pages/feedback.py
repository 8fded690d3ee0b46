"""A page for each student. It is given their own paper, and nothing of anyone else's."""

from collections.abc import Iterator

from ..marking import Grades
from .parts import page


def feedback_pages(grades: Grades) -> Iterator[str]:
    feedback, given = page("feedback"), grades.responses.given
    for paper in grades.papers:
        values = [given.get((mark.question.id, mark.response.problem), {}) for mark in paper.marks]
        yield feedback.render(
            title=grades.assignment.title,
            possible=grades.assignment.points,
            paper=paper,
            values=values,
        )
