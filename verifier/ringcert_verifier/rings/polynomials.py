"""Polynomials over any ring, and the finite fields that are their quotients."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..conditions import Record
from ..limits import Meter, paid, within
from ..methods import Method
from ..shapes import NAME, VARIABLES, RingType, integer, integers
from ..text import Product, show_letter, show_sum
from . import costs
from .base import Element, Ring, Value
from .integers import Modular

Polynomial = tuple[Value, ...]

# A reader would take Z[ω] for the Eisenstein integers, and Z[I] or Z[ι] for the Gaussian ones.
_NAMES_OF_NUMBERS = {"I", "ι", "ω", "ζ", "φ", "π"}


class Polynomials(Ring):
    """base[x]. A value lists the constant term first and never ends in zero.

    With several variables, the base is the polynomials in all but the first.
    """

    zero: Polynomial = ()

    def __init__(self, base: Ring, variable: str = "x") -> None:
        self.base, self.meter, self.one = base, base.meter, (base.one,)
        self.scalars: Ring = base.scalars if isinstance(base, Polynomials) else base
        self.variables, self.key = (variable, *base.variables), (base.key, "[x]")
        self.over_a_field = self.scalars.size > 0
        self.has_division, self.hypotheses = len(self.variables) == 1, base.hypotheses

    @property
    def name(self) -> str:
        return f"{self.scalars.name}[{', '.join(self.variables)}]"

    def trim(self, coefficients: list[Value]) -> Polynomial:
        while coefficients and coefficients[-1] == self.base.zero:
            coefficients.pop()
        return tuple(coefficients)

    @paid(costs.polynomial_reading)
    def read(self, written: Any) -> Polynomial:
        coefficients = written if isinstance(written, list | tuple) else [written]
        return self.trim(list(map(self.base.read, coefficients)))

    @paid(costs.per_term(1000, 50))
    def terms(self, f: Polynomial) -> Iterator[tuple[Value, tuple[int, ...]]]:
        """Each non-zero coefficient with its exponents, from the leading term down."""
        for i in reversed(range(len(f))):
            if f[i] != self.base.zero:
                if isinstance(self.base, Polynomials):
                    yield from ((c, (i, *rest)) for c, rest in self.base.terms(f[i]))
                else:
                    yield f[i], (i,)

    def show(self, f: Polynomial) -> str:
        return show_sum([(self.scalars.show(c), self.show_monomial(e)) for c, e in self.terms(f)])

    @paid(costs.per_term(1500, 500))
    def show_monomial(self, exponents: tuple[int, ...]) -> str:
        pairs = zip(self.variables, exponents, strict=True)
        powers = [show_letter(x) if e == 1 else Product(f"{x}^{e}") for x, e in pairs if e]
        return powers[0] if len(powers) == 1 else Product("*".join(powers))

    def degree(self, f: Polynomial) -> int:
        return len(f) - 1 if self.base is self.scalars else self._total_degree(f)

    @paid(costs.per_term(1000, 200))
    def _total_degree(self, f: Polynomial) -> int:
        return max((i + self.base.degree(c) for i, c in enumerate(f) if c), default=-1)

    @paid(costs.per_pair(2000, 20))
    def add(self, f: Polynomial, g: Polynomial) -> Polynomial:
        if not (f and g):
            return f or g
        shared = self.base.combine(self.base.one, f, self.base.one, g)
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
    """GF(p)[a] modulo a monic polynomial, which must be proved irreducible."""

    zero, one = (), (1,)

    def __init__(self, polynomials: Polynomials, modulus: Polynomial) -> None:
        if len(modulus) < 2 or modulus[-1] != 1:
            raise ValueError("the modulus of a field must be monic and not constant")
        self.polynomials, self.modulus, self.meter = polynomials, modulus, polynomials.meter
        self.size, self.key = polynomials.residue_count(modulus), (polynomials.key, modulus)
        self.hypotheses = [*polynomials.hypotheses, ("irreducible", Element(polynomials, modulus))]

    @property
    def name(self) -> str:
        return f"{self.polynomials.name}/({self.show(self.modulus)})"

    def read(self, written: Any) -> Value:
        return self.polynomials.remainder(self.polynomials.read(written), self.modulus)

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
        """One product over GF(p), with the coefficients spaced so that none overlap."""
        stride = 2 * len(self.modulus) - 3
        flat_f, flat_g = ([c for a in h for c in (*a, *[0] * (stride - len(a)))] for h in (f, g))
        flat = self.polynomials.base.convolve(flat_f, flat_g)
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
    if ring.size and len(names) != 1:
        raise ValueError("a finite field takes exactly one variable")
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
