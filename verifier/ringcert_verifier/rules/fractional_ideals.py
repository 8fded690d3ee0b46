"""Fractional ideals of Z or of a quadratic order, and the terms that are made from them."""

from functools import reduce
from typing import Any, NamedTuple, cast

from ..conditions import Record, well_posed
from ..limits import within
from ..rings.base import Element, Ring, repeat
from ..rings.integers import Integers
from ..rings.quadratic import QuadraticOrder
from ..shapes import Reading, elements, integer, listed, matching, record
from ..text import say
from .ideal_forms import Forms, Ideal, Lattice

NO_INVERSE = "it has no inverse, which for a non-zero ideal means that the order is not maximal"
CONVENTIONS = {"quotient": "taken in the field of fractions", "ring-quotient": "taken in the ring"}


class Fractional(NamedTuple):
    """An ideal divided by a positive integer."""

    numerator: Ideal
    denominator: Element

    @property
    def size(self) -> int:
        """The index of the numerator in the ring, or 0 for the zero ideal."""
        ideal = self.numerator
        if isinstance(ideal, Lattice):
            return int(ideal.R.Z.product(map(ideal.R.Z, (ideal.k, ideal.k, ideal.m))).value)
        return int(abs(ideal.g.value))

    @property
    def norm(self) -> tuple[int, int]:
        """As a numerator and a denominator."""
        return self.size, self.denominator.ring.residue_count(self.denominator.value)

    def scaled(self, a: Element) -> list[Element]:
        return [a * g for g in self.numerator.basis]

    def holds(self, a: Element) -> bool:
        return self.numerator.contains(a * self.denominator)

    def includes(self, other: "Fractional") -> bool:
        """A/d includes B/e if eA holds dB. If A is k(m, theta - c), then eA is ek(m, theta - c)."""
        A, e = self.numerator, other.denominator
        if isinstance(A, Lattice):
            eA: Ideal = A._replace(k=A.R.Z.multiply(A.k, e.value[0]))
        else:
            eA = A._replace(g=A.g * e)
        return all(map(eA.contains, other.scaled(self.denominator)))


