"""Finding each family's test data, so that there is no list of the families."""

import re
from functools import cache
from importlib import import_module
from pathlib import Path


@cache
def gathered(package: str, table: str) -> dict:
    """The union of the tables of this name in a package's modules."""
    rows = {}
    for path in sorted(Path(import_module(package).__path__[0]).glob("*.py")):
        if re.search(rf"^{table}\b", path.read_text("utf-8"), re.MULTILINE):
            own = getattr(import_module(f"{package}.{path.stem}"), table)
            assert not rows.keys() & own.keys(), f"{path} repeats a key of {table}"
            rows |= own
    return rows
