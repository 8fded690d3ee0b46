"""What a sentence calls the answer: `the greatest common divisor of 12 and 18 is 6`."""

import re
from functools import cache

from ...problems.record import Record

_ALL = re.compile(r"solutions|roots|racines|general|set", re.IGNORECASE)


@cache
def _heading(phrase: str) -> re.Pattern[str]:
    return re.compile(
        rf"""(?P<subject>(?:(?:the|an?|one|les?|la|une?)\ |l')?
            (?:{phrase or "answer"}|answer|reponse|result(?:at)?|solutions?))
        (?: (?=\ (?P<of>of|de)\b)
          | (?:\ ?[=:]|\ (?:is|are|est|sont|vaut)\b(?!\ (?:equal|egal|congru))(?:\ ?:|\ donc\b)?)
            (?:\ (?:les\ couples|the\ pairs))?\s*+)""",
        re.VERBOSE | re.IGNORECASE,
    )


def without_heading(record: Record, text: str, start: int, end: int) -> tuple[str, int, bool]:
    """A text of the same length, where its answer starts, and whether it speaks of all solutions.

    Before `of`, the heading becomes the problem's name, so that what follows is compared with it.
    """
    found = _heading(record.answer.heading).match(text, start, end)
    if not found:
        return text, start, False
    says_all, name = _ALL.search(found["subject"]) is not None, record.called
    if not found["of"]:
        return text, found.end(), says_all
    if len(name) <= len(found[0]):
        text = text[:start] + name.ljust(len(found[0])) + text[found.end() :]
    return text, start, says_all
