"""Z, Q relative to Z, and Z[1/n]. Values are gmpy2's mpz and mpq."""

import gmpy2

from ..encoding import Fields, Json, encode_quotient, split_quotient
from ..errors import IllPosed
from .base import Domain, Value


class Integers(Domain):
    def decode(self, written: Json) -> Value:
        return gmpy2.mpz(written)

    def encode(self, a: Value) -> Json:
        return int(a)

    def quotient(self, a: Value, b: Value) -> Value | None:
        q, r = divmod(a, b)
        return None if r else q

    def divide(self, a: Value, b: Value) -> tuple[Value, Value]:
        r = a % abs(b)
        return (a - r) // b, r

    def reduce(self, a: Value, m: Value) -> Value:
        return a % abs(m)

    def gcd(self, a: Value, b: Value) -> Value:
        return gmpy2.gcd(a, b)

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        g, u, v = gmpy2.gcdext(a, b)
        return g, u, v


def coprime_part(a: Value, b: Value, ring: Domain) -> Value:
    """A non-zero a without the primes that divide b."""
    while not ring.is_unit(b := ring.gcd(a, b)):
        a, b = ring.quotient(a, b), b * b
    return a


class Rationals(Domain):
    """b divides a if a/b lies in Z[1/inverted], or in Z when nothing is inverted."""

    def __init__(self, description: Fields, inverted: int | None) -> None:
        super().__init__(description)
        if inverted == 0:
            raise IllPosed("there is no ring Z[1/0]")
        self.inverted, self._integers = inverted, Integers({})

    def without_units(self, n: Value) -> Value:
        """The part of a non-zero integer that is prime to the inverted one."""
        return abs(coprime_part(n, self.inverted or 1, self._integers))

    def decode(self, written: Json) -> Value:
        numerator, denominator = split_quotient(written)
        return gmpy2.mpq(gmpy2.mpz(numerator), denominator)

    def encode(self, a: Value) -> Json:
        return encode_quotient(int(a.numerator), a.denominator)

    def quotient(self, a: Value, b: Value) -> Value | None:
        q = gmpy2.mpq(a) / b
        return q if self.without_units(q.denominator) == 1 else None

    def reduce(self, a: Value, m: Value) -> Value:
        n = self.without_units(m.numerator)
        return gmpy2.mpq(a.numerator * pow(a.denominator, -1, n) % n)

    def extended_gcd(self, a: Value, b: Value) -> tuple[Value, Value, Value]:
        common = gmpy2.lcm(a.denominator, b.denominator)
        top, u, v = gmpy2.gcdext((a * common).numerator, (b * common).numerator)
        g = gmpy2.mpq(top, common)
        unit = self.without_units(top) / g if self.inverted and g else gmpy2.mpq(1)
        return g * unit, u * unit, v * unit


ZZ = Integers({"type": "Z", "variables": []})
