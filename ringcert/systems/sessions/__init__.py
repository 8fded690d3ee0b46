"""Transcripts and doctests: each call that is known, with the output after it, is a claim.

Nothing in the file is run. What is not understood is skipped, and the names that it may have
changed are forgotten.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ...results import Row
from .exchanges import Line, exchanges, plain
from .styles import STYLES

_SOURCES = (".py", ".pyx", ".sage", ".rst", ".md", ".tst", ".g", ".gd", ".gi", ".xml", ".tex")
_MOST_PEEKED = 2_000_000  # characters, in which a prompt is looked for
_CLAIM = re.compile(r"\s*+(?:[a-z]+\(.*\)(?: over .*)? *=|\{\s*\")")


def recognised(path: str, lines: Iterator[Line], system: str) -> tuple[bool, Iterator[Line]]:
    """Whether these are the lines of a session and not a list of claims, and all of them again."""
    if system not in STYLES or path.lower().endswith((".csv", ".tsv", ".jsonl", ".ndjson")):
        return False, lines
    peeked, size, is_first = [], 0, True
    for line in lines:
        peeked.append(line)
        text, size = plain(line[1][:1000]), size + len(line[1]) + 10
        if re.match(STYLES[system].prompt, text.rstrip("\r\n")):
            return True, chain(peeked, lines)
        is_table = re.match(r'(?i)(?:.*[,;\t])?[ "]*problem[ "]*(?:[,;\t]|\s*$)', text)
        if is_first and (_CLAIM.match(text) or is_table):
            return False, chain(peeked, lines)
        is_first &= text.strip()[:1] in ("", "#")
        if size > _MOST_PEEKED:
            break
    return path.lower().endswith(_SOURCES), chain(peeked, lines)


def session_rows(lines: Iterable[Line], system: str) -> Iterator[Row]:
    """A row for each claim, and an empty one for each command that makes none."""
    from .session import Session

    session = Session(system)
    for exchange in exchanges(lines, system):
        line = exchange.line
        claims = session.claims(exchange)
        for problem, output, convention in claims:
            yield Row(
                line, problem, output, system, line=line, convention=convention, from_session=True
            )
        if not claims and exchange.command.strip():
            yield Row(line, "", line=line, from_session=True)
