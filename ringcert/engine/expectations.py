"""Whether a certificate's ring and claim are the ones that a user expected."""

from fractions import Fraction
from functools import lru_cache
from math import isqrt
from typing import NamedTuple

from gmpy2 import mpz

from ringcert_generator.domains import domain
from ringcert_generator.encoding import Json
from ringcert_verifier import Limits, Refusal, verify
from ringcert_verifier.certificate import read_certificate
from ringcert_verifier.conditions import Falsehood, Record
from ringcert_verifier.facts import Facts
from ringcert_verifier.limits import Meter
from ringcert_verifier.reader import read_json
from ringcert_verifier.rings.base import Element, Ring

from ..errors import InputError, Undecided, Unreadable
from ..notation import Claim, read_statement
from ..problems import catalogue
from ..problems.record import loaded
from .certificates import dump


@lru_cache(maxsize=1)
def read_expectation(text: str) -> Claim:
    try:
        claim = read_statement(text, asserted=True)
    except (Unreadable, Undecided) as error:
        raise InputError(f"the expected claim cannot be read: {error}") from None
    if "answer" not in claim.fields:
        raise InputError("the expected claim needs an answer: write `problem = answer`")
    return claim


def is_expected(certificate: str, expect: str, limits: Limits) -> bool:
    """For a valid proof. Neither the spelling of a value nor the order of an answer matters."""
    kind, ring, fields = read_expectation(expect)
    claim = {**fields, "holds": True}
    try:
        proved, wanted = (
            _canonical(certificate, limits),
            _canonical(dump(kind, ring, claim, {}), limits),
        )
    except Refusal:  # the expectation is over a limit, or is not in its ring
        return False
    if proved == wanted:
        return True
    if _unordered(proved) != _unordered(wanted):
        return False
    try:  # The expectation is not the very claim, so the verifier has its say on it too.
        verify(dump(kind, ring, claim, read_json(certificate, limits)["witness"]), mpz, limits)
    except Refusal as refusal:  # A witness may follow the order of its own answer.
        return not isinstance(refusal, Falsehood) and refusal.code != "ill-posed"
    return True


def _canonical(certificate: str, limits: Limits) -> Claim:
    """The ring is given by its name, which has the letters that are printed."""
    read = read_certificate(certificate, Facts(Meter(limits, len(certificate), mpz)))
    written = read_json(certificate, limits)
    fields = _respelt(written["claim"], read.claim, _Setting(read.ring, _plain(written["ring"])))
    return Claim(read.kind, {"name": read.ring.name}, fields)


def _unordered(claim: Claim) -> Claim:
    comparable = catalogue.has_record(claim.kind) and catalogue.record(claim.kind).comparable
    if not comparable or claim.fields["answer"] is None:
        return claim
    return claim._replace(
        fields={**claim.fields, "answer": loaded(comparable)(claim.fields["answer"])}
    )


class _Setting(NamedTuple):
    """The ring in force, as the verifier has it and as it is written."""

    ring: Ring
    description: Json


def _respelt(written: Json, read: object, setting: _Setting) -> Json:
    """JSON with one spelling for each value. What the verifier read shows which are elements."""
    if isinstance(read, Element):
        if read.ring.key != setting.ring.key:  # such as the polynomial of a problem over Z
            return read.value
        R = domain(setting.description)
        has_terms = len(read.ring.variables) > 1 and "variables" in R.description
        spelling = domain({**R.description, "sparse": True}) if has_terms else R
        return spelling.encode(R.decode(_plain(written)))
    if isinstance(read, Record) and isinstance(written, dict):
        if isinstance(vars(read).get("ring"), Ring):
            setting = _Setting(read.ring, _plain(written["ring"]))
        fields = {
            key: _respelt(written[key], vars(read).get(key), setting) for key in sorted(written)
        }
        return _in_lowest_terms(fields)
    if isinstance(read, list) and isinstance(written, list) and len(read) == len(written):
        return [_respelt(*pair, setting) for pair in zip(written, read, strict=True)]
    return _plain(written)


def _plain(written: Json) -> Json:
    """With no integer in quotes."""
    if isinstance(written, dict):
        return {key: _plain(item) for key, item in written.items()}
    if isinstance(written, list):
        return list(map(_plain, written))
    is_numeral = isinstance(written, str) and written.removeprefix("-").isdecimal()
    return int(mpz(written)) if is_numeral else written


def _in_lowest_terms(fields: dict[str, Json]) -> Json:
    """A fraction, or a real number (a + b*sqrt(d))/denominator, by its value."""
    if not (fields.get("denominator") and all(type(n) is int for n in fields.values())):
        return fields
    if fields.keys() == {"numerator", "denominator"}:
        return Fraction(fields["numerator"], fields["denominator"])
    if fields.keys() != {"a", "b", "d", "denominator"}:
        return fields
    a, b = (Fraction(fields[key], fields["denominator"]) for key in "ab")
    root = isqrt(max(fields["d"], 0))
    return (a + b * root, 0) if root * root == fields["d"] else (a, b * abs(b) * fields["d"])
