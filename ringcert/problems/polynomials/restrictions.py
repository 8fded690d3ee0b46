"""Coprime and irreducible polynomials over any coefficients, shown in one variable."""

from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings import Element
from ringcert_verifier.rings.fractions import numerator
from ringcert_verifier.rings.polynomials import ExtensionField
from ringcert_verifier.rules.restrictions import restrict

from ...explain.citations import Citations, Lemma
from ...explain.sentences import Steps, combination, equal, listing, say, series


def _substitution(f: Element, to: Record) -> str:
    """Where the field is a larger one, the generator of the coefficients is replaced too."""
    R, T = numerator(f).ring, numerator(to.ring(1)).ring
    places = list(zip(R.variables, map(numerator, to.images), strict=True))
    S, generators = R.scalars, list[Element]()
    while isinstance(S, ExtensionField) and R.scalars.key != T.scalars.key:
        generators.append(S.polynomials([0, 1]))
        S = S.polynomials.base
    places += zip(generators, map(numerator, reversed(to.roots)), strict=False)
    return say("{} in ${}$", series([say("${} = {}$", *place) for place in places]), to.ring.name)


def _kept(to: Record) -> str:
    if all(x.degree <= 1 for x in to.images):
        return "keeps its degree"
    return "keeps its degree, when each variable counts as the degree of its image or as 1"


def constants(polynomials: list[Any]) -> list[Element]:
    R = polynomials[0].ring
    zeros = (0,) * len(R.variables)
    terms = [(c, zeros) for f in polynomials for c, _ in R.terms(f.value)]
    return [Element(R, R.from_terms([term])) for term in terms]


def coprime(cofactors: list[Element], witness: Record, facts: Citations) -> Steps:
    to, polynomials = witness.to, list(map(numerator, cofactors))
    images, kept = zip(*[restrict(f, to, facts) for f in cofactors], strict=True)
    constant = equal(combination(to.coefficients, images), to.ring.dot(to.coefficients, images))
    yield say(
        "In {}, put {}. This gives {}, and a combination is a non-zero constant: ${}$.",
        *(listing(polynomials), _substitution(cofactors[0], to), listing(images), constant),
    )
    yield say(
        "${}$ {}, so each of its factors does. A common factor would become a divisor of the "
        "constant, so it must itself be constant.",
        *(polynomials[kept.index(True)], _kept(to)),
    )
    if not cofactors[0].ring.over_a_field:
        combined = equal(combination(witness.weights, constants(cofactors)), 1)
        yield say("It then divides every coefficient, and so their combination ${}$.", combined)
    yield say("So the only common factors of {} are units.", listing(cofactors))


def irreducible(f: Element, lemma: Record, facts: Citations) -> Steps:
    image, _ = restrict(f, lemma.to, facts)
    yield say(
        "In ${}$, put {}. This gives ${}$, so the polynomial {}.",
        *(numerator(f), _substitution(f, lemma.to), image, _kept(lemma.to)),
    )
    yield say("There {}.", facts.irreducible(image))
    yield say(
        "Two non-constant factors of the polynomial would keep their degrees too, and would split "
        "that one. So there are none."
    )


LEMMAS = {"restriction": Lemma(lambda lemma, Z: Known("irreducible", lemma.f), irreducible)}
