"""Trying the assignment's problems, so that a mistake in one is not blamed on the students."""

from collections.abc import Mapping

from ..engine.workers import call
from ..errors import Undecided, Unreadable
from ..terminal import warn
from .assignment import Assignment, stop_on
from .responses import Responses
from .solving import Solution, Task, read_question, solve
from .templates import names_in
from .words import quoted

_SAMPLES = 5
_READING_SECONDS = 10.0
SOLVING_SECONDS = 3.0  # a problem that is too hard to solve may still be easy to check


def solve_common_problems(assignment: Assignment, timeout: float) -> dict[str, str]:
    """A right answer, by question id, where the class shares a problem that is quickly solved."""
    problems = {q.id: [q.problem] for q in assignment.questions if not names_in(q.problem)}
    return _solve(assignment, problems, timeout)


def try_personal_problems(assignment: Assignment, responses: Responses, timeout: float) -> None:
    """The fault is the assignment's if the problem makes no sense for the first few students."""
    samples: dict[str, list[str]] = {q.id: [] for q in assignment.questions if names_in(q.problem)}
    for attempt in (a for own in responses.histories.values() for history in own for a in history):
        for name in samples.keys() & attempt.keys():
            problem, found = attempt[name].problem, samples[name]
            if len(found) < _SAMPLES and problem not in found and not names_in(problem):
                found.append(problem)
    _solve(assignment, samples, timeout)


def _solve(
    assignment: Assignment, problems: Mapping[str, list[str]], timeout: float
) -> dict[str, str]:
    answers, mistakes = {}, []
    textbook = {question.id for question in assignment.questions if question.is_textbook}
    for name, samples in problems.items():
        complaints = []
        for problem in samples:
            try:
                task = Task(problem, name in textbook, wants_working=False)
                answers[name] = _answer(name, task, min(timeout, SOLVING_SECONDS))
                break
            except (Unreadable, Undecided) as error:
                complaints.append(f"question {quoted(name)}, {quoted(problem)}: {error}")
        if name not in answers:
            mistakes += complaints[:1]
    stop_on(assignment.path, mistakes)
    return answers


def _answer(name: str, task: Task, timeout: float) -> str:
    call(read_question, task.problem, timeout=_READING_SECONDS)
    try:
        result = call(solve, task, timeout=timeout)
    except Undecided as error:
        result = Solution("undecided", reason=str(error))
    if result.verdict == "unreadable":
        raise Unreadable(result.reason)
    if result.verdict == "undecided":
        warn(
            f"ringcert: question {quoted(name)} was not solved ({result.reason}),"
            " so some of its answers may go to review"
        )
    return result.answer
