"""Factorials, binomial coefficients and Lucas sequences."""

from .base import Integer, Model, Omittable


class BinomialWitness(Model):
    value: Omittable[Integer] = None
    """n(n - 1)...(n - k + 1) over k!."""


FUNCTIONS = {
    "factorial": Model,
    "binomial": BinomialWitness,
    "fibonacci": Model,
    "lucasu": Model,
    "lucasv": Model,
}
