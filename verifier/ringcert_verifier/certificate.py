"""A certificate from end to end: read it, check its lemmas in order, then apply its rule."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from .conditions import PROVED, Falsehood, Record, require
from .facts import Facts
from .limits import DEFAULT_LIMITS, Limits, Meter
from .methods import by_method, method
from .reader import read_json
from .shapes import Fields, Reading, boolean, listed, matching, record, ring, tagged
from .tables import KINDS, LEMMAS, Kind, Lemma, Words
from .text import IntegerType, show

FORMAT = "ringcert/1"

Spread = Callable[..., Iterable[Any]]  # does what `map` does, perhaps on several cores

LEMMA_LIST = listed(tagged("rule", LEMMAS, lambda row: row.fields))
_WHERE = {"where": method("where")}


def _envelope(kind: Kind) -> Fields:
    return {
        "format": matching(FORMAT),
        "ring": ring,
        "claim": record({**kind.problem, "answer": kind.answer, "holds": boolean}, _WHERE),
        "witness": record({}, {**kind.witness, "where": method("calls"), "lemmas": LEMMA_LIST}),
    }


_CERTIFICATE = tagged("kind", KINDS, _envelope)


class Fact(NamedTuple):
    """What a certificate proved: its claim or, if not `holds`, that the claim is false.

    A refutation has a `code`, a `reason`, and the `values` that this quotes. The words are made
    on demand, because writing out a long integer can cost more than checking it.
    """

    certificate: Record
    holds: bool
    code: str = ""
    reason: str = ""
    values: tuple[Any, ...] = ()

    @property
    def problem(self) -> str:
        return _words(self.certificate)[0]

    @property
    def answer(self) -> str:
        return _words(self.certificate)[1]

    @property
    def claim(self) -> str:
        return _sentence(self.certificate)

    @property
    def statement(self) -> str:
        if self.holds:
            return self.claim
        is_compound = KINDS[self.certificate.kind].is_compound(self.certificate.claim)
        return "it is false that " + (f"({self.claim})" if is_compound else self.claim)


def verify(
    data: bytes | str,
    integer: IntegerType = int,
    limits: Limits = DEFAULT_LIMITS,
    spread: Spread = map,
) -> Fact:
    """The fact that a JSON certificate proves. `integer` may be a faster type, such as `mpz`."""
    facts = Facts(Meter(limits, len(data), integer))
    certificate = read_certificate(data, facts)
    kind, claim, witness = KINDS[certificate.kind], certificate.claim, certificate.witness
    if "lemmas" in witness and witness.lemmas:
        by_method("lemmas", witness.lemmas, facts, spread)
    require_ring(certificate, facts)
    require_rule_applies(kind, certificate)
    if "where" in claim:
        by_method("where", claim.where, witness, facts)
    try:
        conclusion = kind.rule(certificate.ring, claim, witness, facts)
    except Falsehood as falsehood:
        if claim.holds:
            raise
        return Fact(certificate, False, falsehood.code, falsehood.reason, falsehood.values)
    require(conclusion is PROVED, "no-conclusion", claim, "the rule came to no conclusion")
    require(claim.holds, "claim-holds", claim, "the claim is true, so it cannot be refuted")
    return Fact(certificate, True)


def word_claim(data: bytes | str, integer: IntegerType, limits: Limits) -> str:
    """The claim in a certificate, in words, with nothing checked but its shape."""
    return _sentence(read_certificate(data, Facts(Meter(limits, len(data), integer))))


def read_certificate(data: bytes | str, facts: Facts) -> Record:
    reading = Reading(facts.meter, facts.Z, [])
    certificate: Record = _CERTIFICATE(read_json(data, facts.meter.limits), "$", reading)
    if reading.faults:
        raise reading.faults[0]
    return certificate


def require_ring(place: Record, facts: Facts) -> None:
    """The ring is what its name says: that GF(p) is a field, say, rests on p being prime."""
    for hypothesis, subject in place.ring.hypotheses:
        by_method(hypothesis, subject, facts, place)


def require_rule_applies(row: Kind | Lemma, place: Record) -> None:
    R = place.ring
    applies = (R.is_domain or row.zero_divisors) and row.rings(R)
    require(applies, "wrong-ring", place, "there is no rule for this over {}", R.name)


def _sentence(certificate: Record) -> str:
    claim, R, sentence = certificate.claim, certificate.ring, KINDS[certificate.kind].sentence
    R.meter.stop()
    text = sentence(R, claim) if sentence else " = ".join(_words(certificate))
    return by_method("with-where", text, R, claim.where) if "where" in claim else text


def _words(certificate: Record) -> tuple[str, str]:
    claim, R, kind = certificate.claim, certificate.ring, KINDS[certificate.kind]
    R.meter.stop()
    problem, answer = _filled(kind.words[0], claim), _filled(kind.words[1], claim)
    problem = problem if R.key == "Z" else f"{problem} over {R.name}"
    note = kind.note(R, claim)
    return f"{problem} ({note})" if note else problem, answer


def _filled(words: Words, claim: Record) -> str:
    return words.format_map(_Shown(claim)) if isinstance(words, str) else words(claim)


class _Shown:
    def __init__(self, claim: Record) -> None:
        self.claim = claim

    def __getitem__(self, field: str) -> str:
        return show(getattr(self.claim, field))
