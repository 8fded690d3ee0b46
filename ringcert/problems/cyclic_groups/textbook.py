"""The usual forms of a primitive root and a logarithm, and the usual mistake in an order."""

from ringcert_generator.provers import PROVERS

from ...notation.problems import Problem
from ..forms import unreduced
from ..record import Diagnosis, Mistake, Refutation


def primitive_root(problem: Problem, text: str) -> str:
    return unreduced(problem.ring, [problem.fields["answer"]], problem.fields["m"])


def logarithm(problem: Problem, text: str) -> str:
    least = PROVERS["dlog"].solve(problem.ring.domain(), problem.fields)
    return "give the least exponent" if problem.fields["answer"] > least else ""


def _wrong_order(wrong: Refutation) -> Mistake:
    right, given = (
        int(v) if v.isdecimal() and len(v) < 4000 else 0 for v in map(str, wrong.values)
    )
    if right and given and given % right == 0:
        return Mistake("this power is 1, but so is an earlier one", True)
    return Mistake("this is not the order")


ORDER: dict[str, Diagnosis] = {"wrong-value": _wrong_order}
