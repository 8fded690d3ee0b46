"""A bluff for each rule of lemma: evidence that is as good as its subject allows."""

from collections.abc import Callable
from random import Random

from tests.discovery import gathered
from tests.oracle.rings import Json
from tests.properties.answers import nudged
from tests.properties.elements import FAMILIES, Elements, Z

from . import polynomial_bluffs, prime_bluffs
from .ideal_bluffs import common_divisors
from .originals import certificate, lemmas_about, ring_lemmas, some_ring


def carrier(lemmas: list[Json]) -> Json:
    """A certificate that is valid just when its lemmas are."""
    claim = {"a": 0, "b": 1, "answer": {"quotient": 0, "remainder": 0}}
    return certificate("divide", Z, claim, {"lemmas": lemmas})


def _split(random: Random) -> list[Json]:
    E = some_ring("irreducible", random)
    left, right = E.any(), random.choice([E.any(), E.unit()])
    product = left * right if random.random() < 0.8 else E.any()
    parts = dict(
        zip(("element", "left", "right"), E.write_all([product, left, right]), strict=True)
    )
    return [*ring_lemmas(E), {"rule": "split", "ring": E.description, **parts}]


def _associate(random: Random) -> list[Json]:
    E = some_ring("irreducible", random)
    of = E.any()
    parts = {"element": E.R.write(nudged(E, of)), "of": E.R.write(of)}
    return [*lemmas_about(E, parts["of"]), {"rule": "associate", "ring": E.description, **parts}]


def _divisors(random: Random) -> list[Json]:
    E = Elements(random.choice(FAMILIES["imaginary"] + FAMILIES["real"]), random)
    a = [E.R.write(E.any() or E.nonzero())]
    lemma = {"rule": "divisors", "ring": E.description, "element": a[0]}
    return [*ring_lemmas(E), {**lemma, "divisors": common_divisors(E, a)}]


LEMMA_BLUFFS: dict[str, Callable[[Random], list[Json]]] = {
    "n-1": prime_bluffs.n_minus_1,
    "n-1-cube": prime_bluffs.n_minus_1_cube,
    "n+1": prime_bluffs.n_plus_1,
    "curve": prime_bluffs.curve,
    "fermat": prime_bluffs.fermat,
    "nonsquare": prime_bluffs.nonsquare,
    "berlekamp": polynomial_bluffs.berlekamp,
    "rabin": polynomial_bluffs.rabin,
    "roots": polynomial_bluffs.roots,
    "eisenstein": polynomial_bluffs.eisenstein,
    "trace": polynomial_bluffs.trace,
    "line": polynomial_bluffs.line,
    "gauss": polynomial_bluffs.gauss,
    "split": _split,
    "associate": _associate,
    "divisors": _divisors,
}


def bluffed_lemma(rule: str, random: Random) -> Json:
    """The lemma after those that support it, and often a claim that leans on it."""
    lemmas = gathered(__package__, "LEMMA_BLUFFS")[rule](random)
    if rule not in LEMMA_BLUFFS:  # it need not be about irreducibility
        return carrier(lemmas)
    last = lemmas[-1]
    if "modulus" in last.get("ring", {}):
        lemmas = [*ring_lemmas(Elements(last["ring"], random)), *lemmas]
        lemmas = [lemma for i, lemma in enumerate(lemmas) if lemma not in lemmas[:i]]
    subject = next(last[key] for key in ("element", "f", "n") if key in last)
    ring = last.get("ring", Z if "n" in last else FAMILIES["Q[x]"][0])
    claim = {"element": subject, "answer": True}
    return certificate("irreducible", ring, claim, {"lemmas": lemmas})
