"""The field of fractions of any other ring."""

from typing import TYPE_CHECKING, Literal

from .. import index
from ..tables import LazyTable
from .base import Model, tagged

if TYPE_CHECKING:  # the union is built from the index, which mypy cannot see into
    _OtherRing = Model
else:
    _TYPES = LazyTable(__package__, "RINGS", index.MODELS)
    _OtherRing = tagged("type", [_TYPES[name] for name in _TYPES if name != "Frac"])


class FractionField(Model):
    """The fractions of an integral domain. [a, b] is a/b, and an integer is itself."""

    type: Literal["Frac"]
    of: _OtherRing


RINGS = {"Frac": FractionField}
