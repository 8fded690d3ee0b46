"""Number fields and Z[i], and the polynomials over them."""

from collections.abc import Sequence
from typing import Any

from ..conditions import Record
from ..limits import Meter, paid, within
from ..shapes import NAME, VARIABLES, RingType, integer, integers, listed, record
from ..text import say
from .base import Element, Ring, Value
from .fractions import Fraction, Quotients
from .integers import Integers
from .polynomials import ExtensionField, Polynomial, Polynomials, adjoin_variables


def _text_cost(order: "Order", written: Any) -> None:
    """Each term is printed with the generator's name, and times a power of `scale`."""
    n = len(order.modulus)
    order.meter.write(4 * len(order.generator) + n * (order.scale.bit_length() - 1), n)


class Order(ExtensionField):
    """The base ring with a root theta of a monic polynomial, which must be proved irreducible.

    These are the numerators of a number field, and `divides` is that of the field.
    The generator that is printed is theta / scale. `over` names the field of the base ring.
    """

    def __init__(
        self, base: Ring, over: str, generator: str, modulus: Sequence[int], scale: int = 1
    ) -> None:
        R = Polynomials(base, generator)
        super().__init__(R, R.read(list(modulus)))
        self.generator, self.scale, self.key = generator, scale, (self.key, scale)
        K = NumberField(Polynomials(base), over)
        self.hypotheses = [*base.hypotheses, ("irreducible", Element(K, (self.modulus, 1)))]
        self.rank: int = (len(self.modulus) - 1) * (base.rank if isinstance(base, Order) else 1)
        within("degree", self.rank, base.meter.limits.degree)

    @paid(_text_cost)
    def read(self, written: Any) -> Value:
        return super().read(written)

    def show(self, a: Polynomial) -> str:
        R = self.polynomials
        return R.show(a if self.scale == 1 else R.substitute(a, (0, self.scale)))


class NumberField(Quotients):
    """The quotients by integers of an order, or of the polynomials over one."""

    def __init__(self, numerators: Ring, field: str) -> None:
        super().__init__(numerators)
        self.field, self.is_field = field, not self.variables

    @property
    def name(self) -> str:
        return say("{}[{}]", self.field, list(self.variables)) if self.variables else self.field

    def symbols(self) -> dict[str, Fraction]:
        order, symbols = getattr(self.numerators, "scalars", self.numerators), super().symbols()
        return symbols | {order.generator: (symbols[order.generator][0], order.scale)}

    def divides(self, b: Fraction, a: Fraction) -> bool:
        return bool(self.numerators.divides(b[0], a[0]))


class GaussianIntegers(Order):
    """Z[i]. Its values and its key are those of the numerators of Q(i)."""

    name = "Z[i]"

    def __init__(self, meter: Meter) -> None:
        super().__init__(Integers(meter), "Q", "i", [1, 0, 1])
        self.hypotheses = ()

    def divides(self, b: Polynomial, a: Polynomial) -> bool:
        """a/b is a times the conjugate of b, over the norm of b."""
        if not b:
            return not a
        conjugate = b[:1] + self.negate(b[1:])
        return self.polynomials.divides(self.multiply(b, conjugate), self.multiply(a, conjugate))


def _with_modulus(description: Record, meter: Meter) -> Ring:
    """If a is a root of f, which leads with c, then ca is a root of a monic polynomial."""
    Z, a = Integers(meter), description.generator
    f = Polynomials(Z, a)(description.modulus)
    if f.degree < 1 or f.value[-1] < 0:
        raise ValueError("the modulus must not be constant, and must lead with a positive number")
    if a == "I" or (a == "i" and f.value != (1, 0, 1)):
        raise ValueError("the letters i and I would be read as a square root of -1")
    *lower, c = f.value
    monic = [Z.multiply(b, Z.power(c, len(lower) - 1 - k)) for k, b in enumerate(lower)]
    numerators = adjoin_variables(Order(Z, "Q", a, [*monic, 1], c), description)
    return NumberField(numerators, say("Q[{}]/({})", a, f))


def _with_radicals(description: Record, meter: Meter) -> Ring:
    """Each x^n - d is irreducible over the field before it, so any root gives this field."""
    within("depth", len(description.radicals), meter.limits.depth, description.path)
    order: Ring = Integers(meter)
    names: list[str] = []
    field = "Q"
    for radical in description.radicals:
        d, n = radical.radicand, radical.index
        within("degree", n, meter.limits.degree, radical.path)
        if n < 2 or (n > 2 and d < 0):
            raise ValueError("an index is at least 2, and only a square root is taken below 0")
        meter.write(d.bit_length())
        names.append("i" if d == -1 else say("sqrt({})" if n == 2 else "{}^(1/{})", d, n))
        generator = names[-1] if n == 2 else f"({names[-1]})"
        order = Order(order, field, generator, [-d, *[0] * (n - 1), 1])
        field = say("Q({})", names)
    if not names:
        raise ValueError("there must be a radical")
    return NumberField(adjoin_variables(order, description), field)


def _over_gaussian_integers(description: Record, meter: Meter) -> Ring:
    if not description.variables:
        raise ValueError("without a variable, this ring is Z[sqrt(d)] with d = -1")
    return adjoin_variables(GaussianIntegers(meter), description)


_RADICALS = listed(record({"radicand": integer, "index": integer}))

RINGS = {
    "Q[a]/(f)": RingType(_with_modulus, {"modulus": integers, "generator": NAME, **VARIABLES}),
    "Q(radicals)": RingType(_with_radicals, {"radicals": _RADICALS, **VARIABLES}),
    "Z[i]": RingType(_over_gaussian_integers, VARIABLES),
}
