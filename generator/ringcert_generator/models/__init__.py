"""pydantic models of the certificate format, with one module for each family.

They fix shape alone. Whether an element lies in its ring, and whether a witness has the fields
that its rule needs, is for the verifier to say.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .certificate import CERTIFICATES, FAMILIES, LEMMAS, Certificate

__all__ = ["CERTIFICATES", "FAMILIES", "LEMMAS", "Certificate"]


def __getattr__(name: str) -> Any:
    """These gather every family, which one family's module has no need of."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".certificate", __name__), name)
