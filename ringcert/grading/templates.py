"""Filling the {name} in a problem. A cell gives one value, and cannot change what is asked."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from itertools import accumulate

from ..errors import Unreadable
from .sheets.damage import damage_in
from .sheets.tables import Cell
from .words import quoted

_PLACE = re.compile(r"(?<!\\mathb[bf])\{\s*([^\W\d][^{}]*?)\s*\}")
_EXPRESSION = re.compile(r"[-+−*×·/^().√\s\d⁰¹²³⁴-⁹a-zA-Z]+")
_GROUPED_OR_DECIMAL = re.compile(r"-?[1-9]\d{0,2}([.,]\d{3})+")
_MATRIX = re.compile(r"\[ ?\[[^][]*\]( ?, ?\[[^][]*\])* ?\]")
_WORD = re.compile(r"[a-zA-Z]{2}|[a-zA-Z]/[a-zA-Z]")
# Digits between these cannot run into their neighbours, and so need no brackets.
_OPEN_BEFORE = re.compile(r"([(\[^/*+=≡<>|-]\s?|,\s|mod |\A)\Z")
_OPEN_AFTER = re.compile(r"\s?[)\]^/*+=≡<>|-]|,\s| \(?mod | over | is |\Z")


def names_in(problem: str) -> list[str]:
    return _PLACE.findall(problem)


def split_at_names(text: str, names: Collection[str]) -> list[str]:
    """Text and names in turn. Braces round anything else are the text's own, as in LaTeX."""
    if not names:
        return [text]
    return _places_of(tuple(names)).split(text)


@lru_cache(maxsize=256)
def _places_of(names: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile(rf"\{{\s*({'|'.join(map(re.escape, names))})\s*\}}")


def fill(problem: str, cells: Mapping[str, Cell]) -> str:
    """The problem for one student. Raises Unreadable if a cell holds anything but a value."""

    def value(place: re.Match[str]) -> str:
        text = checked_value(place[1], cells[place[1]])
        before, after = problem[: place.start()], problem[place.end() :]
        if text.startswith("[") or (before.endswith("(") and after.startswith(")")):
            return text
        stands_alone = text.isdecimal() and _OPEN_BEFORE.search(before) and _OPEN_AFTER.match(after)
        return text if stands_alone else f"({text})"

    return _PLACE.sub(value, problem)


def fill_with(problem: str, values: Mapping[str, str]) -> str:
    return fill(problem, {name: Cell(text) for name, text in values.items()})


@lru_cache(maxsize=4096)
def checked_value(name: str, cell: Cell) -> str:
    """The value in a cell, plainly written. Raises Unreadable."""
    text = " ".join(cell.text.removeprefix("'").split())
    if not text:
        raise Unreadable(f"the sheet gives no value for {{{name}}}")
    if cause := cell.damage or damage_in(text):
        raise Unreadable(f"the value of {{{name}}} is {quoted(text)}: {cause}")
    if _GROUPED_OR_DECIMAL.fullmatch(text):
        raise Unreadable(
            f"the value of {{{name}}} is {quoted(text)}, which may be in thousands or a decimal;"
            " write it as plain digits or as a fraction"
        )
    if not _is_value(text):
        raise Unreadable(f"the value of {{{name}}} is {quoted(text)}, not a number or a polynomial")
    return re.sub(r"(?<=\[) | (?=\])", "", re.sub(" ?, ?", ", ", text))


def _is_value(text: str) -> bool:
    """An expression, a list of them, or the rows of a matrix."""
    if _MATRIX.fullmatch(text):
        return all(map(_is_value, re.findall(r"\[[^][]*\]", text)))
    is_list = text.startswith("[") and text.endswith("]")
    return all(
        _is_expression(item.strip()) for item in (text[1:-1].split(",") if is_list else [text])
    )


def _is_expression(text: str) -> bool:
    if not _EXPRESSION.fullmatch(text) or _WORD.search(text.replace("sqrt(", "(")):
        return False
    depths = [0, *accumulate(1 if c == "(" else -1 for c in text if c in "()")]
    return min(depths) == depths[-1] == 0 and any(map(str.isalnum, text))
