"""A command, cut into its statements."""

import re
from functools import cache
from typing import NamedTuple

from .styles import Style

_NAME = r"[^\W0-9]\w*+"
_NAMES = rf"{_NAME}(?:\s*+,\s*+{_NAME})*+,?"


class Statement(NamedTuple):
    """`targets` has a list of names for each assignment in a chain such as `a = b = 3`."""

    targets: list[list[str]]
    generators: list[str]  # from Sage's `R.<x, y> = …`
    text: str  # what remains
    is_silenced: bool


def names_in(text: str) -> list[str]:
    return re.findall(rf"\b{_NAME}", text)


@cache
def _patterns(style: Style) -> tuple[re.Pattern[str], ...]:
    several = rf"\[\s*+{_NAMES}\s*+\]"
    if style.package:
        several += rf"|{_NAMES}|\(\s*+{_NAMES}\s*+\)"
    target = rf"(?:({_NAME})\.<\s*+({_NAMES})\s*+>|({_NAME}|{several}))"
    return (
        re.compile(rf"({style.string})|{style.comment}"),
        re.compile(rf"{style.string}|([(\[])|([)\]])|({style.end})"),
        re.compile(rf"\s*+{target}\s*+{style.assignment}(?![=:])"),
    )


def without_comments(command: str, style: Style) -> str:
    text = _patterns(style)[0].sub(lambda found: found[1] or " ", command).replace("\\\n", "")
    # In gp, braces only join lines.
    return re.sub(r"[{}\n]", " ", text) if style.silent_end == style.end else text


def statements(text: str, style: Style) -> list[Statement]:
    found, start, depth = [], 0, 0
    for mark in _patterns(style)[1].finditer(text):
        depth += bool(mark[1]) - bool(mark[2])
        if mark[3] and depth == 0:
            is_silenced = re.fullmatch(style.silent_end, mark[3]) is not None
            found.append(_statement(text[start : mark.start()], is_silenced, style))
            start = mark.end()
    found.append(_statement(text[start:], False, style))
    return [statement for statement in found if statement.text]


def _statement(text: str, is_silenced: bool, style: Style) -> Statement:
    targets, generators, start = [], [], 0
    while assignment := _patterns(style)[2].match(text, start):
        targets.append(names_in(assignment[1] or assignment[3]))
        generators += names_in(assignment[2] or "")
        start = assignment.end()
    is_silenced |= bool(targets and style.package)  # Python shows no assignment.
    return Statement(targets, generators, text[start:].strip(), is_silenced)
