"""The quadratic orders Z[theta], where theta is sqrt(d) or (1 + sqrt(d))/2."""

from typing import Any

from ..limits import Meter, paid
from ..shapes import RingType, integer
from ..text import Atom, Term, say, show_quotient, show_sum
from . import costs
from .base import Ring
from .integers import Integers

Pair = tuple[int, int]


class QuadraticOrder(Ring):
    """The value (x, y) is x + y*theta, and theta is a root of F = X^2 - t*X - n."""

    zero, one = (0, 0), (1, 0)
    has_division, irreducibles_are_prime = True, False

    def __init__(self, meter: Meter, d: int, half: bool) -> None:
        if half and d % 4 != 1:
            raise ValueError("(1 + sqrt(d))/2 is an algebraic integer only if d is 1 modulo 4")
        self.meter, self.Z, self.d = meter, Integers(meter), d
        self.hypotheses = [("nonsquare", self.Z(d))]
        self.t, self.n = (1, d >> 2) if half else (0, d)
        self.F = [-self.n, -self.t, 1]
        self.key = ("quadratic", self.t, self.n)

    @property
    def _root(self) -> str:
        return Atom("i") if self.d == -1 else Term(say("sqrt({})", self.d))

    @property
    def name(self) -> str:
        return f"Z[(1+{self._root})/2]" if self.t else f"Z[{self._root}]"

    @paid(costs.quadratic_reading)
    def read(self, written: Any) -> Pair:
        x, y = written if isinstance(written, list) else (written, 0)
        return (self.Z.read(x), self.Z.read(y))

    def show(self, a: Pair) -> str:
        x, y = a
        halved = self.t and y % 2
        if self.t:
            x, y = (2 * x + y, y) if halved else (x + (y >> 1), y >> 1)
        text = show_sum([(self.Z.show(x), ""), (self.Z.show(y), self._root)])
        return show_quotient(text, 2 if halved else 1)

    def add(self, a: Pair, b: Pair) -> Pair:
        return (self.Z.add(a[0], b[0]), self.Z.add(a[1], b[1]))

    def negate(self, a: Pair) -> Pair:
        return (-a[0], -a[1])

    @paid(costs.quadratic_product)
    def multiply(self, a: Pair, b: Pair) -> Pair:
        top = a[1] * b[1]
        return (
            a[0] * b[0] + self.Z.multiply(self.n, top),
            a[0] * b[1] + a[1] * b[0] + self.t * top,
        )

    def rational(self, a: Pair) -> tuple[int, int] | None:
        return None if a[1] else (a[0], 1)

    def symbols(self) -> dict[str, Pair]:
        return {self._root: (-1, 2) if self.t else (0, 1)}

    def conjugate(self, a: Pair) -> Pair:
        return (a[0] + self.t * a[1], -a[1])

    def norm(self, a: Pair) -> int:
        return self.multiply(a, self.conjugate(a))[0]

    def divides(self, b: Pair, a: Pair) -> bool:
        """a/b is a times the conjugate of b, over the norm of b."""
        if b == self.zero:
            return a == b
        norm = self.norm(b)
        return all(self.Z.divides(norm, c) for c in self.multiply(a, self.conjugate(b)))

    def euclidean_size(self, a: Pair) -> int:
        return abs(self.norm(a))

    def residue_count(self, m: Pair) -> int:
        return abs(self.norm(m))


RINGS = {
    "Z[sqrt(d)]": RingType(lambda R, meter: QuadraticOrder(meter, R.d, False), {"d": integer}),
    "Z[(1+sqrt(d))/2]": RingType(lambda R, meter: QuadraticOrder(meter, R.d, True), {"d": integer}),
}
