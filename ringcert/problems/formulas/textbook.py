"""The usual form of an expansion."""

from typing import cast

from ...notation.faults import Fault
from ...notation.formula_parser import parse_formulas
from ...notation.problems import Problem
from ...notation.spelling import plain_spelling
from .forms import is_expanded
from .settings import Setting


def expansion(problem: Problem, text: str) -> str:
    setting, last = cast(Setting, problem.ring), plain_spelling(text).rpartition("=")[2]
    try:
        terms = list(map(setting.writer.value, parse_formulas(last, 0, len(last)).parts))
    except Fault:  # it is a sentence
        return ""
    is_uncollected = any(
        is_expanded(term, setting.variables) and not is_expanded(term, setting.variables, True)
        for term in terms
    )
    return "collect like terms" if is_uncollected else ""
