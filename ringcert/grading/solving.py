"""A right answer and how to find it. These functions run in worker processes."""

from functools import lru_cache
from typing import NamedTuple

import gmpy2

from ringcert_verifier import verify

from ..engine.deciding import prove_statement
from ..explain import explain
from ..explain.proofs import Proof
from ..results import Verdict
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
    result = prove_statement(as_in_textbooks(task.problem) if task.is_textbook else task.problem)
    if not (result and result.expected and result.certificate):
        if result.verdict in ("proved", "refuted"):
            return Solution("unreadable", reason="give the problem alone, without its answer")
        return Solution(result.verdict, reason=result.reason)
    working = as_html(worked_solution(result.certificate)) if task.wants_working else ""
    return Solution("proved", result.expected, working)
