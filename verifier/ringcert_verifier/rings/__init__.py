"""Arithmetic. Rules see a ring through `Ring` and its values through `Element`, in `base.py`.

The verifier imports each class from its own module. The names here are for other programs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .base import Element, Ring, repeat, tree
    from .fractions import Fractions
    from .integers import Integers, Modular
    from .packed import Residues
    from .polynomials import Polynomials
    from .quadratic import QuadraticOrder

__all__ = [
    "Element",
    "Fractions",
    "Integers",
    "Modular",
    "Polynomials",
    "QuadraticOrder",
    "Residues",
    "Ring",
    "repeat",
    "tree",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(name)
    homes = ("base", "integers", "polynomials", "fractions", "quadratic", "packed")
    modules = (import_module(f"{__name__}.{home}") for home in homes)
    return next(getattr(module, name) for module in modules if hasattr(module, name))
