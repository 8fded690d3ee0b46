"""A module for each family of claims, which is imported when one of its kinds is wanted."""

from collections.abc import Callable, Mapping

from .. import index
from ..domains import Domain
from ..encoding import Fields
from ..tables import LazyTable
from .base import Prover
from .lemmas import Lemmas

__all__ = ["FUNCTION_PROVERS", "PROVERS", "Lemmas", "Prover", "prove_ring"]

PROVERS: Mapping[str, Prover] = LazyTable(__name__, "PROVERS", index.PROVERS)
FUNCTION_PROVERS: Mapping[str, Callable[[Domain, Fields, Lemmas], Fields]] = LazyTable(
    __name__, "FUNCTIONS", index.PROVERS
)
_RING_LEMMAS: Mapping[str, Callable[[Domain, Lemmas], None]] = LazyTable(
    __name__, "RING_LEMMAS", index.PROVERS
)


def prove_ring(R: Domain, lemmas: Lemmas) -> None:
    """Add the lemmas without which the verifier would not use this ring."""
    if R.description["type"] in _RING_LEMMAS:
        _RING_LEMMAS[R.description["type"]](R, lemmas)
