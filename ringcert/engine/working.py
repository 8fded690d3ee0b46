"""Worked solutions, whose answers are put to the verifier before they are shown."""

from ringcert_verifier import Fact

from .. import explain
from ..explain.proofs import Proof
from ..results import Row


def worked(fact: Fact) -> Proof:
    """The fact's problem, worked as a student would. Failing that, its proof, with a `note`."""
    return explain.worked(fact, _is_proved)


def _is_proved(problem: str, answer: str) -> bool:
    from .deciding import check_row  # a plain `explain` has no need of the generator

    return check_row(Row(0, problem, answer)).verdict == "proved"
