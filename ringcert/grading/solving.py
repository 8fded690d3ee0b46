"""A right answer and how to find it. These functions run in worker processes."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import gmpy2

from ringcert_verifier import verify

from ..engine.deciding import check_row, prove_statement
from ..errors import Undecided, Unreadable
from ..explain import explain
from ..explain.proofs import Proof
from ..notation import read_statement
from ..results import Result, Row, Verdict
from .pages.proofs import as_html
from .textbook import as_in_textbooks


class Solution(NamedTuple):
    """`working` is HTML. `reason` says why there is no answer."""

    verdict: Verdict
    answer: str = ""
    working: str = ""
    reason: str = ""


class Task(NamedTuple):
    problem: str
    is_textbook: bool
    wants_working: bool = True


def worked_solution(certificate: str) -> Proof:
    return explain(verify(certificate, gmpy2.mpz))


@lru_cache(maxsize=4096)
def solve(task: Task) -> Solution:
    try:
        is_yes_or_no = asks_yes_or_no(task.problem)
    except (Unreadable, Undecided) as error:
        return Solution(
            "undecided" if isinstance(error, Undecided) else "unreadable", reason=str(error)
        )
    problem = as_in_textbooks(task.problem) if task.is_textbook else task.problem
    result = _yes_or_no(problem) if is_yes_or_no else prove_statement(problem)
    if not (result and result.certificate):
        return Solution(result.verdict, reason=result.reason)
    working = as_html(worked_solution(result.certificate)) if task.wants_working else ""
    return Solution("proved", result.expected or "", working)


def asks_yes_or_no(problem: str) -> bool:
    """Whether it is a relation. Raises Unreadable if it is no problem, or gives its own answer."""
    kind, _, fields = read_statement(problem)
    if "answer" in fields and not (kind == "formula" and fields["answer"] is True):
        raise Unreadable("give the problem alone, without its answer")
    return "answer" in fields


def _yes_or_no(relation: str) -> Result:
    result = check_row(Row(0, relation, "true"))
    if result.verdict == "refuted":
        return replace(check_row(Row(0, relation, "false")), expected="false")
    return replace(result, expected="true")
