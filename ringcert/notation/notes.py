"""The convention that a printed problem may name after its ring, as in `(counted from 0)`."""

from typing import NamedTuple

from ..problems.record import Record
from .faults import Fault
from .patterns import lazy_pattern
from .vocabulary import WORDS

_NOTE = lazy_pattern(r"(?<=[^-+*/^=,(\s]) \((?!not )(([a-z]{3,20}) [^()]{1,80})\) *$")
_LONGEST = 120


class Note(NamedTuple):
    words: str
    at: int

    def require_of(self, record: Record) -> None:
        if self.words not in record.notes:
            raise Fault(self.at, f"{self.words!r} is not a convention of {record.called}")


def closing_note(text: str, start: int, end: int) -> Note | None:
    found = _NOTE.search(text, max(start, end - _LONGEST), end)
    return Note(found[1], found.start()) if found and found[2] not in WORDS else None
