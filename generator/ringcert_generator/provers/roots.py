"""Roots modulo any integer, square roots and Hensel lifts."""

from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from itertools import islice, product
from math import gcd, lcm, prod

import gmpy2

from ..domains import Domain
from ..encoding import Fields, Json
from ..errors import Unsupported
from ..libraries import flint
from .base import Prover, sizes
from .integer_factors import (
    easy_primes,
    factor_integer,
    factors_quickly,
    hard_primes,
    is_probable_prime,
)
from .lemmas import Lemmas
from .root_trees import Class, newton, root_tree

_MOST_SPELT_OUT = 64  # more roots than this are given as classes of a smaller modulus
_MOST_CLASSES, _QUICK_CLASSES = 100_000, 10_000

Local = dict[tuple[int, int], list[Class]]  # the roots modulo each prime power p^k


def _polynomial(problem: Fields) -> list[int]:
    return list(problem["polynomial"]) if "polynomial" in problem else [-problem["a"], 0, 1]


def _local_roots(problem: Fields, hints: list[int]) -> Iterator[Local]:
    """The roots modulo more and more of the modulus, from its easy primes to all of them.

    A prime power that has no root is the last thing given, and is given alone.
    """
    f, m, local = _polynomial(problem), abs(problem["modulus"]), Local()
    primes, composites = easy_primes(m // gcd(m, *f), [*hints, *f[:3]])
    for piece in [1, *composites]:
        for p in primes if piece == 1 else hard_primes(piece):
            power = p, gmpy2.remove(m, p)[1]
            local[power] = root_tree(f, *power)[0]
            if not local[power]:
                yield {power: []}
                return
        yield local


def _classes(local: Local, start: Class) -> Iterator[Class]:
    return (reduce(Class.meet, choice, start) for choice in product(*local.values()))


def _density(local: Local) -> Fraction:
    return Fraction(prod(sum(Fraction(1, s) for _, s in classes) for classes in local.values()))


def _roots(R: Domain, problem: Fields) -> Json:
    (*_, local), n = _local_roots(problem, []), abs(problem["modulus"])
    density, classes = _density(local), _classes(local, Class(0, 1))
    if not density:
        return None
    if density * n > _MOST_SPELT_OUT:
        n = lcm(*[s for roots in local.values() for _, s in roots])
    if density * n <= _MOST_CLASSES:
        return {"residues": sorted(x for r, s in classes for x in range(r, n, s)), "modulus": n}
    if "a" in problem:
        return next(classes).residue
    raise Unsupported(f"the roots fall in more than {_MOST_CLASSES} classes")


def _known_roots(f: list[int], m: int, residues: list[int]) -> list[int]:
    """Roots modulo m that need none of its primes: those listed, their negatives, and fractions."""
    g, guesses = flint.fmpz_poly(f), [*residues, *[-r for r in residues]]
    if 0 < g.degree() <= 64:
        linear = [map(int, h.coeffs()) for h, _ in g.factor()[1] if h.degree() == 1]
        guesses += [-c * pow(lead, -1, m) for c, lead in linear if gcd(lead, m) == 1]
    modular = flint.fmpz_mod_poly_ctx(m)(f)
    return [r for r in dict.fromkeys(r % m for r in guesses) if modular(r) == 0]


def _roots_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    answer = claim["answer"] or {"residues": [], "modulus": 1}
    f, m, n = _polynomial(claim), abs(claim["modulus"]), abs(answer["modulus"])
    listed, some = {r % n for r in answer["residues"]}, answer["residues"][:_MOST_SPELT_OUT]
    # Two roots that agree modulo only some primes give those primes away.
    for local in _local_roots(claim, [n, *some[:1], *[r - some[0] for r in answer["residues"]]]):
        rest = m // prod(p**k for p, k in local)
        if rest == 1 and _density(local) <= Fraction(len(listed), n):
            break
        if gcd(rest, *f) == rest:
            starts = [Class(0, 1)]
        else:
            starts = [Class(r, rest) for r in _known_roots(f, rest, some)]
        for r, s in (root for start in starts for root in _classes(local, start)):
            for x in islice(range(r, r + lcm(s, n), s), len(listed) + 1):
                if x % n not in listed:
                    return {"solution": x}
    powers = [{"p": p, "exponent": k, "steps": root_tree(f, p, k, lemmas)[1]} for p, k in local]
    return {"powers": powers}


def _lift(f: list[int], r: int, p: int, e: int, k: int) -> Class | None:
    """Roots modulo p^(ek) that are r modulo p^e."""
    above = [
        Class(c, s) if s > p**e else Class(r % p**e, p**e)
        for c, s in root_tree(f, p, e * k)[0]
        if (c - r) % min(s, p**e) == 0
    ]
    return min(above, default=None)


def _hensel(R: Domain, problem: Fields) -> Json:
    f, r, p, k = (problem[name] for name in ("polynomial", "root", "p", "k"))
    g = flint.fmpz_poly(f)
    if g(r) % p:
        return None
    if gcd(int(g.derivative()(r)), p) == 1:
        return newton(f, r, p, p**k)
    root = Class(0, 1)
    for prime, e in factor_integer(p):
        if (lifted := _lift(f, r, prime, e, k)) is None:
            return None
        root = root.meet(lifted)
    return root.residue


def _hensel_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    if (solution := _hensel(R, claim)) is not None:
        return {"solution": solution}
    if not is_probable_prime(claim["p"]):
        raise Unsupported("no lift was found, but a certificate can show that only for a prime p")
    return {"steps": root_tree(claim["polynomial"], claim["p"], claim["k"], lemmas)[1]}


def _is_small(f: list[int], bits: int) -> bool:
    return len(f) <= 200 and len(f) * bits <= 20_000 and sum(sizes(f)) <= 100_000


def _roots_are_quick(R: Domain, problem: Fields) -> bool:
    m = problem["modulus"]
    if not (_is_small(_polynomial(problem), m.bit_length()) and factors_quickly(m)):
        return False
    *_, local = _local_roots(problem, [])
    return prod(map(len, local.values())) <= _QUICK_CLASSES


def _lift_is_quick(R: Domain, problem: Fields) -> bool:
    p = problem["p"]
    return _is_small(problem["polynomial"], problem["k"] * p.bit_length()) and factors_quickly(p)


PROVERS = {
    "roots": Prover(_roots, _roots_witness, quick=_roots_are_quick),
    "sqrtmod": Prover(_roots, _roots_witness, quick=_roots_are_quick),
    "hensel": Prover(_hensel, _hensel_witness, quick=_lift_is_quick),
}
