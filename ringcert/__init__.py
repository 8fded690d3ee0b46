"""Prove and check results in algebra and number theory, with certificates.

>>> ringcert.check("gcd(240, 46) = 2").verdict
'proved'
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .moved import OldNames

if TYPE_CHECKING:
    from ringcert_verifier import Limits

    from .api import check, prove, verify
    from .engine.objects import problem
    from .errors import InputError
    from .results import Result, Verification

__all__ = ["InputError", "Limits", "Result", "Verification", "check", "problem", "prove", "verify"]

_HOMES = {"InputError": "errors", "problem": "engine.objects"}

sys.meta_path.append(OldNames())


def __getattr__(name: str) -> Any:
    """Names load on first use, so that each command imports only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES.get(name, 'api')}", __name__), name)
