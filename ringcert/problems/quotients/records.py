"""Lowest terms, partial fractions, and the factors of a quotient."""

from collections.abc import Sequence

from ...notation.arguments import ELEMENT, Shape
from ...notation.faults import Fault
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing, Call, Posed, holds_fraction
from ...notation.ring_types import ring_for
from ...notation.tree import Node, names_in, walk
from ..factorisation.records import FACTORS, unordered_factors
from ..record import Answer, Record, parts_of
from .fractions import read_quotient

later = parts_of(__name__)


def _may_divide_by_letters(node: Node) -> bool:
    return any(
        (part.kind == "divisor" or (part.kind == "power" and part.parts[1].kind != "number"))
        and names_in(part)
        for part in walk(node)
    )


def _is_no_polynomial(call: Call) -> bool:
    """An exact quotient is a polynomial, and is left to the problems about those."""
    if not (call.letters and call.arguments and _may_divide_by_letters(call.arguments[0])):
        return False
    try:
        ring = ring_for(AnyRing().describe(call), call.budget)
        read_quotient(call.arguments[0], ring)
    except Fault:
        return False
    try:
        ring.element(call.arguments[0])
    except Fault:
        return bool(ring.variables)
    return False


def _without_variable(arguments: Sequence[Node]) -> Sequence[Node]:
    """apart(f/g, x) names the one variable that there may be."""
    return arguments[:1] if [node.kind for node in arguments[1:]] == ["name"] else arguments


def _in_one_variable(problem: Problem) -> str:
    is_whole = problem.ring.type in ("Z", "Z[i]")
    if len(problem.ring.variables) > 1:
        return "partial fractions need a quotient of polynomials in one variable"
    return "partial fractions need a field of coefficients; try `over Q`" if is_whole else ""


class _Whole(AnyRing):
    """The parts of a quotient have no fractions, so only p can call for Q."""

    def settle(self, problem: Posed, call: Call) -> None:
        ring = problem.ring
        prefers_z = not (
            call.ring or self.default == "field" or holds_fraction(problem.fields.get("p"))
        )
        if ring.type == "Q" and (prefers_z or not ring.variables):
            ring.description["type"] = ring.type = "Z"


_QUOTIENT = {"quotient": Shape(read_quotient)}

RECORDS = [
    Record(
        kind="cancel",
        usage="cancel(f/g)",
        help="the quotient in lowest terms; over Z, constants must cancel too",
        example="cancel((x^2 - 1)/(x^2 + 2x + 1)) = (x - 1)/(x + 1)",
        arguments=_QUOTIENT,
        ring=_Whole(default="field"),
        answer=Answer(later("answers.cancel"), has_products=True),
        proof=later("proofs.cancel"),
        textbook=later("textbook.cancel"),
        mistakes=later("mistakes.CANCEL"),
    ),
    Record(
        kind="apart",
        aliases=("partfrac",),
        usage="apart(f/g)",
        help="a polynomial plus partial fractions p/q^k, with q irreducible and deg p < deg q",
        example="apart(2/(x^2 - 1)) = 1/(x - 1) - 1/(x + 1)",
        arguments=_QUOTIENT,
        ring=AnyRing(default="Q", needs_variable=True),
        rewrite=_without_variable,
        posed=_in_one_variable,
        answer=Answer(
            later("answers.apart"),
            heading=r"(?:partial\ fraction\ )?(?:decomposition|expansion)|partial\ fractions",
        ),
        proof=later("proofs.apart"),
        mistakes=later("mistakes.APART"),
    ),
    Record(
        kind="factor-quotient",
        name="factor",
        when=_is_no_polynomial,
        priority=-1,
        usage="factor(f/g)",
        help="a quotient as powers of irreducibles, with exponents of either sign",
        example="factor((x^2 - 1)/(x^2 + 2x)) = (x - 1)(x + 1)/(x(x + 2))",
        arguments=_QUOTIENT,
        ring=_Whole(),
        notes=("constants not factored",),
        answer=Answer(later("answers.factor"), heading=FACTORS, has_products=True),
        comparable=unordered_factors,
        proof=later("proofs.factor"),
        mistakes=later("mistakes.FACTOR"),
    ),
    Record(
        kind="valuation-quotient",
        name="valuation",
        when=_is_no_polynomial,
        priority=-1,
        usage="valuation(f/g, p)",
        help="the exponent of an irreducible p in a quotient",
        example="valuation((x + 1)/x^3, x) = -3",
        arguments={**_QUOTIENT, "p": ELEMENT},
        ring=_Whole(),
        answer=Answer(later("answers.valuation"), is_count=True),
        proof=later("proofs.valuation"),
        mistakes=later("mistakes.VALUATION"),
    ),
]
