"""Faults found while reading, and how they are shown with their place."""

from ringcert.errors import Undecided, Unreadable

_REACH = 20  # characters shown on each side of the place


class Fault(Exception):
    """The text is badly written, ambiguous or ill-posed at the offset `at`."""

    def __init__(self, at: int, cause: str) -> None:
        super().__init__(at, cause)
        self.at, self.cause = at, cause


class Beyond(Fault):
    """The text is past a limit, or asks for something that is not supported."""


class Conflict(Fault):
    """Two parts of an answer were both read, and they disagree."""


def located(fault: Fault, text: str, part: str) -> Unreadable | Undecided:
    """The error for users. `part` names the text, such as "the answer"."""
    at = min(fault.at, len(text))
    line_start = text.rfind("\n", 0, at) + 1
    place = f"column {at - line_start + 1}"
    if line_start:
        place = f"line {text.count(chr(10), 0, at) + 1}, {place}"
    before, after = text[max(at - _REACH, 0) : at], text[at : at + _REACH]
    excerpt = "…" * (at > _REACH) + before + "▸" + after + "…" * (at + _REACH < len(text))
    excerpt = "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in excerpt)
    message = f"{fault.cause} ({place} of {part}: {excerpt})" if text.strip() else fault.cause
    return Undecided(message) if isinstance(fault, Beyond) else Unreadable(message)
