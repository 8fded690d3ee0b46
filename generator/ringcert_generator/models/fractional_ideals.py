"""Fractional ideals, and terms made from them."""

from typing import TYPE_CHECKING, Literal

from typing_extensions import TypeAliasType

from .base import Element, Integer, Model, Omittable, either

Operation = Literal[
    "sum", "product", "intersection", "quotient", "ring-quotient", "conjugate", "inverse"
]


class FractionalIdeal(Model):
    """The ideal with these generators, divided by a positive integer."""

    generators: list[Element]
    denominator: Omittable[Integer] = None


class IdealOperation(Model):
    """An operation on ideals."""

    operation: Operation
    ideals: list["IdealTerm"]


class IdealPower(Model):
    """A power of an ideal, with an exponent of either sign."""

    base: "IdealTerm"
    exponent: Integer


if TYPE_CHECKING:
    IdealTerm = FractionalIdeal | IdealOperation | IdealPower
else:
    IdealOrPower = TypeAliasType(
        "IdealOrPower",
        either(IdealPower, {"type": "object", "required": ["base"]}, FractionalIdeal),
    )
    IdealTerm = TypeAliasType(
        "IdealTerm",
        either(IdealOperation, {"type": "object", "required": ["operation"]}, IdealOrPower),
    )
