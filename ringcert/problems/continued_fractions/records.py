"""Continued fractions, their convergents, and best approximations."""

from ...notation.answers.values import fraction
from ...notation.answers.words import yes_or_no
from ...notation.arguments import INTEGER
from ...notation.ring_rules import IntegersOnly
from ..function import Function
from ..record import Answer, Record, parts_of
from .numbers import ALGEBRAIC, FRACTION, REAL, real

later = parts_of(__name__)


_REALS = IntegersOnly(also=("Q",))

RECORDS = [
    Record(
        kind="cf",
        aliases=("contfrac", "continuedfraction"),
        usage="cf(α)",
        help="any regular expansion of a rational or quadratic α: `[3; 7, 16]`, `[1; (2)]`",
        example="cf(sqrt(7)) = [2; (1, 1, 1, 4)]",
        arguments={"number": ALGEBRAIC},
        ring=_REALS,
        answer=Answer(later("answers.continued_fraction"), heading=r"continued\ fraction"),
        proof=later("proofs.cf"),
        worked=later("worked.cf"),
        mistakes=later("mistakes.CF"),
        topics=later("samples.CF"),
    ),
    Record(
        kind="cf-terms",
        name="cf",
        when=lambda call: len(call.arguments) == 2,
        usage="cf(α, n)",
        help="the first n terms, or all if there are fewer",
        example="cf(pi, 5) = [3; 7, 15, 1, 292]",
        arguments={"number": REAL, "n": INTEGER},
        ring=_REALS,
        answer=Answer(later("answers.first_terms"), heading=r"continued\ fraction|terms"),
        proof=later("proofs.first_terms"),
        mistakes=later("mistakes.FIRST_TERMS"),
    ),
    Record(
        kind="isconvergent",
        usage="isconvergent(α, p/q)",
        help="whether the fraction is a convergent",
        example="isconvergent(pi, 22/7) = true",
        arguments={"number": REAL, "fraction": FRACTION},
        ring=_REALS,
        answer=Answer(yes_or_no),
        proof=later("proofs.isconvergent"),
    ),
    Record(
        kind="convergent",
        usage="convergent(α, k)",
        help="convergent k, counted from 0",
        example="convergent(sqrt(2), 3) = 17/12",
        arguments={"number": REAL, "k": INTEGER},
        notes=("counted from 0",),
        ring=_REALS,
        answer=Answer(fraction, heading="convergent"),
        proof=later("proofs.convergent"),
        worked=later("worked.convergent"),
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

FUNCTIONS = {
    "isconvergent": Function(
        "isconvergent(α, p/q)",
        "whether the fraction is a convergent",
        "isconvergent(e, 19/7) and not isconvergent(e, 27/10)",
        literal=real,
        proof=later("proofs.isconvergent_call"),
    )
}
