"""Sentences. Each is a string in which a formula stands between two dollar signs.

A letter in a template is the proof's own, and may be one that the certificate uses as a variable.
So it is marked, and `with_free_letters` settles it once the whole section is written.
"""

import re
import string
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeVar

from gmpy2 import mpz

from ringcert_verifier.rings import Element
from ringcert_verifier.text import show

from .arithmetic import lowest_terms
from .formulas import enclosed

T = TypeVar("T")
Steps = Iterator[str]

MOST_CASES = 6  # of one calculation, written out in a proof

_OWN_LETTER = re.compile(r"(?<![A-Za-z_])(?![ZQ])[A-Za-z](?![A-Za-z])")
_MARKED = re.compile("@(.)")
_LETTER = re.compile(r"(?<![A-Za-z_@])[A-Za-z](?![A-Za-z])")


def _shown(value: object) -> str:
    if isinstance(value, Element) and value.ring.key == "Z":
        value = value.value
    if isinstance(value, int | mpz) and type(value) is not bool and value.bit_length() < 64:
        return str(value)
    if isinstance(value, list):
        return ", ".join([f"[{_shown(v)}]" if isinstance(v, list) else _shown(v) for v in value])
    return show(lowest_terms(value) if isinstance(value, Element) else value)


@lru_cache(maxsize=4096)
def _pieces(template: str) -> list[str]:
    return _OWN_LETTER.sub(r"@\g<0>", template).split("{}")


def formula(template: str, *values: object) -> str:
    """The template with a value for each {}, in brackets where it needs them."""
    first, *pieces = _pieces(template)
    places = zip(values, [first, *pieces], pieces, strict=False)
    if len(values) != len(pieces):
        raise TypeError(f"{len(values)} values for {template!r}")
    return first + "".join([enclosed(_shown(v), left, right) + right for v, left, right in places])


def say(template: str, *values: object) -> str:
    """A sentence, or part of one. A {} outside the dollar signs takes a phrase or a count."""
    if len(values) != template.count("{}"):
        raise TypeError(f"{len(values)} values for {template!r}")
    parts, waiting = [], iter(values)
    for place, part in enumerate(template.split("$")):
        taken = [next(waiting) for _ in range(part.count("{}"))]
        parts.append(formula(part, *taken) if place % 2 else part.format(*taken))
    return "$".join(parts)


def series(phrases: Sequence[str], last: str = "and") -> str:
    *most, final = phrases
    return f"{', '.join(most)} {last} {final}" if most else final


def listing(values: Sequence[object], last: str = "and") -> str:
    """One or more values, as "a, b and c"."""
    if len(values) > MOST_CASES:
        return say("${}$", list(values))
    return series([say("${}$", value) for value in values], last)


def one_of(values: Sequence[object]) -> str:
    return "one of " * (len(values) > MOST_CASES) + listing(values, "or")


def each(items: Sequence[T], phrase: Callable[[T], str]) -> str:
    """A phrase for each item, or for the first few of many."""
    if len(items) <= MOST_CASES:
        return series([phrase(item) for item in items])
    shown = [phrase(item) for item in items[: MOST_CASES // 2]]
    return f"{', '.join(shown)}, and likewise for the other {len(items) - len(shown)}"


def steps_for(items: Sequence[T], steps: Callable[[T], Iterable[str]], others: str) -> Steps:
    """The steps for each item. Of many, the sentence `others` counts those that are left out."""
    shown = items if len(items) <= MOST_CASES else items[: MOST_CASES // 2]
    for item in shown:
        yield from steps(item)
    if len(shown) < len(items):
        yield say(others, len(items) - len(shown))


def counted(count: int, noun: str, plural: str = "") -> str:
    return say("${}$ {}", count, noun if count == 1 else plural or noun + "s")


def combination(coefficients: Iterable[Any], terms: Iterable[Any]) -> str:
    """The formula u*a + v*b + ..., without the terms whose coefficient is 0."""
    pairs = zip(coefficients, terms, strict=False)
    return " + ".join([formula("{}*{}", u, a) for u, a in pairs if u]) or "0"


def product(powers: Iterable[tuple[Any, int]]) -> str:
    listed = list(powers)
    if len(listed) == 1 and listed[0][1] == 1:
        return formula("{}", listed[0][0])
    factors = [formula("{}*", b)[:-1] if e == 1 else formula("{}^{}", b, e) for b, e in listed]
    return "*".join(factors) or "1"


def equal(*sides: object) -> str:
    """The formula a = b = ..., without a side that only repeats another."""
    return " = ".join(dict.fromkeys(map(_shown, sides)))


def with_free_letters(sentences: list[str]) -> list[str]:
    """The sentences unmarked, with another letter for each own letter that the data uses too."""
    formulas = " ".join(part for sentence in sentences for part in sentence.split("$")[1::2])
    own, taken = set(_MARKED.findall(formulas)), set(_LETTER.findall(formulas))
    renamed: dict[str, str] = {}
    for letter in sorted(own & taken):
        used = own | taken | set(renamed.values()) | set("ZQ")
        choices = letter.swapcase() + string.ascii_letters[::-1]
        renamed[letter] = next(choice for choice in choices if choice not in used)
    return [_MARKED.sub(lambda m: renamed.get(m[1], m[1]), sentence) for sentence in sentences]
