"""From a refutation to the mistake that it shows, in words that do not give the answer away."""

import json

import gmpy2

from ringcert_verifier import verify

from ..problems import catalogue
from ..problems.record import QUOTE, Diagnosis, Mistake, Refutation, loaded
from ..results import Result

_IN_ANY_PROBLEM: dict[str, Diagnosis] = {
    "answer-exists": Mistake("you say that there is none, but there is one"),
    "answer-is-false": QUOTE,
    "answer-is-true": QUOTE,
    "class-too-wide": QUOTE,
    "missing-solution": Mistake("all that you give are solutions, but some are missing", True),
    "not-a-solution": QUOTE,
    "not-in-ring": QUOTE,
    "wrong-length": QUOTE,
}
_UNKNOWN = Mistake("this is not a right answer")


def mistake_in(refuted: Result) -> tuple[str, Mistake]:
    """The kind of problem, and the mistake. The reason for an unknown code is kept back."""
    certificate = json.loads(refuted.certificate or "")
    kind, code = certificate["kind"], refuted.code
    own = loaded(catalogue.record(kind).mistakes) or {}
    diagnosis = own.get(code) or _IN_ANY_PROBLEM.get(code, _UNKNOWN)
    if isinstance(diagnosis, Mistake):
        return kind, diagnosis
    values = () if diagnosis is QUOTE else verify(refuted.certificate or "", gmpy2.mpz).values
    wrong = Refutation(certificate["claim"], certificate["ring"], code, refuted.reason, values)
    return kind, diagnosis(wrong)


def doubt_in(text: str, kind: str, code: str) -> str:
    """Why a wrong answer to this kind of problem may not be the student's fault, or ""."""
    doubt = catalogue.record(kind).doubt
    return loaded(doubt)(text, code) if doubt else ""
