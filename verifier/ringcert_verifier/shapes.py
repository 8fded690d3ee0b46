"""Shapes: each checks one JSON value and returns what it means. Rules list theirs as tables."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .conditions import Record, Refusal
from .limits import Meter, within
from .reader import malformed, quote
from .registry import Table
from .rings.base import Element, Ring
from .text import parse_integer

_DECIMAL = re.compile(r"0|-?[1-9][0-9]*")
_SMALL = 1 << 53  # an integer below this needs no limit and no faster type


class Reading(NamedTuple):
    """The ring that elements are read in here, and the faults so far that are not of shape.

    Those wait, so that a document with a wrong shape anywhere is always "malformed".
    """

    meter: Meter
    ring: Ring
    faults: list[Refusal]

    def defer(self, code: str, path: str, reason: object) -> None:
        if not self.faults:
            self.faults.append(Refusal("invalid", code, path, str(reason)))


Shape = Callable[[Any, str, Reading], Any]
Fields = Mapping[str, Shape]
NO_FIELDS: Fields = {}


def integer(value: Any, path: str, reading: Reading) -> int:
    meter = reading.meter
    if type(value) is int:
        if abs(value) < _SMALL:
            return value
        within("digits", value.bit_length() * 77 >> 8, meter.limits.digits, path)
        return meter.integer(value)
    if not (isinstance(value, str) and _DECIMAL.fullmatch(value)):
        malformed("wrong-type", path, "expected an integer, as a number or a decimal string")
    within("digits", len(value.lstrip("-")), meter.limits.digits, path)
    return parse_integer(str(value), meter.integer)


def boolean(value: Any, path: str, reading: Reading) -> bool:
    if type(value) is not bool:
        malformed("wrong-type", path, "expected true or false")
    return value


def matching(pattern: str) -> Shape:
    matches = re.compile(pattern).fullmatch

    def read(value: Any, path: str, reading: Reading) -> str:
        if not (type(value) is str and matches(value)):
            malformed("wrong-value", path, f"expected a string that matches {pattern}")
        return value

    return read


def listed(shape: Shape) -> Shape:
    def read(value: Any, path: str, reading: Reading) -> list[Any]:
        if type(value) is not list:
            malformed("wrong-type", path, "expected a list")
        if not value or (shape is integer and all_small(value)):
            return value
        reading.meter.spend(2000 * len(value))
        return [shape(item, f"{path}[{i}]", reading) for i, item in enumerate(value)]

    return read


def all_small(values: list[Any]) -> bool:
    """Long lists of small integers are common, and need no path for each item."""
    return set(map(type, values)) == {int} and min(values) > -_SMALL and max(values) < _SMALL


def or_none(shape: Shape) -> Shape:
    return lambda value, path, reading: None if value is None else shape(value, path, reading)


def record(
    required: Fields, optional: Fields = NO_FIELDS, words: Callable[[Record], str] = repr
) -> Shape:
    """An object with these fields, read in this order, and no others.

    If one of them is `ring`, the elements in this object are read in that ring.
    """
    shapes = {**required, **optional}

    def read(value: Any, path: str, reading: Reading) -> Record:
        if type(value) is not dict:
            malformed("wrong-type", path, "expected an object")
        result = Record()
        result.path, result.words, fields = path, words, result.__dict__
        for key, shape in shapes.items():
            if key in value:
                fields[key] = shape(value[key], f"{path}.{key}", reading)
                if key == "ring":
                    reading = Reading(reading.meter, fields[key], reading.faults)
            elif key in required:
                malformed("missing-key", path, f"the key {quote(key)} is missing")
        if len(fields) < len(value):
            unknown = next(key for key in value if key not in shapes)
            malformed("unknown-key", path, f"the key {quote(unknown)} is unknown")
        return result

    return read


def tagged(
    tag: str,
    rows: Mapping[str, Any],
    fields: Callable[[Any], Fields],
    optional: Callable[[Any], Fields] = lambda row: NO_FIELDS,
) -> Shape:
    """An object whose field `tag` names a row, which says what other fields it has."""

    shapes: dict[str, Shape] = {}

    def read(value: Any, path: str, reading: Reading) -> Any:
        name = value.get(tag) if type(value) is dict else None
        if not (type(name) is str and (name in shapes or name in rows)):
            reason = f"expected an object whose {quote(tag)} is one of: {', '.join(rows)}"
            lack = f"this verifier has no {tag} {quote(name)}: " if type(name) is str else ""
            malformed(f"unknown-{tag}", path, lack + reason)
        if name not in shapes:
            row = rows[name]
            shapes[name] = record({tag: lambda value, *_: value, **fields(row)}, optional(row))
        return shapes[name](value, path, reading)

    return read


def _nested(value: Any, path: str, reading: Reading, depth: int = 0) -> Any:
    if type(value) is not list:
        return integer(value, path, reading)
    within("depth", depth + 1, reading.meter.limits.depth, path)
    reading.meter.spend(2000 + 700 * (depth + 1) * len(value))  # to read it, and to word it
    if all_small(value):
        return value
    return [_nested(item, f"{path}[{i}]", reading, depth + 1) for i, item in enumerate(value)]


_QUOTIENT = record({"numerator": _nested, "denominator": integer})


def element(value: Any, path: str, reading: Reading) -> Element | None:
    R = reading.ring
    if not (type(value) is int and abs(value) < _SMALL):
        value = (_QUOTIENT if type(value) is dict else _nested)(value, path, reading)
    try:
        return Element(R, R.read(value))
    except ValueError:
        reading.defer("not-in-ring", path, "this is not an element of the ring")
        return None


integers, elements = listed(integer), listed(element)

NAME = matching("[A-Za-z\u03b1-\u03c9][0-9]{0,3}")
VARIABLES = {"variables": listed(NAME)}
SPARSE = {"sparse": boolean}  # optional, in any ring that has variables


class RingType(NamedTuple):
    """`build` gives the ring that these fields describe, or raises ValueError.

    What needs a lemma is left to the ring's `hypotheses`.
    """

    build: Callable[[Record, Meter], Ring]
    fields: Fields


RINGS: Table[RingType] = Table("RINGS")
_DESCRIPTION = tagged(
    "type", RINGS, lambda row: row.fields, lambda row: SPARSE if "variables" in row.fields else {}
)


def ring(value: Any, path: str, reading: Reading) -> Ring:
    description = _DESCRIPTION(value, path, reading)
    try:
        return RINGS[description.type].build(description, reading.meter)
    except ValueError as error:
        reading.defer("not-a-ring", path, error)
        return reading.ring  # to go on checking shapes; the fault refuses the certificate
