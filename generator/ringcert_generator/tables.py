"""Tables whose rows stay in their own modules until they are asked for."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Any


class LazyTable(Mapping[str, Any]):
    """The union of the tables of one name in a package's modules.

    `index` gives, for each name of a table, the module that holds each key.
    """

    def __init__(self, package: str, name: str, index: Mapping[str, Mapping[str, str]]) -> None:
        self._package, self._name, self._index = package, name, index
        self._rows: dict[str, Any] = {}

    def __getitem__(self, key: str) -> Any:
        if key not in self._rows:
            module = import_module(f".{self._index[self._name][key]}", self._package)
            self._rows[key] = getattr(module, self._name)[key]
        return self._rows[key]

    def __contains__(self, key: object) -> bool:
        return key in self._index[self._name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._index[self._name])

    def __len__(self) -> int:
        return len(self._index[self._name])
