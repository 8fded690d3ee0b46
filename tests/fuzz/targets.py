"""What is fuzzed. Each target returns on an outcome that is documented, and raises on any other."""

import pickle
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import gmpy2

from ringcert.engine.certificates import dump
from ringcert.errors import InputError, Undecided, Unreadable
from ringcert.exchange import import_certificate
from ringcert.exchange.holdings import packed_proofs
from ringcert.files import open_text
from ringcert.files.claims import read_claims
from ringcert.files.parameters import read_parameters
from ringcert.notation import read_claim, read_statement
from ringcert_verifier import Limits, Refusal, verify, word_claim

from .sessions import sessions

# Low enough that no input holds up the search. The limits have their own tests.
LIMITS = Limits(work=30_000_000, steps=30_000_000)
SUFFIXES = (".txt", ".csv", ".jsonl")


def _outcome(data: bytes, integer: Callable[[Any], int]) -> tuple[str, ...]:
    try:
        fact = verify(data, integer, LIMITS)
    except Refusal as refusal:
        return refusal.verdict, refusal.code, refusal.path, refusal.reason
    return "valid", fact.statement, fact.reason


def certificate(data: bytes) -> str:
    """A fact or a refusal, and the same one with either type of integer."""
    pure, fast = _outcome(data, int), _outcome(data, gmpy2.mpz)
    if pure != fast and "over-limit" not in (pure[0], fast[0]):
        raise AssertionError(f"int gives {pure}, but mpz gives {fast}")
    return fast[0]


def notation(data: bytes) -> str:
    """A statement, or a problem and an answer with a zero byte between them.

    A claim that is read must have a shape that the verifier knows.
    """
    problem, apart, answer = data.decode(errors="replace").partition("\0")
    try:
        kind, ring, fields = read_claim(problem, answer) if apart else read_statement(problem)
    except (Unreadable, Undecided) as error:
        return type(error).__name__
    if "answer" in fields:
        try:
            word_claim(dump(kind, ring, {**fields, "holds": True}, {}), gmpy2.mpz, LIMITS)
        except Refusal as refusal:
            if refusal.verdict == "malformed":
                raise
    return "read"


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory()


def claims(data: bytes) -> str:
    """A file of claims, under each kind of name. Every fault must come back as a row."""
    rows = []
    for suffix in SUFFIXES:
        path = Path(_scratch().name, f"claims{suffix}")
        path.unlink(missing_ok=True)  # truncating a file can wait for the disk
        path.write_bytes(data)
        rows += read_claims(str(path))
    if not all(isinstance(row.text, str) and isinstance(row.id, str | int) for row in rows):
        raise AssertionError("a row has a field of the wrong type")
    return "read" if any(not row.fault for row in rows) else "nothing"


def importers(data: bytes) -> str:
    """Another tool's proof. What comes out must be about a number that GMP also finds prime."""
    with suppress(InputError, Undecided):
        text = import_certificate(data.decode(errors="replace"), LIMITS)
        n = verify(text, gmpy2.mpz).certificate.claim.element.value
        if not gmpy2.is_prime(n):
            raise AssertionError(f"{n} was imported as a prime")
        return "imported"
    return "refused"


def parameters(data: bytes) -> str:
    """A file of parameters. Each row is a fault, or a claim that the notation can read."""
    path = Path(_scratch().name, "parameters")
    path.unlink(missing_ok=True)
    path.write_bytes(data)
    with open_text(path) as file:
        try:
            rows = [row for row in read_parameters(file) or () if not row.fault]
        except InputError:
            return "refused"
    for row in rows:
        with suppress(Undecided):
            read_statement(row.text)
    return "read" if rows else "nothing"


def holdings(data: bytes) -> str:
    """A file given with --using. Each lemma that it offers is for the number that it is under."""
    path = Path(_scratch().name, "held")
    path.unlink(missing_ok=True)
    path.write_bytes(data)
    with suppress(InputError, Undecided):
        held = pickle.loads(packed_proofs([str(path)], LIMITS, print))
        for n, proof in held.items():
            if n.bit_length() < 1000 and gmpy2.mpz(proof()["n"]) != n:
                raise AssertionError(f"the lemma under {n} is for another number")
        return "read" if held else "nothing"
    return "refused"


TARGETS = {
    target.__name__: target
    for target in (certificate, notation, claims, importers, parameters, holdings, sessions)
}
