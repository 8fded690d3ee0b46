"""Claims about terms. A quotient (I : J) is taken in the ring by some, and in its field by others.

A note in the problem says which. Without one, it is the ring if nothing in the claim leaves it.
"""

from ...notation import Claim
from ...notation.problems import Problem
from ...notation.rings import Json
from .terms import IN_THE_RING


def _is_integral(part: Json) -> bool:
    """Of any part of a claim. A number that is not whole has a denominator or a negative power."""
    if isinstance(part, list):
        return all(map(_is_integral, part))
    if not isinstance(part, dict):
        return True
    if "denominator" in part:
        tops = part["generators"] if "generators" in part else [part["numerator"]]
        coordinates = [c for top in tops for c in (top if isinstance(top, list) else [top])]
        return not any(part.get("scale", 1) * c % part["denominator"] for c in coordinates)
    is_inverted = part.get("operation") == "inverse" or part.get("exponent", 0) < 0
    return not is_inverted and all(map(_is_integral, part.values()))


def _in_the_ring(part: Json) -> Json:
    if isinstance(part, list):
        return list(map(_in_the_ring, part))
    if isinstance(part, dict):
        return {key: v if key == "where" else _in_the_ring(v) for key, v in part.items()}
    return "ring-quotient" if part == "quotient" else part


def _stays_in_the_ring(kind: str, fields: Json) -> bool:
    """A problem without an answer is solved in the field, as that answer says more."""
    if "answer" not in fields or (kind == "valuation-ideal" and fields["answer"] < 0):
        return False
    return all(_is_integral(part) for key, part in fields.items() if key != "where")


def _claim(kind: str, problem: Problem, fields: Json) -> Claim:
    in_ring = problem.note == IN_THE_RING if problem.note else _stays_in_the_ring(kind, fields)
    return Claim(kind, problem.ring.description, _in_the_ring(fields) if in_ring else fields)


def about_a_term(problem: Problem) -> Claim:
    return _claim(problem.kind, problem, problem.fields)


def operation(problem: Problem) -> Claim:
    fields = {"operation": problem.record.called, **problem.fields}
    return _claim("ideal-operation", problem, fields)
