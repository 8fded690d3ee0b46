"""The ring of a claim: how it is written, and how its elements are encoded."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import gmpy2

from . import limits
from .algebra import Algebra, Value
from .faults import Beyond, Fault
from .numbers import Numbers, Surd, as_integer, coordinates
from .parser import parse
from .patterns import lazy_pattern
from .spelling import SUBSCRIPTS
from .style import PROBLEM
from .tree import Node

if TYPE_CHECKING:
    from ringcert_generator.domains import Domain

    from .polynomials import Polynomials

Json = Any
Description = dict[str, Json]

_HEAD = lazy_pattern(
    rf"""\s*+(?:
      (?:GF|F)\s*+(?:\((?P<size>[^][]*?)\)(?=\s*+(?:\[|$))|_?\s*+\{{(?P<braced>[^][]*)\}}|_?(?P<digits>[0-9{SUBSCRIPTS}]++))
    | \(?\s*+Z\s*+(?:/\s*+\(?(?P<quotient>[0-9]++)\)?\s*+Z?|_\{{?(?P<index>[0-9]++)\}}?)\s*+\)?
    | (?P<letter>ZZ?|QQ?|RR?|CC?)\b)\s*+""",
    re.VERBOSE,
)
_ADJOINED = lazy_pattern(r"\[([^][]*+)\]\s*+")
_MODULUS = lazy_pattern(r"/\s*+([(<][^][]*+)")
_EXPECTED = "expected a ring such as Z, Q, GF(7), GF(3)[a]/(a^2+1), Z[i], Z[sqrt(-5)] or Z[1/10]"


def polynomial_algebra(
    budget: limits.Budget, letters: Sequence[str], p: int = 0, modulus: Sequence[int] = ()
) -> "Polynomials":
    from . import polynomials  # FLINT is slow to import, and integers do not need it.

    if p:
        return polynomials.FiniteFieldPolynomials(budget, letters, p, modulus)
    return polynomials.RationalPolynomials(budget, letters)


class Ring:
    """A ring's description, with an algebra that holds it."""

    checks_reasons = True  # whether a reason that follows an answer can be worked out in it

    def __init__(self, description: Description, budget: limits.Budget) -> None:
        self.describe(description)
        self.polynomials: Polynomials | None = None
        self.algebra: Algebra
        if self.variables or "p" in description:
            self.letters += [description["generator"]] if "generator" in description else []
            p, modulus = description.get("p", 0), description.get("modulus", ())
            letters = self.letters if self.variables else ["", *self.letters]  # a field's constants
            self.algebra = self.polynomials = polynomial_algebra(budget, letters, p, modulus)
        else:
            self.algebra = Numbers(budget, radicals=self.is_quadratic)
            self.letters += ["i"] * self.is_quadratic

    def describe(self, description: Description) -> None:
        self.description = description
        self.type: str = description["type"]
        self.variables: list[str] = description.get("variables", [])
        self.letters = list(self.variables)
        if len(self.variables) > 1:
            description["sparse"] = True

    @property
    def is_integers(self) -> bool:
        return self.type == "Z" and not self.variables

    @property
    def is_quadratic(self) -> bool:
        return "d" in self.description

    @cached_property
    def one(self) -> Json:
        return self.encode(self.algebra.constant(1, 0), 0)

    def element(self, node: Node) -> Json:
        return self.encode(self.algebra.evaluate(node), node.at)

    def encode(self, value: Value, at: int) -> Json:
        encoded = self.encode_if_inside(value, at)
        if encoded is None:
            where = "an integer" if self.is_integers else "in the ring of the problem"
            hint = "; fractions need `over Q`" if self.type == "Z" and self.variables else ""
            raise Fault(at, f"this is not {where}{hint}")
        return encoded

    def encode_if_inside(self, value: Value, at: int) -> Json | None:
        if self.is_quadratic:
            return self._pair(value)
        if self.polynomials:
            bottom = self.polynomials.denominator(value, at)
            write = self.polynomials.sparse if len(self.variables) > 1 else self.polynomials.nested
            top: Json = write(value * bottom if bottom > 1 else value, at)
            if "p" in self.description and not self.variables:
                return top[0] if top else 0
        else:
            top, bottom = int(value.numerator), int(value.denominator)
        if bottom == 1:
            return top
        if self.type == "Z":
            return None
        if "n" in self.description:
            self.algebra.budget.spend(bottom.bit_length() * 100, at)
            if gmpy2.powmod(self.description["n"], bottom.bit_length(), bottom):
                return None
        return {"numerator": top, "denominator": bottom}

    def coordinates(self, value: Value) -> tuple[Value, Value] | None:
        """In a quadratic ring, the rationals x and y with value = x + y*theta, if there are any."""
        found = coordinates(value, self.description["d"])
        if found is None or self.type == "Z[sqrt(d)]":
            return found
        return found[0] - found[1], 2 * found[1]

    def _pair(self, value: Value) -> Json | None:
        pair = [as_integer(c) for c in self.coordinates(value) or ()] or [None]
        return None if None in pair else pair

    def domain(self) -> "Domain":
        """The generator's form of the ring, for the rare readings that turn on divisibility."""
        from ringcert_generator.domains import domain

        return domain(self.description)

    def divides(self, b: Json, a: Json) -> bool:
        """For encoded elements."""
        if self.is_integers:
            return bool(gmpy2.is_divisible(a, b))
        domain = self.domain()
        return domain.divides(domain.decode(b), domain.decode(a))

    def associated(self, a: Json, b: Json) -> bool:
        return bool(a == b) or (self.divides(a, b) and self.divides(b, a))


class RingNotation(NamedTuple):
    """A row of a family's RINGS: how a new type of ring is written, and how it is built.

    `read` is given the text after `over`, as `read_ring` is, and returns None for other rings.
    """

    read: Callable[[str, int, int, limits.Budget], Description | None]
    ring: Callable[[Description, limits.Budget], Ring]


def is_zero(element: Json) -> bool:
    return element in (0, [], [0, 0])


def read_ring(text: str, start: int, end: int, budget: limits.Budget) -> Description:
    """The ring after `over`. Its variables are empty unless they are written, as in Q[x]."""
    head = _HEAD.match(text, start, end)
    if not head:
        raise Fault(end - len(text[start:end].lstrip()), _EXPECTED)
    ring, position = _coefficients(head, budget), head.end()
    while adjoined := _ADJOINED.match(text, position, end):
        items = parse(text, *adjoined.span(1), PROBLEM)
        position = adjoined.end()
        if modulus := _MODULUS.match(text, position, end):
            ring = _extension(ring, items, parse(text, *modulus.span(1), PROBLEM), budget)
            position = modulus.end()
        else:
            ring = _adjoin(ring, items, budget)
    if position < end:
        if text[position] in "(/" and head["letter"]:
            raise Beyond(position, "this ring is not supported")
        raise Fault(position, _EXPECTED)
    if ring["type"] == "GF(p^k)" and "modulus" not in ring:
        from .finite_fields import conway_polynomial

        p, variables = ring["p"], ring["variables"]
        modulus_list = conway_polynomial(p, ring["k"], head.start())
        return _field(p, modulus_list, "a", variables)
    return ring


def _field(p: int, modulus: list[int], generator: str, variables: list[str]) -> Description:
    fields = {"p": p, "modulus": modulus, "generator": generator, "variables": variables}
    return {"type": "GF(p^k)", **fields}


def _coefficients(head: re.Match[str], budget: limits.Budget) -> Description:
    group = head.lastgroup or "letter"
    at = head.start(group)
    if group == "letter":
        if head[group][0] in "RC":
            raise Beyond(at, "real and complex coefficients are not supported")
        return {"type": head[group][0], "variables": []}
    from .finite_fields import prime_power

    if group == "digits":
        limits.within(len(head[group]), 600, "digits in a subscript", at)
        size = int(head[group].translate(str.maketrans(SUBSCRIPTS, "0123456789")))
    else:
        items = parse(head.string, *head.span(group), PROBLEM)
        if len(items.parts) != 1:
            raise Fault(at, "expected the number of elements of the field")
        size = Numbers(budget).integer(items.parts[0], "the size of a field")
    limits.within(size.bit_length(), limits.FIELD_BITS, "bits in the size of a field", at)
    if group in ("quotient", "index") and not gmpy2.is_prime(size):
        raise Beyond(at, "the integers modulo n are supported as a ring only when n is prime")
    p, k = prime_power(size, at)
    if k == 1:
        return {"type": "GF(p)", "p": p, "variables": []}
    return {"type": "GF(p^k)", "p": p, "k": k, "variables": []}


def _extension(ring: Description, items: Node, modulus: Node, budget: limits.Budget) -> Description:
    from .finite_fields import field_modulus

    if ring["type"] != "GF(p)" or ring["variables"]:
        raise Beyond(modulus.at, "a quotient ring is supported only over Q, Z or GF(p)")
    if [item.kind for item in items.parts] != ["name"] or len(modulus.parts) != 1:
        raise Fault(items.at, "expected one letter and its modulus, as in GF(3)[a]/(a^2+1)")
    generator, written = items.parts[0].value, modulus.parts[0]
    algebra = polynomial_algebra(budget, [generator], ring["p"])
    if written.kind == "<":
        written = Node("(", written.at, written.value, written.parts)
    coefficients = algebra.nested(algebra.evaluate(written), written.at)
    return _field(ring["p"], field_modulus(ring["p"], coefficients, written.at), generator, [])


def _adjoin(ring: Description, items: Node, budget: limits.Budget) -> Description:
    if not items.parts:
        raise Fault(items.at, _EXPECTED)
    if all(item.kind == "name" and item.value not in ("i", "I") for item in items.parts):
        if "variables" not in ring:
            raise Beyond(items.at, "polynomials over this ring are not supported")
        return {**ring, "variables": ring["variables"] + [item.value for item in items.parts]}
    if ring != {"type": "Z", "variables": []}:
        raise Beyond(items.at, "this ring is not supported")
    numbers = Numbers(budget, radicals=True)
    values = [numbers.evaluate(item) for item in items.parts]
    if not any(isinstance(value, Surd) for value in values):
        if any(part.kind == "call" for part in items.parts):
            raise Fault(items.at, "this is rational, so it does not give a quadratic ring")
        return {
            "type": "Z[1/n]",
            "n": int(numbers.product([v.denominator for v in values], items.at)),
        }
    if len(values) > 1:
        raise Beyond(items.at, "this ring is not supported")
    theta = values[0]
    trace, discriminant = as_integer(2 * theta.a), as_integer(4 * theta.b**2 * theta.d)
    if trace is None or discriminant is None or (trace * trace - discriminant) % 4:
        raise Fault(items.at, "this is not an algebraic integer, so it gives no quadratic order")
    if trace % 2:
        return {"type": "Z[(1+sqrt(d))/2]", "d": discriminant}
    return {"type": "Z[sqrt(d)]", "d": discriminant // 4}
