"""Lemmas that an integer is prime, composite or not a square."""

from collections import Counter
from functools import lru_cache
from itertools import count
from math import gcd, isqrt
from typing import Any

import gmpy2

from ..domains import ZZ
from ..encoding import Fields, decode_integer
from ..errors import Unsupported
from ..libraries import flint
from ..pari import pari
from .integer_factors import EASY_BITS, is_probable_prime, least_small_factor, small_factors
from .lemmas import Lemmas
from .supply import supply

TRIAL_DIVISION_BOUND = 1 << 20  # below it the verifier needs no lemma
PRIME_RULES = ("n-1", "n-1-cube", "n+1", "curve")
_CURVE_SECONDS = 0.25  # well under PARI's time for 1024 bits, which grows as the fourth power


def primes_cited(lemma: Fields) -> list[int]:
    parts = [lemma] if lemma["rule"] == "curve" else lemma["factors"]
    return [decode_integer(part["q"]) for part in parts]


def _take_supplied(n: int, lemmas: Lemmas) -> None:
    """The lemma for n after those that it cites. A chain may be too long for recursion."""
    started, waiting = set[int](), [(n, False)]
    while waiting:
        n, is_ready = waiting.pop()
        if is_ready:
            lemmas.add("irreducible", n, supply().take(n))
        elif n not in supply().lemmas:
            prove_prime(n, lemmas)
        elif n not in started and not lemmas.has("irreducible", n):
            started.add(n)
            waiting += [(n, True), *((q, False) for q in primes_cited(supply().take(n)))]


def _by_supplied_factors(n: int) -> Fields | None:
    """As a safe prime follows from its half, with no further search."""
    held = Counter({q: int(gmpy2.remove(n - 1, q)[1]) for q in supply().divisors(n - 1)})
    if not (part := _enough(held, n - 1, isqrt(n), [])):
        return None
    with supply().unclocked():
        return {"rule": "n-1", "n": n, **_with_bases(n, part)}


def prove_prime(n: int, lemmas: Lemmas) -> None:
    """By the factors of n - 1 or n + 1 where those are easy to find, and otherwise by curves."""
    n = int(n)
    if n < TRIAL_DIVISION_BOUND or lemmas.has("irreducible", n):
        return
    if n in supply().lemmas:
        return _take_supplied(n, lemmas)
    if not is_probable_prime(n):
        raise Unsupported("a number that had to be prime is not")
    lemma = _by_supplied_factors(n) or _by_neighbour(n)
    if lemma is None:
        return _by_curves(n, lemmas)
    for factor in lemma["factors"]:
        prove_prime(factor["q"], lemmas)
    lemmas.add("irreducible", n, lemma)


