"""A primitive root or a logarithm: one integer, which may come with its modulus."""

import re

import gmpy2

from ...notation.answers.reply import MISMATCH, Reply
from ...notation.answers.values import integer
from ...notation.faults import Fault
from ...notation.rings import Json

_MODULUS = re.compile(r",? *(\()? *mod(?:ulo)? *(\{)?([0-9]{1,600})(?(2)\})(?(1) *\))$")
_OWN_NOUNS = re.compile(r"\b(?:primitive root|(?:discrete )?log(?:arithm)?|exponent)\b", re.I)


def as_solution(reply: Reply, said: str) -> str:
    """`no primitive root` says what `no solution` does."""
    return _OWN_NOUNS.sub("solution", said.replace("roots", "root"))


def _modulus(reply: Reply) -> int | None:
    """The modulus at the end of the answer, which is then left out of it."""
    found = _MODULUS.search(reply.written, max(len(reply.written) - 620, 1))
    if not found:
        return None
    reply.written, reply.end = reply.written[: found.start()], reply.start + found.start()
    return int(found[3])


def primitive_root(reply: Reply) -> Json:
    if _modulus(reply) not in (None, reply.fields["m"]):
        raise Fault(reply.end, MISMATCH)
    return integer(reply)


def exponent(reply: Reply) -> Json:
    """`k ≡ 70 (mod 96)` says that the whole class will do, so 96 must be a period of the base."""
    g, m = reply.fields["g"], reply.fields["m"]
    period = _modulus(reply) if reply.ring.is_integers and m else None
    if period is None:
        return integer(reply)
    if period == 0 or gmpy2.powmod(g, period, abs(m)) != 1 % abs(m):
        raise Fault(reply.end, "the powers of the base do not repeat with this period")
    return integer(reply) % period
