"""The usual form of a minimal polynomial."""

import math

from ringcert_generator.encoding import split_quotient

from ...notation.problems import Problem
from ..forms import integers_in


def minpoly(problem: Problem, text: str) -> str:
    top, bottom = split_quotient(problem.fields["answer"])
    leading = sum(integers_in(top[-1]))
    is_primitive = bottom == 1 == math.gcd(*integers_in(top)) and leading > 0
    if leading == bottom or is_primitive:
        return ""
    return "make it monic, or give coprime integer coefficients with the first positive"
