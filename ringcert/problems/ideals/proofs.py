"""Ideals: membership, products, primes and generators."""

from functools import reduce

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, repeat
from ringcert_verifier.rules.ideal_forms import Forms, Ideal, Lattice

from ...explain.citations import Case, Citations, Lemma
from ...explain.phrases import multiple, not_a_multiple
from ...explain.sentences import Steps, each, formula, say, steps_for
from ..groebner import proofs as groebner
from .form_proofs import described, divisors, membership, name, primality, without_generator


class _Working(Forms):
    """The verifier's calculation with ideals, with a record of the steps that say something."""

    def __init__(self, case: Case) -> None:
        super().__init__(case.ring, case.witness)
        self._renamed: dict[str, tuple[list[Element], Ideal]] = {}
        self._products: dict[tuple[str, str], tuple[Ideal, Ideal, Ideal]] = {}

    def given(self, generators: list[Element]) -> Ideal:
        ideal, written = self.ideal(generators), formula("ideal({})", generators)
        if written != name(ideal):
            self._renamed[written] = (generators, ideal)
        return ideal

    def multiply(self, left: Ideal, right: Ideal) -> Ideal:
        result = super().multiply(left, right)
        if not left.contains(self.R(1)):
            self._products[name(left), name(right)] = (left, right, result)
        return result

    def steps(self) -> Steps:
        def renamed(pair: tuple[list[Element], Ideal]) -> str:
            return say("$ideal({}) = {}$", pair[0], name(pair[1]))

        def multiplied(ideals: tuple[Ideal, Ideal, Ideal]) -> Steps:
            left, right, result = ideals
            products = [a * b for a in _generators(left) for b in _generators(right)]
            sides = dict.fromkeys([formula("ideal({})", products), name(result)])
            words = "Multiplying each generator by each, ${}*{} = {}$."
            yield say(words, name(left), name(right), " = ".join(sides))

        if self._renamed:
            yield say(
                "Two ideals are equal when each holds the other's generators. In this way {}.",
                each(list(self._renamed.values()), renamed),
            )
        others = "The certificate works out {} more products in the same way."
        yield from steps_for(list(self._products.values()), multiplied, others)


def _generators(ideal: Ideal) -> list[Element]:
    """Those that its name shows."""
    return ideal.basis[:1] if isinstance(ideal, Lattice) and ideal.m == 1 else ideal.basis


def _compared(case: Case, result: Ideal, claimed: Ideal) -> str:
    if case.code != "wrong-product":
        return say("So the product is ${}$, as it should be.", name(result))
    pairs = ((result, claimed), (claimed, result))
    a, lacking = next((a, J) for ideal, J in pairs for a in ideal.basis if not J.contains(a))
    return say(
        "So the product is ${}$. That is not ${}$, because only one of the two holds ${}$: for "
        "${}$, {}.",
        *(name(result), name(claimed), a, name(lacking), membership(a, lacking)),
    )


def _the_ideal(case: Case) -> tuple[Ideal, Steps]:
    ideal = Forms(case.ring, case.witness).ideal(case.claim.ideal)
    return ideal, described(case.claim.ideal, ideal, case.witness.forms[0])


def _member(a: Element, ideal: Ideal) -> str:
    verb = "is" if ideal.contains(a) else "is not"
    return say("${}$ {} in the ideal: {}.", a, verb, membership(a, ideal))


def member(case: Case) -> Steps:
    if "groebner" in case.witness:
        yield from groebner.member(case)
        return
    ideal, description = _the_ideal(case)
    yield from description
    yield _member(case.claim.element, ideal)


def isprime(case: Case) -> Steps:
    ideal, description = _the_ideal(case)
    yield from description
    yield from primality(ideal, case.facts)


def product(case: Case) -> Steps:
    if "groebner" in case.witness:
        yield from groebner.product(case)
        return
    working = _Working(case)
    result = reduce(working.multiply, [working.given(ideal) for ideal in case.claim.ideals])
    claimed = working.given(case.claim.answer)
    yield from working.steps()
    yield _compared(case, result, claimed)


def factor(case: Case) -> Steps:
    working, one, facts = _Working(case), case.ring(1), case.facts
    target, result = working.given(case.claim.ideal), working.ideal([one])
    factors = [(working.given(f.base), f.exponent) for f in case.claim.answer if f.exponent]
    for P, exponent in factors:
        result = working.multiply(result, repeat(working.multiply, P, exponent))
    yield from working.steps()
    yield _compared(case, result, target)
    proper = list({name(P): P for P, _ in factors if not P.contains(one)}.values())
    if case.code == "factor-splits":
        yield from primality(next(P for P in proper if P.flaw(facts, case.witness)), facts)
    elif not case.code:
        others = "The other {} factors are prime too, as the certificate shows."
        yield from steps_for(proper, lambda P: primality(P, facts), others)


def principal(case: Case) -> Steps:
    g, generators = case.claim.answer, case.claim.ideal
    if case.code == "not-a-divisor":
        missed = next(a for a in generators if not g.divides(a))
        yield say("A generator must divide every member, but {}.", not_a_multiple(missed, g))
        return
    if "groebner" in case.witness:
        yield from groebner.principal(case)
        return
    ideal, description = _the_ideal(case)
    yield from description
    if g is None:
        g = ideal.generator(case.witness)
    if g is None and isinstance(ideal, Lattice):
        yield from without_generator(ideal, case.witness)
        return
    yield _member(g, ideal)
    if case.code != "not-a-member":
        products = ": " + each(generators, lambda a: multiple(a, g)) if generators else ""
        yield say("It divides each generator{}. So it generates the ideal.", products)


def no_divisors(a: Element, lemma: Record, facts: Citations) -> Steps:
    norm = lemma.ring.norm(a.value)
    if facts.is_prime(abs(norm)):  # the schoolbook reason
        yield say("The norm of ${}$ is ${}$, and {}.", a, norm, facts.prime(abs(norm)))
        yield say(
            "Norms multiply, so of any two factors one has norm $±1$, and is a unit. Hence ${}$ "
            "is irreducible.",
            a,
        )
        return
    yield from divisors([a], lemma.divisors, facts)
    yield say(
        "Only units and unit multiples of ${}$ divide it, and it is no unit. So it is irreducible.",
        a,
    )


LEMMAS = {"divisors": Lemma(lambda lemma, Z: Known("irreducible", lemma.element), no_divisors)}
