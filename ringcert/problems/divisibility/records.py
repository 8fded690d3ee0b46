"""gcd, lcm, Bézout's identity and division with remainder."""

from ...notation import plain_forms
from ...notation.arguments import (
    ELEMENT,
    ELEMENTS,
)
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing
from ...notation.rings import is_zero
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


def _is_division(problem: Problem) -> str:
    if is_zero(problem.fields["b"]):
        return "there is no division by 0"
    several = len(problem.ring.variables) > 1
    return f"{problem.kind} needs polynomials in one variable" if several else ""


_MISTAKES = later("mistakes.MISTAKES")

RECORDS = [
    Record(
        kind="gcd",
        aliases=("hcf", "gcf", "pgcd", "ggt", "mcd"),
        usage="gcd(a, b, …)",
        help="any gcd, or `none` if the ring has none",
        example="gcd(240, 46) = 2",
        arguments={"elements": ELEMENTS},
        ring=AnyRing(rationals=True),
        notes=("relative to Z",),
        answer=Answer(
            later("answers.divisor_or_multiple"),
            heading=r"(?:greatest|highest)\ common\ (?:divisor|factor)",
            may_be_none=True,
            dots_multiply=True,
            plain=plain_forms.element,
        ),
        proof=later("proofs.gcd"),
        worked=later("worked.gcd"),
        textbook=later("textbook.GCD"),
        mistakes=_MISTAKES,
        topics=later("samples.GCD"),
    ),
    Record(
        kind="lcm",
        aliases=("ppcm", "kgv", "mcm"),
        usage="lcm(a, b, …)",
        help="any lcm, or `none` if the ring has none",
        example="lcm(4, 6) = 12",
        arguments={"elements": ELEMENTS},
        ring=AnyRing(rationals=True),
        notes=("relative to Z",),
        answer=Answer(
            later("answers.divisor_or_multiple"),
            heading=r"(?:least|lowest)\ common\ multiple",
            may_be_none=True,
            dots_multiply=True,
            plain=plain_forms.element,
        ),
        proof=later("proofs.lcm"),
        worked=later("worked.lcm"),
        textbook=later("textbook.LCM"),
        mistakes=_MISTAKES,
        topics=later("samples.LCM"),
    ),
    Record(
        kind="bezout",
        usage="bezout(a, b, …)",
        help="`(u, v, …)` that combine the elements into a gcd, which may be named: `d=…`",
        example="bezout(240, 46) = (-9, 47)",
        arguments={"elements": ELEMENTS},
        ring=AnyRing(default="field"),
        answer=Answer(
            later("bezout.bezout"),
            heading=r"(?:bezout\ )?coefficients",
            may_be_none=True,
            also_called=("gcd",),
            has_products=True,
            dots_multiply=True,
            plain=plain_forms.coefficients,
        ),
        proof=later("proofs.bezout"),
        worked=later("worked.bezout"),
        textbook=later("textbook.BEZOUT"),
        mistakes=_MISTAKES,
        topics=later("samples.BEZOUT"),
    ),
    Record(
        kind="divide",
        usage="divide(a, b)",
        help="`(q, r)` with a = bq + r, and 0 ≤ r < |b|, a lower degree or a smaller norm",
        example="divide(17, 5) = (3, 2)",
        arguments={"a": ELEMENT, "b": ELEMENT},
        ring=AnyRing(default="field"),
        posed=_is_division,
        answer=Answer(later("divisions.divide"), has_products=True, dots_multiply=True),
        proof=later("proofs.divide"),
        worked=later("worked.divide"),
        mistakes=_MISTAKES,
        topics=later("samples.DIVIDE"),
    ),
    Record(
        kind="euclid",
        usage="euclid(a, b)",
        help="a chain of divisions `a = q*b + r; …`, down to the remainder 0",
        example="euclid(18, 12) = 18 = 1*12 + 6; 12 = 2*6 + 0",
        arguments={"a": ELEMENT, "b": ELEMENT},
        ring=AnyRing(default="field"),
        posed=_is_division,
        answer=Answer(
            later("divisions.euclid"),
            also_called=("gcd",),
            restated_as=lambda fields: ("gcd", {"elements": [fields["a"], fields["b"]]}),
            has_products=True,
        ),
        proof=later("proofs.euclid"),
        worked=later("worked.euclid"),
        mistakes=_MISTAKES,
    ),
]
