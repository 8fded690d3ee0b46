"""Whether some values satisfy a question's `where`."""

from collections.abc import Callable, Mapping
from functools import cache

from ...engine.deciding import check_row
from ...results import Row
from ..templates import fill_with


@cache
def condition(where: str) -> Callable[[Mapping[str, str]], bool]:
    return lambda values: bool(check_row(Row(0, fill_with(where, values))))
