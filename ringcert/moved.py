"""Modules that a release had at the top of the package, still importable by those names."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_ENGINE = "batch certificates deciding expectations objects parallel verifying workers"
_HOMES = {
    "ringcert.claims_files": "ringcert.files.claims",
    **{f"ringcert.{name}": f"ringcert.engine.{name}" for name in _ENGINE.split()},
}


class OldNames:
    """A finder and loader, which Python asks only when no file has the name."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader) if name in _HOMES else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_HOMES[module.__name__])
