"""Z/nZ with polynomials over it, and a finite field without a variable."""

from dataclasses import dataclass
from itertools import product
from math import gcd

from .finite_fields import FiniteFieldPolynomials, Polynomial
from .outcomes import CannotTell, affordable, posed
from .polynomials import _nested, _terms
from .rings import Json, Ring, integer


@dataclass(frozen=True)
class Residue:
    """A polynomial modulo n, as its terms."""

    n: int
    terms: frozenset

    def _from(self, terms) -> "Residue":
        sums: dict = {}
        for monomial, c in terms:
            sums[monomial] = (sums.get(monomial, 0) + c) % self.n
        return Residue(self.n, frozenset((m, c) for m, c in sums.items() if c))

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: "Residue") -> "Residue":
        return self._from([*self.terms, *other.terms])

    def __sub__(self, other: "Residue") -> "Residue":
        return self._from([*self.terms, *[(m, -c) for m, c in other.terms]])

    def __mul__(self, other: "Residue") -> "Residue":
        pairs = product(self.terms, other.terms)
        return self._from((tuple(map(sum, zip(m, k))), c * d) for (m, c), (k, d) in pairs)  # noqa: B905


class IntegersModulo(Ring):
    def __init__(self, ring: Json) -> None:
        self.n, names = integer(ring["n"]), ring["variables"]
        posed(self.n > 1 and len({"i", *names}) == len(names) + 1)
        self.variables = len(names)

    def read(self, written: Json) -> Residue:
        posed(not isinstance(written, dict))
        return Residue(self.n, frozenset())._from(_terms(written, self.variables))

    def write(self, a: Residue) -> Json:
        return _nested(dict(a.terms), self.variables)

    def is_constant(self, a: Residue) -> bool:
        return not any(any(monomial) for monomial, _ in a.terms)

    def quotient(self, a: Residue, b: Residue) -> Residue | None:
        """By a search, or by long division where that is sound."""
        affordable(self.n < 1000)
        if self.is_constant(b):
            ((_, d),) = b.terms
            roots = [(m, [q for q in range(self.n) if q * d % self.n == c]) for m, c in a.terms]
            return a._from((m, q[0]) for m, q in roots) if all(q for _, q in roots) else None
        if self.variables == 1 and max(b.terms)[1] == 1:
            q, r = self.divide(a, b)
            return None if r else q
        if any(c % gcd(self.n, *[d for _, d in b.terms]) for _, c in a.terms):
            return None
        power = b
        for _ in range(200):  # A unit has finite order.
            if power * b == self.read(1):
                return a * power
            power = power * b
            affordable(len(power.terms) < 20)
        raise CannotTell

    def divide(self, a: Residue, monic: Residue) -> tuple[Residue, Residue]:
        q, ((degree,), _) = self.read(0), max(monic.terms)
        while a and max(a.terms)[0][0] >= degree:
            (k,), c = max(a.terms)
            step = a._from([((k - degree,), c)])
            q, a = q + step, a - step * monic
        return q, a

    def is_irreducible(self, a: Residue) -> bool:
        raise CannotTell


class FiniteField(FiniteFieldPolynomials):
    """Its values are the constant polynomials."""

    variables = 0

    def read(self, written: Json) -> Polynomial:
        posed(not isinstance(written, dict))
        return super().read([written])

    def write(self, f: Polynomial) -> Json:
        return (super().write(f) or [0])[0]


RINGS = {"Z/nZ": IntegersModulo}
