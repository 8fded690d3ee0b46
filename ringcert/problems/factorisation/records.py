"""Primality, irreducibility, factorisations and valuations."""

from collections import Counter
from collections.abc import Hashable

from ringcert_generator.encoding import frozen

from ...notation import plain_forms
from ...notation.arguments import (
    ELEMENT,
)
from ...notation.problems import Problem
from ...notation.ring_rules import AnyRing
from ...notation.rings import Json, is_zero
from ..record import Answer, Record, parts_of

later = parts_of(__name__)


FACTORS = r"(?:prime\ )?(?:factori[sz]ation|decomposition|factors)"


def unordered_factors(answer: Json) -> Hashable:
    """Powers of one base are joined, but never cancelled: 2^3 * 2^-1 is not a way to write 2^2."""
    exponents = Counter[Hashable]()
    for factor in answer:
        exponents[frozen(factor["base"]), factor["exponent"] < 0] += factor["exponent"]
    return frozenset(exponents.items())


def _is_not_zero(problem: Problem) -> str:
    return "0 has no factorisation" if is_zero(problem.fields["element"]) else ""


RECORDS = [
    Record(
        kind="isprime",
        usage="isprime(a)",
        help="whether a is prime; over Z it must be above 1",
        example="isprime(561) = false",
        notes=("primes are positive",),
        arguments={"element": ELEMENT},
        ring=AnyRing(variable_over_q=True),
        answer=Answer(later("primality.yes_or_no"), plain=plain_forms.boolean),
        proof=later("proofs.isprime"),
        worked=later("worked.isprime"),
        topics=later("samples.ISPRIME"),
    ),
    Record(
        kind="irreducible",
        aliases=("isirreducible",),
        usage="irreducible(a)",
        help="whether a is irreducible; 0 and units are neither this nor prime",
        example="irreducible(x^4 + 1) = true",
        arguments={"element": ELEMENT},
        ring=AnyRing(variable_over_q=True),
        answer=Answer(later("primality.yes_or_no"), plain=plain_forms.boolean),
        proof=later("proofs.irreducible"),
        worked=later("worked.isprime"),
        topics=later("samples.IRREDUCIBLE"),
    ),
    Record(
        kind="factor",
        aliases=("factorise", "factorize", "factoriser"),
        usage="factor(a)",
        help="a product of irreducibles, units and a polynomial's constant factor",
        example="factor(360) = 2^3 * 3^2 * 5",
        arguments={"element": ELEMENT},
        ring=AnyRing(rationals=True),
        notes=("relative to Z", "constants not factored"),
        posed=_is_not_zero,
        answer=Answer(
            later("factors.factor"), heading=FACTORS, has_products=True, plain=plain_forms.powers
        ),
        comparable=unordered_factors,
        proof=later("proofs.factor"),
        worked=later("worked.factor"),
        mistakes=later("mistakes.FACTOR"),
        doubt=later("mistakes.doubt"),
        topics=later("samples.FACTOR"),
    ),
    Record(
        kind="valuation",
        usage="valuation(a, p)",
        help="the exponent of p in a",
        example="valuation(35000, 5) = 4",
        arguments={"element": ELEMENT, "p": ELEMENT},
        ring=AnyRing(rationals=True),
        answer=Answer(later("answers.valuation"), is_count=True),
        proof=later("proofs.valuation"),
        mistakes=later("mistakes.VALUATION"),
        topics=later("samples.VALUATION"),
    ),
]
