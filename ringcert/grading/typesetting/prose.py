"""A question's text: its values filled in, and its mathematics found and set."""

import html
import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from ...explain.formulas import enclosed
from ..templates import split_at_names
from .latex import latex
from .mathml import from_latex, mathml, punctuated

# As in Pandoc, a formula's dollar signs touch it, so that "$5 and $7" is only text.
_DELIMITED = re.compile(
    r"\$\$(.+?)\$\$|\$(?=\S)([^$]+)(?<=\S)\$(?!\d)|\\\((.+?)\\\)|\\\[(.+?)\\\]", re.DOTALL
)
_WORD = re.compile(r"(\S*?)([.,;:?]*)(\s+|$)")
_MATHEMATICAL = re.compile(
    r"""(?: [-−+*/^=<>|≡≠≢≤≥±×·√!(){}\[\],;._\d⁰¹²³⁴-⁹⁻]
    | [A-Za-z]++(?=\((?!s\))) | (?<=\()mod$ | (?!by)[a-cu-z]{2,3}(?![A-Za-z])
    | [A-Za-zα-ω](?![A-Za-z])
    )++""",
    re.VERBOSE,
)
_SIGN = re.compile(r"[-−+*/^=<>|≡≠≢≤≥±×·]|[<>!]=")
_NOT_A_FORMULA = re.compile(r"[A-Za-z]{2,3}|\(\w\)|\w\)|(\w\.)+\w|[-!.()]+")


class _Span(NamedTuple):
    kind: Literal["text", "formula", "latex"]
    text: str


def filled(text: str, values: Mapping[str, str]) -> str:
    """The text with its values, as a teacher would type it into a quiz."""
    return "".join(
        span.text if span.kind == "text" else f"${span.text}$" for span in _delimited(text, values)
    )


def as_html(text: str, values: Mapping[str, str]) -> str:
    """Raises Unreadable for faulty LaTeX."""
    setters: dict[str, Callable[[str], str]] = {
        "text": _escaped,
        "formula": mathml,
        "latex": from_latex,
    }
    return punctuated("".join(setters[kind](part) for kind, part in _spans(text, values)))


@lru_cache(maxsize=4096)
def remark_as_html(text: str) -> str:
    """Text in which a dollar sign or a brace is only itself."""
    parts = [_escaped(part) if kind == "text" else mathml(part) for kind, part in _found_in(text)]
    return punctuated("".join(parts))


def for_moodle(text: str, values: Mapping[str, str]) -> str:
    """Text with its formulas between the marks that Moodle's MathJax filter looks for."""
    return "".join(
        part if kind == "text" else rf"\({latex(part) if kind == 'formula' else part}\)"
        for kind, part in _spans(text, values)
    )


def _escaped(text: str) -> str:
    return html.escape(text).replace("\n", "<br>")


def _spans(text: str, values: Mapping[str, str]) -> Iterator[_Span]:
    for span in _delimited(text.strip(), values):
        yield from _spans_of_text(span.text) if span.kind == "text" else [span]


@lru_cache(maxsize=4096)
def _spans_of_text(text: str) -> tuple[_Span, ...]:
    """The words round a question's formulas are the same for every student."""
    return tuple(_found_in(text))


def _delimited(text: str, values: Mapping[str, str]) -> Iterator[_Span]:
    done = 0
    for found in _DELIMITED.finditer(text):
        formula = found[found.lastindex or 0]
        yield _Span("text", _fill(text[done : found.start()], values, in_latex=False))
        is_latex = "\\" in formula
        yield _Span("latex" if is_latex else "formula", _fill(formula, values, is_latex))
        done = found.end()
    yield _Span("text", _fill(text[done:], values, in_latex=False))


def _fill(text: str, values: Mapping[str, str], in_latex: bool) -> str:
    parts = split_at_names(text, values)
    for i in range(1, len(parts), 2):
        before, after = "".join(parts[:i]), parts[i + 1] or "0" * (i + 2 < len(parts))
        value = values[parts[i]]
        if not in_latex:
            parts[i] = _bracketed(value, before, after)
        elif re.search(r"([\^_}]|\\(frac|sqrt|pmod))$", before):  # its braces are an argument's
            parts[i] = f"{{{latex(value)}}}"
        else:
            before, after = before.replace(r"\cdot", "*"), after.replace(r"\cdot", "*")
            parts[i] = f"{{{latex(_bracketed(value, re.sub(r'.*[a-z]{2}$', '', before), after))}}}"
    return "".join(parts)


def _bracketed(value: str, before: str, after: str) -> str:
    """As in the problem, a value stays one value: 2{a} is a product, and {a}^2 a square."""
    if before[-1:].isalnum() or after[:1].isdigit():
        return f"({value})"
    if before.endswith(")") or after[:1].isalpha() or after.startswith(("(", "!")):
        leads = re.fullmatch(r"-\d+", value) and not re.search(r"[-+*/^)]\s*$", before)
        return value if leads or (value.isdecimal() and before[-1:] != ")") else f"({value})"
    if value.isdecimal():
        return value
    before = before.rstrip().replace("−", "-").replace("×", "*").replace("·", "*")
    after = after.lstrip().replace("×", "*").replace("·", "*")
    spaced = re.sub(r"(?<=[\w)])([-+])", r" \1 ", value)
    is_bare = enclosed(spaced, before + " " * before.endswith(("+", "-")), after) == spaced
    return value if is_bare else f"({value})"


def _found_in(text: str) -> Iterator[_Span]:
    """Words such as `x^2`, `+` and `(mod` make a formula. A lone number stays in the text."""
    words = [found.groups() for found in _WORD.finditer(text) if found[0]]
    padded = ["", *[word for word, _, _ in words], ""]
    marks = [_is_mathematics(*padded[i : i + 3]) for i in range(len(words))]
    for is_formula, run in groupby(zip(marks, words, strict=True), key=lambda pair: pair[0]):
        formula = ""
        for _, (word, stop, space) in run:
            formula += word
            is_open = sum(map(formula.count, "([{")) > sum(map(formula.count, ")]}"))
            if is_formula and "\n" not in space and (is_open or not stop):
                formula += stop + space
            else:
                yield from _set_apart(formula, stop + space, is_formula)
                formula = ""
        yield from _set_apart(formula, "", is_formula)


def _set_apart(text: str, end: str, is_formula: bool) -> Iterator[_Span]:
    formula = text.rstrip(" \t.,;:?")
    if is_formula and not re.fullmatch(r"[\d\s.,()]*", formula):
        yield _Span("formula", formula)
        text = text[len(formula) :]
    yield _Span("text", text + end)


def _is_mathematics(before: str, word: str, after: str) -> bool:
    beside_a_sign = bool(_SIGN.fullmatch(before) or _SIGN.fullmatch(after))
    if word == "mod":
        return before[-1:].isdigit()
    if word == "-":  # or a dash
        return all(_MATHEMATICAL.fullmatch(other) for other in (before, after))
    if word in ("a", "A", "I") or (_NOT_A_FORMULA.fullmatch(word) and before != "(mod"):
        return beside_a_sign and bool(_MATHEMATICAL.fullmatch(word))
    return bool(_MATHEMATICAL.fullmatch(word))
