"""The order in which a student's attempts were made."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..words import fold
from .languages import LANGUAGES

Moment = tuple[int, ...]

_MONTHS = [
    "|".join(starts)
    for starts in zip(*[words.months.split() for words in LANGUAGES if words.months], strict=True)
]
_CLOCK = re.compile(r"(\d\d?)[:h](\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.? ?m)?")


class Stamp(NamedTuple):
    """What a row says of when it was written. `position` grows with time if all else fails."""

    attempt: str
    time: str
    position: int


def chronology(stamps: Sequence[Stamp]) -> Callable[[Sequence[Stamp]], list[int]]:
    """A function that gives the places of some of these stamps, oldest first.

    It goes by attempt numbers, else by times, else by position. A date such as 3/4/2026 is read
    in each way that suits the whole sheet, and counts only if those ways agree on the order.
    """
    times = {stamp.time for stamp in stamps}
    readings = [{time: _moment(time, day_first) for time in times} for day_first in (True, False)]
    most = max(sum(map(bool, reading.values())) for reading in readings)
    readings = [reading for reading in readings if sum(map(bool, reading.values())) == most]

    def order(some: Sequence[Stamp]) -> list[int]:
        places = sorted(range(len(some)), key=lambda i: some[i].position)
        if all(re.fullmatch(r"\d{1,9}", stamp.attempt) for stamp in some):
            return sorted(places, key=lambda i: int(some[i].attempt))
        orders = [
            sorted(places, key=lambda i: reading[some[i].time])
            for reading in readings
            if all(reading[stamp.time] for stamp in some)
        ]
        return orders[0] if orders and orders[0] == orders[-1] else places

    return order


def _moment(time: str, day_first: bool) -> Moment:
    """Year, month, day, hour, minute and second; or () if the text is not a date."""
    date, clock = fold(time[:80]), (0, 0, 0)
    if found := _CLOCK.search(date):
        hour = int(found[1]) % 12 + 12 * (found[4] == "p") if found[4] else int(found[1])
        date, clock = date[: found.start()], (hour, int(found[2]), int(found[3] or 0))
    numbers = list(map(int, re.findall(r"\d+", date)))
    # The last name that fits is the month: "mardi" or "martes" comes before it.
    named = [
        month
        for word in re.findall("[a-z]+", date)
        for month, start in enumerate(_MONTHS, 1)
        if re.match(start, word)
    ]
    match numbers:
        case [day, year] if named:
            month = named[-1]
        case [year, month, day] if year > 999:
            pass
        case [first, second, year]:
            day, month = (first, second) if day_first else (second, first)
        case _:
            return ()
    return (year, month, day, *clock) if month <= 12 and day <= 31 else ()
