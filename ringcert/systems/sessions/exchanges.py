"""The commands in a transcript or in a file of doctests, each with what was printed after it."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from .styles import STYLES

Line = tuple[int, str]

_MOST_CHARACTERS = 4_000_000  # that are kept of a command, or of an output
_MOST_LINES_IN_A_COMMAND = 2000
_NARROWEST_SCREEN = 40
# Colours, the window's title, the modes that line editors switch, and their marks.
_DECORATION = re.compile(
    r"\x1b(?:\[[0-9;]*+[mK]|\[\?[0-9]++[hl]|\][^\x07\x1b]{0,500}\x07|\(B|[=>])|[\x01\x02\x07\x0f]"
)
_DOCSTRING = re.compile("\"\"\"|'''")
_LABEL = re.compile(r"\s*+(?:%\d+ =|\(%o\d+\))")


class Exchange(NamedTuple):
    """`output` is None if it is too long to keep, or has another command's number."""

    line: int
    command: str
    output: str | None
    is_fresh: bool  # a docstring has begun or ended since the last, so its names are gone


def plain(text: str) -> str:
    return _DECORATION.sub("", text).replace("\xa0", " ")


def screen_lines(lines: Iterable[Line]) -> Iterator[Line]:
    """A terminal's log has carriage returns inside its lines, which an editor does not count."""
    number, wrapped, shown = 1, "", ""
    rest = iter(lines)
    first = list(islice(rest, 20))
    has_line_feeds = any(raw.endswith("\n") for _, raw in first)
    for _, raw in chain(first, rest):
        text = plain(raw).rstrip("\r\n")
        shown = text + shown[len(text) :]  # After a return, text is written over what is there.
        if not (has_line_feeds and raw.endswith("\r")):
            yield number, wrapped + shown
            number, wrapped, shown = number + 1, "", ""
        elif text.endswith(" ") and len(text) > _NARROWEST_SCREEN:  # how a line editor wraps
            wrapped, shown = (wrapped + shown[:-1])[:_MOST_CHARACTERS], ""
    if wrapped or shown:
        yield number, wrapped + shown


class _Open:
    """An exchange that is still being read."""

    def __init__(self, system: str, line: int, prompt: str, command: str, is_fresh: bool) -> None:
        self._system, self._line, self._is_fresh = system, line, is_fresh
        self._style, self._prompt = STYLES[system], prompt
        self._margin = prompt[: len(prompt) - len(prompt.lstrip(" \t#"))]
        self._command, self._output, self._size = [command], list[str](), len(command)
        self._depth = self._nesting(command)

    def _nesting(self, text: str) -> int:
        opening, closing = ("{", "}") if self._system == "pari" else ("([", ")]")
        return sum(map(text.count, opening)) - sum(map(text.count, closing))

    def _continuation(self, text: str) -> str | None:
        if self._output or len(self._command) > _MOST_LINES_IN_A_COMMAND:
            return None
        if more := re.match(self._style.more, text):
            return text[more.end() :]
        last = self._command[-1].rstrip()
        if self._system == "pari":
            return text if self._depth > 0 or last.endswith(("\\", "=")) else None
        if self._system != "maxima" or _LABEL.match(text) or re.search(r"[;$]\s*(/\*.*)?$", last):
            return None
        # A batch shows its commands without their semicolons.
        is_open = self._depth > 0 or not last or last[-1] in "+-*/^,:="
        return text if is_open or re.search(r"^\s*+[-+*/^][\w(]|[;$]\s*$", text) else None

    def _ends_before(self, text: str) -> bool:
        if self._output and self._output[0].startswith("-" * 60):
            return False  # IPython's tracebacks have blank lines, and quote docstrings.
        is_after_blank = bool(self._output) and not self._output[-1].strip()
        if is_after_blank and text.strip() and not re.match(self._style.resumes, text.lstrip()):
            return True
        return re.search(self._style.stop, text) is not None

    def takes(self, text: str) -> bool:
        """Whether the line belongs to this exchange, and more may follow."""
        if (more := self._continuation(text)) is not None:
            self._size += len(more)
            self._depth += self._nesting(more)
            self._command.append(more if self._size < _MOST_CHARACTERS else "?")
            return True
        if self._system != "maxima":  # which centres its output, so that columns matter
            text = text.removeprefix(self._margin) if text.strip(" #") else ""
        is_last = self._ends_before(text)
        if is_last:  # A docstring may close on its output's line.
            closed = re.fullmatch(r"(.*\S)(?:\"\"\"|''')\s*", text)
            text = closed[1] if closed and "".join(self._output[-1:] or "?").strip() else ""
        self._size += len(text) + 1
        if self._size < _MOST_CHARACTERS:
            self._output.append(text)
        return not is_last

    def closed(self) -> Exchange:
        output = "\n".join(self._output).rstrip()
        label = re.search(r"\(%o(\d+)\)", output)
        is_lost = self._size >= _MOST_CHARACTERS or (label and f"%i{label[1]})" not in self._prompt)
        command = "\n".join(self._command)
        return Exchange(self._line, command, None if is_lost else output, self._is_fresh)


def exchanges(lines: Iterable[Line], system: str) -> Iterator[Exchange]:
    style, is_fresh = STYLES[system], False
    prompt = re.compile(style.prompt)
    current: _Open | None = None
    for number, text in screen_lines(lines):
        found = prompt.match(text)
        if current is not None and (found or not current.takes(text)):
            yield current.closed()
            current = None
        if found:
            current, is_fresh = (
                _Open(system, number, found[0], text[found.end() :], is_fresh),
                False,
            )
        elif current is None and style.package and _DOCSTRING.search(text):
            is_fresh = True
    if current is not None:
        yield current.closed()
