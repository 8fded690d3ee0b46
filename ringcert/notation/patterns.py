"""Regular expressions that are compiled on first use.

A short claim needs a few of the reader's patterns, and compiling them all would take longer than
the rest of its check.
"""

import re
from typing import Any, cast


class _OnFirstUse:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # asked for by Python itself, as when copying
            raise AttributeError(name)
        value = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, value)
        return value


def lazy_pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Stands for `re.compile`. Use its methods: the functions of `re` do not take it."""
    return cast(re.Pattern[str], _OnFirstUse(source, flags))
