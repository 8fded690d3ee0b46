"""The values that `vary` allows a name."""

import re
from typing import Any, NamedTuple

from ..errors import Unreadable
from .sheets.tables import Cell
from .templates import checked_value
from .words import quoted

_RANGE = re.compile(r"\s*([-+]?\d{1,1000})\s*\.\.\s*([-+]?\d{1,1000})\s*")


class Choices(NamedTuple):
    name: str
    options: tuple[range | str, ...]

    @property
    def size(self) -> int:
        return sum(map(_size, self.options))

    def at(self, place: int) -> str:
        for option in self.options:
            if place < _size(option):
                return option if isinstance(option, str) else str(option.start + place)
            place -= _size(option)
        raise IndexError(place)


def _size(option: range | str) -> int:
    return 1 if isinstance(option, str) else option.stop - option.start  # `len` stops at 2^63


def read_choices(name: str, written: Any) -> Choices:
    """Raises Unreadable. A list may hold ranges, so that ["-9..-1", "1..9"] leaves out 0."""
    if not re.fullmatch(r"[^\W\d]\w*", name) or name.lower() == "student":
        raise Unreadable(f"{quoted(name)} cannot be a name; use a letter or a word")
    is_range = isinstance(written, str) and _RANGE.fullmatch(written)
    if not (is_range or (isinstance(written, list) and written)):
        raise Unreadable(f'{name} must be a range in quotes, such as "2..50", or a list of choices')
    options = [_option(name, item) for item in ([written] if is_range else written)]
    return Choices(name, tuple(options))


def _option(name: str, item: Any) -> range | str:
    if isinstance(item, str) and (ends := _RANGE.fullmatch(item)):
        if int(ends[1]) > int(ends[2]):
            raise Unreadable(
                f"the range {quoted(item)} of {name} is empty; put the least end first"
            )
        return range(int(ends[1]), int(ends[2]) + 1)
    return checked_value(name, Cell(_text(name, item)))


def _text(name: str, item: Any) -> str:
    if type(item) is list:
        return f"[{', '.join(_text(name, entry) for entry in item)}]"
    if type(item) not in (int, str):
        raise Unreadable(f"a choice for {name} must be an integer, a list, or text in quotes")
    return str(item)
