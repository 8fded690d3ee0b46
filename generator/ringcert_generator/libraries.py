"""FLINT, imported on first use. That takes longer than most small claims, which do not need it."""

from importlib import import_module
from typing import Any


class _OnFirstUse:
    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        value = getattr(import_module(self._module), name)
        setattr(self, name, value)
        return value


flint: Any = _OnFirstUse("flint")
