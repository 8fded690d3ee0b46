"""The teacher's report: one HTML page with no script and no outside resource."""

from collections import Counter
from statistics import fmean

from ...reports.templates import template
from ..marking import STATUSES, Grades, Status
from ..summary import summarise
from ..words import counted, excerpt

_MOST_LINES = 30


def render_report(grades: Grades, certificates: dict[tuple[str, str], str]) -> str:
    """`certificates` gives the path to link to, by student and question."""
    page = template("grading/pages/report.html", counted=counted, excerpt=excerpt, typed=_typed)
    summaries = summarise(grades)
    return page.render(
        grades=grades,
        assignment=grades.assignment,
        summaries=summaries,
        statuses=STATUSES,
        totals=sum((summary.counts for summary in summaries), Counter[Status]()),
        mean=fmean(paper.points for paper in grades.papers),
        places={student.key: n for n, (student, _) in enumerate(grades.papers, 1)},
        certificates=certificates,
    )


def _typed(text: str) -> str:
    """An answer with its line breaks, which matter in Euclid's algorithm."""
    lines = text.split("\n", _MOST_LINES)
    return "\n".join([excerpt(line) for line in lines if line.strip()])
