"""An order that is named by its generator: Z[t]/(t^2 - t + 6)."""

import re

import gmpy2
from gmpy2 import mpq, mpz

from ...notation import limits
from ...notation.algebra import Value
from ...notation.faults import Beyond, Fault
from ...notation.numbers import Numbers, Surd, coordinates
from ...notation.parser import parse
from ...notation.rings import Description, Ring, RingNotation, polynomial_algebra
from ...notation.style import PROBLEM
from ...notation.tree import Node, names_in, unwrapped

TYPE = "Z[a]/(f)"

_QUOTIENT = re.compile(r"\s*+ZZ?\s*+\[([^][]*+)\]\s*+/\s*+([(<][^][]*+)")
_EXPECTED = "expected one letter and its polynomial, as in Z[t]/(t^2 - t + 6)"


class _InTheGenerator(Numbers):
    """The generator is either root. So that it does not matter which, no radical is read."""

    def __init__(self, budget: limits.Budget, name: str, generator: Surd) -> None:
        super().__init__(budget)
        self.name, self.generator = name, generator

    def letter(self, name: str, at: int) -> Value:
        if name != self.name:
            raise Fault(at, f"the letter {name} has no value here; the generator is {self.name}")
        return self.generator

    def square_root(self, radicand: Node, at: int) -> Value:
        raise Fault(at, f"ambiguous: write this root in terms of {self.name}, which fixes its sign")


class NamedOrder(Ring):
    is_quadratic = True

    def __init__(self, description: Description, budget: limits.Budget) -> None:
        super().__init__(description, budget)
        (c, b, _), name = description["modulus"], description["generator"]
        self.theta = Surd(mpq(-b, 2), mpq(1, 2), mpz(b * b - 4 * c))
        self.letters, self.algebra = [name], _InTheGenerator(budget, name, self.theta)

    def coordinates(self, value: Value) -> tuple[Value, Value] | None:
        found = coordinates(value, self.theta.d)
        return found and (found[0] - 2 * found[1] * self.theta.a, 2 * found[1])


def _read(text: str, start: int, end: int, budget: limits.Budget) -> Description | None:
    if not (found := _QUOTIENT.fullmatch(text, start, end)):
        return None
    letters, modulus = (parse(text, *found.span(i), PROBLEM).parts for i in (1, 2))
    if [letter.kind for letter in letters] != ["name"] or len(modulus) != 1:
        raise Fault(found.start(1), _EXPECTED)
    name, written = letters[0].value, unwrapped(modulus[0], "(<")
    if written.kind in "(<" or names_in(written).keys() != {name}:
        raise Fault(written.at, _EXPECTED)
    algebra = polynomial_algebra(budget, [name])
    f = algebra.evaluate(written)
    F = algebra.nested(f, written.at) if algebra.denominator(f, written.at) == 1 else []
    if len(F) != 3 or abs(F[2]) != 1:
        raise Beyond(written.at, "a quotient of Z[t] is supported only by a monic quadratic over Z")
    c, b, _ = F = [coefficient * F[2] for coefficient in F]
    if gmpy2.is_square(b * b - 4 * c):
        raise Fault(
            written.at, "this polynomial has a rational root, so it gives no quadratic order"
        )
    return {"type": TYPE, "modulus": F, "generator": name}


RINGS = {TYPE: RingNotation(_read, NamedOrder)}
