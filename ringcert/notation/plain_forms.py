"""Values in their plainest forms, read without a tree. Each reader raises ValueError for the rest.

An element is an integer or, where there is a `letter`, an expanded polynomial in it.
"""

import re

from . import limits
from .patterns import lazy_pattern
from .rings import Json

LETTERS = "txyz"  # others have second meanings, as in 3 r 2 and 2e5
LONGEST = 600  # characters, which keeps a claim far inside every limit on size

_NATURAL = "[1-9][0-9]*+"
_EXPONENT = r"\^([1-9][0-9]?+)"
_INTEGER = re.compile(f"0|-?{_NATURAL}")
_TERM = lazy_pattern(
    r"(^-?|(?!^)(?:[-+]| [-+] ))"
    rf"(?:(?:({_NATURAL})\*?)?([{LETTERS}])(?:{_EXPONENT})?|({_NATURAL}))"
)
_POWER = lazy_pattern(
    rf"(?:^|(?!^)(?:\*| \* |(?=\()))"
    rf"(?:\(([^()]++)\)|(?!1\b)({_NATURAL}|[{LETTERS}]))(?:{_EXPONENT})?"
)


def _tiles(piece: re.Pattern[str], text: str) -> list[tuple[str, ...]]:
    """The groups of each match, where the matches make up the whole text."""
    found, position = list[tuple[str, ...]](), 0
    while match := piece.match(text, position):
        found.append(match.groups(""))
        position = match.end()
    if not found or position < len(text):
        raise ValueError
    return found


def _polynomial(text: str, letter: str) -> list[int]:
    """The degrees must fall, so that no terms are to be added."""
    coefficients: list[int] = []
    previous = 0
    for sign, scale, name, exponent, constant in _tiles(_TERM, text):
        degree = int(exponent or 1) if name else 0
        if name not in ("", letter) or (coefficients and degree >= previous):
            raise ValueError
        coefficients, previous = coefficients or [0] * (degree + 1), degree
        size = int(scale or constant or 1)
        coefficients[degree] = -size if "-" in sign else size
    return coefficients


def element(text: str, letter: str, fields: Json = None) -> Json:
    if letter:
        return _polynomial(text, letter)
    if not _INTEGER.fullmatch(text):
        raise ValueError
    return int(text)


def elements(text: str, letter: str) -> list[Json]:
    return [element(item, letter) for item in text.replace(", ", ",").split(",")]


def boolean(text: str, letter: str, fields: Json) -> bool:
    return bool(("false", "true").index(text))


def coefficients(text: str, letter: str, fields: Json) -> Json:
    """(3, -2), with one entry for each of the problem's elements."""
    entries = elements(text[1:-1], letter)
    if not (text[:1] + text[-1:] == "()" and len(entries) == len(fields["elements"]) > 1):
        raise ValueError
    return {"coefficients": entries}


def solutions(text: str, letter: str, fields: Json) -> Json:
    """45, or 45 mod 105."""
    residue, is_class, modulus = text.partition(" mod ")
    if not is_class:
        return element(text, letter)
    if modulus == "0":
        raise ValueError
    return {"residues": [element(residue, letter)], "modulus": element(modulus, letter)}


def powers(text: str, letter: str, fields: Json) -> Json:
    """2^3 * 5, or 2(x - 1)(x + 1)^2. Only a sum may stand in brackets."""
    factors, degree = [], 0
    for bracketed, bare, exponent in _tiles(_POWER, text):
        base, times = element(bracketed or bare, letter), int(exponent or 1)
        if bracketed and not (letter and len(base) - base.count(0) > 1):
            raise ValueError
        factors.append({"base": base, "exponent": times})
        degree += (len(base) - 1) * times if letter else 0
    if degree > limits.DEGREE:
        raise ValueError
    return factors
