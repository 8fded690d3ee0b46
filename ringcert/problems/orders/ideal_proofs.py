"""Arithmetic with fractional ideals, in words."""

from fractions import Fraction
from functools import reduce
from math import gcd

from ringcert_verifier.conditions import Record
from ringcert_verifier.rules.fractional_ideals import Arithmetic, Fractional, denominator_of
from ringcert_verifier.rules.ideal_forms import Ideal, Lattice, Principal

from ...explain.citations import Case
from ...explain.sentences import Steps, formula, listing, say, steps_for
from ..function import CallCase
from ..ideals.form_proofs import membership, name, primality

_HOW = {
    "sum": "Taking the generators together",
    "product": "Multiplying each generator by each",
    "conjugate": "Conjugating each generator",
    "intersection": "Taking the elements that lie in each",
    "quotient": "Taking the elements of the field that multiply the second ideal into the first",
    "ring-quotient": "Taking the elements of the ring that multiply one ideal into the other",
    "inverse": "Taking the elements of the field that multiply the ideal into the ring",
}


def lowest_terms(A: Fractional) -> tuple[Ideal, int]:
    ideal = A.numerator
    if isinstance(ideal, Lattice):
        common = gcd(ideal.k, denominator := A.denominator.value[0])
        return ideal._replace(k=ideal.k // common), denominator // common
    common = gcd(ideal.g.value, A.denominator.value)
    return Principal(ideal.g.ring(abs(ideal.g.value) // common)), A.denominator.value // common


def _times(ideal: Ideal, n: int) -> Ideal:
    if isinstance(ideal, Lattice):
        return ideal._replace(k=ideal.k * n)
    return Principal(ideal.g * ideal.g.ring(n))


def _over(top: str, denominator: int) -> str:
    return top if denominator == 1 else top + formula("/{}", denominator)


def reduced_name(A: Fractional) -> str:
    ideal, denominator = lowest_terms(A)
    return _over(name(ideal), denominator)


class _Working(Arithmetic):
    """The verifier's calculation, with a sentence for each part of a term."""

    def __init__(self, case: Case) -> None:
        super().__init__(case.ring, case.witness)
        self._said: dict[str, None] = {}

    def _note(self, how: str, written: str, result: Fractional) -> None:
        if written != reduced_name(result):
            self._said[say("{}, ${} = {}$.", how, written, reduced_name(result))] = None

    def operate(self, term: Record) -> Fractional | None:
        if result := super().operate(term):
            written = formula(term.operation.removeprefix("ring-") + "({})", term.ideals)
            self._note(_HOW[term.operation], written, result)
        return result

    def evaluate(self, term: Record) -> Fractional:
        result = super().evaluate(term)
        if "operation" not in term:
            how = "Multiplying out" if "base" in term else "As each holds the other's generators"
            self._note(how, str(term), result)
        return result

    def steps(self) -> Steps:
        others = "The certificate works out {} more ideals in the same way."
        yield from steps_for(list(self._said), lambda sentence: [sentence], others)


def _compared(case: Case, answer: Fractional, result: Fractional) -> str:
    if case.code not in ("too-large", "too-small"):
        return say("So the answer is the ideal sought, ${}$.", reduced_name(result))
    larger, other = (answer, result) if case.code == "too-large" else (result, answer)
    ideal, denominator = lowest_terms(larger)
    lacking, scale = lowest_terms(other)
    scaled = _times(lacking, denominator)
    a = next(a for a in ideal.basis if not scaled.contains(a * case.ring(scale)))
    return say(
        "The answer is ${}$, and the ideal sought is ${}$. They differ, as only ${}$ holds ${}$.",
        *(reduced_name(answer), reduced_name(result), reduced_name(larger)),
        formula("{}/{}", a, denominator) if denominator > 1 else a,
    )


def operation(case: Case) -> Steps:
    working = _Working(case)
    result = working.operate(case.claim)
    answer = result and case.claim.answer and working.evaluate(case.claim.answer)
    yield from working.steps()
    if result is None:
        yield say(
            "An inverse would lie among the elements of the field that multiply ${}$ into the "
            "ring. But all their products with it form an ideal that lacks $1$, as the certificate "
            "works out. So there is no inverse.",
            case.claim.ideals[0],
        )
    elif answer:
        yield _compared(case, answer, result)
    else:
        yield say("So there is such an ideal, namely ${}$.", reduced_name(result))


def _index(ideal: Ideal) -> str:
    index = Fractional(ideal, ideal.basis[0].ring(1)).size
    if not index:
        return say("The norm of the zero ideal is $0$, by definition.")
    return say(
        "The members of ${}$ are the integer combinations of {}, so its index in the ring is ${}$.",
        *(name(ideal), listing(ideal.basis), index),
    )


def norm(case: Case) -> Steps:
    working = _Working(case)
    A = working.evaluate(case.claim.ideal)
    yield from working.steps()
    ideal, denominator = lowest_terms(A)
    yield _index(ideal)
    if denominator > 1:
        yield say(
            "Dividing by the norm of ${}$ gives ${}$.", denominator, Fraction(*map(int, A.norm))
        )


def norm_in_a_formula(call: CallCase) -> Steps:
    yield _index(Arithmetic(call.R, call.witness).ideal(call.arguments.ideal).numerator)


def canonical(case: Case) -> Steps:
    working, answer, R = _Working(case), case.claim.answer, case.ring
    A = working.evaluate(case.claim.ideal)
    scaled = [R(answer.scale) * a for a in answer.generators]
    yield from working.steps()
    yield _compared(case, working.ideal(scaled, R(denominator_of(answer))), A)
    if case.code in ("", "wrong-shape"):
        form = say("$ideal(k)$, with $k$ not negative")
        if isinstance(A.numerator, Lattice):
            template = (
                "$k*ideal(m, {} - c)$, where $m$ is a positive divisor of the norm of ${} - c$"
            )
            form = say(template, R([0, 1]), R([0, 1]))
        verdict = "But it is not" if case.code else "It is also"
        yield say("{} written in the canonical form, which is {}.", verdict, form)


def valuation(case: Case) -> Steps:
    working, above, below = _Working(case), case.witness.above, case.witness.below
    A, P = working.evaluate(case.claim.ideal), working.ideal(case.claim.prime)
    yield from working.steps()
    yield from primality(P.numerator, case.facts)
    yield say(
        "It has an inverse, so its exponent in an ideal of the ring is that of its highest power "
        "that holds the ideal. For ${}$, the certificate's powers show that to be ${}$.",
        *(name(A.numerator), above),
    )
    if not A.denominator.is_unit():
        words = "For the denominator ${}$ it is ${}$, and the difference is ${}$."
        yield say(words, A.denominator, below, above - below)


def member(case: Case) -> Steps:
    working, claim = _Working(case), case.claim
    A = working.evaluate(claim.ideal)
    yield from working.steps()
    ideal, denominator = lowest_terms(A)
    a, ideal = (
        claim.element.numerator * case.ring(denominator),
        _times(ideal, claim.element.denominator),
    )
    yield say(
        "With denominators cleared, the question is whether ${}$ lies in ${}$. It {}: {}.",
        *(a, name(ideal), "does" if ideal.contains(a) else "does not", membership(a, ideal)),
    )


def factor(case: Case) -> Steps:
    working, factors = _Working(case), [f for f in case.claim.answer if f.exponent]
    A, bases = working.evaluate(case.claim.ideal), [working.ideal(f.base) for f in factors]
    powers = [working.power(P, f.exponent) for P, f in zip(bases, factors, strict=True)]
    product = reduce(working.multiply, powers, working.whole)
    yield from working.steps()
    yield say("Multiplied out, the answer is ${}$.", reduced_name(product))
    yield _compared(case, product, A)
    proper = list({name(P): P for P, _ in bases if not P.contains(case.ring(1))}.values())
    if case.code == "factor-splits":
        yield from primality(
            next(P for P in proper if P.flaw(case.facts, case.witness)), case.facts
        )
    elif not case.code:
        others = "The other {} factors are prime too, as the certificate shows."
        yield from steps_for(proper, lambda P: primality(P, case.facts), others)
