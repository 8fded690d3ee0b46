"""Remainders and congruences. Under a modulus, powers are reduced as they go."""

from itertools import pairwise
from typing import Any

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function, Quotient
from ..rings.base import Element, Ring, repeat
from ..rings.residues import residue_ring
from ..shapes import element
from ..tables import any_ring
from ..text import say
from .formula_homes import holds_a_field
from .formula_terms import Binding, Level, Operator, Term
from .formula_values import Scope, Verdict, as_quotient, entrywise, multiply, shown


class Modulo(Scope):
    """Terms are worked out modulo m. Z and GF(q)[x] have a ring for that.

    Elsewhere values stay in the base ring, and the witness gives a smaller one for each power.
    """

    def __init__(self, base: Scope, modulus: Term) -> None:
        R, self.base, self.m = base.ring, base, base.exactly(base.number(modulus), modulus)
        well_posed(self.m, "a modulus must not be 0")
        self.has_ring = R.key == "Z" or (R.has_division and getattr(R, "base", R).size > 0)
        super().__init__(base.evaluation, residue_ring(R, self.m.value) if self.has_ring else R)

    @property
    def is_in_integers(self) -> bool:
        return self.base.is_in_integers

    @property
    def is_trivial(self) -> bool:
        """Then even 0 has an inverse."""
        return bool(self.m.divides(self.base.ring(1)))

    def lift(self, a: Any) -> Any:
        """In the base ring: the remainder, wherever m leaves one."""
        R = self.base.ring
        if self.has_ring:
            return entrywise(lambda b: Element(R, b.value), a, R)
        return entrywise(lambda b: self.evaluation.call("mod", R, b, self.m), a, R)

    def receive(self, value: Any) -> Any:
        """Modulo 1, a reader takes 7/2 for 1/2, and not for 7 times an inverse."""
        if isinstance(value, Quotient) and self.is_trivial:
            value = self.base.exactly(self.base.receive(value), shown(value))
        return super().receive(value)

    def convert(self, a: Any) -> Any:
        return entrywise(self._residue, a, self.ring)

    def _residue(self, a: Element) -> Any:
        b, ring = self.base.receive(a), self.ring
        if isinstance(b, Quotient):
            return self.receive(b)
        return ring.residue(b) if self.has_ring else b  # type: ignore[attr-defined]

    def _inverse(self, b: Element) -> Any:
        return self.receive(self.evaluation.call("^", self.base.ring, self.lift(b), self.m))

    def divide(self, a: Any, b: Any) -> Any:
        inverse = b if b == self.ring(1) else self._inverse(b)
        well_posed(inverse is not None, "{} has no inverse modulo {}", b, self.m)
        return multiply(a, inverse)

    def divisor(self, term: Term) -> Any:
        if self.is_trivial:
            well_posed(as_quotient(self.base.number(term)).top, "there is no division by 0")
        return self.number(term)

    def quotient(self, term: Term) -> Any:
        """Without an inverse, the division must be exact. With one, that would give the same."""
        if self.is_trivial:
            return self.receive(self.base.operand(term))
        inverse = self._inverse(self.divisor(term.of[1]))
        if inverse is not None:
            return multiply(self.operand(term.of[0]), inverse)
        value = as_quotient(self.base.operand(term))
        exact = all(map(value.bottom.divides, _entries(value.top)))
        well_posed(exact, "{} has no inverse modulo {}", term.of[1], self.m)
        return self.receive(self.base.exactly(value, term))

    def power(self, a: Any, k: int) -> Any:
        if self.has_ring or k < 2:
            return a**k
        return repeat(lambda b, c: self.lift(b * c), self.lift(a), k)


def _entries(a: Any) -> list[Element]:
    return [a] if isinstance(a, Element) else [b for row in a.rows for b in row]


def leaves_remainders(m: Element) -> bool:
    """Whether each class modulo m has one least member: m is an integer in Z or Z[x, ...], or a
    polynomial in one variable by which long division works."""
    R: Any = m.ring
    if getattr(R, "scalars", R).key == "Z" and m.degree == 0:
        return True
    return len(R.variables) == 1 and (R.over_a_field or m.value[-1] in (R.base.one, -1))


def is_remainder(r: Element, m: Element) -> bool:
    """For an m that leaves remainders."""
    R: Any = m.ring
    if getattr(R, "scalars", R).key != "Z" or m.degree > 0:
        return r.degree < m.degree
    coefficients = [c for c, _ in R.terms(r.value)] if R.variables else [r.value]
    return all(0 <= c < abs(R.as_integer(m.value)) for c in coefficients)


