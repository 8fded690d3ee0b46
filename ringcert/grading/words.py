"""Comparing labels, and wording short lists and numbers."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from ..reports.entries import shorten


def fold(label: str) -> str:
    """A label without the differences of case, accent and spacing that nobody means."""
    letters = unicodedata.normalize("NFD", label[:2000].casefold().replace("’", "'"))
    kept = [c for c in letters if unicodedata.category(c) not in ("Mn", "Cf")]
    return " ".join("".join(kept).split())


def excerpt(text: str, most: int = 400) -> str:
    """Anyone's text as one short, printable line."""
    if len(text) <= min(most, 40) and text.isprintable():
        return text
    if len(text) > 100 * most:
        text = f"{text[:most]} ... {text[-most:]}"
    return shorten(" ".join(text.split()), most)


def quoted(text: str) -> str:
    return f'"{excerpt(text, 80)}"'


def listing(items: Iterable[str], most: int = 12) -> str:
    listed = list(items)
    more = f" and {len(listed) - most} more" if len(listed) > most else ""
    return ", ".join(listed[:most]) + more


def aligned(rows: Sequence[Sequence[object]], left: int) -> Iterator[str]:
    """A table whose first `left` columns are text, and whose others are numbers."""
    texts = [list(map(str, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        cells = [(str.ljust if i < left else str.rjust)(row[i], w) for i, w in enumerate(widths)]
        yield "  ".join(cells).rstrip()


def counted(count: float, noun: str) -> str:
    return f"{number(count):,} {noun}{'' if count == 1 else 's'}"


def number(points: float) -> float:
    """Points without the noise of binary fractions, and whole where they can be."""
    rounded = round(points, 4)
    return int(rounded) if rounded == int(rounded) else rounded
