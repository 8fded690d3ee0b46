"""The usual form of the invariant factors, each of which is fixed only up to a unit."""

from ...notation.problems import Problem
from ..forms import unnormalised


def snf(problem: Problem, text: str) -> str:
    answer = problem.fields["answer"]
    entries = answer.get("diagonal") or [entry for row in answer.get("rows", ()) for entry in row]
    complaints = (unnormalised(problem.ring, entry, "an invariant factor") for entry in entries)
    return next(filter(None, complaints), "")
