"""The orders Z[theta] of quadratic fields, where theta^2 = t*theta + n."""

from collections.abc import Iterator, Sequence

import gmpy2

from ..encoding import Fields, Json, integer_text
from ..errors import IllPosed, Unsupported
from .base import Domain, Value
from .lattices import Lattice, span
from .quadratic_integers import Theta

_SHORT_CYCLES = 1 << 28  # below this discriminant, a cycle of forms takes a few milliseconds


class QuadraticOrder(Theta, Domain):
    has_bezout = False

    def __init__(self, description: Fields, d: int, t: int, n: int) -> None:
        """d is the discriminant, or a quarter of it."""
        Domain.__init__(self, description)
        if d >= 0 and gmpy2.is_square(d):
            raise IllPosed(f"{integer_text(d)} is a square, so this is not a quadratic ring")
        self.d = d
        Theta.__init__(self, t, n)
        self.is_quick = self.discriminant <= _SHORT_CYCLES

    def decode(self, written: Json) -> Value:
        return self(*written) if isinstance(written, list) else self(written)

    def samples(self, count: int) -> Iterator[Value]:
        return (self(x, y) for y in range(count + 1) for x in range(count + 1))

    def quotient(self, a: Value, b: Value) -> Value | None:
        top, norm = a * b.conjugate(), b.norm()
        return None if top.x % norm or top.y % norm else self(top.x // norm, top.y // norm)

    def _nearby_quotients(self, a: Value, b: Value, reach: int) -> list[Value]:
        """For each y near that of a/b, the x that bring the norm of a/b - (x + y*theta) near 0."""
        top, norm = a * b.conjugate(), b.norm()
        top, norm = (top, norm) if norm > 0 else (-top, -norm)
        quotients = []
        for y in sorted(range(-reach, reach + 2), key=abs):
            y += top.y // norm
            rest = top.y - y * norm
            root = int(gmpy2.isqrt(max(self.discriminant, 0) * rest * rest))
            for offset in {root, -root}:
                x = (2 * top.x + self.t * rest + offset) // (2 * norm)
                quotients += [self(x, y), self(x + 1, y)]
        return quotients

    def reduce(self, a: Value, m: Value) -> Value:
        return min(
            (a - m * q for q in self._nearby_quotients(a, m, 0)), key=lambda r: abs(r.norm())
        )

    def divide(self, a: Value, b: Value) -> tuple[Value, Value]:
        # In a real order the good quotient can be far from a/b.
        for reach in (0, 30, 3000) if self.d > 0 else (0,):
            q = min(self._nearby_quotients(a, b, reach), key=lambda q: abs((a - b * q).norm()))
            if abs((a - b * q).norm()) < abs(b.norm()):
                return q, a - b * q
        if self.d < 0:
            raise IllPosed("no remainder has a smaller norm: this ring is not Euclidean")
        raise Unsupported("no remainder of smaller norm was found: the ring may not be Euclidean")

    def ideal(self, generators: Sequence[Value]) -> tuple[Lattice, list[list[Value]]]:
        """The canonical form, and the combinations of the generators that give its basis."""
        return span(self, generators)

    def lattice(self, generators: Sequence[Value]) -> Lattice:
        return span(self, generators, tracked=False)[0]

    def common_multiples(self, elements: Sequence[Value]) -> Lattice:
        if len(elements) == 1:
            return self.lattice(elements)
        half = len(elements) // 2
        return self.common_multiples(elements[:half]).meet(self.common_multiples(elements[half:]))

    def combination(self, b: Value, generators: Sequence[Value]) -> list[Value] | None:
        ideal, combinations = self.ideal(generators)
        return ideal.combination(b, combinations) if ideal.contains(b) else None

    def generator(self, ideal: Lattice) -> Value:
        if (g := ideal.generator()) is None:
            raise Unsupported("a certificate for this needs a principal ideal, and this one is not")
        return g

    def gcd(self, a: Value, b: Value) -> Value:
        return self.generator(self.lattice([a, b]))

    def bezout(self, elements: Sequence[Value]) -> tuple[Value, list[Value]]:
        ideal, combinations = self.ideal(elements)
        g = self.generator(ideal)
        return g, ideal.combination(g, combinations)


def _with_a_root(ring: Fields) -> Domain:
    return QuadraticOrder(ring, ring["d"], 0, ring["d"])


def _with_half_a_root(ring: Fields) -> Domain:
    order = QuadraticOrder(ring, ring["d"], 1, ring["d"] // 4)
    if order.discriminant != order.d:
        raise IllPosed("(1 + sqrt(d))/2 is an algebraic integer only if d is 1 modulo 4")
    return order


def _named(ring: Fields) -> Domain:
    if ring["modulus"][2:] != [1]:
        raise IllPosed("the modulus of an order must be monic and of degree 2")
    c, b, _ = ring["modulus"]
    return QuadraticOrder(ring, b * b - 4 * c, -b, -c)


DOMAINS = {"Z[sqrt(d)]": _with_a_root, "Z[(1+sqrt(d))/2]": _with_half_a_root, "Z[a]/(f)": _named}
