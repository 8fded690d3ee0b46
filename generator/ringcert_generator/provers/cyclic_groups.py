"""Orders and generators among the units modulo m, in Z and in GF(q)[x]."""

from collections.abc import Callable, Iterable, Iterator
from itertools import count
from math import gcd, lcm, prod
from typing import Any

import flint
import gmpy2

from ..domains import ZZ, Domain, Value
from ..encoding import Fields, Json
from .arithmetic import listed
from .base import Prover
from .factorisation import certify, factorise
from .integer_factors import easy_primes, factor_integer, factors_quickly, prime_powers
from .lemmas import Lemmas

Powers = list[tuple[int, int]]


def power(R: Domain, a: Value, k: int, m: Value) -> Value:
    if R is ZZ:
        return gmpy2.powmod(a, k, abs(m))
    return (a % m).pow_mod(int(k), m) if k and m.degree() else R.decode(1) % m


def _primes_of(pieces: list[int]) -> Iterator[int]:
    """Those that need no search come first, since they may be all that is wanted."""
    seen = set[int]()
    easy = (q for piece in pieces for q in easy_primes(piece)[0])
    hard = (q for piece in sorted(pieces) for q, _ in prime_powers(piece))
    for primes in (easy, hard):
        for q in primes:
            if q not in seen:
                seen.add(q)
                yield q


def order_in_group(is_period: Callable[[int], bool], pieces: list[int]) -> Powers:
    """The least period, which divides the product of the pieces. Only its primes are sought."""
    multiple, k, powers = prod(pieces), 1, {}
    primes = _primes_of(pieces)
    while not is_period(k):
        q = next(primes)
        powers[q] = int(gmpy2.remove(multiple, q)[1])
        k *= q ** powers[q]
    for q in powers:
        while powers[q] and is_period(k // q):
            k, powers[q] = k // q, powers[q] - 1
    return [(q, e) for q, e in powers.items() if e]


def _field_pieces(R: Any, P: Value) -> list[int]:
    """Factors of the number of units modulo an irreducible. q^n - 1 splits as x^n - 1 does."""
    if R is ZZ:
        return [int(P) - 1]
    n = P.degree() * (len(R.modulus) - 1 if R.modulus else 1)
    return [int(flint.fmpz_poly.cyclotomic(d)(R.p)) for d in range(1, n + 1) if n % d == 0]


def irreducible_powers(R: Domain, m: Value) -> list[tuple[Value, int]]:
    return [(P, e) for P, e in factorise(R, m) if not R.is_unit(P)]


def _unit_pieces(R: Any, m: Value) -> list[int]:
    """Numbers whose product is a period of every unit."""
    pieces = []
    for P, e in irreducible_powers(R, m):
        pieces += _field_pieces(R, P)
        pieces += [int(P) ** (e - 1) if R is ZZ else R.p ** (e - 1).bit_length()]
    return pieces


def order(R: Domain, a: Value, m: Value, hint: int | None = None) -> Powers:
    """The order of a unit. With a period as the hint, m is not factored."""
    one = R.reduce(R.decode(1), m)

    def is_period(k: int) -> bool:
        return bool(power(R, a, k, m) == one)

    if is_period(1):
        return []
    if hint is not None and hint > 0 and is_period(hint):
        return order_in_group(is_period, [hint])
    return order_in_group(is_period, _unit_pieces(R, m))


def value(powers: Iterable[tuple[int, int]]) -> int:
    return prod(q**e for q, e in powers)


def _order(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    a, m = R.decode(call["a"]), R.decode(call["m"])
    if not R.is_unit(common := R.gcd(a, m)):
        return {"annihilator": R.encode(R.quotient(m, common))}
    return listed(order(R, a, m, call.get("answer")), lemmas)


def _generates(R: Domain, g: Value, m: Value, pieces: list[int], lemmas: Lemmas) -> Fields:
    """The pieces multiply to the number of units. One prime is enough to show a short period."""
    N, primes = prod(pieces), []
    for q in _primes_of(pieces):
        if power(R, g, N // q, m) == 1:
            is_easy = all(map(factors_quickly, pieces))
            return {"period": value(order(R, g, m, N // q)) if is_easy else N // q}
        primes.append(q)
    return listed([(q, gmpy2.remove(N, q)[1]) for q in primes], lemmas)


def _isprimitive(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    f = R.decode(call["f"])
    if not certify(R, f, lemmas):
        return {}
    return _generates(R, R.decode([0, 1]), f, _field_pieces(R, f), lemmas)


def _other_root(m: int) -> int | None:
    """A square root of 1 that is not 1 or -1. It takes one coprime splitting of m."""
    if m % 4 == 0:
        return m // 2 + 1 if m > 4 else None
    odd = m if m % 2 else m // 2
    q, e = next(prime_powers(odd), (1, 1))
    part = q**e
    return None if part == odd else int(2 * part * gmpy2.invert(part, m // part) - 1) % m


def _cyclic_pieces(m: int) -> list[int]:
    return [piece for q, e in factor_integer(m) for piece in (q - 1, q ** (e - 1))]


def _least_generator(m: int) -> int:
    pieces = _cyclic_pieces(m)
    lower = [prod(pieces) // q for q in _primes_of(pieces)]
    units = (g for g in count(1) if gcd(g, m) == 1)
    return next(g for g in units if all(gmpy2.powmod(g, k, m) != 1 for k in lower)) % m


def _primroot(R: Domain, problem: Fields) -> Json:
    return None if _other_root(problem["m"]) else _least_generator(problem["m"])


def _primroot_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    m, g = claim["m"], claim["answer"]
    if root := _other_root(m):
        return {"root": root}
    witness = {"modulus": listed(factor_integer(m), lemmas)}
    if g is None:
        g = _least_generator(m)
        return witness | {"generator": g} | listed(order(ZZ, g, m), lemmas)
    return witness | (_generates(ZZ, g, m, _cyclic_pieces(m), lemmas) if gcd(g, m) == 1 else {})


def _primroot_is_quick(R: Domain, problem: Fields) -> bool:
    m = problem["m"]
    return factors_quickly(m) and factors_quickly(lcm(*_cyclic_pieces(m)))


FUNCTIONS = {"order": _order, "isprimitive": _isprimitive}
PROVERS = {"primroot": Prover(_primroot, _primroot_witness, quick=_primroot_is_quick)}
