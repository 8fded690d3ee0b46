"""The usual form of a quotient in lowest terms."""

import math

from ...notation.problems import Problem
from ..forms import integers_in


def cancel(problem: Problem, text: str) -> str:
    """A common constant is a unit, and so does not make the answer wrong."""
    ring, answer = problem.ring, problem.fields["answer"]
    halves = list(answer.values()) if isinstance(answer, dict) else []
    if ring.type != "Q" or not halves or not all(isinstance(half, list) for half in halves):
        return ""
    is_sparse = ring.description.get("sparse")
    terms = [term[0] if is_sparse else term for half in halves for term in half]
    return "cancel the common constant factor too" if math.gcd(*integers_in(terms)) > 1 else ""
