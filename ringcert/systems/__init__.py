"""Reading answers as other algebra systems print them.

A convention says how an answer is written. Only where a system works on a matrix from the other
side does it change the problem, and the verifier's statement then shows the one that was judged.
"""

import re
from typing import TYPE_CHECKING

from .dialects import DIALECTS, DOUBTS, dialect

if TYPE_CHECKING:
    from ..notation import Claim

__all__ = ["DOUBTS", "SYSTEMS", "conventions", "read_output", "split_claim"]

SYSTEMS = tuple(DIALECTS)


def split_claim(claim: str) -> tuple[str, str] | None:
    """The problem and the output, at the first equals sign outside brackets, if there is one."""
    depth = 0
    for mark in re.finditer(r"[()]|(?<![<>!])=", claim):
        depth += (mark[0] == "(") - (mark[0] == ")")
        if mark[0] == "=" and depth <= 0:
            return claim[: mark.start()], claim[mark.end() :]
    return None


def conventions(system: str, problem: str, output: str) -> tuple[str, ...]:
    """The ways to read an output when the call that gave it is not known, the usual one first."""
    found = DIALECTS.get(system.strip().lower())
    if found is None:
        return ("",)
    if found.name == "sage" and re.search(r"\ba\b", output):
        return "", *DOUBTS
    return found.conventions.get(problem.partition("(")[0].strip().lower(), ("",))


def read_output(system: str, problem: str, output: str, convention: str = "") -> "Claim":
    """The claim that `output`, as `system` prints it, answers `problem`."""
    from ..notation import read_claim
    from .answers import answer_text
    from .matrices import as_asked
    from .outputs import printed_value
    from .question import Question

    question = Question(as_asked(problem, convention), dialect(system), convention)
    if question.kind == "euclid":  # no system has a form of its own for the lines
        return read_claim(problem, output)
    return read_claim(question.text, answer_text(printed_value(output, question), question))
