"""Cyclotomic polynomials."""

from typing import Literal

from .base import Integer, Model


class PrimePowerInOrder(Model):
    p: Integer
    exponent: Integer


class CyclotomicLemma(Model):
    """f is irreducible over Q, as a multiple of the n-th cyclotomic polynomial."""

    rule: Literal["cyclotomic"]
    f: list[Integer]
    powers: list[PrimePowerInOrder]
    """The factorisation of n."""


LEMMAS = {"cyclotomic": CyclotomicLemma}