def reduced(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    """An element congruent to a, which is the remainder if there is such a thing."""
    a, m = call.a, call.m
    is_unique = leaves_remainders(m)
    r: Element = a if is_unique and is_remainder(a, m) else witness.remainder
    require(m.divides(a - r), "not-congruent", witness, "{} is not {} modulo {}", r, a, m)
    least = not is_unique or is_remainder(r, m)
    require(least, "remainder-too-large", witness, "{} is not a remainder modulo {}", r, m)
    return r


def reciprocal(R: Ring, call: Record, witness: Record, facts: Facts) -> Element | None:
    """The inverse of a modulo m, which may be 0. If ca = 0 and c is not, a has no inverse."""
    a, m = call.a, call.m
    if "annihilator" in witness:
        c = witness.annihilator
        kills = m.divides(c * a) and not m.divides(c)
        require(kills, "no-annihilator", witness, "m must divide c*a, and must not divide c")
        return None
    b: Element = witness.inverse
    require(m.divides(a * b - R(1)), "not-an-inverse", witness, "{} times {} is not 1", a, b)
    return b


def inverse(R: Ring, call: Record, witness: Record, facts: Facts) -> Element | None:
    well_posed(call.m, "a modulus must not be 0")
    _require_remainders(call.m)
    b = reciprocal(R, call, witness, facts)
    least = b is None or is_remainder(b, call.m)
    require(least, "remainder-too-large", witness, "{} is not a remainder modulo {}", b, call.m)
    return b


def _require_remainders(m: Element) -> None:
    reason = "there is no least remainder modulo {} in {}; state a congruence instead"
    well_posed(leaves_remainders(m), reason, m, m.ring.name)


def _base(scope: Scope, in_integers: bool) -> Scope:
    """In Q, a modulus is one of Z, and a denominator is inverted."""
    evaluation = scope.evaluation
    in_integers |= evaluation.in_ring.ring.relative_to_z
    return evaluation.in_integers if in_integers else evaluation.in_ring


def _remainder(scope: Scope, term: Term) -> Any:
    modulo = Modulo(_base(scope, term.level < Level.RING), term.of[1])
    _require_remainders(modulo.m)
    return scope.receive(modulo.lift(modulo.operand(term.of[0])))


def _congruence(scope: Scope, term: Term) -> Verdict:
    *sides, modulus = term.of
    is_plain = term.level == Level.NUMERALS and holds_a_field(scope.evaluation.in_ring.ring)
    modulo = Modulo(_base(scope, is_plain or term.level == Level.COUNTS), modulus)
    well_posed(len({side.sort for side in sides}) == 1, "a matrix is never congruent to a number")
    values = [modulo.lift(modulo.operand(side)) for side in sides]
    for i, (a, b) in enumerate(pairwise(values)):
        link = (sides[i], sides[i + 1], modulus)
        if not (holds := a == b or all(map(modulo.m.divides, _entries(a + -b)))):
            break

    def reason() -> str:
        words = "it is {} that {}: modulo {}, the left side is {} and the right side is {}"
        return say(words, holds, term.between(*link), modulo.m, shown(a), shown(b))

    return Verdict(holds, reason, (a, b))


def _congruence_words(term: Term) -> str:
    sides = " ≡ ".join([side.written(Binding.SUM) for side in term.of[:-1]])
    return f"{sides} (mod {term.of[-1].written(Binding.SUM)})"


_PAIR = {"a": "element", "m": "element"}
_INVERSE = {"inverse": element, "annihilator": element}

OPERATORS = {
    "mod": Operator(
        _remainder,
        lambda term: f"{term.of[0].written(Binding.SIGN)} mod {term.of[1].written(Binding.POWER)}",
        Binding.MOD,
        most=2,
    ),
    "congruent": Operator(_congruence, _congruence_words, Binding.RELATION, gives="truth", least=3),
}
FUNCTIONS = {
    "mod": Function(reduced, _PAIR, "element", {"remainder": element}, zero_divisors=True),
    "^": Function(reciprocal, _PAIR, "element", _INVERSE, zero_divisors=True),
    "inverse": Function(inverse, _PAIR, "element", _INVERSE, any_ring, numeric=True),
}
