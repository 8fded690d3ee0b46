"""Other readings of an answer. One that is wrong as read, but right in another, is ambiguous."""

import re
from collections.abc import Iterator

from ..patterns import lazy_pattern
from .entries import NAMED_ORDERS

_LONGEST = 10_000
_POINT = lazy_pattern(r"(?<=[0-9])(?<!\b[01])\.(?!1\b)(?=[1-9])")
_COMMA = lazy_pattern(r"(?<=[0-9]),(?=[1-9][0-9]{2}(?![0-9]))")
_NAME = lazy_pattern(r"(?<![A-Za-z0-9])([a-zα-ω])\s*+=(?!=)", re.IGNORECASE)


def rivals(answer: str) -> Iterator[tuple[str, str]]:
    """The text that says each other reading plainly, and the doubt in words."""
    if len(answer) > _LONGEST:
        return
    if _POINT.search(answer):
        yield _POINT.sub("*", answer), "the point may be a product or mark decimals"
    if _COMMA.search(answer):
        yield _COMMA.sub(", ", answer), "the comma may mark thousands or separate values"
    names = [name.lower() for name in _NAME.findall(answer)]
    has_an_order = any(set(names) - {"d"} <= set(order) for order in NAMED_ORDERS)
    if len(set(names)) == len(names) > 1 and names != sorted(names) and not has_an_order:
        yield _NAME.sub("", answer), "it is not clear which name comes first"
