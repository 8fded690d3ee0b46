"""Irreducible polynomials over a number field and over Z[i], and minimal polynomials."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element, Fractions, Polynomials, Ring
from ringcert_verifier.rings.fractions import numerator
from ringcert_verifier.rings.number_fields import NumberField
from ringcert_verifier.rules import number_fields as rules

from ...explain.citations import Case, Citations, Lemma
from ...explain.sentences import Steps, combination, equal, say
from ..polynomials.restrictions import constants


def minpoly(case: Case) -> Steps:
    R, alpha, answer = case.ring, case.claim.element, case.claim.answer
    k = rules.prime_field(R)
    if case.code == "wrong-coefficients":
        yield say("Not all the coefficients of ${}$ lie in ${}$.", answer, k)
        return
    h = rules.over_the_prime_field(answer)
    value = R.sum([R(c) * alpha**e for e, c in enumerate(numerator(h).value) if c])
    yield say("In ${}$, put ${} = {}$. The value is ${}$.", h, R.variables[0], alpha, value)
    if case.code == "not-a-root":
        yield say("The minimal polynomial has the value $0$ there.")
    elif case.code:
        yield say(
            "But a minimal polynomial is irreducible, and {}.", case.facts.not_irreducible(h, k)
        )
    else:
        yield say(
            "So the minimal polynomial divides it. As {}, the two differ only by a constant.",
            case.facts.irreducible(h, k),
        )


def primitive_element(f: Element, lemma: Record, facts: Citations) -> Steps:
    letter = next(y for y in "yzw" if y not in f.ring.name)
    h, beta = Fractions(Polynomials(facts.Z, letter))(lemma.h), Element(f.ring, lemma.beta.value)
    yield say("Putting ${} = {}$ in ${}$ gives a multiple of ${}$.", letter, beta, h, f)
    yield say(
        "{}. So, modulo ${}$, the polynomials in ${}$ with rational coefficients form a field of "
        "dimension ${}$ over $Q$.",
        *(facts.irreducible(h, "Q"), f, beta, h.degree),
    )
    yield say(
        "All the residues modulo ${}$ have that dimension too, as ${}*{} = {}$. So they form a "
        "field, and the polynomial is irreducible.",
        *(f, h.degree // f.degree, f.degree, h.degree),
    )


def gaussian(f: Element, lemma: Record, facts: Citations) -> Steps:
    if f.degree > 0:
        weights = [Element(f.ring, w.value) for w in lemma.weights]
        over_q_i = Element(NumberField(f.ring, "Q(i)"), (f.value, 1))
        yield say(
            "its coefficients have no common factor (${}$) and {}",
            equal(combination(weights, constants([f])), 1),
            facts.irreducible(over_q_i, "Q(i)"),
        )
        return
    ((c, _),) = lemma.ring.terms(f.value)
    x, y = (*c, 0)[:2]
    if x and y:
        yield say("its norm is ${}$, and {}", x * x + y * y, facts.prime(x * x + y * y))
    else:
        p = abs(x + y)
        words = "{} and ${} ≡ 3 (mod 4)$, so ${}$ is not a sum of two squares, or a factor's norm"
        yield say(words, facts.prime(p), p, p)


def _irreducible(lemma: Record, Z: Ring) -> Known:
    return Known("irreducible", lemma.f)


LEMMAS = {
    "primitive-element": Lemma(_irreducible, primitive_element),
    "gaussian": Lemma(_irreducible, gaussian, inline=True),
}
