"""Tables whose rows are loaded when a certificate names them, so that the core names none."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

from .index import HOMES, load

Row = TypeVar("Row")


class Table(Mapping[str, Row]):
    """The rows of every module's dictionary with this title."""

    def __init__(self, title: str) -> None:
        self.title = title
        self._loaded: dict[str, Row] = {}

    def __getitem__(self, name: str) -> Row:
        if name not in self._loaded:
            self._loaded[name] = load(self.title, name)
        return self._loaded[name]

    def __contains__(self, name: object) -> bool:
        return name in HOMES[self.title]

    def __iter__(self) -> Iterator[str]:
        return iter(HOMES[self.title])

    def __len__(self) -> int:
        return len(HOMES[self.title])
