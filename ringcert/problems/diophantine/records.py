"""Linear equations in integers."""

from collections.abc import Sequence

from ...notation.arguments import (
    LIST,
    ROWS,
)
from ...notation.problems import Problem
from ...notation.ring_rules import IntegersOnly
from ...notation.tree import Node
from ..congruences.records import SOLUTIONS
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


def _with_constants_listed(arguments: Sequence[Node]) -> Sequence[Node]:
    if len(arguments) != 2 or arguments[1].kind in ("[", "("):
        return arguments
    return [arguments[0], Node("[", arguments[1].at, set(), [arguments[1]])]


def _is_rectangular(problem: Problem) -> str:
    rows = problem.fields["matrix"]
    if len(rows) != len(problem.fields["constants"]) or len(set(map(len, rows))) > 1:
        return "each equation needs a constant, and a coefficient for each unknown"
    return ""


RECORDS = [
    Record(
        kind="diophantine",
        usage="diophantine([a, …], c)",
        help="one integer solution, or all with parameters or in braces; a system is a matrix "
        "and a list",
        example="diophantine([3, 5], 1) = (2 + 5k, -1 - 3k)",
        arguments={"matrix": ROWS, "constants": LIST},
        functions=("span",),
        rewrite=_with_constants_listed,
        ring=IntegersOnly(),
        posed=_is_rectangular,
        answer=Answer(
            later("answers.diophantine"),
            heading=SOLUTIONS,
            may_be_none=True,
            has_products=True,
            x_is_unknown=True,
        ),
        proof=later("proofs.diophantine"),
        worked=later("worked.diophantine"),
        topics=later("samples.DIOPHANTINE"),
    ),
]
