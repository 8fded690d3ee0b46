"""A worker's side of `--using`: the proofs that it was sent, and verifying what rests on them."""

import pickle
import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

import gmpy2

from ringcert_generator.encoding import Fields, decode_integer
from ringcert_generator.provers.supply import Supply, supply, supplying
from ringcert_verifier import Fact, Limits, Refusal, verify
from ringcert_verifier.limits import modular_cost
from ringcert_verifier.reader import read_json

from ..errors import InputError, Undecided
from ..results import Result
from .workers import off_the_clock, seconds_allowed

_POWERS_IN_A_LEMMA = 12  # at most, besides two for each of its factors


class Held:
    """The proof of one prime, from others: a function that gives its lemma, and its file."""

    def __init__(self, source: str, lemma: Callable[[], Fields]) -> None:
        self.source, self.lemma = source, lemma

    def __call__(self) -> Fields:
        try:
            return self.lemma()
        except InputError as error:
            raise Undecided(f"the proof in {self.source} is wrong: {error}") from None


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Mapping[int, Held]:
    held: Mapping[int, Held] = pickle.loads(packed) if packed else {}
    return held


def _run(
    decide: Callable[..., Result], held: Mapping[int, Held], *task: Any, **more: Any
) -> Result:
    with supplying(Supply(held, seconds_allowed(), off_the_clock)):
        return decide(*task, **more)


def supplied(decide: Callable[..., Result], packed: bytes) -> Callable[..., Result]:
    """`decide`, with these proofs at hand. `packed` is from `exchange.holdings.packed_proofs`."""
    return partial(_run, decide, _unpacked(packed))


def _work(n: int, lemma: Fields) -> int:
    powers = _POWERS_IN_A_LEMMA + 2 * len(lemma.get("factors", ()))
    return powers * n.bit_length() * modular_cost(n)


def verify_with_supplied(text: str, limits: Limits) -> Fact:
    """The supplied lemmas get the work and the room that they need, on top of the limits."""
    used = supply().used
    limits = limits._replace(
        work=limits.work + sum(_work(n, lemma) for n, lemma in used.items()),
        bytes=limits.bytes + sum(4 * n.bit_length() for n in used),
    )
    try:
        with off_the_clock():
            return verify(text, gmpy2.mpz, limits)
    except Refusal as refusal:
        if place := re.match(r"\$\.witness\.lemmas\[([0-9]+)\]", refusal.path):
            lemma = read_json(text, limits)["witness"]["lemmas"][int(place[1])]
            held = supply().lemmas.get(decode_integer(lemma.get("n", 0)))
            if isinstance(held, Held) and refusal.verdict != "over-limit":
                reason = f"the proof in {held.source} is wrong: {refusal.reason} ({refusal.code})"
                raise Undecided(reason) from None
        raise
