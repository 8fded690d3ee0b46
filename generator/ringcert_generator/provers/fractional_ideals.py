"""Arithmetic with fractional ideals, in the order in which the verifier does it."""

from functools import reduce
from math import gcd
from typing import NamedTuple

from ..domains import Domain, QuadraticOrder, Value
from ..encoding import Fields, Json
from ..errors import IllPosed
from .ideal_forms import form


class Fractional(NamedTuple):
    """An ideal over a positive integer. Its basis is one integer, or km and k(theta - c)."""

    basis: list[Value]
    denominator: int

    @property
    def shape(self) -> tuple[int, int, int]:
        """k, m and c. Over Z, m is 1."""
        if len(self.basis) == 1:
            return abs(int(self.basis[0])), 1, 0
        rational, sloped = self.basis
        k = sloped.y
        return (k, rational.x // k, -sloped.x // k) if k else (0, 1, 0)

    @property
    def size(self) -> int:
        """The index of the numerator in the ring, or 0 for the zero ideal."""
        k, m, _ = self.shape
        return int(k ** len(self.basis) * m)

    def holds(self, a: Value, denominator: int = 1) -> bool:
        k, m, c = self.shape
        a, k = a * self.denominator, k * denominator
        x, y = (a, 0) if len(self.basis) == 1 else (a.x, a.y)
        return bool(y % k == (x + y * c) % (k * m) == 0 if k else a == 0)

    def includes(self, other: "Fractional") -> bool:
        return all(self.holds(a, other.denominator) for a in other.basis)

    def reduced(self) -> tuple[int, int, int, int]:
        """k, m, c and the denominator, in lowest terms."""
        k, m, c = self.shape
        common = gcd(k, self.denominator)
        return k // common, m, c, self.denominator // common


def generators_over(generators: list[Json], denominator: int) -> Fields:
    return {"generators": generators, **({"denominator": denominator} if denominator > 1 else {})}


def encode(R: Domain, ideal: Fractional) -> Fields:
    """In lowest terms, and with one generator where that is an integer."""
    k, m, c, denominator = ideal.reduced()
    written: list[Json] = [k] if m == 1 else [k * m, [-k * c, k]]
    return generators_over(R.encode_all(R.decode_all(written)), denominator)


class Arithmetic:
    """Each ideal that is formed adds its form to the witness."""

    def __init__(self, R: Domain) -> None:
        self.R, self.forms = R, list[Fields]()
        self.whole = self.ideal([R.decode(1)])

    def ideal(self, generators: list[Value], denominator: int = 1) -> Fractional:
        basis, fields = form(self.R, generators)
        self.forms.append(fields)
        return Fractional(basis, denominator)

    def add(self, A: Fractional, B: Fractional) -> Fractional:
        generators = [a * B.denominator for a in A.basis] + [b * A.denominator for b in B.basis]
        return self.ideal(generators, A.denominator * B.denominator)

    def multiply(self, A: Fractional, B: Fractional) -> Fractional:
        products = [a * b for a in A.basis for b in B.basis]
        return self.ideal(products, A.denominator * B.denominator)

    def conjugate(self, A: Fractional) -> Fractional:
        if not isinstance(self.R, QuadraticOrder):
            return A
        return self.ideal([a.conjugate() for a in A.basis], A.denominator)

    def dual(self, A: Fractional) -> Fractional:
        if not A.size:
            raise IllPosed("there is no division by the zero ideal")
        quadratic = isinstance(self.R, QuadraticOrder)
        top = self.conjugate(A).basis if quadratic else [self.R.decode(1)]
        return self.ideal([a * A.denominator for a in top], A.size)

    def meet(self, A: Fractional, B: Fractional) -> Fractional:
        if not (A.size and B.size):
            return self.multiply(A, B)
        return self.dual(self.add(self.dual(A), self.dual(B)))

    def quotient(self, A: Fractional, B: Fractional) -> Fractional:
        if B.size and not A.size:
            return A
        return self.dual(self.multiply(self.dual(A), B))

    def inverse(self, A: Fractional) -> Fractional | None:
        if not A.size:
            return None
        dual = self.dual(A)
        return dual if self.multiply(A, dual).includes(self.whole) else None

    def power(self, A: Fractional, exponent: int) -> Fractional:
        if exponent < 0:
            return self.power(existing(self.inverse(A)), -exponent)
        if exponent < 2:
            return A if exponent else self.whole
        half = self.power(A, exponent // 2)
        square = self.multiply(half, half)
        return self.multiply(square, A) if exponent % 2 else square

    def operate(self, term: Fields) -> Fractional | None:
        name, ideals = term["operation"], list(map(self.evaluate, term["ideals"]))
        combine = {"sum": self.add, "product": self.multiply, "intersection": self.meet}
        match name, ideals:
            case "conjugate", [A]:
                return self.conjugate(A)
            case "inverse", [A]:
                return self.inverse(A)
            case "quotient", [A, B]:
                return self.quotient(A, B)
            case "ring-quotient", [A, B]:
                return self.meet(self.quotient(A, B), self.whole) if B.size else self.whole
            case _, [A, *others] if name in combine:
                return reduce(combine[name], others, A)
        raise IllPosed(f"this is the wrong number of ideals for {name.removeprefix('ring-')}")

    def evaluate(self, term: Fields) -> Fractional:
        if "generators" in term:
            return self.ideal(self.R.decode_all(term["generators"]), term.get("denominator", 1))
        if "base" in term:
            return self.power(self.evaluate(term["base"]), term["exponent"])
        return existing(self.operate(term))


def existing(inverse: Fractional | None) -> Fractional:
    if inverse is None:
        raise IllPosed("an ideal here has no inverse: it is 0, or else the order is not maximal")
    return inverse
