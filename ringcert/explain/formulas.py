"""Formulas as text, in the statement language: their brackets, and their short forms."""

import re

ELLIPSIS = "…"

_BRACKET = re.compile(r"[(\[{]|[)\]}]")
_LONG_NUMBER = re.compile(r"[0-9]{51,}")
_RELATION = re.compile(" [=≠≡≢<>≤≥] ")
_SEPARATORS = [re.compile("; "), _RELATION, *map(re.compile, (", ", " [+-] ", r" ?\* ?"))]
_MOST_PARTS, _MOST_CHARACTERS = 12, 240


def _groups(formula: str) -> list[tuple[int, int]]:
    """Where the inside of each outermost pair of brackets starts and ends."""
    spans, depth, start = [], 0, 0
    for bracket in _BRACKET.finditer(formula):
        if bracket[0] in "([{":
            start, depth = start if depth else bracket.end(), depth + 1
        elif (depth := depth - 1) == 0:
            spans.append((start, bracket.start()))
    return spans


def _outline(formula: str) -> str:
    """The formula with whatever is inside brackets blanked out."""
    pieces, done = [], 0
    for start, end in _groups(formula):
        pieces += [formula[done:start], "#" * (end - start)]
        done = end
    return "".join(pieces) + formula[done:]


def enclosed(formula: str, before: str, after: str) -> str:
    """The formula, in brackets if it needs them between these two pieces of text."""
    if formula.isdecimal():
        return formula
    if before.endswith(("^", "/")) or after.startswith("^"):
        loose = r"[ */^-]"
    elif before.endswith("*") or after.startswith(("*", "/")):
        loose = r"^-| [+-] |[*/]"
    elif before.endswith("- "):
        loose = r"^-| [+-] "
    elif before.endswith("+ "):
        loose = r"^-"
    else:
        return formula
    return f"({formula})" if re.search(loose, _outline(formula)) else formula


def abbreviated(formula: str) -> str:
    """The formula without the middle of each long number, list, sum and product."""
    has_few_parts = max(map(formula.count, (";", ",", "*"))) < _MOST_PARTS
    has_few_terms = formula.count(" + ") + formula.count(" - ") < _MOST_PARTS
    is_short = len(formula) <= _MOST_CHARACTERS and not _LONG_NUMBER.search(formula)
    if has_few_parts and has_few_terms and is_short:
        return formula
    outline = _outline(formula)
    for separator in _SEPARATORS:
        if cuts := list(separator.finditer(outline)):
            return _abbreviated_series(formula, cuts, may_cut=separator is not _RELATION)
    pieces, done = [], 0
    for start, end in _groups(formula):
        pieces += [_short_numbers(formula[done:start]), abbreviated(formula[start:end])]
        done = end
    return "".join(pieces) + _short_numbers(formula[done:])


def _abbreviated_series(formula: str, cuts: list[re.Match[str]], may_cut: bool) -> str:
    starts, ends = [0, *[cut.end() for cut in cuts]], [*[cut.start() for cut in cuts], None]

    def written(first: int, stop: int) -> str:
        """These parts, each with the separator after it."""
        return "".join(
            abbreviated(formula[starts[i] : ends[i]]) + (cuts[i][0] if i < len(cuts) else "")
            for i in range(first, stop)
        )

    count = len(starts)
    if count <= _MOST_PARTS or not may_cut:
        whole = written(0, count)
        if count <= 5 or len(whole) <= _MOST_CHARACTERS or not may_cut:
            return whole
    head = 6 if count > _MOST_PARTS and len(written(0, 6)) <= _MOST_CHARACTERS // 2 else 2
    return written(0, head) + ELLIPSIS + cuts[-2][0] + written(count - 2, count)


def _short_numbers(text: str) -> str:
    return _LONG_NUMBER.sub(
        lambda n: f"{n[0][:10]}{ELLIPSIS}{n[0][-10:]}[{len(n[0])} digits]", text
    )
