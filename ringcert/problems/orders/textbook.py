"""The usual form of an ideal."""

from ...notation.problems import Problem


def ideal(problem: Problem, text: str) -> str:
    count = len(problem.fields["answer"].get("generators", ()))
    if problem.ring.is_integers:
        return "give one generator" if count > 1 else ""
    return "give at most two generators" if count > 2 else ""
