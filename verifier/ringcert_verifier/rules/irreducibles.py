"""What is known to be prime or irreducible, or not to be: from a lemma, or at a glance.

topic          subject                          detail
"irreducible"  an irreducible element
"reducible"    a product of two non-units       the reason, in words
"nonsquare"    an integer that is not a square
"""

from typing import Any

from ..conditions import Record, require
from ..facts import Facts
from ..limits import paid
from ..methods import Method
from ..rings.base import Element
from ..text import say

TRIAL_DIVISION_BOUND = 1 << 20


@paid(lambda n, bound, facts: facts.meter.spend(50 * bound))
def _divisor_below(n: int, bound: int, facts: Facts) -> int:
    return next((d for d in range(2, bound) if n % d == 0), n)


def least_divisor(n: int, facts: Facts) -> int | None:
    """The least divisor above 1 of a small n > 1, by trial division up to its square root."""
    if not 1 < n < TRIAL_DIVISION_BOUND:
        return None
    return _divisor_below(int(n), 1 << ((n.bit_length() + 1) >> 1), facts)


def is_prime(n: int, facts: Facts) -> bool:
    """True only if n is known to be a positive prime."""
    return n > 1 and (least_divisor(n, facts) == n or bool(facts.find("irreducible", facts.Z(n))))


def require_prime(n: int, facts: Facts, place: Record) -> None:
    require(is_prime(n, facts), "missing-lemma", place, "nothing shows that {} is prime", n)


def known_flaw(a: Element, facts: Facts) -> str | None:
    """Why a is not irreducible, if that is known."""
    if not a:
        return "0 is neither prime nor irreducible"
    if a.is_unit():
        return say("{} is a unit", a)
    if a.ring.key == facts.Z.key:
        n = abs(a.value)
        if (divisor := least_divisor(n, facts)) not in (None, n):
            return say("{} is divisible by {}", a, divisor)
        a = facts.Z(n)
    reason: str | None = facts.find("reducible", a)
    return reason


def is_plainly_irreducible(f: Any) -> bool:
    """Degree 1, with no content to split off: over a field, or with a coefficient 1 or -1."""
    R = f.ring
    return f.degree == 1 and (R.over_a_field or any(c in (1, -1) for c, _ in R.terms(f.value)))


def require_irreducible(a: Element, facts: Facts, place: Record) -> None:
    n = a.ring.as_integer(a.value)
    known = (
        facts.find("irreducible", a)
        or is_plainly_irreducible(a)
        or (n is not None and not a.is_unit() and is_prime(abs(n), facts))
    )
    require(known, "missing-lemma", place, "nothing shows that {} is irreducible", a)


def certified_flaw(a: Element, facts: Facts, place: Record) -> str | None:
    """Why a is not irreducible, or None if it is. One or the other must be known."""
    flaw = known_flaw(a, facts)
    if flaw is None:
        require_irreducible(a, facts, place)
    return flaw


def require_field(modulus: Element, facts: Facts, place: Record) -> None:
    """The integers, or the polynomials over a field, are a field modulo an irreducible."""
    flaw = known_flaw(modulus, facts)
    require(flaw is None, "not-a-ring", place, "there is no such field: {}", flaw)
    require_irreducible(modulus, facts, place)


def require_nonsquare(d: Element, facts: Facts, place: Record) -> None:
    known = d.value < 0 or facts.find("nonsquare", d)
    require(known, "missing-lemma", place, "nothing shows that {} is not a square", d)


METHODS = {"irreducible": Method(require_field), "nonsquare": Method(require_nonsquare)}
