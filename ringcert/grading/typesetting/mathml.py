"""MathML for a formula, whether it is in the statement language or in LaTeX."""

import html
import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from xml.etree.ElementTree import Element

from ...errors import Unreadable
from .formulas import Markup, Piece, pieces

_SETS = {"Z": "ℤ", "Q": "ℚ"}
_THICK = '<mspace width=".3em"/>'
_BREAKS = frozenset("=≡≠≢≤≥<>+−⋅,;")
_STOP = re.compile("</math>([.,;:?)]+)")
_PIECES_IN_A_PART = 9
_NUMBER = re.compile(r"(?<![A-Za-zα-ω0-9.])([0-9]+)(?![0-9.])")
_ANY_NUMBER = "9" * 60
_LAYOUT = re.compile(
    "math(variant|size)|display(style)?|scriptlevel|stretchy|fence|form|accent(under)?|[lr]space"
    "|width|(min|max)size|linethickness|column(align|spacing)|rowspacing|movablelimits"
)


@cache
def _letter(letter: str) -> str:
    return f"<mi>{_SETS.get(letter, letter)}</mi>"


def _word(word: str, before: bool, after: bool) -> str:
    return f"{_THICK * before}<mtext>{html.escape(word)}</mtext>{_THICK * after}"


@cache
def _sign(sign: str) -> str:
    spacing = ' lspace=".25em" rspace=".25em" stretchy="false"' * (sign in "|:")
    return f"<mo{spacing}>{html.escape(sign)}</mo>"


@cache
def _prefix(sign: str) -> str:
    """Unlike an operator, an identifier neither stretches nor takes space."""
    return f"<mn>{html.escape(sign)}</mn>"


def _matrix(rows: list[list[str]]) -> str:
    lines = ["".join([f"<mtd>{entry}</mtd>" for entry in row]) for row in rows]
    return (
        f"<mrow><mo>(</mo><mtable><mtr>{'</mtr><mtr>'.join(lines)}</mtr></mtable><mo>)</mo></mrow>"
    )


_MARKUP = Markup(
    number="<mn>{}</mn>".format,
    letter=_letter,
    function="<mi>{}</mi>".format,
    word=_word,
    sign=_sign,
    prefix=_prefix,
    space=_THICK,
    power="<msup><mrow>{}</mrow><mrow>{}</mrow></msup>",
    subscript="<msub><mrow>{}</mrow><mrow>{}</mrow></msub>",
    root="<msqrt>{}</msqrt>",
    fraction="<mfrac>{}{}</mfrac>",
    matrix=_matrix,
)


def punctuated(markup: str) -> str:
    """HTML with each stop after a formula inside it, where no line can begin with the stop."""
    return _STOP.sub(r"<mtext>\1</mtext></math>", markup)


def mathml(formula: str) -> str:
    if _ANY_NUMBER in formula:
        return _laid_out(formula)
    parts = _NUMBER.split(formula)
    return _template(_ANY_NUMBER.join(parts[::2])).format(*parts[1::2])


@lru_cache(maxsize=4096)
def _template(shape: str) -> str:
    """A class's formulas differ in their numbers far more than in their shapes."""
    return _laid_out(shape).replace("{", "{{").replace("}", "}}").replace(_ANY_NUMBER, "{}")


def _laid_out(formula: str) -> str:
    """Browsers do not break a formula between lines, so a long one is given in parts."""
    if formula.isdecimal():
        return f"<math><mn>{formula}</mn></math>"
    parts, count = ["<math>"], 0
    for piece in _opened(pieces(formula, _MARKUP)):
        parts.append(piece.written)
        count += 1
        if count >= _PIECES_IN_A_PART and piece.kind in _BREAKS and piece.written[2] == "o":
            parts.append("</math><wbr><math>")
            count = 0
    return "".join(parts) + "</math>"


def _opened(row: Sequence[Piece]) -> Iterator[Piece]:
    for piece in row:
        if len(piece.inside) > _PIECES_IN_A_PART:
            yield from _opened(piece.inside)
        else:
            yield piece


@lru_cache(maxsize=4096)
def from_latex(latex: str) -> str:
    """Raises Unreadable if the LaTeX is faulty, or uses a command that is not known."""
    from latex2mathml.converter import convert_to_element

    try:
        tree = convert_to_element(latex)
    except Exception:  # its errors have no common base, and no message
        raise Unreadable(f"the LaTeX ${latex}$ cannot be read") from None
    for element in tree.iter():
        if re.match(r"\\[a-zA-Z]", element.text or ""):
            raise Unreadable(f"the LaTeX command {element.text} is not known")
    return _written(tree)


def _written(element: Element) -> str:
    """The library's own writer would let text through as markup, and links and styles too."""
    attributes = "".join(
        f' {name}="{html.escape(value)}"'
        for name, value in element.attrib.items()
        if _LAYOUT.fullmatch(name)
    )
    inside = html.escape(html.unescape(element.text or "")) + "".join(map(_written, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"
