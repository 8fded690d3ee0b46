"""The teacher's report."""

from collections import Counter
from statistics import fmean

from ..marking import STATUSES, Grades, Status
from ..summary import summarise
from .parts import page


def render_report(
    grades: Grades, certificates: dict[tuple[str, str], str], pages: dict[str, str]
) -> str:
    """The paths to link to: `certificates` by student and question, and `pages` by student."""
    summaries = summarise(grades)
    return page("report").render(
        grades=grades,
        assignment=grades.assignment,
        summaries=summaries,
        statuses=STATUSES,
        totals=sum((summary.counts for summary in summaries), Counter[Status]()),
        mean=fmean(paper.points for paper in grades.papers),
        places={student.key: n for n, (student, _) in enumerate(grades.papers, 1)},
        certificates=certificates,
        pages=pages,
    )
