"""Elliptic curves over a prime field, given by their numbers as in SEC 1."""

from collections.abc import Iterator

import gmpy2
from asn1crypto import keys

from ...errors import InputError
from .assertions import Assertion, is_prime, written

_MOST_BITS = 4096
_COMPRESSED, _UNCOMPRESSED, _HYBRID = (2, 3), (4,), (6, 7)


def _square_root(square: int, p: int, parity: int) -> int | None:
    import flint

    if gmpy2.jacobi(square, p) == -1:
        return None
    y = int(flint.fmpz(square % p).sqrtmod(p))
    return y if y % 2 == parity else p - y


def _base_point(point: bytes, a: int, b: int, p: int) -> tuple[int, int | None]:
    """x and y. For a compressed point, y is None if there is none, or if p is not prime."""
    form, width = point[0] if point else 0, (p.bit_length() + 7) >> 3
    if form not in _COMPRESSED + _UNCOMPRESSED + _HYBRID:
        raise InputError("the base point is the point at infinity, or is in no known form")
    if len(point) != 1 + (width if form in _COMPRESSED else 2 * width):
        raise InputError("the base point does not have the length that p calls for")
    x, y = int.from_bytes(point[1 : 1 + width]), int.from_bytes(point[1 + width :])
    if form in _HYBRID and y % 2 != form % 2:
        raise InputError("the first byte of the base point contradicts its y")
    if form not in _COMPRESSED:
        return x, y
    return x, _square_root(x**3 + a * x + b, p, form % 2) if gmpy2.is_prime(p) else None


def _specified(data: bytes) -> keys.SpecifiedECDomain:
    choice = keys.ECDomainParameters.load(data, strict=True)
    if choice.name == "named":
        raise InputError(
            f"this only names the curve {choice.chosen.native}; write out its numbers with "
            "`openssl ecparam -in FILE -param_enc explicit`, and check those"
        )
    if choice.name != "specified":
        raise InputError("this leaves the curve to its issuer; check the issuer's parameters")
    if choice.chosen["field_id"]["field_type"].native != "prime_field":
        raise InputError(
            "only curves over a prime field are checked, and this is not one; for a binary curve, "
            "`openssl ecparam -in FILE -check` tests it, and `isprime(n)` proves its order prime"
        )
    return choice.chosen


def prime_curve(data: bytes) -> Iterator[Assertion]:
    """A row that has no meaning once another is refuted, such as an order off the curve, is left
    out, so that what is reported is the cause."""
    fields = _specified(data).native
    p, n, h = fields["field_id"]["parameters"], fields["order"], fields["cofactor"]
    if p < 4 or p.bit_length() > _MOST_BITS:
        raise InputError(f"p must be above 3, and have at most {_MOST_BITS} bits")
    a, b = (int.from_bytes(fields["curve"][letter]) for letter in "ab")
    x, y = _base_point(fields["base"], a, b, p)
    P, A, B, X, N = map(written, (p, a, b, x, n))
    cubic = f"{X}^3 + {A}*{X} + {B}"
    yield is_prime("p", p)
    yield is_prime("n", n)
    yield Assertion("the curve is smooth", f"not {P} | 4*{A}^3 + 27*{B}^2")
    if y is not None:
        yield Assertion("G is on the curve", f"{written(y)}^2 ≡ {cubic} (mod {P})")
    if not gmpy2.is_prime(p) or (4 * a**3 + 27 * b**2) % p == 0:
        return
    if y is None:
        yield Assertion("G is on the curve", f"legendre({cubic}, {P}) >= 0")
    elif (y * y - x**3 - a * x - b) % p == 0:
        yield Assertion("G has order n", f"pointorder({X}, {written(y)}, {A}, {B}, {P}) = {N}")
    if h is not None:
        yield Assertion("there are hn points", f"curveorder({A}, {B}, {P}) = {written(h)}*{N}")
