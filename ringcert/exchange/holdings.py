"""The proofs of primes in files that a user holds, by their number. Nothing here is verified:
a lemma is checked in each certificate that takes it."""

import json
import os
import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

import gmpy2

from ringcert_generator.provers.primes import PRIME_RULES, primes_cited
from ringcert_verifier import Limits

from ..engine.supplied import Held
from ..errors import InputError, Undecided
from ..files import files_in, read_text
from .importing import UnknownFormat, read_proof

_DECODER = json.JSONDecoder(parse_int=gmpy2.mpz)
_ANY_WORK = 1 << 100


def _documents(text: str) -> Iterator[Any]:
    """One certificate, or several in a row."""
    while text := text.lstrip("\ufeff \t\n"):
        document, end = _DECODER.raw_decode(text)
        yield document
        text = text[end:]


def _ours(path: str, text: str) -> Iterator[tuple[int, Held]]:
    try:
        for document in _documents(text):
            for lemma in document["witness"].get("lemmas", []):
                if lemma["rule"] in PRIME_RULES:
                    n, cited = int(gmpy2.mpz(lemma["n"])), primes_cited(lemma)
                    if n < 2 or not all(1 < q <= 2 * n for q in cited):
                        raise ValueError
                    yield n, Held(path, partial(dict, lemma))
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        raise InputError("this certificate is damaged; `ringcert verify` says where") from None


def proofs_in(path: str, limits: Limits) -> dict[int, Held]:
    text = read_text(path, limits.bytes)
    try:
        if text.lstrip("\ufeff \t\n").startswith("{") and '"ringcert/' in text:
            return dict(_ours(path, text))
        steps = read_proof(text, limits._replace(work=_ANY_WORK)).steps
        return {int(step.n): Held(path, step.lemma) for step in steps}
    except (InputError, Undecided) as error:
        raise type(error)(f"{path}: {error}") from None


def packed_proofs(paths: Iterable[str], limits: Limits, notify: Callable[[str], None]) -> bytes:
    """Every proof in these files and folders, ready to send to a worker.

    A file that is named must be readable. In a folder, one that is not costs only itself.
    """
    held: dict[int, Held] = {}
    for path in paths:
        if not os.path.isdir(path):
            held = proofs_in(path, limits) | held
            continue
        found: dict[int, Held] = {}
        for file in files_in(path):
            try:
                for n, proof in proofs_in(file, limits).items():
                    found.setdefault(n, proof)
            except UnknownFormat:
                continue
            except (InputError, Undecided, OSError) as error:
                notify(f"{error}; it is not used")
        if not found:
            notify(f"{path} holds no proof of a prime")
        held = found | held
    return pickle.dumps(held)