class Arithmetic:
    """Each ideal that is formed takes the next form in the witness. The ring itself comes first."""

    def __init__(self, R: Ring, witness: Record) -> None:
        self.R, self.forms = R, Forms(R, witness)
        self.quotients: set[str] = set()
        self.whole = self.ideal([R(1)])

    def ideal(self, generators: list[Element], denominator: Element | None = None) -> Fractional:
        return Fractional(self.forms.ideal(generators), denominator or self.R(1))

    def add(self, A: Fractional, B: Fractional) -> Fractional:
        generators = A.scaled(B.denominator) + B.scaled(A.denominator)
        return self.ideal(generators, A.denominator * B.denominator)

    def multiply(self, A: Fractional, B: Fractional) -> Fractional:
        product = self.forms.multiply(A.numerator, B.numerator)
        return Fractional(product, A.denominator * B.denominator)

    def conjugate(self, A: Fractional) -> Fractional:
        if not isinstance(R := self.R, QuadraticOrder):
            return A
        generators = [Element(R, R.conjugate(a.value)) for a in A.numerator.basis]
        return self.ideal(generators, A.denominator)

    def dual(self, A: Fractional) -> Fractional:
        """(R : A), the x in the field for which xA lies in R.

        In a quadratic order that is the conjugate of A over its norm, whether or not the order is
        maximal, as both are sqrt(D) times the dual of A under the trace. So A is its double dual.
        """
        well_posed(A.size, "there is no division by the zero ideal")
        top = self.conjugate(A) if isinstance(self.R, QuadraticOrder) else self.whole
        return self.ideal(top.scaled(A.denominator), self.R(A.size))

    def meet(self, A: Fractional, B: Fractional) -> Fractional:
        """Duals turn sums into intersections."""
        if not (A.size and B.size):
            return self.multiply(A, B)
        return self.dual(self.add(self.dual(A), self.dual(B)))

    def quotient(self, A: Fractional, B: Fractional) -> Fractional:
        """xB lies in A, the dual of its dual, just when xB times that dual lies in R."""
        if B.size and not A.size:
            return A
        return self.dual(self.multiply(self.dual(A), B))

    def ring_quotient(self, A: Fractional, B: Fractional) -> Fractional:
        """The x in R for which xB lies in A."""
        return self.meet(self.quotient(A, B), self.whole) if B.size else self.whole

    def inverse(self, A: Fractional) -> Fractional | None:
        """An ideal whose product with A is R. If there is one, it is the dual."""
        if not A.size:
            return None
        dual = self.dual(A)
        return dual if self.multiply(A, dual).holds(self.R(1)) else None

    def power(self, A: Fractional, exponent: int) -> Fractional:
        within("exponent", abs(exponent), self.R.meter.limits.exponent)
        base = _existing(self.inverse(A)) if exponent < 0 else A
        return repeat(self.multiply, base, abs(exponent)) if exponent else self.whole

    def operate(self, term: Record) -> Fractional | None:
        """None for an inverse that does not exist."""
        name, count = term.operation, len(term.ideals)
        wanted = 2 if name in CONVENTIONS else 1 if name in ("conjugate", "inverse") else count or 1
        well_posed(count == wanted, "this is the wrong number of ideals for {}", _called(term))
        if name in CONVENTIONS:  # The two are printed alike, and one note tells them apart.
            self.quotients.add(name)
            well_posed(len(self.quotients) == 1, "all quotients must be taken in the same way")
        first, *others = map(self.evaluate, term.ideals)
        if name in ("conjugate", "inverse"):
            return self.conjugate(first) if name == "conjugate" else self.inverse(first)
        combine = {
            "sum": self.add,
            "product": self.multiply,
            "intersection": self.meet,
            "quotient": self.quotient,
            "ring-quotient": self.ring_quotient,
        }
        return reduce(combine[name], others, first)

    def evaluate(self, term: Record) -> Fractional:
        if "operation" in term:
            return _existing(self.operate(term))
        if "base" in term:
            return self.power(self.evaluate(term.base), term.exponent)
        return self.ideal(term.generators, self.R(denominator_of(term)))


def _existing(inverse: Fractional | None) -> Fractional:
    well_posed(inverse, "an ideal here is inverted, but {}", NO_INVERSE)
    return cast(Fractional, inverse)


def denominator_of(written: Record) -> int:
    denominator: int = written.denominator if "denominator" in written else 1
    well_posed(denominator > 0, "a denominator must be positive")
    return denominator


def z_or_quadratic(R: Ring) -> bool:
    return isinstance(R, Integers | QuadraticOrder)


def ideal_words(written: Record) -> str:
    over = say("/{}", written.denominator) if "denominator" in written else ""
    return say("ideal({}){}", written.generators or 0, over)


def _called(term: Record) -> str:
    return "quotient" if term.operation in CONVENTIONS else str(term.operation)


def operation_words(term: Record) -> str:
    return say("{}({})", _called(term), term.ideals)


def convention(term: Record) -> str:
    """Where the quotients in a term are taken, or "" if it has none."""
    if "operation" not in term:
        return convention(term.base) if "base" in term else ""
    return CONVENTIONS.get(term.operation) or max(map(convention, term.ideals), default="")


def _power_words(power: Record) -> str:
    is_call = "base" not in power.base and "denominator" not in power.base
    return say("{}^{}" if is_call else "({})^{}", power.base, power.exponent)


def term(value: Any, path: str, reading: Reading) -> Any:
    """A fractional ideal, an operation on terms, or a power of one."""
    within("depth", path.count("."), reading.meter.limits.depth, path)
    keys = value if type(value) is dict else ()
    shape = _OPERATION if "operation" in keys else _POWER if "base" in keys else FRACTIONAL
    return shape(value, path, reading)


FRACTIONAL = record({"generators": elements}, {"denominator": integer}, ideal_words)
OPERATION = {
    "operation": matching("sum|product|intersection|quotient|ring-quotient|conjugate|inverse"),
    "ideals": listed(term),
}
_OPERATION = record(OPERATION, words=operation_words)
_POWER = record({"base": term, "exponent": integer}, words=_power_words)
