"""An interpolating polynomial, and the ways to say that there is no inverse."""

import re

import gmpy2

from ...notation.answers import words
from ...notation.answers.reply import Reply, agreed
from ...notation.answers.values import values
from ...notation.faults import Fault
from ...notation.rings import Json

_COMMON_DIVISOR = re.compile(
    r"\(?gcd(?:\ ?\((-?[0-9]{1,600})[,;]\ ?(-?[0-9]{1,600})\))?"
    r"(?:\ ?=\ ?([0-9]{1,600}))?(\ ?(?:≠|!=|>)\ ?1)?\)?",
    re.VERBOSE | re.IGNORECASE,
)
_LINK = r"[-,:; ]*(?:because|since|as|so|hence|therefore|=>|⇒)?[, ]*"
_SUBJECT = re.compile(r"(-?[0-9]{1,600}) (?=has |is )")
_MODULUS = re.compile(r" \(?mod(?:ulo)? ?([0-9]{1,600})\)?$")


def _without_reason(reply: Reply, said: str) -> str:
    """`no inverse, as gcd(6, 9) = 3` without its reason, which must be right."""
    reason = _COMMON_DIVISOR.search(said)
    if not reason or (reason.start() > 0 and reason.end() < len(said)):
        return said
    rest = said[: reason.start()] + said[reason.end() :]
    rest = re.sub(_LINK + "$" if reason.start() else "^" + _LINK, "", rest[:200])
    if words.is_none(reply, without_subject(reply, rest)):
        pair = [reply.fields["a"], reply.fields["modulus"]]
        a, m = (int(reason[1]), int(reason[2])) if reason[1] else pair
        gcd = gmpy2.gcd(a, m)
        if pair not in ([a, m], [m, a]) or gcd != int(reason[3] or gcd):
            raise Fault(reply.start, "the reason given is not right")
        return rest
    return said


def without_subject(reply: Reply, said: str) -> str:
    """`6 has no inverse modulo 9` without the problem's own numbers."""
    if (subject := _SUBJECT.match(said)) and int(subject[1]) == reply.fields["a"]:
        said = said[subject.end() :]
    if (modulus := _MODULUS.search(said)) and int(modulus[1]) == reply.fields["modulus"]:
        said = said[: modulus.start()]
    return said


def no_inverse(reply: Reply, said: str) -> str:
    return without_subject(reply, _without_reason(reply, said) if reply.ring.is_integers else said)


def interpolate(reply: Reply) -> Json:
    """The problem names no variable, so the answer may use any one letter."""
    nodes = values(reply, reply.style())
    free = reply.free_letters(nodes[-1])
    letters = reply.ring.polynomials.letters if reply.ring.polynomials else {}
    variable = reply.ring.variables[0]
    if len(free) == 1 and free[0] not in "iI":
        letters[free[0]] = letters.pop(variable)
    return agreed(nodes, reply.ring.element)
