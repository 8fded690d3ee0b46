"""A certificate's lemmas, checked in order. Each adds what it proves to the facts."""

from typing import Any

from .certificate import Spread, require_ring, require_rule_applies
from .conditions import Record, Refusal
from .facts import Facts
from .limits import within
from .methods import Method
from .tables import LEMMAS


def check_lemmas(lemmas: list[Record], facts: Facts, spread: Spread = map) -> None:
    for lemma in lemmas:
        if "ring" in lemma:
            require_rule_applies(LEMMAS[lemma.rule], lemma)
    rows = [LEMMAS[lemma.rule] for lemma in lemmas]
    work = [row.work(lemma) for row, lemma in zip(rows, lemmas, strict=True)]
    within("work", sum(work), facts.meter.most_work, "$.witness.lemmas")
    unchained = sum(amount for row, amount in zip(rows, work, strict=True) if not row.chained)
    within("work", unchained, facts.meter.most_unchained_work, "$.witness.lemmas")
    unfinished = []
    try:
        for row, lemma in zip(rows, lemmas, strict=True):
            if "ring" in lemma:
                require_ring(lemma, facts)
            known = row.rule(lemma, facts)
            unfinished += [lemma] if row.rest else []
            facts.add(known, lemma)
    finally:  # after a refusal too, since the fault of an earlier lemma comes first
        for lemma, outcome in zip(unfinished, spread(finish, unfinished), strict=True):
            if outcome != lemma.path:
                raise outcome


def finish(lemma: Record) -> str | Refusal:
    """The lemma's path if the rest of it holds, so that no answer can stand for another's."""
    rest: Any = LEMMAS[lemma.rule].rest
    try:
        rest(lemma)
    except Refusal as refusal:
        return refusal
    return lemma.path


METHODS = {"lemmas": Method(check_lemmas)}
