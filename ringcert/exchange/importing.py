"""From another tool's text to a verified certificate: detect, read, put in order, verify."""

import re
from collections.abc import Iterator

import gmpy2

from ringcert_generator.encoding import Fields
from ringcert_generator.provers.lemmas import Lemmas
from ringcert_generator.provers.primes import prove_prime
from ringcert_verifier import Limits, Refusal, verify

from ..engine.certificates import dump
from ..errors import InputError, Undecided
from . import gp_values, mpu, pari, primo
from .places import Place
from .steps import SMALL, Proof, Step, Steps

_DEFAULT_LIMITS = Limits()
_TITLE = re.compile(r"\[(PRIMO|MPU) - Primality Certificate\]", re.IGNORECASE)
_TITLED = {"PRIMO": primo.read, "MPU": mpu.read}


class UnknownFormat(InputError):
    """The text is not another tool's proof at all."""


def import_certificate(text: str, limits: Limits = _DEFAULT_LIMITS) -> str:
    """The JSON of a certificate that the verifier accepts, from a Primo, PARI or MPU proof.

    It raises InvalidProof for a proof that is wrong or incomplete, another InputError for text
    that cannot be read, and Undecided for a proof that is over a limit.
    """
    proof = read_proof(text, limits)
    lemmas: dict[int, tuple[Place, Fields]] = {}
    for place, lemma in _lemmas(proof):
        lemmas.setdefault(lemma["n"], (place, lemma))
    claim = {"element": proof.n, "answer": True, "holds": True}
    witness = {"lemmas": [lemma for _, lemma in lemmas.values()]} if lemmas else {}
    certificate = dump("isprime", {"type": "Z", "variables": []}, claim, witness)
    try:
        verify(certificate, gmpy2.mpz, limits)
    except Refusal as refusal:
        if refusal.verdict == "over-limit":
            raise Undecided(f"the proof is too large to verify: {refusal.reason}") from None
        index = re.match(r"\$\.witness\.lemmas\[([0-9]+)\]", refusal.path)
        place = list(lemmas.values())[int(index[1])][0] if index else proof.place
        place.invalid(f"{refusal.reason} ({refusal.code})")
    return certificate


def read_proof(text: str, limits: Limits) -> Proof:
    if len(text) > limits.bytes:
        raise Undecided(f"the file is over the limit on bytes, which is {limits.bytes}")
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    title = _TITLE.search(text)
    if title and text.startswith("\\n", title.end()):  # as gp shows a string, in quotes
        text = text[: title.end()] + text[title.end() :].partition('"')[0].replace("\\n", "\n")
    if sum(map(text.count, ",[\n")) > limits.items:
        raise Undecided(f"the file is over the limit on items, which is {limits.items}")
    steps = Steps(limits, len(text))
    if title:
        first = text.count("\n", 0, title.start()) + 1
        rest = enumerate(map(str.strip, text[title.end() :].split("\n")), first)
        lines = [(first, title[0]), *((number, line) for number, line in rest if line)]
        return _TITLED[title[1].upper()](lines, steps)
    if value := gp_values.find_value(text):
        return pari.read(*value, steps)
    if not text.strip():
        raise UnknownFormat("the file is empty")
    if '"ringcert/' in text:
        raise UnknownFormat(
            "this is a ringcert certificate already: check it with `ringcert verify`"
        )
    raise UnknownFormat(
        "the format is unknown: expected [PRIMO - Primality Certificate], "
        "[MPU - Primality Certificate], or the vector that PARI's primecert returns"
    )


def _lemmas(proof: Proof) -> Iterator[tuple[Place, Fields]]:
    """The lemmas that lead to the proof's prime, each after those that it relies on."""
    steps = {step.n: step for step in proof.steps}
    started: set[int] = set()
    finished: set[int] = set()
    # A prime waits with the place that asks for it. A step waits until its primes are finished.
    waiting: list[Step | tuple[Place, int]] = [(proof.place, proof.n)]
    while waiting:
        item = waiting.pop()
        if isinstance(item, Step):
            finished.add(item.n)
            yield item.place, item.lemma()
            continue
        place, n = item
        if n in finished:
            continue
        if n in started:
            place.invalid(f"the proof of {n} relies on itself")
        started.add(n)
        if step := steps.get(n):
            waiting += [step, *((step.place, q) for q in reversed(step.primes))]
        else:
            finished.add(n)
            yield from ((place, lemma) for lemma in _small_prime(place, n))


def _small_prime(place: Place, n: int) -> list[Fields]:
    """The proof that every format leaves out. A larger prime's proof must be in the file."""
    if n >= SMALL:
        place.invalid(f"nothing in the file proves that {n} is prime, and it is not below 2^64")
    place.require(n > 1 and gmpy2.is_prime(n), f"{n} is not prime")
    lemmas = Lemmas()
    prove_prime(n, lemmas)
    return lemmas.items
