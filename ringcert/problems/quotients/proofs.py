"""Proofs about quotients of polynomials, in words."""

from ringcert_verifier.rings.base import Element, tree
from ringcert_verifier.rules.divisibility import add_fractions
from ringcert_verifier.rules.factorisation import multiplied_out

from ...explain.citations import Case
from ...explain.phrases import not_a_multiple
from ...explain.sentences import Steps, combination, say
from ..univariate.proofs import irreducibles


def _compared(case: Case, p: Element, q: Element) -> Steps:
    """Whether p/q is the quotient of the problem."""
    f, g = case.claim.quotient.numerator, case.claim.quotient.denominator
    if p * g == f * q:
        yield say("It equals the quotient, since ${}*{} = {}*{}$.", p, g, f, q)
    else:
        yield say(
            "It is not the quotient: ${}*{} = {}$, but ${}*{} = {}$.", p, g, p * g, f, q, f * q
        )


def _bases(case: Case, bases: list[Element]) -> Steps:
    if case.code == "factor-splits":
        b = next(b for b in bases if case.facts.flaw(b))
        yield say("But {}.", case.facts.not_irreducible(b))
    elif not case.code:
        yield from irreducibles(case, bases)


def cancel(case: Case) -> Steps:
    p, q, witness = case.claim.answer.numerator, case.claim.answer.denominator, case.witness
    yield say("The answer has the numerator ${}$ and the denominator ${}$.", p, q)
    yield from _compared(case, p, q)
    if case.code == "common-factor":
        g, (c, d) = witness.gcd, witness.cofactors
        yield say(
            "But ${} = {}*{}$ and ${} = {}*{}$, so ${}$ can be cancelled.", p, g, c, q, g, d, g
        )
    elif not case.code and "line" in witness:
        yield say(
            "On the line through $({})$ in the direction $({})$ one of them keeps its degree, and "
            "a combination of the two is a constant other than $0$. So a common factor is "
            "constant, and no constant but a unit divides both.",
            *(witness.line.point, witness.line.direction),
        )
    elif not case.code and "restriction" in witness:
        yield say(
            "The certificate gives values to the variables that leave just one free, in such a way "
            "that a common factor would stay one. But the two are then coprime."
        )
    elif not case.code:
        u = witness.coefficients
        yield say(
            "A common factor divides ${} = {}$, which is a unit. So nothing is left to cancel.",
            *(combination(u, [p, q]), case.ring.dot(u, [p, q])),
        )


def apart(case: Case) -> Steps:
    answer = case.claim.answer
    fractions = [(t.numerator, t.base**t.exponent) for t in answer.terms]
    p, q = tree(add_fractions, [(answer.polynomial, case.ring(1)), *fractions])
    yield say("Over the product ${}$ of its denominators, the answer has the numerator ${}$.", q, p)
    yield from _compared(case, p, q)
    if case.code == "not-proper":
        t = next(t for t in answer.terms if t.numerator.degree >= t.base.degree)
        yield say("But the numerator ${}$ has no lower degree than ${}$.", t.numerator, t.base)
    elif not case.code and answer.terms:
        yield say("Each numerator has a lower degree than the base of its denominator.")
    yield from _bases(case, [t.base for t in answer.terms])


def factor(case: Case) -> Steps:
    p, q = multiplied_out(case.ring, case.claim.answer)
    yield say("Multiplied out, the answer has the numerator ${}$ and the denominator ${}$.", p, q)
    yield from _compared(case, p, q)
    yield from _bases(case, [b.base for b in case.claim.answer if b.exponent and b.base.degree > 0])


def valuation(case: Case) -> Steps:
    quotient, p, witness = case.claim.quotient, case.claim.p, case.witness
    yield say("{}.", case.facts.irreducible(p))
    parts = (
        ("numerator", quotient.numerator, witness.order),
        ("denominator", quotient.denominator, witness.denominator),
    )
    for name, a, order in parts:
        k, c = order.exponent, order.cofactor
        yield say("In the {}, ${} = {}^{}*{}$, and {}.", name, a, p, k, c, not_a_multiple(c, p))
    instead = say(", and not ${}$", case.claim.answer) if case.code else ""
    k = witness.order.exponent - witness.denominator.exponent
    yield say("So the exponent of ${}$ in the quotient is ${}${}.", p, k, instead)
