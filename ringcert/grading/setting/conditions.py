"""Whether some values satisfy a question's `where`."""

import re
from collections.abc import Callable, Mapping
from functools import cache

from ...engine.conditions import Condition
from ...engine.deciding import check_row
from ...errors import Undecided, Unreadable
from ...notation import read_claim
from ...results import Row
from ..templates import fill_with, names_in
from ..words import quoted

_INTEGER = re.compile(r"-?[0-9]{1,4000}")


@cache
def condition(where: str) -> Callable[[Mapping[str, str]], bool]:
    """The test raises Unreadable or Undecided. Values that give the formula no meaning fail it."""
    names = names_in(where)
    try:
        quick: Condition | None = Condition(where)
    except (Unreadable, Undecided):  # a name may stand in its ring, or for a list
        quick = None

    def holds(values: Mapping[str, str]) -> bool:
        if quick and all(_INTEGER.fullmatch(values[name]) for name in names):
            return quick.holds({name: int(values[name]) for name in names})
        result = check_row(Row(0, fill_with(where, values)))
        if result.verdict == "unreadable":
            result = check_row(Row(0, fill_with(where, values), "true"))
        if result.verdict == "undecided":
            raise Undecided(result.reason)
        return bool(result)

    return holds


def fault_in(where: str, values: Mapping[str, str]) -> str:
    """Why the formula cannot be read with these values, or ""."""
    formula = fill_with(where, values)
    try:
        read_claim(formula, "true")
    except Unreadable as error:
        return f"`where` is {quoted(formula)}: {error}"
    return ""
