"""Finding records, and the other rows that families list. Only what is asked for is imported."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any

from ringcert_generator.tables import LazyTable

from ..notation.ring_rules import Call
from . import index
from .record import Record


@cache
def table(name: str) -> Mapping[str, Any]:
    """The union of the tables with this name in the families' modules."""
    return LazyTable(__package__, name, index.TABLES)


@cache
def record(kind: str) -> Record:
    module = import_module(f".{index.TABLES['RECORDS'][kind]}", __package__)
    found: Record = next(row for row in module.RECORDS if row.kind == kind)
    return found


def has_record(kind: str) -> bool:
    return kind in index.TABLES["RECORDS"]


def records() -> list[Record]:
    """All of them, by family."""
    return list(map(record, index.TABLES["RECORDS"]))


def chosen(call: Call) -> Record | None:
    """The first of the records with this name that takes the call."""
    for kind in index.KINDS_BY_NAME.get(call.name, ()):
        if (row := record(kind)).when is None or row.when(call):
            return row
    return None
