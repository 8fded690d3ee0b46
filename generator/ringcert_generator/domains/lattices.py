"""Ideals k(m, theta - c) of a quadratic order, and the reduction of their forms."""

from collections.abc import Sequence
from functools import lru_cache
from math import isqrt
from typing import NamedTuple

import gmpy2

from ..encoding import LONGEST_LIST
from ..errors import Unsupported
from .base import Value
from .convergents import convergents
from .quadratic_integers import Theta

Form = tuple[int, int, int]

_SHORT_WALKS = (1 << 6, 1 << 11, 1 << 16)


def _move(form: Form, q: int) -> Form:
    A, B, C = form
    return (A * q + B) * q + C, 2 * A * q + B, A


class Walk(NamedTuple):
    """Moves to a form with leading coefficient 1 or -1, or else to a reduced form and its cycle."""

    moves: list[int]
    cycle: list[int]
    principal: bool


def _walk_definite(form: Form) -> Walk:
    moves = []
    while form[0] != 1 and not abs(form[1]) <= form[0] <= form[2]:
        moves.append((form[0] - form[1]) // (2 * form[0]))
        form = _move(form, moves[-1])
    return Walk(moves, [], form[0] == 1)


@lru_cache(maxsize=16)
def _walk_indefinite(form: Form, discriminant: int, longest: int) -> Walk | None:
    """The continued fraction of a root of the form, until it is periodic and has gone round."""
    moves: list[int] = []
    root, start, entry, sign = isqrt(discriminant), None, 0, 1
    while abs(form[0]) != 1:
        A, B, _ = form
        P, Q = -B * sign, 2 * A * sign  # the root is (P + sqrt(D))/Q
        if form == start and (len(moves) - entry) % 2 == 0:
            return Walk(moves[:entry], moves[entry:], False)
        if start is None and 0 < P <= root and root - P < Q <= root + P:
            start, entry = form, len(moves)
        if len(moves) > longest:
            return None
        moves.append((P + root + (Q < 0)) // Q)
        form, sign = _move(form, moves[-1]), -sign
    return Walk(moves, [], True)


class Lattice(NamedTuple):
    order: Theta
    k: int
    m: int
    c: int

    @property
    def basis(self) -> list[Value]:
        return [self.order(self.k * self.m), self.order(-self.k * self.c, self.k)]

    @property
    def form(self) -> Form:
        return self.m, 2 * self.c - self.order.t, self.order(self.c, -1).norm() // self.m

    @property
    def norm(self) -> int:
        return self.k * self.k * self.m

    def includes(self, other: "Lattice") -> bool:
        return all(map(self.contains, other.basis))

    def conjugate(self) -> "Lattice":
        return self._replace(c=(self.order.t - self.c) % self.m)

    def times(self, other: "Lattice") -> "Lattice":
        return span(self.order, [a * b for a in self.basis for b in other.basis], tracked=False)[0]

    def meet(self, other: "Lattice") -> "Lattice":
        """The intersection of non-zero ideals, which is the inverse of the sum of their inverses.

        The inverse of an ideal is its conjugate divided by its norm.
        """
        scaled = [a * other.norm for a in self.basis] + [b * self.norm for b in other.basis]
        total, _ = span(self.order, scaled, tracked=False)
        return total._replace(k=total.k * self.norm * other.norm // total.norm)

    def contains(self, a: Value) -> bool:
        if self.k == 0:
            return bool(a == 0)
        return bool(a.y % self.k == 0 and (a.x + a.y * self.c) % (self.k * self.m) == 0)

    def combination(self, a: Value, combinations: list[list[Value]]) -> list[Value]:
        """The coefficients on the generators of a member, from those of the basis."""
        s, t = ((a.x + a.y * self.c) // (self.k * self.m), a.y // self.k) if self.k else (0, 0)
        return [u * s + v * t for u, v in zip(*combinations, strict=True)]

    def _walk(self, longest: int) -> Walk | None:
        D = self.order.discriminant
        return _walk_definite(self.form) if D < 0 else _walk_indefinite(self.form, D, longest)

    def walk(self) -> Walk:
        if (walk := self._walk(LONGEST_LIST)) is None:
            raise Unsupported("the cycle of reduced forms is too long for a certificate")
        return walk

    def _end_of(self, walk: Walk) -> Value:
        x, _, y, _ = convergents(walk.moves)
        return self.order(self.m * x + self.c * y, -y) * self.k

    def generator(self, patient: bool = True) -> Value | None:
        """None if it is not principal or, without patience, if no generator is near.

        In a real order the least generator may lie behind, where the conjugate's walk leads.
        """
        for longest in _SHORT_WALKS:
            ahead = self._walk(longest)
            if ahead and not ahead.principal:
                return None
            behind = self.conjugate()._walk(longest) if self.order.discriminant > 0 else None
            if (
                behind
                and behind.principal
                and not (ahead and len(ahead.moves) <= len(behind.moves))
            ):
                return _positive(self.conjugate()._end_of(behind).conjugate())
            if ahead:
                return _positive(self._end_of(ahead))
        walk = self.walk() if patient else None
        return _positive(self._end_of(walk)) if walk and walk.principal else None


def _positive(g: Value) -> Value:
    return -g if (g.x, g.y) < (0, 0) else g


def span(
    order: Theta, generators: Sequence[Value], tracked: bool = True
) -> tuple[Lattice, list[list[Value]]]:
    """Hermite's form of the lattice of the g and g*theta, and if asked each row's origin."""
    zero, count, ideal = order(0), len(generators) * tracked, Lattice(order, 0, 1, 0)
    # A row is a member of the ideal followed by its coefficients on the generators.
    rational, sloped = [zero] * (count + 1), [zero] * (count + 1)

    def mix(s: int, first: list[Value], t: int, second: list[Value]) -> list[Value]:
        pairs = zip(first, second, strict=True)
        return [order(s * a.x + t * b.x, s * a.y + t * b.y) for a, b in pairs]

    for i, g in enumerate(generators):
        if ideal.contains(g):
            continue
        for factor in (order(1), order(0, 1)):
            row = [g * factor, *[factor if j == i else zero for j in range(count)]]
            k, s, t = map(int, gmpy2.gcdext(sloped[0].y, row[0].y))
            if k:
                flat = mix(row[0].y // k, sloped, -sloped[0].y // k, row)
                sloped, row = mix(s, sloped, t, row), flat
            km, s, t = map(int, gmpy2.gcdext(rational[0].x, row[0].x))
            rational = mix(s, rational, t, row)
        sloped = mix(1, sloped, -sloped[0].x // km, rational)
        ideal = Lattice(order, k, km // k, -sloped[0].x // k)
    return ideal, [rational[1:], sloped[1:]]
