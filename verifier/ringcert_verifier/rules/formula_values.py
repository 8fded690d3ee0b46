"""The value of a term: the ring that it is worked out in, and the calls of functions.

A value is an element, a matrix, a `Quotient`, a set of integers, a `Verdict` or None.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from ..conditions import PROVED, Falsehood, Record, Refusal, require, well_posed
from ..facts import Facts
from ..functions import FUNCTIONS, Quotient
from ..reader import malformed, quote
from ..rings.base import Element, Ring, repeat
from ..shapes import Reading, Shape, listed, or_none, record, ring
from ..text import Term as Summand
from ..text import bracket, say, show
from .formula_homes import is_call_in_z
from .formula_terms import Level, Term, argument_sorts


class Verdict(NamedTuple):
    """Whether a formula holds, and why. The words wait, since most are never wanted."""

    holds: bool
    reason: Callable[[], str]
    sides: tuple[Any, ...] = ()  # the values that a relation compared


def shown(value: Any) -> str:
    if isinstance(value, Quotient):
        top = show(value.top)
        return say("{}/{}" if isinstance(top, Summand) else "({})/{}", top, bracket(value.bottom))
    return say("{{{}}}", sorted(value)) if isinstance(value, frozenset) else show(value)


def as_quotient(a: Any) -> Quotient:
    return a if isinstance(a, Quotient) else Quotient(a, a.ring(1))


def entrywise(f: Callable[[Element], Element], a: Any, R: Ring) -> Any:
    """f of an element, or of each entry of a matrix. Its values lie in R."""
    return f(a) if isinstance(a, Element) else type(a)(R, [list(map(f, row)) for row in a.rows])


def add(a: Any, b: Any) -> Any:
    if not (isinstance(a, Quotient) or isinstance(b, Quotient)):
        return a + b
    (p, q), (r, s) = as_quotient(a), as_quotient(b)
    return Quotient(p + r, q) if q == s else Quotient(p * s + r * q, q * s)


def multiply(a: Any, b: Any) -> Any:
    if not (isinstance(a, Quotient) or isinstance(b, Quotient)):
        return b * a if isinstance(a, Element) else a * b  # a matrix stands before a scalar
    (p, q), (r, s) = as_quotient(a), as_quotient(b)
    return Quotient(multiply(p, r), q * s)


def negate(a: Any) -> Any:
    return Quotient(-a.top, a.bottom) if isinstance(a, Quotient) else -a


def _record(path: str, fields: dict[str, Any]) -> Record:
    result = Record()
    result.path, result.__dict__ = path, fields
    return result


class Scope:
    """Terms are worked out in one ring, and in its fractions if it is an integral domain."""

    def __init__(self, evaluation: "Evaluation", ring: Ring) -> None:
        self.evaluation, self.ring = evaluation, ring

    @property
    def is_in_integers(self) -> bool:
        return self.ring.key == "Z"

    def value(self, term: Term) -> Any:
        if term.op == "numeral":
            return Element(self.ring, self.ring.read(term.value))
        if term.operator:
            return term.operator.rule(self, term)
        if term.op == "symbol":
            return self.receive(self.evaluation.symbols[term.value])
        if term.op == "constant":
            return None if term.value is None else Verdict(term.value, lambda: f"it is {term}")
        return self.evaluation.apply(term, self)

    def operand(self, term: Term) -> Any:
        if (value := self.value(term)) is None:
            well_posed(value, "{} is none, where a value is needed", term)
        return value

    def number(self, term: Term) -> Any:
        well_posed(term.sort == "number", "{} is not a number", term)
        return self.operand(term)

    def inside(self, term: Term) -> Any:
        return self.exactly(self.operand(term), term)

    def argument(self, term: Term, sort: Any) -> Any:
        """A term's value, as a function takes an argument of this sort."""
        if callable(sort):
            return term.value
        if sort == "integer":
            return self.evaluation.integer(term)
        if sort == "rational":
            p, q = (a.value for a in as_quotient(self.evaluation.in_integers.number(term)))
            return (p, q) if q > 0 else (-p, -q)
        if sort == "variable":
            well_posed(term.value in self.ring.variables, "{} is not a variable", term)
            return self.ring.variables.index(term.value)
        return as_quotient(self.number(term)) if sort == "quotient" else self.inside(term)

    def exactly(self, value: Any, term: object) -> Any:
        """A term's value as an element, or a matrix of them. A quotient must come out exactly."""
        if not isinstance(value, Quotient):
            return value

        def exact(a: Element) -> Any:
            well_posed(value.bottom.divides(a), "{} does not lie in {}", term, self.ring.name)
            return self.evaluation.call("/", self.ring, a, value.bottom)

        return entrywise(exact, value.top, self.ring)

    def receive(self, value: Any) -> Any:
        """A value that was worked out in Z or in the formula's ring."""
        if isinstance(value, Quotient):
            return self.divide(self.receive(value.top), self.receive(value.bottom))
        if value is None or isinstance(value, frozenset) or value.ring.key == self.ring.key:
            return value
        return self.convert(value)

    def convert(self, a: Any) -> Any:
        if not isinstance(a, Element):
            return entrywise(lambda b: self.exactly(self.convert(b), b), a, self.ring)
        fraction: Any = a.ring.rational(a.value)
        well_posed(fraction, "{} is an element of {}, and not an integer", a, a.ring.name)
        top, bottom = map(self.ring, fraction)
        return self.divide(top, bottom)

    def divisor(self, term: Term) -> Any:
        return self.number(term)

    def quotient(self, term: Term) -> Any:
        return self.divide(self.operand(term.of[0]), self.divisor(term.of[1]))

    def divide(self, a: Any, b: Any) -> Any:
        top, bottom = as_quotient(b)
        well_posed(top, "there is no division by 0")
        if top == self.ring(1):
            return multiply(a, bottom)
        if not self.ring.is_domain:
            inverse = self.evaluation.call("^", self.ring, top, self.ring(0))
            well_posed(inverse is not None, "{} has no inverse in {}", top, self.ring.name)
            return multiply(a, inverse * bottom)
        if fraction := self.ring.rational(top.value):
            p, q = fraction
            written = {"numerator": q if p > 0 else -q, "denominator": abs(p)}
            try:
                return multiply(a, self.ring(_record("$.claim", written)) * bottom)
            except ValueError:  # the ring does not hold q/p
                pass
        return multiply(a, Quotient(bottom, top))

    def power(self, a: Any, k: int) -> Any:
        """For k >= 0. Past the limit on exponents, only what cannot grow is raised."""
        if isinstance(a, Quotient):
            return Quotient(self.power(a.top, k), self.power(a.bottom, k))
        if k > self.ring.meter.limits.exponent and isinstance(a, Element) and a.degree < 1:
            is_finite = self.ring.rational(self.ring.one) is None
            if is_finite or a**13 == a:  # as for 0, and the roots of 1 in a quadratic order
                return repeat(multiply, a, k)
        return a**k


