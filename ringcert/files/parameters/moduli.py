"""OpenSSH's `moduli`, as moduli(5) describes it: time, type, tests, tries, size, g and p."""

import io
import re
from collections.abc import Iterator

from ...errors import InputError
from ...results import Row
from . import private_keys
from .assertions import MOST_BITS, Assertion, as_rows, generator_in_range, is_prime, written

_DECIMAL, _HEXADECIMAL = ("[0-9]{1,20}", "decimal"), ("[0-9A-Fa-f]+", "hexadecimal")
_FIELDS = {
    **dict.fromkeys(("time", "type", "tests", "tries", "size"), _DECIMAL),
    **dict.fromkeys(("generator", "modulus"), _HEXADECIMAL),
}
_HEADING = re.compile(r"^#\s*Time\s+Type\s+Tests\s+Tries\s+Size\s+Generator\s+Modulus", re.M)
_RECORD = re.compile(r"^[ \t]*[0-9]{1,20}([ \t]+[0-9]+){4}([ \t]+[0-9A-Fa-f]+){2}[ \t]*$", re.M)
_OTHER_CLAIMS = re.compile(r"^[^#\n]*[=(,]", re.M)
_LONGEST_LINE = MOST_BITS
_UNKNOWN, _SAFE, _SOPHIE_GERMAIN, _LAST_TYPE = 0, 2, 4, 5
_COMPOSITE, _SIEVED = 1, 2


def is_moduli(start: str) -> bool:
    start = start[:_LONGEST_LINE]
    found = _HEADING.search(start) or _RECORD.search(start)
    return bool(found and not _OTHER_CLAIMS.search(start, 0, found.end()))


def _numbers(text: str) -> list[int]:
    words = text.split()
    if len(words) != len(_FIELDS):
        raise InputError(f"expected the 7 fields {', '.join(_FIELDS)}; found {len(words)}")
    for word, (name, (pattern, base)) in zip(words, _FIELDS.items(), strict=True):
        if not re.fullmatch(pattern, word):
            raise InputError(f"the {name} is not a {base} number")
    return [*map(int, words[:5]), *(int(word, 16) for word in words[5:])]


def _assertions(text: str) -> Iterator[Assertion]:
    _, structure, tests, _, size, g, p = _numbers(text)
    if structure > _LAST_TYPE:
        raise InputError(f"the type {structure} is unknown")
    if size > MOST_BITS:
        raise InputError(f"the size is over the limit of {MOST_BITS} bits")
    if tests & _COMPOSITE:
        yield is_prime("p", p, False)
        return
    if structure == _UNKNOWN or (structure != _SAFE and tests <= _SIEVED):
        raise InputError(
            "this is only a candidate, and is not said to be prime; "
            "test it with `ssh-keygen -M screen`, and check the result"
        )
    # OpenSSH writes one less than the number of bits, and refuses a line that does otherwise.
    yield Assertion(f"p has {size + 1} bits", f"2^{size} <= {written(p)} < 2^{size + 1}")
    if g or structure == _SAFE:
        yield generator_in_range(g, p)
    yield is_prime("p", p)
    if structure == _SAFE and p % 2:  # an even p has been refuted already
        yield is_prime("(p - 1)/2", p >> 1)
    if structure == _SOPHIE_GERMAIN:
        yield is_prime("2p + 1", 2 * p + 1)


def rows(file: io.TextIOWrapper) -> Iterator[Row]:
    count = 0
    for line, text in enumerate(iter(lambda: file.readline(_LONGEST_LINE), ""), 1):
        if len(text) == _LONGEST_LINE:
            raise InputError(f"line {line} is over the limit of {_LONGEST_LINE} characters")
        private_keys.refuse_text(text)
        if record := text.lstrip("\ufeff").partition("#")[0].strip(" \t\r\n\x1a"):
            count += 1
            yield from as_rows(f"modulus {count}", line, _assertions(record))
