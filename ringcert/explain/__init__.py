"""A verified certificate as a proof that a person can follow.

A problem's record gives its proof, and the families' LEMMAS give those of the lemmas.
"""

import sys
from collections.abc import Mapping

from ringcert_verifier import Fact
from ringcert_verifier.rings import Element, Integers, Ring

from ..problems import catalogue
from ..problems.record import loaded
from .checking import NotWorked
from .citations import Case, Citations, Cited, Lemma
from .proofs import Proof, Section
from .sentences import Steps, say, series, with_free_letters
from .working import Judge, working

__all__ = ["explain", "worked"]

LEMMAS: Mapping[str, Lemma] = catalogue.table("LEMMAS")
_MOST_PROVED, _MOST_STATED = 6, 12


def explain(fact: Fact) -> Proof:
    """The proof of a fact that `verify` returned, and of the first few lemmas that it cites."""
    certificate = fact.certificate
    R, witness = certificate.ring, certificate.witness
    R.meter.most_steps = sys.maxsize  # what was verified within the limits is now worked again
    facts = Citations(R.meter, witness.lemmas if "lemmas" in witness else [], LEMMAS)
    proof_of = catalogue.record(certificate.kind).proof
    assert proof_of, "a test holds that every kind has a proof"
    case = Case(R, certificate.claim, witness, fact.code, facts)
    given = catalogue.table("STATEMENTS")["where-proof"](case) if "where" in case.claim else ()
    steps = [*given, *loaded(proof_of)(case)]
    sections = [_section(R, say("${}$", fact.claim), [*_setting(R, facts), *steps])]
    # The list grows as it is read, since a lemma's proof cites other lemmas.
    for number, cited in enumerate(facts.cited, 1):
        if number > _MOST_STATED:
            break
        subject, lemma = cited.subject, cited.lemma
        proof = (
            list(LEMMAS[lemma.rule].steps(subject, lemma, facts)) if number <= _MOST_PROVED else []
        )
        sections.append(_section(subject.ring, _statement(cited, facts), proof))
    return Proof(fact.holds, sections[0], sections[1:], len(facts.cited))


def worked(fact: Fact, is_proved: Judge) -> Proof:
    """The fact's problem, worked as a student would. Failing that, its proof, with a `note`."""
    try:
        return working(fact, is_proved)
    except NotWorked as absence:
        return explain(fact)._replace(note=f"{absence.reason}, so here is a proof.")


def _section(R: Ring, statement: str, steps: list[str]) -> Section:
    statement, *steps = with_free_letters([statement, *steps])
    return Section(R, statement, [step[0].upper() + step[1:] for step in steps])


def _setting(R: Ring, facts: Citations) -> Steps:
    """What the reader must know about the ring."""
    irreducibles = [a for name, a in R.hypotheses if name == "irreducible"]
    if irreducibles and not isinstance(irreducibles[0].ring, Integers):
        reasons = [facts.irreducible(f, f.ring.field) for f in irreducibles]  # type: ignore[attr-defined]
        yield say("The coefficients form a field, because {}.", series(reasons))
    elif irreducibles:
        p, *moduli = irreducibles
        prime = facts.prime(p.value)
        if moduli:
            yield say(
                "Coefficients are taken modulo ${}$ and modulo ${}$. They form a field, because "
                "{} and {}.",
                *(p, moduli[0], prime, facts.irreducible(moduli[0], say("GF({})", p))),
            )
        else:
            yield say("Coefficients are taken modulo ${}$. They form a field, as {}.", p, prime)
    for d in [a.value for name, a in R.hypotheses if name == "nonsquare"]:
        if d > 0:
            reason = facts.because("nonsquare", facts.Z(d))
            yield say("The number $sqrt({})$ is irrational{}.", d, reason)


def _statement(cited: Cited, facts: Citations) -> str:
    a: Element = cited.subject
    if statement := LEMMAS[cited.lemma.rule].statement:
        return statement(a, facts)
    if isinstance(a.ring, Integers):
        return say("${}$ is {}.", a, "prime" if a.value > 0 else "irreducible")
    return say("${}$ is irreducible in ${}$.", a, a.ring.name)
