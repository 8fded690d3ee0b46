"""Quotients in the oracle's rings: their arithmetic, order and remainders."""

import re
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import isqrt

from .finite_fields import FiniteFieldPolynomials, Polynomial
from .numbers import Integers, Rationals
from .outcomes import CannotTell, IllPosed, affordable, posed
from .polynomials import Polynomials
from .quadratic import QuadraticOrder
from .residue_rings import IntegersModulo
from .rings import Json, Ring, Value, integer

Z = Integers()


def has_characteristic_0(R: Ring) -> bool:
    description = getattr(R, "description", {})
    return "p" not in description and not isinstance(R, IntegersModulo)


def symbols(R: Ring) -> dict[str, Value]:
    """From the description of the ring."""
    ring = R.description
    if ring["type"] == "Frac":
        return {x: R.read([R.domain.write(a), 1]) for x, a in symbols(R.domain).items()}
    names, found = ring.get("variables", []), {}
    if ring["type"] not in ("Z", "Q", "Z/nZ", "Z[1/n]", "GF(p)", "GF(p^k)") and "d" not in ring:
        affordable(ring["type"] == "Z[a]/(f)")
    affordable(not set(names) & set("Iιωζφπ"))

    def monomial(coefficient: Json, k: int) -> Value:
        if ring.get("sparse"):
            return R.read([[coefficient, [int(i == k) for i in range(len(names))]]])
        for i in reversed(range(len(names))):
            coefficient = [0, coefficient] if i == k else [coefficient]
        return R.read(coefficient)

    if "d" in ring:
        d = integer(ring["d"])
        found["i" if d == -1 else f"sqrt({d})"] = R.read(
            [-1, 2] if "/2" in ring["type"] else [0, 1]
        )
    if "generator" in ring:
        found[ring["generator"]] = monomial([0, 1], -1)
    return found | {name: monomial(1, k) for k, name in enumerate(names)}


def is_symbol(term: Json) -> bool:
    return isinstance(term, str) and not re.fullmatch("-?[0-9]+", term)


@dataclass(frozen=True, eq=False)
class Ratio:
    R: Ring
    top: Value
    bottom: Value

    @staticmethod
    def of(R: Ring, a: Value) -> "Ratio":
        return Ratio(R, a, R.read(1))

    def __add__(self, other: "Ratio") -> "Ratio":
        top = self.top * other.bottom + other.top * self.bottom
        return Ratio(self.R, top, self.bottom * other.bottom)

    def __neg__(self) -> "Ratio":
        return Ratio(self.R, self.R.read(0) - self.top, self.bottom)

    def __mul__(self, other: "Ratio") -> "Ratio":
        return Ratio(self.R, self.top * other.top, self.bottom * other.bottom)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ratio) and self.top * other.bottom == other.top * self.bottom

    def inverse(self) -> "Ratio":
        posed(
            self.top and (self.R.is_unit(self.top) if isinstance(self.R, IntegersModulo) else True)
        )
        return Ratio(self.R, self.bottom, self.top)

    def __pow__(self, k: int) -> "Ratio":
        if k < 0:
            return self.inverse() ** -k
        one, powers = Ratio.of(self.R, self.R.read(1)), []
        power = one
        while len(powers) < k:
            affordable(len(powers) < 300 and len(str(power.top)) < 3000)
            powers.append(power)
            if (power := power * self) == one:
                return powers[k % len(powers)]
            if not power.top:
                break
        return power

    def element(self) -> Value:
        if isinstance(self.R, Rationals) and self.R.inverted == 1:
            return self.top / self.bottom
        quotient = self.R.quotient(self.top, self.bottom)
        posed(quotient is not None)
        return quotient

    def coordinates(self) -> tuple[Fraction, Fraction, int]:
        """Rationals x and y, and D, for which this is x + y sqrt(D)."""
        R, a, b = self.R, self.top, self.bottom
        posed(has_characteristic_0(R))
        if isinstance(R, QuadraticOrder):
            conjugate = R.read(b.trace) - b
            return (
                Fraction((a * conjugate).trace, 2 * b.norm),
                Fraction((a * conjugate).y, 2 * b.norm),
                R.D,
            )
        if isinstance(R, Polynomials):
            affordable(R.description["type"] in ("Z", "Q"))
            a, b = a.cancel(b) if a else (a, R.read(1))
            posed(a.is_ground and b.is_ground)
            a, b = (sum(R.coefficients(f)) for f in (a, b))
        return Fraction(a) / b, Fraction(0), 0

    def rational(self) -> Fraction:
        x, y, _ = self.coordinates()
        posed(not y)
        return x

    def real(self) -> Fraction:
        """It is exact for a rational, and else good to a hundred places."""
        x, y, D = self.coordinates()
        posed(not y or (D > 0 and "d" in self.R.description))
        affordable(not y or len(str((x, y))) < 60)
        return x + y * Fraction(isqrt(max(D, 0) * 10**400), 10**200)

    def moved_to(self, R: Ring) -> "Ratio":
        if R is self.R or (isinstance(R, Integers) and isinstance(self.R, Integers)):
            return Ratio(R, self.top, self.bottom)
        x = self.rational()
        return Ratio.of(R, R.read(x.numerator)) * Ratio.of(R, R.read(x.denominator)).inverse()


def is_unit_modulo(R: Ring, a: Value, m: Value) -> bool:
    if isinstance(R, IntegersModulo):
        affordable(R.is_unit(a))
        return True
    return R.contains([a, m], R.read(1))


def _least(R: Ring, a: Value, m: Value) -> Value:
    if isinstance(R, Integers):
        return a % abs(m)
    if isinstance(R, FiniteFieldPolynomials):
        posed(R.variables)
        return a % m
    if isinstance(R, IntegersModulo):
        posed(R.variables == 1 and max(m.terms)[1] == 1)
        return R.divide(a, m)[1]
    posed(isinstance(R, Polynomials))
    affordable(R.description["type"] in ("Z", "Q"))
    if m.is_ground and not R.over_q:
        return R.R.from_dict({monomial: c % abs(m.LC) for monomial, c in a.items()})
    posed(R.variables == 1 and (R.over_q or abs(m.LC) == 1))
    return a.rem(m)


def _classes(R: Ring, m: Value) -> list[Value]:
    if isinstance(R, Integers):
        affordable(abs(m) < 10**5)
        return list(range(abs(m)))
    if not isinstance(R, FiniteFieldPolynomials):
        raise CannotTell
    affordable(R.class_count(m) < 2000)
    every = product(list(R.F.scalars()), repeat=m.degree)
    return [Polynomial(R.F, ())._with(list(coefficients)) for coefficients in every]


def cancelled(a: Ratio) -> Ratio:
    R = a.R
    if R.divides(a.bottom, a.top):
        return Ratio.of(R, R.quotient(a.top, a.bottom))
    common = R.gcd([a.top, a.bottom])
    affordable(common is not None)
    return Ratio(R, R.quotient(a.top, common), R.quotient(a.bottom, common))


def remainder(a: Ratio, m: Value) -> Value:
    """The least r with r*bottom = top modulo m."""
    R, a = a.R, cancelled(a)
    if a.bottom == R.read(1):
        return _least(R, a.top, m)
    _least(R, a.top, m)
    if not is_unit_modulo(R, a.bottom, m):
        raise IllPosed
    if isinstance(R, Polynomials) and R.over_q:
        return (a.top * a.bottom.gcdex(m)[0]).rem(m)
    return next(r for r in _classes(R, m) if R.divides(m, r * a.bottom - a.top))
