"""Answers in other languages, put into the English that the readers of answers know.

Each language is a table of phrases. A key is a pattern in lower case without accents, in which a
space stands for any spaces; it matches whole words. Its value is the English, in which `{}` is
what the pattern captured. Within a table the first match wins, and between tables the longest.
"""

import re
from bisect import bisect_right
from collections.abc import Collection, Mapping
from functools import cache
from importlib import import_module
from typing import NamedTuple

from ..patterns import lazy_pattern

LANGUAGES = ("english", "french", "german", "spanish")

_WORD = lazy_pattern(r"(?<![A-Za-zß'])[A-Za-zß]++")
_HAS_WORDS = lazy_pattern(
    r"(?<![A-Za-z])(?!(?:mod|sqrt|ideal|true|false|none)(?![A-Za-z]))(?:[A-Za-z]{2}|[a-zL]')"
    r"| [yo] "
)
_LOOSE_ACCENTS = lazy_pattern("[\u0300-\u0303\u0308\u0327¡¿]")


class Translation(NamedTuple):
    """`shifts` pairs places in the new text with those in the old, wherever they part."""

    text: str
    end: int
    shifts: list[tuple[int, int]]

    def original(self, at: int) -> int:
        new, old = self.shifts[bisect_right(self.shifts, at, key=lambda pair: pair[0]) - 1]
        return old + at - new


class _Language:
    def __init__(self, phrases: Mapping[str, str]) -> None:
        self.english = list(phrases.values())
        groups = (f"(?P<p{i}>{key})" for i, key in enumerate(phrases))
        pattern = f"(?:{'|'.join(groups)})(?:(?<=')|(?![a-zß']))"
        self.pattern = re.compile(pattern.replace("[ ", "[\\t\\x20").replace(" ", r"[ \t]++"), re.I)

    def match(self, text: str, at: int, end: int) -> tuple[int, str]:
        """Where a phrase that starts here ends, and its English."""
        found = self.pattern.match(text, at, end)
        if not (found and found.lastgroup):
            return at, ""
        captured = found.groups("")[found.lastindex :]
        english = self.english[int(found.lastgroup[1:])].format(*captured)
        english = english.capitalize() if text[at].isupper() else english  # it starts a sentence
        return found.end(), english + " " * found[0].endswith("'")


@cache
def _languages() -> list[_Language]:
    return [_Language(import_module(f".{name}", __name__).PHRASES) for name in LANGUAGES]


def in_english(text: str, start: int, end: int, letters: Collection[str]) -> Translation:
    """A short word that is spelt with the ring's `letters` is a product, and is left alone."""
    shifts = [(0, 0)]
    if not _HAS_WORDS.search(text, start, end):
        return Translation(text, end, shifts)
    if not text.isascii():
        text = (
            text[:start] + _LOOSE_ACCENTS.sub("", text[start:end]).ljust(end - start) + text[end:]
        )
    pieces, done, position, growth = [], 0, start, 0
    while word := _WORD.search(text, position, end):
        at, position = word.span()
        stop, english = max(language.match(text, at, end) for language in _languages())
        is_product = stop - at <= 3 and all(c in letters for c in text[at:stop])
        if stop > at and not is_product:
            pieces += [text[done:at], english]
            done = position = stop
            growth += len(english) - (stop - at)
            shifts.append((stop + growth, stop))
    return Translation("".join([*pieces, text[done:]]), end + growth, shifts)
