"""Irreducibles, primes, factorisations and valuations."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, Integers, QuadraticOrder
from ringcert_verifier.rules.ideal_forms import Forms

from ...explain.arithmetic import quotient
from ...explain.citations import Case, Citations, Lemma
from ...explain.phrases import differ_by_a_unit, not_a_multiple
from ...explain.sentences import Steps, equal, formula, listing, product, say, steps_for
from ..ideals import form_proofs


def split(a: Element, lemma: Record, facts: Citations) -> Steps:
    b, c = (Element(a.ring, factor.value) for factor in (lemma.left, lemma.right))
    if isinstance(a.ring, Integers):
        yield say("${} = {}*{}$", a, b, c)
    else:
        yield say("${} = {}*{}$ and neither factor is a unit", a, b, c)


def associate(a: Element, lemma: Record, facts: Citations) -> Steps:
    b = Element(a.ring, lemma.of.value)
    yield say("{}.", facts.irreducible(b))
    if a != b:
        yield say("{}, so it is irreducible too.", differ_by_a_unit(a, b))


def irreducible(case: Case) -> Steps:
    a, facts = case.claim.element, case.facts
    if facts.flaw(a):
        yield say("{}.", facts.not_irreducible(a))
    else:
        yield from facts.proof_of_irreducible(a)


def isprime(case: Case) -> Steps:
    R, a = case.ring, case.claim.element
    if isinstance(R, Integers) and a.value < 0:
        yield say("A prime number is above $1$, and ${}$ is negative.", a)
    elif isinstance(R, QuadraticOrder) and a:
        yield say("An element other than $0$ is prime just when it generates a prime ideal.")
        ideal = Forms(R, case.witness).ideal([a])
        yield from form_proofs.described([a], ideal, case.witness.forms[0])
        yield from form_proofs.primality(ideal, case.facts)
    else:
        if not isinstance(R, Integers):
            yield say(
                "Factorisation is unique in ${}$, so its primes are its irreducibles.", R.name
            )
        yield from irreducible(case)


def _wrong_product(case: Case, written: str) -> Steps:
    R, a, factors = case.ring, case.claim.element, case.claim.answer
    if not all(f.base for f in factors):
        yield say("A factor of ${}$ cannot be $0$.", a)
        return
    top = R.product([f.base**f.exponent for f in factors if f.exponent > 0])
    bottom = R.product([f.base**-f.exponent for f in factors if f.exponent < 0])
    if case.code == "not-in-ring":
        yield say("The answer divides by ${}$, which is not a unit of ${}$.", bottom, R.name)
    elif R.key == "Q" or bottom.divides(top):
        yield say(
            "Multiplying out gives ${}$, and not ${}$.", equal(written, quotient(top, bottom)), a
        )
    else:
        yield say("Multiplying out gives ${}/{}$, and not ${}$.", top, bottom, a)


def factor(case: Case) -> Steps:
    R, a, facts = case.ring, case.claim.element, case.facts
    factors = [f for f in case.claim.answer if f.exponent]
    written = product((f.base, f.exponent) for f in factors)
    if case.code in ("wrong-product", "not-in-ring"):
        yield from _wrong_product(case, written)
        return
    if written == formula("{}", a):
        yield say("The answer is ${}$ itself.", a)
    else:
        yield say("The product is right: ${} = {}$.", written, a)
    bases = [facts.Z(f.base.value[0]) if R.key == "Q" else f.base for f in factors]
    bases = list({str(b): b for b in bases}.values())
    units = [b for b in bases if b.is_unit()]
    constants = [b for b in bases if b.degree == 0 < a.degree and not b.is_unit()]
    bases = [b for b in bases if not (b.degree == 0 < a.degree or b.is_unit())]
    if case.code:
        b = next(b for b in bases if facts.flaw(b))
        yield say("But the factorisation is unfinished: {}.", facts.not_irreducible(b))
        return
    if units:
        yield say("{} {}.", listing(units), "are units" if units[1:] else "is a unit")
    if constants:
        yield say("A constant factor of a polynomial, here ${}$, need not be split.", constants)
    if bases and isinstance(bases[0].ring, Integers):
        yield say("{}.", facts.primes([abs(b.value) for b in bases]))
    else:
        others = "The other {} factors are irreducible too, as the certificate shows."
        yield from steps_for(bases, lambda b: [say("{}.", facts.irreducible(b))], others)
    yield say("So nothing is left to split.")


def _order(a: Element, p: Element, order: Record) -> str:
    c = order.cofactor
    return say("${} = {}^{}*{}$, and {}", a, p, order.exponent, c, not_a_multiple(c, p))


def valuation(case: Case) -> Steps:
    R, a, p, witness = case.ring, case.claim.element, case.claim.p, case.witness
    k = witness.order.exponent
    if R.key == "Q":
        top, bottom, below = R(a.value[0]), R(a.value[1]), witness.denominator.exponent
        yield say(
            "{}, and the fraction is ${}/{}$.", case.facts.prime(abs(p.value[0])), top, bottom
        )
        yield say("In the numerator, {}.", _order(top, p, witness.order))
        yield say("In the denominator, {}.", _order(bottom, p, witness.denominator))
        k = equal(f"{k} - {below}", k - below)
    else:
        yield say("{}.", _order(a, p, witness.order))
    instead = say(", and not ${}$", case.claim.answer) if case.code else ""
    yield say("So the exponent of ${}$ in ${}$ is ${}${}.", p, a, k, instead)


LEMMAS = {
    "split": Lemma(lambda lemma, Z: Known("reducible", lemma.element), split, inline=True),
    "associate": Lemma(lambda lemma, Z: Known("irreducible", lemma.element), associate),
}
