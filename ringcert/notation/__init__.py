"""The one reader of problems and answers. `docs/language.md` describes what it takes."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .statements import Claim, read_claim, read_statement

__all__ = ["Claim", "read_claim", "read_statement"]


def __getattr__(name: str) -> Any:
    """Records are made of this package's lower modules, and `statements` looks records up."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".statements", __name__), name)
