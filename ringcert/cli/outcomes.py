"""Verdicts for a person at a terminal, and the exit status that they add up to."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from ..reports.entries import OUTCOMES, shorten
from ..results import Result
from ..terminal import warn

T = TypeVar("T")

_STATUSES = {"wrong": 1, "unread": 2, "open": 3, "right": 0}


def describe(result: Result) -> str:
    lines = [f"{result.verdict}: {shorten(result.statement, 400)}"]
    if result.reason:
        lines.append(f"  {shorten(result.reason, 400)}")
    if result.verdict == "refuted" and result.expected:
        lines.append(f"  a right answer: {shorten(result.expected, 400)}")
    return "\n".join(lines)


def exit_status(verdict: str) -> int:
    return _STATUSES[OUTCOMES[verdict]]


def from_each(paths: list[str], read: Callable[[str], Iterable[T]]) -> Iterator[T]:
    """The items of each path. An empty one is named, since the others may hide it."""
    for path in paths:
        is_empty = True
        for item in read(path):
            is_empty = False
            yield item
        if is_empty and len(paths) > 1:
            warn(f"ringcert: {path} holds nothing to check")


def finish(counts: Counter[str], quiet: bool) -> int:
    """Print the summary, and return the status of the worst verdict."""
    worst_first = [verdict for verdict in OUTCOMES if counts[verdict]]
    checked, skipped = counts.total() - counts["skipped"], counts["skipped"]
    rest = f"; {skipped:,} skipped" if skipped else ""
    if not worst_first:
        warn(f"ringcert: there was nothing to check{rest}")
        return 2
    if skipped and quiet:
        warn(f"ringcert: {skipped:,} skipped")
    elif counts.total() > 1 and not quiet:
        summary = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in reversed(worst_first))
        sys.stdout.write(f"{checked:,} checked: {summary}{rest}\n")
    return exit_status(worst_first[0])
