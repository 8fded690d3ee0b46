"""The rings of a certificate, over FLINT's and GMP's types, which have +, -, * and **.

FLINT is slow to import, so each ring's module is imported when the ring is first wanted.
"""

from collections.abc import Callable, Hashable, Mapping
from copy import deepcopy
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .. import index
from ..encoding import Fields, frozen
from ..tables import LazyTable
from .base import Domain, Value
from .numbers import ZZ, Integers, Rationals

if TYPE_CHECKING:
    from .multivariate import MultivariatePolynomials
    from .quadratic import QuadraticOrder
    from .univariate import QX, FiniteFieldPolynomials, IntegerPolynomials, RationalPolynomials

__all__ = [
    "QX",
    "ZZ",
    "Domain",
    "FiniteFieldPolynomials",
    "IntegerPolynomials",
    "Integers",
    "MultivariatePolynomials",
    "QuadraticOrder",
    "RationalPolynomials",
    "Rationals",
    "Value",
    "domain",
    "prime_field_polynomials",
]

_HOMES = {"MultivariatePolynomials": "multivariate", "QuadraticOrder": "quadratic"}
_DOMAINS: Mapping[str, Callable[[Fields], Domain]] = LazyTable(__name__, "DOMAINS", index.DOMAINS)
_MOST_KEPT = 256
_kept: dict[Hashable, Domain] = {}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES.get(name, 'univariate')}", __name__), name)


def domain(ring: Fields) -> Domain:
    """The ring that a certificate describes. Raises IllPosed if there is no such ring."""
    if ring == ZZ.description:
        return ZZ
    key = frozen([list(ring), list(ring.values())])
    if key not in _kept:
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        _kept[key] = _DOMAINS[ring["type"]](deepcopy(ring))
    return _kept[key]


def prime_field_polynomials(p: int) -> Domain:
    return domain({"type": "GF(p)", "p": p, "variables": ["x"]})
