"""Discrete logarithms modulo m, in Z and in GF(q)[x]. PARI takes those in each residue field."""

from collections.abc import Iterator
from typing import Any

import gmpy2

from ..domains import ZZ, Domain, Value
from ..domains.numbers import coprime_part
from ..encoding import Fields, Json
from ..errors import Unsupported
from ..pari import pari
from .arithmetic import listed
from .base import Prover
from .cyclic_groups import irreducible_powers, order, power, value
from .lemmas import Lemmas

_QUICK_BITS = 50
_LONGEST_CYCLE = 1 << 20


class _NoLogarithm(Exception):
    """Why there is none: the `cycle` of a witness, and the divisor at which j is a logarithm."""

    def __init__(self, cycle: Fields, known: tuple[Value, int] | None = None) -> None:
        self.cycle, self.known = cycle, known


def _cycle(R: Domain, divisor: Value, u: int = 1, start: int = 0, length: int = 1) -> Fields:
    return {"divisor": R.encode(divisor), "power": u, "start": start, "length": length}


def _field_log(R: Any, h: Value, g: Value, P: Value, period: int) -> int:
    """Modulo an irreducible P, where h is a power of g, whose order is `period`."""
    library = pari()
    if period == 1:
        return 0
    if R is ZZ:
        return int(library.znlog(int(h), library.Mod(int(g), int(P)), period))
    generator = library.ffgen(library.Polrev(R.modulus or [0, 1], "a").Mod(R.p))

    def scalars(f: Value, a: Any) -> list[Any]:
        listed = (c if R.modulus else [c] for c in R.encode(f))
        return [sum((digit * a**i for i, digit in enumerate(c)), 0 * a) for c in listed]

    x, embedding = library("ffextend")(generator, library.Polrev(scalars(P, generator)))
    a = library("ffmap")(embedding, generator)
    H, G = (sum(c * x**i for i, c in enumerate(scalars(f, a))) for f in (h, g))
    return int(library.fflog(H, G, period))


def _inverse(R: Domain, a: Value, m: Value) -> Value:
    g, u, _ = R.extended_gcd(a, m)
    return R.reduce(R.quotient(u, g), m)


def _layers(R: Domain, g: Value, h: Value, m: Value) -> Iterator[Value]:
    """Each irreducible of m, as often as it divides. First come the tests that need no search."""
    powers = irreducible_powers(R, m)
    for P, _ in powers:
        if power(R, h, u := value(order(R, g, P)), P) != 1:
            raise _NoLogarithm(_cycle(R, P, u))
    return (P for P, e in powers for _ in range(e))


def _unit_log(R: Any, g: Value, h: Value, m: Value) -> tuple[int, int]:
    """The least logarithm j and the order t of a unit g, carried from each divisor d to the next.

    The logarithms modulo dP are the j + ti with G^i = H, where G = g^t and H = h/g^j.
    """
    d, j, t = R.decode(1), 0, 1
    for P in _layers(R, g, h, m):
        e, known = d * P, None if t == 1 else (d, j)
        G, H = power(R, g, t, e), R.reduce(h * _inverse(R, power(R, g, j, e), e), e)
        if not R.divides(P, d):
            u = value(order(R, G, P))
            if power(R, H, u, P) != 1:
                raise _NoLogarithm(_cycle(R, P, u), known)
            i = _field_log(R, R.reduce(H, P), R.reduce(G, P), P, u)
        elif G == 1:
            if H != 1:
                raise _NoLogarithm(_cycle(R, e), known)
            i, u = 0, 1
        else:  # (1 + ad)^i is 1 + iad modulo dP
            ratio = R.reduce(R.quotient(H - 1, d) * _inverse(R, R.quotient(G - 1, d), P), P)
            i, u = _constant(R, ratio), int(P) if R is ZZ else R.p
            if power(R, G, i, e) != H:
                raise _NoLogarithm(_cycle(R, e, length=u), known)
        d, j, t = e, j + t * i, t * u
    return j, t


def _constant(R: Domain, a: Value) -> int:
    """The part of a that lies in the prime field."""
    written = R.encode(a)
    while isinstance(written, list):
        written = written[0] if written else 0
    return int(written)


def _least_log(R: Domain, problem: Fields) -> int:
    """Modulo the part of m that shares its primes with g, the powers soon stay at 0."""
    h, g, m = (R.decode(problem[letter]) for letter in "hgm")
    unit_part = coprime_part(m, g, R)
    rest, a, start = R.quotient(m, unit_part), R.decode(1), 0
    while not R.divides(rest, a):
        if R.divides(m, a - h):
            return start
        a, start = R.reduce(a * g, m), start + 1
    if not R.divides(rest, h):
        raise _NoLogarithm(_cycle(R, rest, start=start))
    if not R.is_unit(common := R.gcd(h, unit_part)):
        raise _NoLogarithm(_cycle(R, common, value(order(R, g, common))))
    j, t = _unit_log(R, g, h, unit_part)
    return j + t * max(int(gmpy2.c_div(start - j, t)), 0)


def _dlog(R: Domain, problem: Fields) -> Json:
    try:
        return _least_log(R, problem)
    except _NoLogarithm:
        return None


def _dlog_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    try:
        return {"logarithm": _least_log(R, claim)}
    except _NoLogarithm as reason:
        if reason.cycle["length"] > _LONGEST_CYCLE:
            raise Unsupported("showing that there is no logarithm takes too many steps") from None
        if reason.known is None:
            return {"cycle": reason.cycle}
        d, j = reason.known
        period = listed(order(R, R.decode(claim["g"]), d), lemmas)
        return {"known": {"divisor": R.encode(d), "logarithm": j, **period}, "cycle": reason.cycle}


def _is_quick(R: Any, problem: Fields) -> bool:
    m = R.decode(problem["m"])
    return bool((m.bit_length() if R is ZZ else m.degree() * R.size.bit_length()) <= _QUICK_BITS)


PROVERS = {"dlog": Prover(_dlog, _dlog_witness, blank=0, quick=_is_quick)}
