"""Polynomials over Q and finite fields, held sparsely by FLINT."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from math import comb, prod
from typing import Any

import flint
from gmpy2 import mpq, powmod

from . import limits
from .algebra import Algebra, Value
from .faults import Fault
from .numbers import Numbers
from .tree import Node

_FEW_TERMS = 12


@lru_cache(maxsize=64)
def _context(family: Any, count: int) -> tuple[Any, tuple[Value, ...]]:
    context = family.get(("v", count), "lex")
    return context, tuple(context.gens())


class Polynomials(Algebra):
    """What all coefficients share. The first `count` letters are the variables."""

    def __init__(
        self, budget: limits.Budget, family: Any, letters: Sequence[str], count: int
    ) -> None:
        super().__init__(budget)
        self.numbers, self.count = Numbers(budget), count
        self.context, generators = _context(family, len(letters))
        self.letters = dict(zip(letters, generators, strict=True))

    def letter(self, name: str, at: int) -> Value:
        if name not in self.letters:
            if name.swapcase() not in self.letters:
                raise Fault(at, f"the letter {name} has no value here")
            name = name.swapcase()
        return self.letters[name]

    def square_root(self, radicand: Node, at: int) -> Value:
        hint = "name a field of coefficients, such as `over Q(sqrt(2))`"
        raise Fault(at, f"a square root is not a value in this ring of polynomials; {hint}")

    def integer(self, node: Node, role: str = "this") -> int:
        return self.numbers.integer(node, role)

    def factorial(self, node: Node) -> Value:
        return self.constant(self.numbers.factorial(node), node.at)

    def degree(self, f: Value) -> int:
        """The greatest in any one variable."""
        return int(max(f.degrees()[: self.count], default=-f.is_zero()))

    def denominator(self, f: Value, at: int) -> int:
        return 1

    def raised(self, base: Node, exponent: Node, at: int) -> Value:
        plain = (
            base.kind == "name" and exponent.kind == "number" and len(self.letters) == self.count
        )
        if plain and exponent.value.denominator == 1 and 0 <= exponent.value <= limits.DEGREE:
            return self.letter(base.value, at) ** int(exponent.value)
        return super().raised(base, exponent, at)

    def require_room(self, degrees: Sequence[int], count: int, bits: int, at: int) -> int:
        """Check a result of at most `count` terms, and return its size in bits."""
        limits.within(max(degrees[: self.count], default=0), limits.DEGREE, "for a degree", at)
        count = min(count, prod([max(degree, 0) + 1 for degree in degrees]))
        limits.within(count, limits.COEFFICIENTS, "coefficients", at)
        limits.within_digits(bits, at)
        limits.within(count * bits, limits.POLYNOMIAL_BITS, "bits in a polynomial", at)
        return count * (bits + 64)

    def checked_product(self, a: Value, b: Value, bits: int, at: int) -> Value:
        """`bits` is about the length of a coefficient of the product."""
        pairs = len(a) * len(b)
        if pairs < 100 and bits < 1000 and a.total_degree() + b.total_degree() <= limits.DEGREE:
            return a * b
        degrees = [int(m + n) for m, n in zip(a.degrees(), b.degrees(), strict=True)]
        size = self.require_room(degrees, pairs, bits, at)
        dense = prod([max(degree, 0) + 1 for degree in degrees]) * (bits + 64)
        self.budget.spend(size + min(pairs * (1 + bits // 16), dense) + 200 * (len(a) + len(b)), at)
        return a * b

    def checked_division(self, a: Value, b: Value, heights: tuple[int, int], at: int) -> Value:
        """A quotient and remainder, whose coefficients may grow at each step of long division."""
        if self.in_answer or max(b.degrees()[self.count :], default=0) > 0:
            raise Fault(at, "dividing by a polynomial does not give a value in this ring")
        degrees = [int(degree) for degree in a.degrees()]
        steps = (max(sum(degrees), 0) + 1) ** len(degrees)
        grows = len(b) > 2 or heights[1] > 1
        bits = heights[0] + grows * (sum(degrees) + 1) * (heights[1] + len(b).bit_length())
        self.budget.spend(steps * len(b) * (20 + bits // 32), at)
        self.require_room(degrees, steps, bits, at)
        return divmod(a, b)

    def nested(self, f: Value, at: int) -> list[Any]:
        """Integer coefficients from the constant term up, with a level of lists for each letter."""
        return self._nest(zip(f.monoms(), self.integer_coefficients(f), strict=True), at)

    def sparse(self, f: Value, at: int) -> list[Any]:
        """The terms [coefficient, exponents]. A coefficient is nested in the other letters."""
        self.budget.store(len(f), at)
        terms = zip(f.monoms(), self.integer_coefficients(f), strict=True)
        written = []
        for exponents, group in groupby(terms, key=lambda term: term[0][: self.count]):
            parts = [(e[self.count :], c) for e, c in group]
            coefficient = self._nest(parts, at) if parts[0][0] else parts[0][1]
            written.append([coefficient, list(map(int, exponents))])
        return written

    def _nest(self, terms: Iterable[tuple[Sequence[int], int]], at: int) -> list[Any]:
        result: list[Any] = []
        for exponents, c in terms:
            level = result
            for e in map(int, exponents[:-1]):
                if e >= len(level):
                    self.budget.store(e + 1 - len(level), at)
                    level += [[] for _ in range(e + 1 - len(level))]
                level = level[e]
            if (e := int(exponents[-1])) >= len(level):
                self.budget.store(e + 1 - len(level), at)
                level += [0] * (e + 1 - len(level))
            level[e] = c
        return result

    def integer_coefficients(self, f: Value) -> list[int]:
        return list(map(int, f.coeffs()))


def _exact(quotient: Value, remainder: Value, at: int) -> Value:
    if not remainder.is_zero():
        raise Fault(at, "this division is not exact, so it does not give a polynomial")
    return quotient


class RationalPolynomials(Polynomials):
    def __init__(self, budget: limits.Budget, variables: Sequence[str]) -> None:
        super().__init__(budget, flint.fmpq_mpoly_ctx, variables, len(variables))
        self.has_fractions = False  # until then, denominators need not be looked for

    def constant(self, number: Value, at: int) -> Value:
        if number.denominator == 1:
            return self.context.constant(int(number))
        self.has_fractions = True
        return self.context.constant(flint.fmpq(int(number.numerator), int(number.denominator)))

    def _common_denominator(self, coefficients: list[Value], at: int) -> Value:
        common = flint.fmpz(1)
        for c in coefficients:
            common = common.lcm(c.q)
            self.budget.spend(100 + common.bit_length() * (1 + c.q.bit_length() // 1000) // 16, at)
        return common

    def denominator(self, f: Value, at: int) -> int:
        return int(self._common_denominator(f.coeffs(), at)) if self.has_fractions else 1

    def _height(self, f: Value, at: int) -> int:
        """The bits in the longest coefficient over the common denominator, as FLINT holds it."""
        longest: int = max([c.height_bits() for c in f.coeffs()], default=0)
        return longest + self.denominator(f, at).bit_length() - 1

    def total(self, values: list[Value], at: int) -> Value:
        count = sum(map(len, values))
        if self.has_fractions or count > len(values) + 100:
            coefficients = [c for f in values for c in f.coeffs()]
            bits = self._common_denominator(coefficients, at).bit_length()
            limits.within(count * bits, limits.POLYNOMIAL_BITS, "bits in a polynomial", at)
            self.budget.spend(count * (200 + 4 * bits), at)
        return super().total(values, at)

    def add(self, a: Value, b: Value, at: int) -> Value:
        return a + b

    def multiply(self, a: Value, b: Value, at: int) -> Value:
        return self.checked_product(a, b, self._height(a, at) + self._height(b, at), at)

    def divide(self, a: Value, b: Value, at: int) -> Value:
        if b.is_zero():
            raise Fault(at, "there is no division by 0")
        self.has_fractions = True
        if b.is_constant():
            return self.multiply(a, 1 / b, at)
        heights = (self._height(a, at), self._height(b, at))
        quotient, remainder = self.checked_division(a, b, heights, at)
        return _exact(quotient, remainder, at)

    def power(self, a: Value, exponent: int, at: int) -> Value:
        if a.is_constant():
            c = a.leading_coefficient()
            return self.constant(self.numbers.power(mpq(int(c.p), int(c.q)), exponent, at), at)
        if exponent <= 0:
            one = self.constant(1, at)
            return self.divide(one, a, at) if exponent else one
        degrees = [int(degree) * exponent for degree in a.degrees()]
        limits.within(max(degrees), limits.DEGREE, "for a degree", at)
        if len(a) > _FEW_TERMS:
            return self.power_by_squaring(a, exponent, at)
        height = self._height(a, at)
        bits = exponent * (height - (height == 1) + (len(a) - 1).bit_length())
        size = self.require_room(degrees, comb(len(a) - 1 + exponent, len(a) - 1), bits, at)
        self.budget.spend(size * len(a) // 4, at)
        return a**exponent


class FiniteFieldPolynomials(Polynomials):
    """Integer polynomials, reduced after each step. A modulus has the last letter as its root.

    FLINT's own type for this would first prove p prime, which takes seconds for a large p.
    """

    def __init__(
        self, budget: limits.Budget, letters: Sequence[str], p: int, modulus: Sequence[int] = ()
    ) -> None:
        super().__init__(budget, flint.fmpz_mpoly_ctx, letters, len(letters) - bool(modulus))
        self.p, self.k = p, max(len(modulus) - 1, 1)
        self.characteristic, self.modulus = self.context.constant(p), None
        if modulus:
            zeros = (0,) * self.count
            self.modulus = self.context.from_dict({(*zeros, i): c for i, c in enumerate(modulus)})
            self.letters[letters[-1]] = self.letters[letters[-1]] % self.modulus % p

    def constant(self, number: Value, at: int) -> Value:
        if number.denominator % self.p == 0:
            raise Fault(at, "this divides by 0 in this field")
        value = number.numerator * pow(number.denominator, -1, self.p) % self.p
        return self.context.constant(int(value))

    def evaluate(self, node: Node) -> Value:
        is_class = node.kind == "bar" and [part.kind for part in node.parts] == ["number"]
        return super().evaluate(node.parts[0] if is_class else node)

    def integer_coefficients(self, f: Value) -> list[int]:
        return [int(c) % self.p for c in f.coeffs()]

    def add(self, a: Value, b: Value, at: int) -> Value:
        self.budget.spend(20 * (len(a) + len(b)), at)
        return (a + b) % self.characteristic

    def multiply(self, a: Value, b: Value, at: int) -> Value:
        bits = self.p.bit_length()
        product = self.checked_product(a, b, 2 * bits, at) % self.characteristic
        if self.modulus is None or (excess := product.degrees()[-1] + 1 - self.k) <= 0:
            return product
        rows = min(len(product), self.degree(product) + 1)
        self.budget.spend(int(rows * excess * len(self.modulus) * (8 + excess * bits // 64)), at)
        return product % self.modulus % self.characteristic

    def divide(self, a: Value, b: Value, at: int) -> Value:
        if b.is_zero():
            raise Fault(at, "there is no division by 0")
        if self.degree(b) < 1:
            return self.multiply(a, self.power(b, -1, at), at)
        scale = self.power(self.context.constant(b.leading_coefficient()), -1, at)
        a, b = self.multiply(a, scale, at), self.multiply(b, scale, at)
        b = self.context.from_dict(dict(zip(b.monoms(), self.integer_coefficients(b), strict=True)))
        quotient, remainder = self.checked_division(a, b, (self.p.bit_length(),) * 2, at)
        return _exact(quotient % self.characteristic, remainder % self.characteristic, at)

    def power(self, a: Value, exponent: int, at: int) -> Value:
        if self.degree(a) == 0:
            exponent %= self.p**self.k - 1
            if self.modulus is None:
                self.budget.spend(exponent.bit_length() * self.p.bit_length() // 4, at)
                return self.constant(powmod(int(a.leading_coefficient()), exponent, self.p), at)
        if exponent <= 0:
            one = self.constant(1, at)
            return self.divide(one, a, at) if exponent else one
        if a.is_zero():
            return a
        limits.within(self.degree(a) * exponent, limits.DEGREE, "for a degree", at)
        return self.power_by_squaring(a, exponent, at)
