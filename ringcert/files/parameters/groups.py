"""Groups modulo a prime: Diffie-Hellman (PKCS#3 and X9.42) and DSA."""

from collections.abc import Iterator

import gmpy2
from asn1crypto import algos, core, keys

from ...errors import InputError
from .assertions import Assertion, generator_in_range, is_prime, written

_SHORTEST_EXPONENT = 64  # bits
_RSA_EXPONENT = 65537


def pkcs3(data: bytes) -> Iterator[Assertion]:
    """The format does not say that p is safe, so the last row states whichever is the case."""
    fields = algos.DHParameters.load(data, strict=True).native
    p, g, length = fields["p"], fields["g"], fields["private_value_length"]
    yield generator_in_range(g, p)
    if length is not None:
        fits = f"0 < {written(length)} <= {p.bit_length()}"
        yield Assertion("the private length fits in p", fits)
    yield is_prime("p", p)
    if p > 2 and p % 2:
        yield is_prime("(p - 1)/2", p >> 1, bool(gmpy2.is_prime(p >> 1, 1)))


def _subgroup(p: int, q: int, g: int) -> Iterator[Assertion]:
    """For a prime q, g has order q just when g is not 1 and g^q is. That needs no search."""
    if p < 2 or q < 1:
        raise InputError("p must be above 1, and q must be positive")
    P, Q, G = map(written, (p, q, g))
    yield Assertion("q divides p - 1", f"{Q} | {P} - 1")
    yield Assertion("1 < g < p", f"1 < {G} < {P}")
    yield Assertion("g^q is 1 modulo p", f"{G}^{Q} ≡ 1 (mod {P})")
    yield is_prime("q", q)
    yield is_prime("p", p)


def dsa(data: bytes) -> Iterator[Assertion]:
    fields = keys.DSAParams.load(data, strict=True).native
    yield from _subgroup(fields["p"], fields["q"], fields["g"])


def x942(data: bytes) -> Iterator[Assertion]:
    fields = keys.DomainParameters.load(data, strict=True).native
    p, q, j = fields["p"], fields["q"], fields["j"]
    yield from _subgroup(p, q, fields["g"])
    if j is not None:
        yield Assertion("p = jq + 1", f"{written(j)}*{written(q)} + 1 = {written(p)}")


def format_of(sequence: core.Sequence) -> str:
    """DER has no label, and three integers may be p, q, g or p, g, q or p, g and a length.

    A reading under which q is right is taken first, and otherwise the sizes decide.
    """
    if len(sequence) > 3:
        return "X9.42"
    p, a, *rest = (sequence[i].native for i in range(len(sequence)))
    if not rest:
        if a == _RSA_EXPONENT:
            raise InputError("this looks like an RSA public key, which asserts nothing to check")
        return "PKCS#3"
    b = rest[0]
    for name, q, g in (("DSA", a, b), ("X9.42", b, a)):
        if 1 < q < p and written(p) and (p - 1) % q == 0 and gmpy2.powmod(g, q, p) == 1:
            return name
    if _SHORTEST_EXPONENT <= b <= p.bit_length():
        return "PKCS#3"
    is_q_first = a < b if min(a, b).bit_length() >= _SHORTEST_EXPONENT else a > b
    return "DSA" if is_q_first else "X9.42"
