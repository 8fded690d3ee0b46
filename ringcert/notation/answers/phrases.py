"""What a sentence calls the answer: `the greatest common divisor of 12 and 18 is 6`."""

import re
from collections.abc import Collection
from functools import cache

from ...problems.record import Record

_ALL = re.compile(r"solutions|roots|general|set", re.IGNORECASE)
_SOLUTION_SET = re.compile(r"([SL])\s*+=")


@cache
def _heading(phrase: str) -> re.Pattern[str]:
    return re.compile(
        rf"""(?P<subject>(?:(?:the|an?|one)\ )?
            (?:{phrase or "answer"}|answer|result|solutions?))
        (?: (?=\ (?P<of>of)\b)
          | (?:\ ?[=:]|\ (?:is|are)\b(?!\ (?:equal|congruent))(?:\ ?:|\ so\b)?)
            (?:\ the\ pairs)?\s*+)""",
        re.VERBOSE | re.IGNORECASE,
    )


def without_heading(
    record: Record, text: str, start: int, end: int, letters: Collection[str]
) -> tuple[str, int, bool]:
    """A text of the same length, where its answer starts, and whether it speaks of all solutions.

    Before `of`, the heading becomes the problem's name, so that what follows is compared with it.
    """
    found = _heading(record.answer.heading).match(text, start, end)
    if not found:
        named = _SOLUTION_SET.match(text, start, end)
        return text, start, bool(named and named[1] not in letters)
    says_all, name = _ALL.search(found["subject"]) is not None, record.called
    if not found["of"]:
        return text, found.end(), says_all
    if len(name) <= len(found[0]):
        text = text[:start] + name.ljust(len(found[0])) + text[found.end() :]
    return text, start, says_all
