"""Polynomials over any ring, and the finite fields that are their quotients."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any

from ..conditions import Record
from ..limits import Meter, paid, within
from ..methods import Method, by_method
from ..shapes import NAME, VARIABLES, RingType, integer, integers
from ..text import Product, show_letter, show_sum
from . import costs
from .base import Element, Ring, Value
from .integers import Modular

Polynomial = tuple[Value, ...]
Term = tuple[Value, tuple[int, ...]]  # a coefficient, and the exponent of each variable

# A reader would take Z[ω] for the Eisenstein integers, and Z[I] or Z[ι] for the Gaussian ones.
_NAMES_OF_NUMBERS = {"I", "ι", "ω", "ζ", "φ", "π"}


class PolynomialRing(Ring):
    """Polynomials in one or more variables, seen as their terms however they are held."""

    def __init__(self, scalars: Ring, variables: Sequence[str]) -> None:
        self.scalars, self.variables, self.meter = scalars, tuple(variables), scalars.meter
        self.over_a_field, self.hypotheses = scalars.size > 0, scalars.hypotheses

    @property
    def name(self) -> str:
        return f"{self.scalars.name}[{', '.join(self.variables)}]"

    @abstractmethod
    def terms(self, f: Polynomial) -> Iterator[Term]:
        """Each non-zero coefficient with its exponents, from the leading term down in lex order."""

    @abstractmethod
    def from_terms(self, terms: Sequence[Term]) -> Polynomial:
        """The sum of these terms, which may come in any order."""

    def rational(self, f: Polynomial) -> tuple[int, int] | None:
        if self.degree(f) > 0:
            return None
        return self.scalars.rational(next((c for c, _ in self.terms(f)), self.scalars.zero))

    def show(self, f: Polynomial) -> str:
        terms, show_scalar = list(self.terms(f)), self.scalars.show
        costs.monomial_texts(self, terms)
        return show_sum([(show_scalar(c), self.show_monomial(e)) for c, e in terms])

    def show_monomial(self, exponents: tuple[int, ...]) -> str:
        if len(exponents) == 1:
            return _show_power(self.variables[0], exponents[0])
        powers = list(filter(None, map(_show_power, self.variables, exponents)))
        return powers[0] if len(powers) == 1 else Product("*".join(powers))


def _show_power(x: str, e: int) -> str:
    return Product(f"{x}^{e}") if e > 1 else show_letter(x) if e else ""


class Polynomials(PolynomialRing):
    """base[x]. A value lists the constant term first and never ends in zero.

    With several variables, the base is the polynomials in all but the first.
    """

    zero: Polynomial = ()

    def __init__(self, base: Ring, variable: str = "x") -> None:
        scalars = base.scalars if isinstance(base, Polynomials) else base
        super().__init__(scalars, (variable, *base.variables))
        self.base, self.one, self.key = base, (base.one,), (base.key, "[x]")
        self.has_division = len(self.variables) == 1

    def trim(self, coefficients: list[Value]) -> Polynomial:
        while coefficients and coefficients[-1] == self.base.zero:
            coefficients.pop()
        return tuple(coefficients)

    @paid(costs.polynomial_reading)
    def read(self, written: Any) -> Polynomial:
        coefficients = written if isinstance(written, list | tuple) else [written]
        return self.trim(list(map(self.base.read, coefficients)))

    @paid(costs.per_term(1000, 50))
    def terms(self, f: Polynomial) -> Iterator[Term]:
        base, zero = self.base, self.base.zero
        places = (i for i in reversed(range(len(f))) if f[i] != zero)
        if isinstance(base, Polynomials):
            return ((c, (i, *rest)) for i in places for c, rest in base.terms(f[i]))
        return ((f[i], (i,)) for i in places)

    def symbols(self) -> dict[str, Value]:
        constants = {name: self.trim([c]) for name, c in self.base.symbols().items()}
        return constants | {self.variables[0]: (self.base.zero, self.base.one)}

    def from_terms(self, terms: Sequence[Term]) -> Polynomial:
        if isinstance(self.base, Polynomials):
            return self.trim(list(map(self.base.from_terms, self._by_powers(terms))))
        columns = [[Element(self.base, c) for c, _ in column] for column in self._by_powers(terms)]
        return self.trim([self.base.sum(column).value for column in columns])

    @paid(lambda R, terms: R.meter.spend(1000 * (len(terms) + max([0, *[e[0] for _, e in terms]]))))
    def _by_powers(self, terms: Sequence[Term]) -> list[list[Term]]:
        """For each power of the first variable, the terms that go with it."""
        columns: list[list[Term]] = [[] for _ in range(max([-1, *[e[0] for _, e in terms]]) + 1)]
        for c, exponents in terms:
            columns[exponents[0]].append((c, exponents[1:]))
        return columns

    def degree(self, f: Polynomial) -> int:
        return len(f) - 1 if self.base is self.scalars else self._total_degree(f)

    @paid(costs.per_term(1000, 200))
    def _total_degree(self, f: Polynomial) -> int:
        return max((i + self.base.degree(c) for i, c in enumerate(f) if c), default=-1)

    @paid(costs.per_pair(2000, 20))
    def add(self, f: Polynomial, g: Polynomial) -> Polynomial:
        if not (f and g):
            return f or g
        base, is_short = self.base, min(len(f), len(g)) <= 2
        shared = map(base.add, f, g) if is_short else base.combine(base.one, f, base.one, g)
        return self.trim([*shared, *f[len(g) :], *g[len(f) :]])

    @paid(costs.per_term(500, 150))
    def negate(self, f: Polynomial) -> Polynomial:
        return tuple(map(self.base.negate, f))

    @paid(costs.polynomial_product)
    def multiply(self, f: Polynomial, g: Polynomial) -> Polynomial:
        if not (f and g):
            return ()
        if f == self.one or g == self.one:
            return g if f == self.one else f
        return self.trim(self.base.convolve(f, g))

    @paid(costs.polynomial_power)
    def power(self, f: Polynomial, exponent: int) -> Polynomial:
        if f == (self.base.zero, self.base.one):
            return (*[self.base.zero] * exponent, self.base.one)
        result: Polynomial = super().power(f, exponent)
        return result

    def derivative(self, f: Polynomial) -> Polynomial:
        return self.trim([self.base.multiply(self.base.read(i), f[i]) for i in range(1, len(f))])

    def compose(self, coefficients: Sequence[Polynomial], x: Polynomial) -> Polynomial:
        """The sum of coefficients[i] * x^i, in pairs so that big meets big."""
        level = list(coefficients)
        while len(level) > 1:
            pairs = zip(level[::2], [*level[1::2], ()], strict=False)
            level = [self.add(low, self.multiply(high, x)) for low, high in pairs]
            x = self.multiply(x, x) if len(level) > 1 else x
        return level[0] if level else ()

    def evaluate(self, terms: Sequence[Term], point: Sequence[Polynomial]) -> Polynomial:
        """A polynomial in any variables, with coefficients in this ring, at a point over it."""
        if not (terms and point):
            return terms[0][0] if terms else ()
        return self.compose([self.evaluate(t, point[1:]) for t in self._by_powers(terms)], point[0])

    def substitute(self, f: Sequence[Value], x: Polynomial) -> Polynomial:
        if x == (self.base.zero, self.base.one):
            return self.read(list(f))
        return self.compose([self.read([c]) for c in f], x)

    @paid(costs.division_step)
    def _cancel_top(self, rest: list[Value], g: Polynomial) -> list[Value]:
        """One step of long division, on as many coefficients as g has, leaving one fewer.

        With c the leading coefficient of g, it is c*rest - top*g; or just rest, if top is 0.
        """
        base, top = self.base, rest.pop()
        return rest if top == base.zero else base.combine(g[-1], rest, base.negate(top), g)

    @paid(costs.long_division)
    def remainder(self, f: Sequence[Value], g: Polynomial) -> Polynomial:
        """f modulo a monic g."""
        if len(g) == 2:
            return self.trim([self.base.value_at(f, self.base.negate(g[0]))])
        start = max(len(f) - len(g) + 1, 0)
        rest = list(f[start:])
        for c in reversed(f[:start]):
            rest.insert(0, c)
            rest = self._cancel_top(rest, g)
        return self.trim(rest)

    @paid(costs.long_division)
    def _leaves_nothing(self, f: Polynomial, g: Polynomial) -> bool:
        """Whether long division by any non-zero g is exact.

        What is left is kept multiplied by `scale`, so that nothing is divided. Each coefficient
        of the quotient is then top / scale, and must lie in the base ring.
        """
        base, scale, start = self.base, self.base.one, max(len(f) - len(g) + 1, 0)
        rest = list(f[start:])
        for c in reversed(f[:start]):
            rest.insert(0, base.multiply(scale, c))
            if (top := rest[-1]) != base.zero:
                scale = base.multiply(scale, g[-1])
                if not base.divides(scale, top):
                    return False
            rest = self._cancel_top(rest, g)
        return not self.trim(rest)

    @paid(lambda R, c, f: costs.per_term(1000, 200)(R, f))
    def _divides_each(self, c: Value, f: Polynomial) -> bool:
        return all(self.base.divides(c, coefficient) for coefficient in f)

    def divides(self, g: Polynomial, f: Polynomial) -> bool:
        if len(g) <= 1:
            return self._divides_each(g[0], f) if g else not f
        return not self.remainder(f, g) if g[-1] == self.base.one else self._leaves_nothing(f, g)

    def as_integer(self, f: Polynomial) -> int | None:
        return self.base.as_integer(f[0]) if len(f) == 1 else None

    @paid(costs.class_count)
    def residue_count(self, m: Polynomial) -> int:
        if not self.base.size:
            return 0
        count: int = self.meter.integer(self.base.size) ** (len(m) - 1)
        return count


class ExtensionField(Ring):
    """A field with a root of a monic polynomial, which must be proved irreducible."""

    zero, is_field = (), True

    def __init__(self, polynomials: Polynomials, modulus: Polynomial) -> None:
        if len(modulus) < 2 or modulus[-1] != polynomials.base.one:
            raise ValueError("the modulus of a field must be monic and not constant")
        self.polynomials, self.modulus, self.meter = polynomials, modulus, polynomials.meter
        self.one = polynomials.one
        self.size, self.key = polynomials.residue_count(modulus), (polynomials.key, modulus)
        self.hypotheses = [*polynomials.hypotheses, ("irreducible", Element(polynomials, modulus))]

    @property
    def name(self) -> str:
        return f"{self.polynomials.name}/({self.show(self.modulus)})"

    def read(self, written: Any) -> Value:
        return self.polynomials.remainder(self.polynomials.read(written), self.modulus)

    def symbols(self) -> dict[str, Value]:
        symbols = self.polynomials.symbols().items()
        return {name: self.polynomials.remainder(a, self.modulus) for name, a in symbols}

    def rational(self, a: Polynomial) -> tuple[int, int] | None:
        return self.polynomials.rational(a)

    def show(self, a: Polynomial) -> str:
        return self.polynomials.show(a)

    def add(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.polynomials.add(a, b)

    def negate(self, a: Polynomial) -> Polynomial:
        return self.polynomials.negate(a)

    def multiply(self, a: Polynomial, b: Polynomial) -> Value:
        return self.polynomials.remainder(self.polynomials.multiply(a, b), self.modulus)

    def divides(self, b: Polynomial, a: Polynomial) -> bool:
        return b != () or a == ()

    @paid(costs.extension_product)
    def convolve(self, f: Sequence[Polynomial], g: Sequence[Polynomial]) -> list[Value]:
        """One product over the base, with the coefficients spaced so that none overlap."""
        base, stride = self.polynomials.base, 2 * len(self.modulus) - 3
        spaced = ([c for a in h for c in (*a, *[base.zero] * (stride - len(a)))] for h in (f, g))
        flat = base.convolve(*spaced)
        starts = range(0, stride * (len(f) + len(g) - 1), stride)
        return [self.polynomials.remainder(flat[i : i + stride], self.modulus) for i in starts]


def letters(description: Record, meter: Meter) -> list[str]:
    """The variables as they are printed: one that reads as a number gets a spare letter."""
    names = description.variables
    within("depth", len(names), meter.limits.depth, description.path)
    taken = {"i", description.generator} if "generator" in description else {"i"}
    if len(set(names) - taken) < len(names):
        raise ValueError("variables must differ from each other, from the generator and from i")
    candidates = [*"xyztuvw", *[f"x{i}" for i in range(len(names))]]
    spare = (x for x in candidates if x not in taken and x not in names)
    return [next(spare) if x in _NAMES_OF_NUMBERS else x for x in names]


def adjoin_variables(ring: Ring, description: Record) -> Ring:
    names = letters(description, ring.meter)
    if "sparse" in description and description.sparse:
        sparse: Ring = by_method("sparse", ring, names)
        return sparse
    if ring.size and len(names) > 1:
        raise ValueError("a finite field takes at most one variable, unless the ring is sparse")
    for name in reversed(names):
        ring = Polynomials(ring, name)
    return ring


def _over_extension_field(description: Record, meter: Meter) -> Ring:
    R = Polynomials(Modular(meter, description.p), description.generator)
    return adjoin_variables(ExtensionField(R, R.read(description.modulus)), description)


METHODS = {"polynomials": Method(adjoin_variables)}
RINGS = {
    "GF(p^k)": RingType(
        _over_extension_field, {"p": integer, "modulus": integers, "generator": NAME, **VARIABLES}
    ),
}
