"""Discrete logarithms modulo m, in Z and in GF(q)[x]. The base need not be a unit."""

from ..conditions import PROVED, Proved, Record, claims, refute, require
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.residues import ResidueRing
from ..shapes import element, integer, or_none, record
from ..tables import Kind
from .arithmetic import FACTORS
from .cyclic_groups import exact_order, is_one, modulo, z_or_gf_q


def _modulo_divisor(m: Element, place: Record) -> ResidueRing:
    require(place.divisor.divides(m), "not-a-divisor", place, "this does not divide m")
    return modulo(place.divisor)


def _candidates(claim: Record, known: Record, facts: Facts) -> tuple[int, int]:
    """j and t such that every logarithm is j + ti with i >= 0. Modulo a divisor of m, j is the
    least logarithm and t is the order of g."""
    A, j = _modulo_divisor(claim.m, known), known.logarithm
    g = A.residue(claim.g)
    t = exact_order(g, pow, is_one, known, facts)
    require(0 <= j < t, "bad-exponent", known, "the logarithm must be from 0 to below the order")
    require(g**j == A.residue(claim.h), "wrong-power", known, "this is not a logarithm there")
    return j, t


def _rule_out(claim: Record, j: int, t: int, cycle: Record) -> None:
    """No j + ti is a logarithm. The first few i are tried modulo m. For the rest, modulo a divisor
    of m, the u-th powers of g^(j + ti) go round a cycle that does not hold h^u."""
    start, length, u = cycle.start, cycle.length, cycle.power
    require(min(start, length - 1, u) >= 0, "bad-exponent", cycle, "a count is too small")
    A = modulo(claim.m)
    g, h = A.residue(claim.g), A.residue(claim.h)
    a, step = g**j, g**t
    for _ in range(start):
        require(a != h, "is-a-logarithm", cycle, "an exponent before the cycle is a logarithm")
        a = a * step
    B = _modulo_divisor(claim.m, cycle)
    first, step, h = (B.residue(value) ** u for value in (a, step, h))
    a = first
    for _ in range(length):
        require(a != h, "in-the-cycle", cycle, "h^u is in the cycle")
        a = a * step
    require(a == first, "open-cycle", cycle, "the powers do not come back to the first")


def dlog(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    A, k = modulo(claim.m), claim.answer
    g, h = A.residue(claim.g), A.residue(claim.h)
    if k is not None:
        claims(k >= 0, "negative", "a logarithm must not be negative")
        power = g**k
        claims(power == h, "wrong-power", "that power is {}, not {}, modulo {}", power, h, claim.m)
        return PROVED
    if "logarithm" in witness:
        k = witness.logarithm
        require(k >= 0, "bad-exponent", witness, "the logarithm must not be negative")
        require(g**k == h, "wrong-power", witness, "this is not a logarithm")
        refute("answer-exists", "{} is a logarithm", k)
    j, t = _candidates(claim, witness.known, facts) if "known" in witness else (0, 1)
    _rule_out(claim, j, t, witness.cycle)
    return PROVED


KINDS = {
    "dlog": Kind(
        dlog,
        ("dlog({h}, {g}, {m})", "{answer}"),
        {"h": element, "g": element, "m": element},
        or_none(integer),
        {
            "logarithm": integer,
            "known": record({"divisor": element, "logarithm": integer, **FACTORS}),
            "cycle": record(
                {"divisor": element, "power": integer, "start": integer, "length": integer}
            ),
        },
        z_or_gf_q,
    ),
}