class Evaluation:
    """One pass over a formula. Each call that takes a witness takes the next of `calls`."""

    def __init__(self, R: Ring, calls: list[Record | None], facts: Facts) -> None:
        self.facts, self.calls = facts, iter(calls)
        self.in_ring = Scope(self, R)
        self.in_integers = self.in_ring if R.key == "Z" else Scope(self, facts.Z)
        self.symbols = {name: Element(R, value) for name, value in R.symbols().items()}

    def require_symbols(self, *terms: Term) -> None:
        for whole in terms:
            for part in whole.parts():
                if part.op == "symbol":
                    well_posed(part.value in self.symbols, "{} has no value in this ring", part)

    def scope(self, level: int | None) -> Scope:
        """Counts are compared and combined in Z, unless they meet an element of the ring."""
        return self.in_integers if level == Level.COUNTS else self.in_ring

    def scope_of(self, sides: Sequence[Term]) -> Scope:
        """For sides that are compared. Over GF(2), a rank of 2 must not pass for the element 0."""
        levels, R = [side.level for side in sides], self.in_ring.ring
        if Level.COUNTS in levels and Level.RING in levels:
            well_posed(R.rational(R.one), "a count is an integer, and not an element of {}", R.name)
        return self.scope(max(levels))

    def integer(self, term: Term) -> int:
        Z = self.in_integers
        value: int = term.value if term.op == "numeral" else Z.exactly(Z.number(term), term).value
        return value

    def apply(self, term: Term, outer: Scope) -> Any:
        row = FUNCTIONS[term.op]
        scope = outer if row.generic else self._home(term, outer)
        values = list(map(scope.argument, term.of, argument_sorts(row, len(term.of))))
        if "elements" in row.arguments.values():
            values = [*values[: len(row.arguments) - 1], values[len(row.arguments) - 1 :]]
        value = self.call(term.op, scope.ring, *values, term=term)
        if row.value == "integer" and value is not None:
            value = self.in_integers.ring(value)
        return value if row.value == "truth" else outer.receive(value)

    def _home(self, term: Term, outer: Scope) -> Scope:
        R = self.in_ring.ring
        in_z = R.key == "Z" or is_call_in_z(R, term, outer.is_in_integers)
        return self.in_integers if in_z else self.in_ring

    def call(self, op: str, R: Ring, *arguments: Any, term: Term | None = None) -> Any:
        """The value of a function. For a predicate, a refutation of `true` is its verdict."""
        row = FUNCTIONS[op]
        call = _record("$.claim", dict(zip(row.arguments, arguments, strict=False)))
        applies = row.rings(R) and (R.is_domain or row.zero_divisors)
        require(applies, "wrong-ring", call, "there is no rule for {} over {}", term or op, R.name)
        try:
            value = self.witnessed(op, R, call, term)
        except Falsehood as falsehood:
            flaw = falsehood.reason
            if row.value != "truth":  # it has shown only that its own witness is wrong
                raise Refusal("invalid", "wrong-call", "$.witness.calls", flaw) from None
            return Verdict(False, lambda: say("it is false that {}: {}", term, flaw))
        if row.value != "truth":
            return value
        concluded = value is PROVED or isinstance(value, bool)
        require(concluded, "no-conclusion", call, "the rule came to no conclusion")
        return Verdict(
            value is not False, lambda: say("it is {} that {}", value is not False, term)
        )

    def witnessed(self, op: str, R: Ring, call: Record, term: Term | None) -> Any:
        row = FUNCTIONS[op]
        witness = next(self.calls, None) if row.witness else None
        if witness is None:
            return row.rule(R, call, _record("$.witness.calls", {}), self.facts)
        matches = (witness.op, witness.ring.key, witness.ring.name) == (op, R.key, R.name)
        require(matches, "wrong-call", witness, "the next call is of {} over {}", op, R.name)
        return row.rule(R, call, witness, self.facts)


def _call_witness(value: Any, path: str, reading: Reading) -> Any:
    op = value.get("op") if type(value) is dict else None
    if not (type(op) is str and op in FUNCTIONS):
        lack = f"this verifier has no op {quote(op)}: " if type(op) is str else ""
        malformed("unknown-op", path, lack + 'expected an object whose "op" is a function')
    return _witness_of(op)(value, path, reading)


@cache
def _witness_of(op: str) -> Shape:
    return record({"op": lambda *_: op, "ring": ring}, FUNCTIONS[op].witness)


CALLS = listed(or_none(_call_witness))
