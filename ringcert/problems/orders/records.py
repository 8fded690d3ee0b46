"""Arithmetic with ideals, and congruences modulo them."""

from collections.abc import Callable
from functools import partial

from ...notation.arguments import ELEMENT, LIST, Shape
from ...notation.ideals import holds_ideal
from ...notation.ring_rules import Call
from ..congruences.records import with_mod
from ..record import Answer, Record, parts_of
from . import terms

later = parts_of(__name__)
_of_ideals = parts_of(__name__.replace("orders", "ideals"))

_TERM, _INTEGRAL = Shape(terms.argument), Shape(terms.integral)
_Record = partial(Record, ring=terms.ZOrQuadratic())
_OfTerms = partial(
    _Record, notes=(terms.IN_THE_FIELD, terms.IN_THE_RING), claim=later("claims.about_a_term")
)
_CLASSES = Answer(later("classes.solutions"), heading="solutions?", may_be_none=True)
_Congruence = partial(
    _Record,
    answer=_CLASSES,
    proof=later("congruence_proofs.congruences"),
    mistakes=later("mistakes.CLASSES"),
)


def _with_an_ideal(call: Call) -> bool:
    return holds_ideal(call.node)


def _of_one_ideal(call: Call) -> bool:
    arguments = with_mod(call.arguments)
    return len(arguments) == 1 and arguments[0].kind != "[" and holds_ideal(arguments[0])


def _modulo_an_ideal(call: Call) -> bool:
    arguments = with_mod(call.arguments)
    return len(arguments) > 1 and holds_ideal(arguments[-1])


def _modulo_ideals(call: Call) -> bool:
    return len(call.arguments) == 2 and any(map(holds_ideal, call.arguments[1].parts))


def _operation(
    usage: str, help: str, example: str, when: Callable[[Call], bool] | None = None
) -> Record:
    """All are certified as one kind, whose record is that of the sum."""
    name = usage.partition("(")[0]
    return _OfTerms(
        kind="ideal-operation" if name == "sum" else f"{name}-of-ideals",
        name=name,
        when=when,
        priority=1,
        usage=usage,
        help=help,
        example=example,
        arguments={"ideals": _TERM._replace(takes_rest=True)},
        answer=Answer(
            later("answers.ideal"),
            heading=r"[a-z]\ ?∩\ ?[a-z]" * (name == "intersection"),
            may_be_none=name == "inverse",
            none_words="invertible" * (name == "inverse"),
        ),
        claim=later("claims.operation"),
        proof=later("ideal_proofs.operation"),
        textbook=later("textbook.ideal"),
        mistakes=later("mistakes.IDEAL"),
    )


RECORDS = [
    _operation("sum(I, J, …)", "the sum of ideals", "sum(ideal(4), ideal(6)) = ideal(2)"),
    _operation(
        "intersection(I, J, …)",
        "the intersection of ideals",
        "intersection(ideal(4), ideal(6)) = ideal(12)",
    ),
    _operation(
        "quotient(I, J)",
        "(I : J), the x with xJ in I: those in the ring, unless the claim has a fractional ideal",
        "quotient(ideal(4), ideal(6)) = ideal(2)",
    ),
    _operation(
        "conjugate(I)",
        "the conjugate ideal",
        "conjugate(ideal(2, t)) over Z[t]/(t^2 - t + 6) = ideal(2, t - 1)",
    ),
    _operation(
        "inverse(I)",
        "the inverse of an ideal, or none",
        "inverse(ideal(2, t)) over Z[t]/(t^2 - t + 6) = ideal(1, (t - 1)/2)",
        _of_one_ideal,
    ),
    _operation(
        "product(I, J, …)",
        "the product of fractional ideals",
        "product(ideal(1/2), ideal(6)) = ideal(3)",
        terms.is_fractional,
    ),
    _OfTerms(
        kind="norm-ideal",
        name="norm",
        when=_with_an_ideal,
        usage="norm(I)",
        help="the index of an ideal in its ring",
        example="norm(ideal(2, 1 + sqrt(-5))) over Z[sqrt(-5)] = 2",
        arguments={"ideal": _TERM},
        answer=Answer(later("answers.norm"), heading="norm", is_count=True),
        proof=later("ideal_proofs.norm"),
    ),
    _OfTerms(
        kind="canonical",
        usage="canonical(I)",
        help="the ideal as k*ideal(m, θ - c), where m divides the norm of θ - c",
        example="canonical(ideal(2t - 8)) over Z[t]/(t^2 - t + 6) = 2*ideal(18, t - 4)",
        arguments={"ideal": _TERM},
        answer=Answer(later("answers.canonical"), heading=r"canonical\ form"),
        proof=later("ideal_proofs.canonical"),
        mistakes=later("mistakes.CANONICAL"),
    ),
    _OfTerms(
        kind="valuation-ideal",
        name="valuation",
        when=_with_an_ideal,
        usage="valuation(I, P)",
        help="the exponent of a prime ideal in an ideal or an element",
        example="valuation(ideal(6), ideal(2, 1 + sqrt(-5))) over Z[sqrt(-5)] = 2",
        arguments={"ideal": Shape(terms.term), "prime": _INTEGRAL},
        answer=Answer(later("answers.valuation"), is_count=True),
        proof=later("ideal_proofs.valuation"),
    ),
    _OfTerms(
        kind="member-fractional",
        name="member",
        when=terms.is_fractional,
        priority=1,
        usage="member(a, I)",
        help="whether an element of the field lies in a fractional ideal",
        example="member(3/2, ideal(1/2)) = true",
        arguments={"element": Shape(terms.fraction), "ideal": _TERM},
        answer=Answer(_of_ideals("answers.member")),
        proof=later("ideal_proofs.member"),
    ),
    _OfTerms(
        kind="factor-fractional",
        name="factor",
        when=terms.is_fractional,
        priority=1,
        usage="factor(I)",
        help="a fractional ideal as prime ideals, with exponents of either sign",
        example="factor(ideal(3/4)) = ideal(2)^-2 * ideal(3)",
        arguments={"ideal": _TERM},
        answer=Answer(later("answers.factors"), has_products=True),
        proof=later("ideal_proofs.factor"),
        mistakes=later("mistakes.FACTORS"),
    ),
    _Congruence(
        kind="inverse-ideal",
        name="inverse",
        when=_modulo_an_ideal,
        usage="inverse(a, I)",
        help="an inverse modulo an ideal",
        example="inverse(i, ideal(2 + i)) over Z[i] = 2",
        arguments={"a": ELEMENT, "modulus": _INTEGRAL},
        rewrite=with_mod,
        answer=_CLASSES._replace(heading="inverse", none_words="invertible"),
    ),
    _Congruence(
        kind="congruence-ideal",
        name="congruence",
        when=_modulo_an_ideal,
        usage="congruence(a, b, I)",
        help="the solutions of ax ≡ b modulo an ideal",
        example="congruence(2, 4, ideal(6)) = 2 mod ideal(3)",
        arguments={"a": ELEMENT, "b": ELEMENT, "modulus": _INTEGRAL},
    ),
    _Congruence(
        kind="crt-ideal",
        name="crt",
        when=_modulo_ideals,
        usage="crt([r, …], [I, …])",
        help="the elements with the given residues modulo ideals",
        example="crt([0, 1], [ideal(1 + i), ideal(2 + i)]) over Z[i] = 6 mod ideal(1 + 3i)",
        arguments={"residues": LIST, "moduli": Shape(terms.moduli)},
    ),
]
