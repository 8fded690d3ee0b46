"""Asking, checking, and shrinking the first failure of each sort."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ringcert_verifier import DEFAULT_LIMITS

from ..engine.batch import check_one
from ..results import Row
from ..systems.dialects import dialect
from ..systems.outputs import error_message
from .process import Ended, Hung
from .shrinking import shrink
from .subjects import Subject
from .topics import Problem, problems

FAULTS = ("refuted", "error", "crashed", "hung")
_CHECK_SECONDS = 60
_MOST_HANGS = 2  # in one topic, since each costs the whole time limit
_MOST_TRIES = {"refuted": 1500, "error": 1500, "crashed": 100, "hung": 100}


@dataclass(frozen=True, slots=True)
class Trial:
    """One problem and what came of it.

    The first fault of each sort has `shrunk`, the smallest problem found with that fault, and
    `repeatable`, which says whether a new process fails on that problem too.
    """

    problem: Problem
    command: str
    verdict: str
    reason: str
    output: str = ""
    statement: str = ""
    code: str = ""
    expected: str | None = None
    certificate: str | None = None
    shrunk: "Trial | None" = None
    repeatable: bool = True

    @property
    def sort(self) -> tuple[str, str, str]:
        return self.problem.topic, self.verdict, self.code


def audit(
    subject: Subject, topics: Sequence[str], count: int, seed: int, seconds: float
) -> Iterator[Trial]:
    seen: set[tuple[str, str, str]] = set()
    hangs: Counter[str] = Counter()
    for problem in islice(problems(topics, seed, subject.accepts), count):
        if hangs[problem.topic] >= _MOST_HANGS:
            reason = f"it has already hung {_MOST_HANGS} times on this topic"
            yield Trial(problem, subject.command(problem), "skipped", reason)
            continue
        trial = _attempt(subject, problem, seconds)
        hangs[problem.topic] += trial.verdict == "hung"
        if trial.verdict in FAULTS and trial.sort not in seen:
            seen.add(trial.sort)
            trial = _investigated(subject, trial, seconds)
        yield trial


def _attempt(subject: Subject, problem: Problem, seconds: float) -> Trial:
    command = subject.command(problem)
    try:
        output = subject.ask(problem, seconds)
    except (Hung, Ended) as error:
        return Trial(problem, command, "hung" if isinstance(error, Hung) else "crashed", str(error))
    if output == "skip":
        return Trial(problem, command, "skipped", "the program declined it", output)
    row = Row(1, problem.text, output, subject.system, convention=subject.convention(problem))
    result = check_one(row, _CHECK_SECONDS, DEFAULT_LIMITS)
    if result.verdict == "unreadable" and subject.system is not None:
        message = error_message(output, dialect(subject.system))
        if message is not None:
            code = " ".join(re.findall(r"[A-Za-z]{2,}", message)[:4])
            return Trial(problem, command, "error", message[:300], output, code=code)
    return Trial(
        problem,
        command,
        result.verdict,
        result.reason,
        output,
        result.statement,
        result.code,
        result.expected,
        result.certificate,
    )


def _investigated(subject: Subject, trial: Trial, seconds: float) -> Trial:
    def fails_alike(problem: Problem) -> Trial | None:
        again = _attempt(subject, problem, seconds) if subject.accepts(problem) else None
        return again if again is not None and again.sort == trial.sort else None

    most_steps = 3 if trial.verdict == "hung" else 200
    smallest = shrink(trial.problem, fails_alike, most_steps, _MOST_TRIES[trial.verdict]) or trial
    subject.close()
    return replace(trial, shrunk=smallest, repeatable=fails_alike(smallest.problem) is not None)
