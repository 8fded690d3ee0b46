"""Membership, products, generators and factorisations of ideals."""

from ...notation.arguments import (
    ELEMENT,
    IDEAL,
    IDEALS,
)
from ...notation.ideals import holds_ideal
from ..factorisation import records as factorisation
from ..record import QUOTE, Answer, Mistake, Record, parts_of

later = parts_of(__name__)


_of_factorisation = parts_of(factorisation.__name__)

RECORDS = [
    Record(
        kind="member",
        usage="member(a, ideal(…))",
        help="whether an element lies in an ideal",
        example="member(3, ideal(2, 1 + sqrt(-5))) over Z[sqrt(-5)] = false",
        arguments={"element": ELEMENT, "ideal": IDEAL},
        answer=Answer(later("answers.member")),
        proof=later("proofs.member"),
    ),
    Record(
        kind="product",
        usage="product(ideal(…), ideal(…), …)",
        help="the product, as one ideal",
        example="product(ideal(1 + i), ideal(1 - i)) over Z[i] = ideal(2)",
        arguments={"ideals": IDEALS},
        answer=Answer(later("answers.product"), heading="product", has_products=True),
        proof=later("proofs.product"),
        mistakes={"wrong-product": Mistake("this ideal is not the product")},
    ),
    Record(
        kind="principal",
        usage="principal(ideal(…))",
        help="any generator",
        example="principal(ideal(2, 1 + sqrt(-5))) over Z[sqrt(-5)] = none",
        arguments={"ideal": IDEAL},
        answer=Answer(
            later("answers.principal"),
            heading="generator",
            may_be_none=True,
            none_words="principal",
        ),
        proof=later("proofs.principal"),
        mistakes={"not-a-divisor": QUOTE, "not-a-member": QUOTE},
    ),
    Record(
        kind="isprime-ideal",
        name="isprime",
        when=lambda call: holds_ideal(call.node),
        usage="isprime(ideal(…))",
        help="whether an ideal is prime",
        example="isprime(ideal(3)) over Z[i] = true",
        arguments={"ideal": IDEAL},
        answer=Answer(later("answers.isprime")),
        proof=later("proofs.isprime"),
    ),
    Record(
        kind="factor-ideal",
        name="factor",
        when=lambda call: holds_ideal(call.node),
        usage="factor(ideal(…))",
        help="a product of prime ideals, and perhaps the whole ring",
        example="factor(ideal(2)) over Z[i] = ideal(1 + i)^2",
        arguments={"ideal": IDEAL},
        answer=Answer(
            _of_factorisation("factors.factor_ideal"),
            heading=factorisation.FACTORS,
            has_products=True,
        ),
        comparable=factorisation.unordered_factors,
        proof=later("proofs.factor"),
        mistakes=_of_factorisation("mistakes.FACTOR"),
        doubt=_of_factorisation("mistakes.doubt"),
    ),
]
