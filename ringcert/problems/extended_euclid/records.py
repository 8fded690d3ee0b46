"""The table of the extended algorithm, its last row, and rational reconstruction."""

from ...notation import Claim
from ...notation.arguments import ELEMENT, ELEMENTS, INTEGER
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


def _in_one_variable(problem: Problem) -> str:
    several = len(problem.ring.variables) > 1
    return f"{problem.kind} needs polynomials in one variable" if several else ""


RECORDS = [
    Record(
        kind="xeuclid",
        usage="xeuclid(a, b)",
        help="the rows `(r, u, v); …` of the extended algorithm, down to the gcd or 0",
        example="xeuclid(24, 18) = (24, 1, 0); (18, 0, 1); (6, 1, -1); (0, -3, 4)",
        arguments={"a": ELEMENT, "b": ELEMENT},
        ring=AnyRing(default="field"),
        posed=_in_one_variable,
        answer=Answer(
            later("tables.table"),
            heading="table|rows",
            also_called=("gcd",),
            restated_as=lambda fields: ("gcd", {"elements": [fields["a"], fields["b"]]}),
            has_products=True,
        ),
        proof=later("proofs.xeuclid"),
        worked=later("worked.xeuclid"),
        mistakes=later("mistakes.XEUCLID"),
    ),
    Record(
        kind="xgcd",
        aliases=("egcd", "extgcd", "extendedgcd", "gcdext", "gcdex"),
        usage="xgcd(a, b, …)",
        help="as `bezout`, but the gcd may stand first or last",
        example="xgcd(240, 46) = (2, -9, 47)",
        arguments={"elements": ELEMENTS},
        ring=AnyRing(default="field"),
        answer=Answer(
            later("answers.gcd_and_coefficients"),
            may_be_none=True,
            also_called=("gcd",),
            has_products=True,
            dots_multiply=True,
        ),
        claim=lambda problem: Claim("bezout", problem.ring.description, problem.fields),
    ),
    Record(
        kind="ratrecon",
        usage="ratrecon(a, m, k)",
        help="`(r, v)` or `r/v`, where r ≡ va (mod m) with |r| < k and 0 < v ≤ m/k, or deg r <"
        " k, v ≠ 0 and deg v ≤ deg m − k",
        example="ratrecon(68, 101, 8) = (2, 3)",
        arguments={"a": ELEMENT, "m": ELEMENT, "k": INTEGER},
        ring=AnyRing(default="field"),
        posed=_in_one_variable,
        answer=Answer(later("answers.pair"), may_be_none=True),
        proof=later("proofs.ratrecon"),
        mistakes=later("mistakes.RATRECON"),
    ),
]
