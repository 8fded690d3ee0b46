"""Polynomials over a number field: those over Q, with a further letter for each generator."""

from itertools import product

import flint

from ringcert_generator.domains.fields import tower

from ...notation import limits
from ...notation.algebra import Value
from ...notation.faults import Fault
from ...notation.polynomials import RationalPolynomials
from ...notation.rings import Description
from ...notation.tree import Node
from .radicals import Radical, express, is_radical, read_radical

_I = Radical(-1, 2)
_GAUSSIAN = {"radicals": [_I._asdict()]}


class AlgebraicPolynomials(RationalPolynomials):
    """The generator adjoined last comes first after the variables, as in a certificate.

    A complex field that lacks i gets it for the time of reading, so that i*sqrt(3) is sqrt(-3).
    """

    def __init__(self, budget: limits.Budget, ring: Description) -> None:
        field = _GAUSSIAN if ring["type"] == "Z[i]" else ring
        radicals = [Radical(**radical) for radical in field.get("radicals", ())]
        self.borrows_i = any(r.radicand < 0 for r in radicals) and not express(_I, radicals)
        moduli, variables = tower(field) + [[1, 0, 1]] * self.borrows_i, ring["variables"]
        super().__init__(budget, [*variables, *map(str, range(len(moduli)))])
        self.count, self.degrees = len(variables), [len(f) - 1 for f in moduli]
        self.generators = [self.letters.pop(str(k)) for k in reversed(range(len(moduli)))]
        self.moduli = [
            sum(c * a**k for k, c in enumerate(f))
            for a, f in zip(self.generators, moduli, strict=True)
        ]
        self.radicals = radicals + [_I] * self.borrows_i
        if "generator" in ring:
            theta, scale = self._reduced(self.generators[0]), ring["modulus"][-1]
            self.letters[ring["generator"]], self.has_fractions = theta / scale, scale != 1

    def inside(self, f: Value) -> Value | None:
        """f without the borrowed generator, if it does not need that."""
        if not self.borrows_i:
            return f
        if f.degrees()[self.count] > 0:
            return None
        return f.project_to_context(self.context.drop_gens([self.count]))

    def _reduced(self, f: Value) -> Value:
        for modulus in self.moduli:
            f %= modulus
        return f

    def _monomial(self, exponents: tuple[int, ...]) -> Value:
        return self.context.term(1, (0,) * self.count + exponents[::-1])

    def _radical(self, radical: Radical, at: int) -> Value:
        self.budget.spend(2000 * 2 ** len(self.radicals), at)
        found = express(radical, self.radicals)
        if found is None:
            named = "" if self.radicals else "; write it with the field's generator"
            raise Fault(at, f"this root is not in the ring of the problem{named}")
        number = self.constant(found[0], at)
        return number * self._monomial(found[1]) if self.radicals else number

    def letter(self, name: str, at: int) -> Value:
        if name in ("i", "I") and "i" not in self.letters:
            return self._radical(_I, at)
        return super().letter(name, at)

    def evaluate(self, node: Node) -> Value:
        if not is_radical(node, self.numbers):
            return super().evaluate(node)
        radical, exponent = read_radical(node, self.numbers)
        return self.power(self._radical(radical, node.at), exponent, node.at)

    def raised(self, base: Node, exponent: Node, at: int) -> Value:
        return self.power(self.evaluate(base), self.integer(exponent, "an exponent"), at)

    def multiply(self, a: Value, b: Value, at: int) -> Value:
        f = super().multiply(a, b, at)
        self.budget.spend(len(f) * sum(self.degrees) * (20 + self._height(f, at) // 16), at)
        return self._reduced(f)

    def _inverse(self, c: Value, at: int) -> Value:
        """The number whose product with c is 1, from the matrix of multiplication by c."""
        basis = list(map(self._monomial, product(*map(range, self.degrees))))
        products = [self.multiply(c, m, at) for m in basis]
        self.budget.spend(len(basis) ** 3 * (10 + self._height(products[-1], at)), at)
        matrix = flint.fmpq_mat([[f[m.monoms()[0]] for f in products] for m in basis])
        solution = matrix.solve(flint.fmpq_mat([[int(m == 1)] for m in basis]))
        self.has_fractions = True
        return sum(u * m for u, m in zip(solution.entries(), basis, strict=True))

    def divide(self, a: Value, b: Value, at: int) -> Value:
        if b.is_zero() or max(b.degrees()[self.count :], default=0) == 0:
            return self._reduced(super().divide(a, b, at))
        if self.degree(b) > 0:
            raise Fault(at, "dividing by a polynomial does not give a value in this ring")
        return self.multiply(a, self._inverse(b, at), at)

    def power(self, a: Value, exponent: int, at: int) -> Value:
        if max(a.degrees()[self.count :], default=0) <= 0:
            return super().power(a, exponent, at)
        if exponent < 0:
            a, exponent = self.divide(self.constant(1, at), a, at), -exponent
        limits.within(self.degree(a) * exponent, limits.DEGREE, "for a degree", at)
        return self.power_by_squaring(a, exponent, at) if exponent else self.constant(1, at)
