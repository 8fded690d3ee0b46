"""Continued fractions, their convergents, and best approximations."""

from ...notation.answers.values import fraction
from ...notation.arguments import (
    INTEGER,
    REAL,
)
from ...notation.ring_rules import IntegersOnly
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


_REALS = IntegersOnly(also=("Q",))

RECORDS = [
    Record(
        kind="cf",
        usage="cf(α)",
        help="the continued fraction of a rational or quadratic number",
        example="cf(sqrt(7)) = [2; (1, 1, 1, 4)]",
        arguments={"number": REAL},
        ring=_REALS,
        answer=Answer(later("answers.continued_fraction"), heading=r"continued\ fraction"),
        proof=later("proofs.cf"),
        mistakes=later("mistakes.CF"),
        topics=later("samples.CF"),
    ),
    Record(
        kind="convergent",
        usage="convergent(α, k)",
        help="the convergent number k, counted from 0",
        example="convergent(sqrt(2), 3) = 17/12",
        arguments={"number": REAL, "k": INTEGER},
        notes=("counted from 0",),
        ring=_REALS,
        answer=Answer(fraction, heading="convergent"),
        proof=later("proofs.convergent"),
        mistakes=later("mistakes.CONVERGENT"),
        doubt=later("mistakes.doubt"),
    ),
    Record(
        kind="approx",
        usage="approx(α, N)",
        help="a closest fraction with a denominator of at most N",
        example="approx(sqrt(2), 12) = 17/12",
        arguments={"number": REAL, "bound": INTEGER},
        ring=_REALS,
        answer=Answer(fraction, heading=r"(?:best\ )?approximation"),
        proof=later("proofs.approx"),
        mistakes=later("mistakes.APPROX"),
        doubt=later("mistakes.doubt"),
    ),
]
