"""Orders and generators among the units modulo m, in Z and in GF(q)[x]."""

from collections.abc import Callable
from typing import TypeVar

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring
from ..rings.residues import ResidueRing, residue_ring
from ..shapes import element, integer, or_none, record
from ..tables import Kind, only_z
from .arithmetic import FACTORS, Powers, factorisation, prime_powers, product, totient
from .irreducibles import certified_flaw

T = TypeVar("T")


def lowered(a: T, powers: Powers, power: Callable[[T, int], T], facts: Facts) -> list[T]:
    """a^(k/q) for each prime q of k, the product of the powers. Halves share their work."""
    if len(powers) < 2:
        return [power(a, product([(q, e - 1)], facts)) for q, e in powers]
    low, high = powers[: len(powers) >> 1], powers[len(powers) >> 1 :]
    return [
        *lowered(power(a, product(high, facts)), low, power, facts),
        *lowered(power(a, product(low, facts)), high, power, facts),
    ]


def exact_order(
    a: T, power: Callable[[T, int], T], is_one: Callable[[T], bool], witness: Record, facts: Facts
) -> int:
    """In any group: if a^k = 1, the order of a divides k. If it were less, it would divide k/q
    for some prime q of k."""
    powers = prime_powers(witness, facts)
    k, lower = product(powers, facts), lowered(a, powers, power, facts)
    last = power(lower[0], powers[0][0]) if powers else a
    require(is_one(last), "wrong-order", witness, "the order does not divide {}", k)
    require(not any(map(is_one, lower)), "not-least", witness, "the order is less than {}", k)
    return k


def is_one(a: Element) -> bool:
    return bool(a.value == a.ring.one)


def modulo(m: Element) -> ResidueRing:
    well_posed(m, "the modulus must not be 0")
    return residue_ring(m.ring, m.value)


def order(R: Ring, call: Record, witness: Record, facts: Facts) -> int | None:
    """A unit cannot turn a residue that is not 0 into 0."""
    A = modulo(call.m)
    a = A.residue(call.a)
    if "annihilator" not in witness:
        return exact_order(a, pow, is_one, witness, facts)
    b = A.residue(witness.annihilator)
    require(b, "zero-annihilator", witness, "the annihilator must not be 0 modulo m")
    require(not a * b, "not-annihilated", witness, "a times the annihilator is not 0 modulo m")
    return None


def _generates(g: Element, N: int, witness: Record, facts: Facts) -> None:
    """Among N units, the order of a unit g divides N. It is N if no g^(N/q) is 1."""
    if "period" in witness:
        k = witness.period
        require(0 < k < N, "bad-exponent", witness, "the period must lie between 0 and {}", N)
        require(is_one(g**k), "wrong-order", witness, "the power is not 1")
        reason = "the powers of {} come back to 1 after {} steps, but there are {} units"
        refute("order-too-small", reason, g, k, N)
    lower = lowered(g, factorisation(N, witness, facts), pow, facts)
    require(not any(map(is_one, lower)), "not-least", witness, "the order is less than {}", N)


def isprimitive(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    """Modulo an irreducible f of degree n over GF(q), there are q^n - 1 units."""
    f = call.f
    flaw = certified_flaw(f, facts, witness)
    claims(flaw is None, "not-irreducible", "{}", flaw)
    x = modulo(f)([0, 1])
    claims(x, "not-a-unit", "{} is 0 modulo {}", R([0, 1]), f)
    _generates(x, R.residue_count(f.value) - 1, witness, facts)
    return True


def primroot(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """A cyclic group has at most two square roots of 1. If s is not 1 or -1 but is a root, then
    1 and -1 differ, since m > 2, and so there are three."""
    m = claim.m
    well_posed(m >= 1, "the modulus must be positive")
    A = modulo(R(m))
    if "root" in witness:
        s = A(witness.root)
        require(is_one(s * s), "not-a-root", witness, "its square is not 1 modulo m")
        require(s not in (A(1), A(-1)), "trivial-root", witness, "the root must not be 1 or -1")
        reason = "no number is a primitive root, since {}^2 is 1 modulo {}"
        claims(claim.answer is None, "not-cyclic", reason, s, m)
        return PROVED
    N = totient(factorisation(m, witness.modulus, facts), facts)
    if claim.answer is None:
        g = witness.generator
        k = exact_order(A(g), pow, is_one, witness, facts)
        require(k == N, "not-a-generator", witness, "its order is {}, not {}", k, N)
        refute("answer-exists", "{} is a primitive root", g)
    g = A(claim.answer)
    claims(is_one(g**N), "not-a-unit", "{} is not a unit modulo {}", claim.answer, m)
    _generates(g, N, witness, facts)
    return PROVED


def over_gf_q(R: Ring) -> bool:
    """Of the polynomials over a field, only these have finitely many residues to count."""
    return R.over_a_field and R.residue_count(R.one) > 0


def z_or_gf_q(R: Ring) -> bool:
    return only_z(R) or over_gf_q(R)


_GENERATES = {**FACTORS, "period": integer}

FUNCTIONS = {
    "order": Function(
        order,
        {"a": "element", "m": "element"},
        "integer",
        {**FACTORS, "annihilator": element},
        z_or_gf_q,
        numeric=True,
    ),
    "isprimitive": Function(isprimitive, {"f": "element"}, "truth", _GENERATES, over_gf_q),
}
KINDS = {
    "primroot": Kind(
        primroot,
        ("primroot({m})", "{answer}"),
        {"m": integer},
        or_none(integer),
        {**_GENERATES, "modulus": record(FACTORS), "root": integer, "generator": integer},
        only_z,
    ),
}
