"""The next prime."""

from ..conditions import Record, require
from ..facts import Facts
from ..functions import Function
from ..rings.base import Ring
from ..rings.residues import IntegerResidues
from ..shapes import integers
from .irreducibles import require_prime


def nextprime(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """Each c in the gap has a base b with 1 < b < c. If c were prime, b would not divide it, and
    b^(c-1) would be 1 modulo c. The number after the gap is a proved prime."""
    c: int = max(call.n, 1) + 1
    for b in witness.bases:
        require(1 < b < c, "bad-base", witness, "the base for {} must lie between 1 and it", c)
        composite = facts.Z.divides(b, c) or IntegerResidues(facts.Z, c).power(b, c - 1) != 1
        require(composite, "fermat-holds", witness, "{} does not show that {} is composite", b, c)
        c += 1
    require_prime(c, facts, witness)
    return c


FUNCTIONS = {"nextprime": Function(nextprime, {"n": "integer"}, "integer", {"bases": integers})}
