"""Squarefree decompositions, and roots in the ring of the coefficients."""

from collections.abc import Hashable

from ringcert_generator.encoding import frozen

from ...notation.arguments import ELEMENT
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing, Call
from ...notation.rings import Json, is_zero
from ..factorisation.records import unordered_factors
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


def _has_no_modulus(call: Call) -> bool:
    return len(call.arguments) == 1 and call.arguments[0].kind != "mod"


def _is_not_zero(problem: Problem) -> str:
    return "0 has no squarefree decomposition" if is_zero(problem.fields["element"]) else ""


def _in_one_variable(problem: Problem) -> str:
    return "roots(f) needs a polynomial in one variable" if problem.ring.variables[1:] else ""


def _as_set(answer: Json) -> Hashable:
    return frozenset(map(frozen, answer or ()))


RECORDS = [
    Record(
        kind="squarefree",
        aliases=("sqf",),
        usage="squarefree(f)",
        help="f as a product of powers of squarefree, pairwise coprime bases",
        example="squarefree(x^4 + 2x^3 - 2x - 1) = (x - 1)(x + 1)^3",
        arguments={"element": ELEMENT},
        posed=_is_not_zero,
        answer=Answer(
            later("answers.squarefree"),
            heading=r"square-?free\ (?:decomposition|factori[sz]ation)",
            has_products=True,
        ),
        comparable=unordered_factors,
        proof=later("proofs.squarefree"),
        mistakes=later("mistakes.SQUAREFREE"),
    ),
    Record(
        kind="zeros",
        name="roots",
        when=_has_no_modulus,
        usage="roots(f)",
        help="all roots among the coefficients, Q by default",
        example="roots(2x^2 - 3x + 1) = {1/2, 1}",
        arguments={"element": ELEMENT},
        ring=AnyRing(default="Q", needs_variable=True),
        posed=_in_one_variable,
        answer=Answer(
            later("answers.zeros"),
            heading=r"(?:(?:only|rational)\ )*(?:roots?|zeros?)|solution\ set",
            may_be_none=True,
            trim_none=later("answers.without_field"),
        ),
        comparable=_as_set,
        proof=later("proofs.zeros"),
        mistakes=later("mistakes.ZEROS"),
    ),
]
