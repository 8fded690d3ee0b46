"""Pell's equation, and fundamental units."""

from ...notation.arguments import (
    INTEGER,
)
from ...notation.ring_rules import IntegersOnly
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


RECORDS = [
    Record(
        kind="pell",
        usage="pell(d) or pell(d, -1)",
        help="the least positive solution of x² − dy² = ±1, as `(x, y)` or `x + y*sqrt(d)`",
        example="pell(7) = (8, 3)",
        arguments={"d": INTEGER, "sign": INTEGER._replace(default=1)},
        ring=IntegersOnly(),
        answer=Answer(
            later("answers.pell"),
            heading=r"""(?:(?:fundamental|least|smallest|minimal|positive)\ )*solution""",
            may_be_none=True,
        ),
        proof=later("proofs.pell"),
        worked=later("worked.pell"),
        mistakes=later("mistakes.PELL"),
        topics=later("samples.PELL"),
    ),
    Record(
        kind="unit",
        usage="unit(d)",
        help="the fundamental unit above 1 of the integers of Q(√d)",
        example="unit(5) = (1 + sqrt(5))/2",
        arguments={"d": INTEGER},
        ring=IntegersOnly(),
        answer=Answer(later("answers.unit"), heading=r"fundamental\ unit"),
        proof=later("proofs.unit"),
        worked=later("worked.unit"),
        mistakes=later("mistakes.UNIT"),
        topics=later("samples.UNIT"),
    ),
]
