"""Any ring: the union of the RINGS tables of this package's modules."""

from typing import TYPE_CHECKING

from typing_extensions import TypeAliasType

from .. import index
from ..tables import LazyTable
from .base import Model, tagged

if TYPE_CHECKING:  # the union is built from the index, which mypy cannot see into
    Ring = Model
else:
    Ring = TypeAliasType(
        "Ring", tagged("type", LazyTable(__package__, "RINGS", index.MODELS).values())
    )
