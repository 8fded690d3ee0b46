"""Copying out the generators earns nothing, unless they are a basis."""

from ...notation.problems import Problem
from ..forms import Form


def _is_copied(problem: Problem) -> bool:
    return all(f in problem.fields["polynomials"] for f in problem.fields["answer"])


GROEBNER = Form(needs_no_work=_is_copied)
