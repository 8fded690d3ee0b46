"""A verified certificate's primality lemmas, as the writers of other formats ask for them."""

from collections.abc import Callable
from typing import Any

import gmpy2

from ringcert_generator.pari import pari as library
from ringcert_verifier import Fact, Limits
from ringcert_verifier.cli import abbreviate

from ..engine.workers import call
from ..errors import InputError, Undecided
from . import gp_values, pari
from .places import Place
from .steps import SMALL, Curve, Steps

MINUS_ONE = ("n-1", "n-1-cube")
_RULES = (*MINUS_ONE, "n+1", "curve")


def _primecert(n: int) -> str:
    return str(library().primecert(n))


class Chain:
    """The prime `n`, and the lemma for each prime, in the order in which they were proved."""

    def __init__(self, fact: Fact, reprove: int, notify: Callable[[str], None]) -> None:
        certificate = fact.certificate
        claim, witness = certificate.claim, certificate.witness
        if not (
            certificate.kind in ("isprime", "irreducible")
            and certificate.ring.key == "Z"
            and claim.answer == claim.holds
            and claim.element.value > 0
        ):
            reason = "only a proof that a positive integer is prime can be exported"
            raise InputError(abbreviate(f"{reason}, and this one says: {fact.statement}"))
        self.n = gmpy2.mpz(claim.element.value)
        self.lemmas: dict[int, Any] = {
            lemma.n: lemma
            for lemma in (witness.lemmas if "lemmas" in witness else [])
            if lemma.rule in _RULES and lemma.n >= SMALL
        }
        self._reprove, self._notify = reprove, notify

    def rule(self, n: int) -> str:
        return str(self.lemmas[n].rule) if n in self.lemmas else ""

    def bases(self, n: int) -> dict[int, int]:
        """The primes of an n - 1 lemma, each with its base."""
        return {factor.q: factor.base % n for factor in self.lemmas[n].factors}

    def curve(self, n: int) -> Curve:
        """A curve lemma as a step, with the multiple of q that is nearest to n + 1 as its order.

        The lemma does not keep the curve's order. The checkers need only a multiple of q in
        Hasse's interval, and this is the true order whenever q is above 4 sqrt(n).
        """
        lemma = self.lemmas[n]
        s = (n + 1 + lemma.q // 2) // lemma.q
        return Curve(Place(0), n, s, lemma.q, lemma.a % n, lemma.x % n, lemma.y % n)

    def new_curves(self, n: int, obstacle: str) -> list[Curve]:
        """A new proof of n, down to 2^64, for when the format cannot state the one at hand."""
        bits = n.bit_length()
        subject = abbreviate(f"{obstacle}, which the proof of {gmpy2.mpz(n)} uses")
        if bits > self._reprove:
            raise Undecided(f"{subject}; --reprove {bits} proves that prime again with curves")
        self._notify(f"{subject}; proving that prime again with curves")
        text = call(_primecert, int(n))
        value = gp_values.find_value(text)
        assert value is not None
        proof = pari.read(*value, Steps(Limits(), len(text)))
        return [step for step in proof.steps if isinstance(step, Curve)]