def _enough(primes: Counter[int], order: int, least: int, start: list[int]) -> Fields | None:
    """Few of the prime powers, with a product above `least`, avoiding primes that need a lemma."""
    by_size = sorted(primes, key=lambda q: q ** primes[q], reverse=True)
    for candidates in ([q for q in by_size if q < TRIAL_DIVISION_BOUND], by_size):
        factors, F = [], 1
        for q in dict.fromkeys(start + candidates):
            factors.append({"q": q, "exponent": primes[q]})
            F *= q ** primes[q]
            if least < F:
                return {"cofactor": order // F, "factors": factors}
    return None


@lru_cache(maxsize=256)
def _by_neighbour(n: int) -> Fields | None:
    below, root = small_factors(n - 1)[0], isqrt(n)
    square = _enough(below, n - 1, root, [])
    if square and square["factors"][0]["q"] < max(TRIAL_DIVISION_BOUND, root):
        return {"rule": "n-1", "n": n, **_with_bases(n, square)}
    if n.bit_length() > EASY_BITS:
        plus = _enough(small_factors(n + 1)[0], n + 1, root + 1, [])
        if plus and not (square and square["factors"][0]["q"] < plus["factors"][0]["q"]):
            return {"rule": "n+1", "n": n, **plus, "a": _lucas_parameter(n, plus["factors"])}
    if square:
        return {"rule": "n-1", "n": n, **_with_bases(n, square)}
    if cube := _enough(below, n - 1, int(gmpy2.iroot(n, 3)[0]), [2]):
        s, r = divmod(cube["cofactor"], 2 * (n - 1) // cube["cofactor"])
        root = isqrt(max(r * r - 8 * s, 0))
        return {"rule": "n-1-cube", "n": n, **_with_bases(n, cube), "s": s, "root": root}
    return None


def pocklington_base(n: int, q: int) -> int:
    """A base that is not a q-th power modulo the prime n."""
    if q == 2:
        return next(a for a in count(2) if gmpy2.jacobi(a, n) != 1)
    return next(a for a in count(2) if gmpy2.powmod(a, (n - 1) // q, n) != 1)


def _with_bases(n: int, part: Fields) -> Fields:
    return {
        **part,
        "factors": [{**f, "base": pocklington_base(n, f["q"])} for f in part["factors"]],
    }


def _lucas_parameter(n: int, factors: list[Fields]) -> int:
    def serves(a: int, q: int) -> bool:
        if q == 2:
            return bool(gmpy2.jacobi(a + 2, n) == -1)
        return bool(gmpy2.lucasv_mod(a, 1, (n + 1) // q, n) != 2)

    inert = (a for a in count(3) if gmpy2.jacobi(a * a - 4, n) == -1)
    return next(a for a in inert if all(serves(a, f["q"]) for f in factors))


def _with_small_coefficient(n: int, a: int, x: int, y: int) -> Fields:
    """An isomorphic curve whose a is small, which makes each doubling cheaper to check."""
    for small in count(1) if a else ():
        ratio = small * pow(a, -1, n) % n
        if gmpy2.jacobi(ratio, n) == 1:
            root = int(flint.fmpz(ratio).sqrtmod(n))
            for square in (r for r in (root, n - root) if gmpy2.jacobi(r, n) == 1):
                u = int(flint.fmpz(square).sqrtmod(n))
                return {"a": small, "x": x * square % n, "y": y * square * u % n}
    return {"a": a, "x": x, "y": y}


def _curve_lemma(step: Any) -> Fields:
    """One step of PARI's chain, with its point multiplied by the cofactor."""
    n, t, s, a = map(int, step[:4])
    x, y = step[4] * pari().Mod(1, n)
    x, y = map(int, pari().ellinit([a, y * y - x**3 - a * x]).ellmul([x, y], s).lift())
    curve = _with_small_coefficient(n, a % n, x, y)
    return {"rule": "curve", "n": n, "q": (n + 1 - t) // s, **curve}


@lru_cache(maxsize=16)  # a batch often has many claims over one field
def _curve_chain(n: int) -> list[Fields]:
    return [_curve_lemma(s) for s in pari().primecert(n) if int(s[0]).bit_length() > EASY_BITS]


def _by_curves(n: int, lemmas: Lemmas) -> None:
    bits, seconds = n.bit_length(), supply().seconds
    if seconds is not None and seconds < _CURVE_SECONDS * (bits / 1024) ** 4:
        raise Unsupported(
            f"this needs a proof that a probable prime of {bits} bits is prime, which takes far "
            f"longer than {seconds:g} s; give its certificate (Primo, PARI or ringcert) with "
            "--using, or raise --timeout"
        )
    chain = _curve_chain(n)
    prove_prime(chain[-1]["q"], lemmas)
    for lemma in reversed(chain):
        lemmas.add("irreducible", lemma["n"], lemma)


def strong_test(n: int, base: int) -> int | None:
    """None if Fermat's test fails. Otherwise a divisor, proper if the strong test fails."""
    odd, twos = gmpy2.remove(n - 1, 2)
    root, power = 0, gmpy2.powmod(base, odd, n)
    for _ in range(twos):
        if power == 1:
            break
        root, power = power, power * power % n
    return gcd(int(root) - 1, n) if power == 1 else None


def prove_composite(n: int, lemmas: Lemmas) -> None:
    """By a factor if one is at hand, and otherwise by Fermat's test. n is never factored."""
    if n < TRIAL_DIVISION_BOUND:
        return
    divisor: int | None = least_small_factor(n)
    for base in count(2):
        if divisor is None:
            return lemmas.add("reducible", n, {"rule": "fermat", "n": n, "base": base - 1})
        if divisor > 1:
            lemma = {"rule": "split", "ring": ZZ.description, "element": n}
            return lemmas.add("reducible", n, {**lemma, "left": divisor, "right": n // divisor})
        divisor = strong_test(n, base)


def prove_nonsquare(n: int, lemmas: Lemmas) -> None:
    lemmas.add("nonsquare", n, {"rule": "nonsquare", "n": n, "root": isqrt(n)})
