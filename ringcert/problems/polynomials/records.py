"""The content of a polynomial."""

from ...notation.arguments import (
    ELEMENT,
)
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing
from ..record import Answer, Mistake, Record, parts_of

later = parts_of(__name__)


def _is_over_z_or_q(problem: Problem) -> str:
    return "content is taken over Z or Q" if "p" in problem.ring.description else ""


RECORDS = [
    Record(
        kind="content",
        usage="content(f)",
        help="a gcd of the coefficients",
        example="content(6x^2 + 4) = 2",
        arguments={"element": ELEMENT},
        ring=AnyRing(needs_variable=True),
        notes=("relative to Z",),
        posed=_is_over_z_or_q,
        answer=Answer(later("answers.content"), heading="content"),
        proof=later("proofs.content"),
        textbook=later("textbook.content"),
        mistakes={
            "wrong-content": Mistake("this is not the greatest common divisor of the coefficients")
        },
    ),
]
