"""The witnesses of a formula's operators, and of its simple functions."""

from .base import Element, Integer, Model, Omittable
from .divisibility import GcdWitness, LcmWitness
from .factorisation import KINDS as _FACTORISATION
from .factorisation import ValuationWitness
from .ideals import KINDS as _IDEALS
from .polynomials import ContentWitness


class QuotientWitness(Model):
    quotient: Omittable[Element] = None


class RemainderWitness(Model):
    remainder: Omittable[Element] = None


class _Annihilator(Model):
    annihilator: Omittable[Element] = None
    """Its product with the divisor is 0, and its product with the dividend is not."""


class ReciprocalWitness(_Annihilator):
    inverse: Omittable[Element] = None


class MultipleWitness(QuotientWitness, _Annihilator):
    """It is needed only over Z/nZ."""


class FloorWitness(Model):
    floor: Omittable[Integer] = None


class RootWitness(Model):
    root: Omittable[Element] = None
    """The square root of the number, times its denominator."""


class GcdValue(GcdWitness):
    value: Element | None = None


class LcmValue(LcmWitness):
    value: Element | None = None


class ContentValue(ContentWitness):
    value: Omittable[Element] = None


class ValuationValue(ValuationWitness):
    value: Omittable[Integer] = None


FUNCTIONS = {
    "/": QuotientWitness,
    "mod": RemainderWitness,
    "^": ReciprocalWitness,
    "inverse": ReciprocalWitness,
    "|": MultipleWitness,
    "isunit": MultipleWitness,
    "floor": FloorWitness,
    "sqrt": RootWitness,
    "gcd": GcdValue,
    "lcm": LcmValue,
    "content": ContentValue,
    "valuation": ValuationValue,
    "coprime": GcdWitness,
    **{name: _FACTORISATION[name].witness for name in ("isprime", "irreducible")},
    **{name: _IDEALS[name].witness for name in ("member", "isprime-ideal")},
    **dict.fromkeys(("abs", "associates", "norm", "degree", "derivative", "eval"), Model),
}
