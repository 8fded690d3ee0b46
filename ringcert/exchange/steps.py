"""The steps that all the formats are made of, and the lemma that says the same as each.

A step claims that n is prime if its `primes` are. Nothing here is trusted. It checks what it
needs in order to calculate, and what the lemma no longer shows; the verifier checks the rest.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

import gmpy2

from ringcert_generator.encoding import Fields
from ringcert_generator.provers.primes import pocklington_base
from ringcert_verifier.limits import Limits, Meter, modular_cost
from ringcert_verifier.rules.curve_points import multiple, point

from ..errors import Undecided
from .places import Place

# Every format takes the primes below this for granted.
SMALL = 1 << 64
# An inverse and the writing of a lemma's numbers, in multiplications.
_OVERHEAD = 100


@dataclass(frozen=True, eq=False)
class Step(ABC):
    place: Place
    n: int

    def __post_init__(self) -> None:
        self.place.require(self.n > 2 and self.n % 2, "N must be odd and above 2")

    @property
    @abstractmethod
    def primes(self) -> list[int]:
        """The primes that the step relies on."""

    @property
    @abstractmethod
    def products(self) -> int:
        """Roughly how many multiplications modulo n it takes to work out its lemma."""

    @abstractmethod
    def lemma(self) -> Fields: ...

    def _inverse(self, value: int, reason: str) -> int:
        self.place.require(gmpy2.gcd(value, self.n) == 1, reason)
        inverse: int = gmpy2.invert(value, self.n)
        return inverse


class Steps:
    """A file's steps so far. A short line can ask for much work, so each is paid for at once."""

    def __init__(self, limits: Limits, size: int) -> None:
        self.items: list[Step] = []
        self._most = {"work": Meter(limits, size, int).most_work, "bytes": limits.bytes}
        self._spent = dict.fromkeys(self._most, 0)

    def add(self, step: Step) -> None:
        self._spent["work"] += step.products * modular_cost(step.n)
        self._spent["bytes"] += step.n.bit_length() // 2  # a lemma holds at least n and a cofactor
        for limit, most in self._most.items():
            if self._spent[limit] > most:
                raise Undecided(f"{step.place}: this is over the limit on {limit}, which is {most}")
        self.items.append(step)


class Proof(NamedTuple):
    """A whole file: the prime, where the file names it, and the steps in the file's order."""

    place: Place
    n: int
    steps: list[Step]


@dataclass(frozen=True, eq=False)
class Curve(Step):
    """The point s(x, y) has the prime order q on the curve y^2 = x^3 + ax + b through (x, y)."""

    s: int
    q: int
    a: int
    x: int
    y: int

    def __post_init__(self) -> None:
        super().__post_init__()
        self.place.require(self.s > 0, "the cofactor must be positive")
        in_range = (self.n + 1 - self.s * self.q) ** 2 <= 4 * self.n
        self.place.require(in_range, "the curve's order is not within 2*sqrt(N) of N + 1")

    @property
    def primes(self) -> list[int]:
        return [self.q]

    @property
    def products(self) -> int:
        return _OVERHEAD + 10 * self.s.bit_length()

    def lemma(self) -> Fields:
        n, a = self.n, self.a % self.n
        X, W, Z = multiple(point(self.x % n, self.y % n), self.s, a, n)
        z = self._inverse(2 * Z, "the cofactor times the point is not a finite point modulo N")
        x, y = 4 * X * z**2 % n, 4 * W * z**3 % n  # x = X/Z^2 and 2y = W/Z^3
        return {"rule": "curve", "n": n, "q": self.q, "a": a, "x": x, "y": y}


@dataclass(frozen=True, eq=False)
class MinusOne(Step):
    """Primes that divide n - 1, each with its base, or None where the format gives none."""

    bases: dict[int, int | None]

    @property
    def primes(self) -> list[int]:
        return list(self.bases)

    @property
    def products(self) -> int:
        searches = list(self.bases.values()).count(None)
        return _OVERHEAD + len(self.bases) + 2 * searches * self.n.bit_length()

    def lemma(self) -> Fields:
        n, bases = self.n, self.bases
        exponents, R = split(self.place, n - 1, "N - 1", self.primes)
        F = (n - 1) // R
        if None in bases.values():
            self.place.require(gmpy2.is_strong_bpsw_prp(n), f"{n} is composite")
        factors = [
            {
                "q": q,
                "exponent": exponents[q],
                "base": pocklington_base(n, q) if a is None else a % n,
            }
            for q, a in bases.items()
        ]
        fields = {"n": n, "cofactor": R, "factors": factors}
        if n < (F + 1) ** 2:
            return {"rule": "n-1", **fields}
        s, r = divmod(R, 2 * F)
        enough = 2 in bases and n < (F + 1) * (2 * F * F + (r - 1) * F + 1)
        self.place.require(enough, "too little of N - 1 is factored")
        root = gmpy2.isqrt(max(r * r - 8 * s, 0))
        return {"rule": "n-1-cube", **fields, "s": s, "root": root}


@dataclass(frozen=True, eq=False)
class PlusOne(Step):
    """Brillhart, Lehmer and Selfridge's theorem 15, on the Lucas sequence of X^2 - PX + Q.

    The ratio of that polynomial's roots has norm 1 and trace P^2/Q - 2, which is the lemma's a.
    """

    q: int
    P: int
    Q: int

    @property
    def primes(self) -> list[int]:
        return [self.q]

    @property
    def products(self) -> int:
        return _OVERHEAD

    def lemma(self) -> Fields:
        n = self.n
        exponents, R = split(self.place, n + 1, "N + 1", [2, self.q])
        a = (self.P**2 * self._inverse(self.Q, "the Lucas parameter Q is not prime to N") - 2) % n
        factors = [{"q": q, "exponent": exponent} for q, exponent in exponents.items()]
        return {"rule": "n+1", "n": n, "cofactor": R, "factors": factors, "a": a}


def twisted_curve(place: Place, n: int, s: int, q: int, A: int, B: int, T: int) -> Curve:
    """Primo's form: the twist of y^2 = x^3 + Ax + B on which T gives a point."""
    place.require(n > 0, "N must be positive")
    L = (T**3 + A * T + B) % n
    return Curve(place, n, s, q, A * L * L, T * L, L * L)


def coefficients(J: int) -> tuple[int, int]:
    """A and B of the curve that Primo uses for the j-invariant J."""
    return 3 * J * (1728 - J), 2 * J * (1728 - J) ** 2


def quotient(place: Place, whole: int, part: int, reason: str) -> int:
    place.require(part > 0 and whole % part == 0, reason)
    return whole // part


def split(place: Place, order: int, name: str, primes: list[int]) -> tuple[dict[int, int], int]:
    """The exponent of each prime in `order`, and what is left."""
    exponents = {}
    for q in primes:
        place.require(q > 1 and order % q == 0, f"{q} is not a prime factor of {name}")
        order, exponents[q] = gmpy2.remove(order, q)
    return exponents, order
