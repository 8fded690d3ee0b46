"""Which rows of the verifier's tables a certificate needs, found by watching it being checked."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module, util
from typing import Any

from ringcert_verifier import DEFAULT_LIMITS, Limits
from ringcert_verifier.index import HOMES
from ringcert_verifier.text import IntegerType

from .modules import PACKAGE

Rows = set[tuple[str, str]]  # the title of a table, and a name in it

_COPY = "ringcert_verifier_being_watched"


def every_row() -> Rows:
    return {(title, name) for title, names in HOMES.items() for name in names}


@contextmanager
def _fresh_verifier() -> Iterator[None]:
    """A second import of the package, whose tables have loaded nothing yet."""
    spec = util.spec_from_file_location(_COPY, PACKAGE / "__init__.py")
    assert spec and spec.loader
    sys.modules[_COPY] = util.module_from_spec(spec)
    try:
        spec.loader.exec_module(sys.modules[_COPY])
        yield
    finally:
        for name in [name for name in sys.modules if name.partition(".")[0] == _COPY]:
            del sys.modules[name]


def rows_used(
    sources: Iterable[tuple[str, str]], integer: IntegerType = int, limits: Limits = DEFAULT_LIMITS
) -> tuple[Rows, list[dict[str, str]]]:
    """The rows, and a report on each certificate that is not valid."""
    rows: Rows = set()
    with _fresh_verifier():
        registry: Any = import_module(f"{_COPY}.registry")
        load, report = registry.load, import_module(f"{_COPY}.cli").report

        def watched(title: str, name: str) -> Any:
            rows.add((title, name))
            return load(title, name)

        registry.load = watched
        reports = (report(source, integer, limits) for source in sources)
        return rows, [row for row in reports if row["verdict"] != "valid"]
