"""The convention that a printed problem may name after its ring, as in `(counted from 0)`."""

from typing import NamedTuple

from ..problems.record import Record
from .faults import Fault
from .patterns import lazy_pattern
from .vocabulary import WORDS

_NOTE = lazy_pattern(r"(?<=[^-+*/^=,(\s]) \((?!not )(([a-z]{3,20}) [^()]{1,80})\) *$")
_LONGEST = 120
_BRACKET = lazy_pattern(r"[()]")
_IN_Z = " (worked out in Z: "


class Note(NamedTuple):
    words: str
    at: int

    def require_of(self, record: Record) -> None:
        if self.words not in record.notes:
            raise Fault(self.at, f"{self.words!r} is not a convention of {record.called}")


def closing_note(text: str, start: int, end: int) -> Note | None:
    found = _NOTE.search(text, max(start, end - _LONGEST), end)
    return Note(found[1], found.start()) if found and found[2] not in WORDS else None


def without_parts_in_z(text: str) -> str:
    """A printed formula lists its parts that are in Z. The formula itself settles which."""
    first, *rest = text.split(_IN_Z)
    return first + "".join(map(_after_note, rest))


def parts_in_z(text: str) -> list[str]:
    """The notes that `without_parts_in_z` leaves out, without their spaces."""
    if _IN_Z not in text:
        return []
    notes = [rest.removesuffix(_after_note(rest)) for rest in text.split(_IN_Z)[1:]]
    return ["".join(note.split()) for note in notes]


def _after_note(text: str) -> str:
    depth = 1
    for bracket in _BRACKET.finditer(text):
        depth += 1 if bracket[0] == "(" else -1
        if not depth:
            return text[bracket.end() :]
    return _IN_Z + text
