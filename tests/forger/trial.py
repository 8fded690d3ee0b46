"""Forgeries put to the verifier, and what it accepts put to the oracle."""

import json
import traceback
from collections import Counter
from dataclasses import dataclass, field

import gmpy2

from ringcert_verifier import Fact, Limits, Refusal, verify
from tests.oracle import Truth, judge, judge_lemma
from tests.oracle.rings import Json
from tests.reading_back import misreading

from .lemma_bluffs import carrier

# A forged exponent should cost milliseconds.
LIMITS = Limits(exponent=2000, steps=100_000_000, work=200_000_000)

REFUSED, MALFORMED = "refused", "malformed"
TRUE, NOT_JUDGED = "accepted and true", "accepted, not judged"
FALSE, CRASH = "false acceptances", "crashes"


class Caught(AssertionError):
    """The verifier accepted something false, or crashed."""

    def __init__(self, outcome: str, detail: str, text: str) -> None:
        super().__init__(f"{detail}\n{text}")
        self.outcome = outcome


def _verified(text: str, integer: type) -> Fact:
    try:
        fact = verify(text, integer, LIMITS)
        fact.statement.encode()  # the words are made on demand, and could crash too
    except Refusal:
        raise
    except Exception:
        raise Caught(CRASH, traceback.format_exc(), text) from None
    return fact


def _judged(forgery: Json, fact: Fact, text: str) -> str:
    truth = judge(forgery["kind"], forgery["ring"], forgery["claim"])
    wanted = Truth.TRUE if forgery["claim"]["holds"] else Truth.FALSE
    if truth not in (wanted, Truth.UNKNOWN) or fact.holds != forgery["claim"]["holds"]:
        raise Caught(FALSE, f"accepted: {fact.statement}; but the claim is {truth.value}", text)
    truths = [truth]
    for lemma in forgery["witness"].get("lemmas", []):
        truths.append(judge_lemma(lemma))
        if truths[-1] not in (Truth.TRUE, Truth.UNKNOWN):
            raise Caught(FALSE, f"accepted a lemma that is {truths[-1].value}: {lemma}", text)
    return NOT_JUDGED if Truth.UNKNOWN in truths else TRUE


@dataclass
class Trial:
    """Counts each distinct forgery once. With `crashes_count` off, a crash is a refusal.

    With `reads_back`, each accepted claim is printed and checked again, and `misread` keeps those
    that then get another verdict.
    """

    crashes_count: bool = True
    reads_back: bool = False
    misread: dict[str, str] = field(default_factory=dict)
    _read_back: set[str] = field(default_factory=set)
    outcomes: Counter[str] = field(default_factory=Counter)
    codes: Counter[str] = field(default_factory=Counter)
    _passed: set[int] = field(default_factory=set)

    def exclude(self, original: Json) -> None:
        """An honest certificate is no forgery, should a move lead back to it."""
        self._passed.add(hash(json.dumps(original)))

    def _outcome(self, forgery: Json, text: str) -> str:
        try:
            fact = _verified(text, gmpy2.mpz if len(text) % 2 else int)
        except Refusal as refusal:
            self.codes[refusal.code] += 1
            return MALFORMED if refusal.verdict == "malformed" else REFUSED
        except Caught:
            if self.crashes_count:
                raise
            return REFUSED
        if self.reads_back and fact.claim not in self._read_back:
            self._read_back.add(fact.claim)
            if fault := misreading(fact):
                self.misread[fault] = text
        return _judged(forgery, fact, text)

    def _try(self, forgery: Json) -> None:
        text = json.dumps(forgery)
        if hash(text) not in self._passed:
            self.outcomes[self._outcome(forgery, text)] += 1
            self._passed.add(hash(text))

    def submit(self, forgery: Json) -> None:
        """As a proof, as a refutation, and its lemmas alone. Raises Caught."""
        for holds in (True, False):
            self._try({**forgery, "claim": {**forgery["claim"], "holds": holds}})
        if lemmas := forgery["witness"].get("lemmas"):
            self._try(carrier(lemmas))
