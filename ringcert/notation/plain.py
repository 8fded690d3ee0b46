"""A short cut for claims as programs and answer keys write them: `gcd(12, 18) = 6`.

It takes one call, whose arguments and answer are in the forms of `plain_forms`, and leaves all else
to the general reader. It never reports a fault, and a test holds that the two readers agree.
"""

import re
from functools import cache

from ..problems import catalogue, index
from ..problems.record import Record, loaded
from .arguments import ELEMENT, ELEMENTS, LIST
from .plain_forms import LETTERS, LONGEST, elements
from .problems import Problem
from .rings import Description, Json, Ring

_CALL = re.compile(r"([a-z]++)\(([^()]++)\)")
_LETTER = re.compile(f"[{LETTERS}]")


class _Described(Ring):
    """A ring that is never computed in."""

    def __init__(self, description: Description) -> None:
        self.describe(description)


@cache
def _record(name: str) -> Record:
    """The last record of a name is the one that takes what the others do not."""
    return catalogue.record(index.KINDS_BY_NAME[name][-1])


def _arguments(record: Record, text: str, letter: str) -> dict[str, Json]:
    shapes = record.arguments
    if text[0] + text[-1] == "[]":
        lists = zip(shapes.items(), text[1:-1].replace("], [", "],[").split("],["), strict=True)
        fields = {name: elements(items, letter) for (name, shape), items in lists if shape is LIST}
    elif ELEMENTS in shapes.values():
        fields = {
            name: elements(text, letter) for name, shape in shapes.items() if shape is ELEMENTS
        }
    else:
        values = zip(shapes.items(), elements(text, letter), strict=True)
        fields = {name: value for (name, shape), value in values if shape is ELEMENT}
    if len(fields) < len(shapes):
        raise ValueError
    return fields


def plain_claim(problem: str, answer: str) -> Problem | None:
    """The problem with its answer, or None if either needs the general reader."""
    problem, answer = problem.strip(" "), answer.strip(" ")
    call = _CALL.fullmatch(problem) if len(problem) + len(answer) <= LONGEST else None
    record = _record(call[1]) if call and call[1] in index.KINDS_BY_NAME else None
    if not (call and record and record.answer.plain):
        return None
    letter = found[0] if (found := _LETTER.search(call[2])) else ""
    try:
        ring = _Described({"type": record.ring.plain_type(letter), "variables": list(letter)})
        claim = Problem(record, ring, _arguments(record, call[2], letter))
        if record.posed and loaded(record.posed)(claim):
            return None
        claim.fields["answer"] = record.answer.plain(answer, letter, claim.fields)
    except ValueError:
        return None
    return claim
