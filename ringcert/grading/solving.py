"""A right answer and how to find it. These functions run in worker processes."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import gmpy2

from ringcert_verifier import verify

from ..engine.deciding import check_row, decide, prove_statement
from ..engine.working import worked
from ..errors import Undecided, Unreadable
from ..explain.proofs import Proof
from ..notation import Claim, read_statement
from ..results import Result, Row, Verdict
from .pages.proofs import as_html
from .textbook import unnamed_ring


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
    return worked(verify(certificate, gmpy2.mpz))


def _working(certificate: str) -> str:
    try:
        return as_html(worked_solution(certificate))
    except Exception:  # the answer is verified, and a class's marks must not wait on its wording
        return "<p><small>No solution could be written out for this problem.</small></p>"


@lru_cache(maxsize=4096)
def solve(task: Task) -> Solution:
    try:
        claim = read_question(task.problem)
    except (Unreadable, Undecided) as error:
        verdict: Verdict = "undecided" if isinstance(error, Undecided) else "unreadable"
        return Solution(verdict, reason=str(error))
    if "answer" in claim.fields:
        result = _yes_or_no(task.problem)
    elif task.is_textbook and (ring := unnamed_ring(task.problem, claim)):
        result = prove_statement(task.problem + ring)
    else:
        result = decide(claim)
    if not (result and result.certificate):
        return Solution(result.verdict, reason=result.reason)
    working = _working(result.certificate) if task.wants_working else ""
    return Solution("proved", result.expected or "", working)


def read_question(problem: str) -> Claim:
    """A problem, or a relation to be called true or false. Raises Unreadable or Undecided."""
    kind, _, fields = claim = read_statement(problem)
    if "answer" in fields and not (kind == "formula" and fields["answer"] is True):
        raise Unreadable("give the problem alone, without its answer")
    return claim


def _yes_or_no(relation: str) -> Result:
    result = check_row(Row(0, relation, "true"))
    if result.verdict == "refuted":
        return replace(check_row(Row(0, relation, "false")), expected="false")
    return replace(result, expected="true")
