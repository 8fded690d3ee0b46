"""Norm equations and class numbers."""

from ...notation.arguments import INTEGER
from ...notation.faults import Fault
from ...notation.numbers import Numbers
from ...notation.ring_rules import Call, IntegersOnly
from ..pell.records import RECORDS as _PELL
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


def _has_any_right_side(call: Call) -> bool:
    """For 1 and -1 the rule for units does more, with less."""
    try:
        return (
            len(call.arguments) == 2 and abs(Numbers(call.budget).integer(call.arguments[1])) != 1
        )
    except Fault:
        return False


RECORDS = [
    Record(
        kind="pell-general",
        name="pell",
        when=_has_any_right_side,
        usage="pell(d, N)",
        help="the positive solution of x² − dy² = N with the least y",
        example="pell(13, 27) = (12, 3)",
        arguments={"d": INTEGER, "n": INTEGER},
        ring=IntegersOnly(),
        answer=_PELL[0].answer,
        proof=later("norm_proofs.pell"),
        mistakes=later("mistakes.PELL"),
    ),
    Record(
        kind="ellipse",
        name="solve",
        when=lambda call: False,  # `solve` finds the unknowns and the coefficients
        usage="solve(ax² + bxy + cy² + dx + ey + f = 0)",
        help="all the integer points of an ellipse",
        example="solve(x^2 + 5y^2 = 6) = {(±1, ±1)}",
        arguments={},
        ring=IntegersOnly(),
        answer=Answer(
            later("points.points"), heading="(?:integer\\ )?(?:points|solutions)", may_be_none=True
        ),
        proof=later("norm_proofs.ellipse"),
        mistakes=later("mistakes.ELLIPSE"),
    ),
]
