"""`solve`, and the two kinds of system that no other problem states."""

from ...notation.ring_rules import IntegersOnly
from ..congruences.records import SOLUTIONS, unordered_classes
from ..record import Answer, Later, Record, parts_of

later = parts_of(__name__)

_THROUGH_SOLVE = Record(
    kind="",
    name="solve",
    when=lambda call: False,  # `solve` finds the fields
    usage="",
    help="",
    example="",
    arguments={},
    ring=IntegersOnly(),
    answer=Answer(later("answers.classes"), heading=SOLUTIONS, may_be_none=True),
)

RECORDS = [
    _THROUGH_SOLVE._replace(
        kind="solve",
        when=None,
        usage="solve(equation, …)",
        help="all solutions of congruences, of linear equations in integers, or of one "
        "polynomial in one unknown, over Q by default",
        example="solve(6x ≡ 4 (mod 10)) = 4 mod 5",
        pose=later("posing.restated"),
    ),
    _THROUGH_SOLVE._replace(
        kind="linear-congruences",
        usage="solve(ax + by ≡ c (mod m), …)",
        help="all solutions of linear congruences in any number of unknowns",
        example="solve(x + y ≡ 3 (mod 7), x - y ≡ 1 (mod 7)) = (2, 1) mod 7",
        answer=_THROUGH_SOLVE.answer._replace(read=later("answers.points"), x_is_unknown=True),
        comparable=lambda S: S and (frozenset(map(tuple, S["points"])), S["modulus"]),
        proof=later("proofs.linear_congruences"),
        mistakes=later("answers.MISTAKES"),
    ),
    _THROUGH_SOLVE._replace(
        kind="common-roots",
        usage="solve(f(x) ≡ g(x) (mod m), …)",
        help="all solutions of polynomial congruences in one unknown",
        example="solve(x^2 ≡ 1 (mod 8), x ≡ 2 (mod 3)) = 5 mod 6",
        comparable=unordered_classes,
        proof=later("proofs.common_roots"),
        textbook=Later("ringcert.problems.congruences.textbook", "reduced"),
        mistakes=later("answers.MISTAKES"),
    ),
]
