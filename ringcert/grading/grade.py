"""From a teacher's files to the marks."""

from collections.abc import Callable
from typing import NamedTuple

from ..engine.workers import shared_workers
from .assignment import read_assignment
from .marking import Findings, Grades, mark_papers, unused_rulings
from .problems import solve_common_problems, try_personal_problems
from .responses import read_responses
from .review import read_review
from .sheets.numbers import read_numbers
from .sheets.roster import read_roster
from .suspicions import suspicions
from .verdicts import Decisions, Item, decide, items_in, scripts_of, solutions_to


class Sources(NamedTuple):
    """Paths."""

    assignment: str
    responses: str
    numbers: str | None = None
    roster: str | None = None
    review: str | None = None


@shared_workers()
def grade(
    sources: Sources, timeout: float, jobs: int | None, advance: Callable[[], None]
) -> Grades:
    assignment = read_assignment(sources.assignment)
    answers = solve_common_problems(assignment, timeout)
    numbers = read_numbers(sources.numbers, assignment) if sources.numbers else None
    roster = read_roster(sources.roster, assignment.student_column) if sources.roster else None
    rulings = read_review(sources.review, assignment) if sources.review else {}
    responses = read_responses(sources.responses, assignment, numbers, roster)
    try_personal_problems(assignment, responses, timeout)

    scripts = scripts_of(assignment, responses, rulings)
    decisions = decide(scripts, timeout, jobs, advance)
    shown = [item for item in items_in(scripts) if _needs_solving(item, answers, decisions)]
    findings = Findings(answers, decisions, solutions_to(shown, timeout, jobs))
    grades = mark_papers(assignment, responses, scripts, findings)
    grades.notes.extend([*unused_rulings(rulings, scripts), *suspicions(grades)])
    return grades


def _needs_solving(item: Item, answers: dict[str, str], decisions: Decisions) -> bool:
    """The student may be shown a solution, and the teacher wants an answer beside a review."""
    if answers.get(item.question.id) == "":  # it has been tried
        return False
    if item.question.reveal == "answer":
        return True
    decision = decisions.get((item.task, item.text))
    is_decided = decision and decision.result.verdict in ("proved", "refuted")
    return bool(item.response.text) and not is_decided and item.question.id not in answers
