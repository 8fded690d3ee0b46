"""All that was observed of version 0.1.0 is still so. Names, flags and fields may be added."""

import json

import pytest

from tests.compatibility.observing import FILES, PARTS, names

RELEASED = json.loads((FILES / "observed.json").read_text("utf-8"))


def breaks(then, now, place=""):
    """What has gone or changed."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            if key in now:
                yield from breaks(value, now[key], f"{place}/{key}")
            else:
                yield f"{place}/{key} has gone"
        if place.endswith("/parameters"):
            yield from (f"{place}/{k} is required" for k in now.keys() - then if now[k]["required"])
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for i, pair in enumerate(zip(then, now, strict=True)):
            yield from breaks(*pair, f"{place}/{i}")
    elif then != now:
        yield f"{place} was {then!r}, and is {now!r}"


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.__name__)
def test_what_was_released_still_holds(part):
    assert RELEASED[part.__name__]
    assert list(breaks(RELEASED[part.__name__], part())) == []


def test_a_break_is_seen():
    now = names()
    parameters = now["ringcert"]["check"]["parameters"]
    parameters["seconds"] = parameters.pop("timeout") | {"required": True}
    parameters["claim"]["position"] = 1
    assert len(list(breaks(RELEASED["names"], now))) == 3
