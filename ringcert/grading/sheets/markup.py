"""An answer from a rich-text editor, as the text that it showed."""

import html
import re
from html.parser import HTMLParser
from typing import NamedTuple

_HTML = re.compile(
    r"<(p|div|span|pre|h[1-6]|[ou]l|table|math)(\s[^<>]*)?>.*</[a-z1-6]+>|<img\s.*>", re.DOTALL
)
_TAG = re.compile(r"</[a-z][a-z1-6]*>|<(br|img)\b")
_EQUATION = re.compile(
    r"\[LaTeX: ?(?P<latex>(?:(?!\[LaTeX:).)*?)\]\s*"
    r"\((?:https?://[^\s/]+)?/equation_images/(?P<address>[^\s\[]*)",
    re.DOTALL,
)
_LONGEST = 100_000
_LINES = {"p", "div", "br", "li", "pre", "tr", "blockquote", *[f"h{n}" for n in range(1, 7)]}
_EMPTY = {"br", "img", "hr", "wbr", "col"}
_UNSEEN = {"script", "style", "annotation", "annotation-xml"}
_OBSTACLES = {
    **dict.fromkeys(("s", "del", "strike"), "part of it is struck out"),
    **dict.fromkeys(("table", "mtable"), "it holds a table"),
    **dict.fromkeys(("iframe", "video", "audio", "object"), "it holds a recording or a file"),
    **dict.fromkeys(("mover", "munder", "mroot", "msubsup", "mfenced"), "it holds MathML"),
}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_MATHML = {"msup": "{}^{}", "msub": "{}_{}", "mfrac": "({}/{})"}


class Shown(NamedTuple):
    """`fault` says what the text leaves out."""

    text: str
    fault: str = ""


def as_shown(text: str, is_html: bool = False) -> Shown:
    """Unless the cell is known to be HTML, it must be so from end to end: <2, 3> is an ideal."""
    if len(text) > _LONGEST:
        return Shown(text)
    if _HTML.fullmatch(text) or (is_html and _TAG.search(text)):
        reader = _Reader()
        reader.feed(text)
        return reader.finish()
    return Shown(_EQUATION.sub(_latex, html.unescape(text) if is_html else text).strip())


def _latex(found: re.Match[str]) -> str:
    """Canvas Classic follows the LaTeX with its picture's address, which may repeat its ")"."""
    latex, address = found["latex"], found["address"]
    inner = 0 if re.search("%(25)?29", address) else latex.count(")")
    pieces = address.split(")", inner + 1)
    return f" {latex} {pieces[-1] if len(pieces) > inner + 1 else ''}"


def _grouped(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"\d+|[^\W\d]", text) else f"({text})"


class _Element(NamedTuple):
    tag: str
    is_hidden: bool
    parts: list[str]


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open, self.fault = [_Element("", False, [])], ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        style = attributes.get("style", "")
        # Canvas repeats each equation for screen readers.
        is_hidden = self.open[-1].is_hidden or "hidden-readable" in attributes.get("class", "")
        if not is_hidden:
            self.fault = self.fault or _OBSTACLES.get("s" if "line-through" in style else tag, "")
        if tag == "img" and not is_hidden:
            self._picture(attributes)
        elif tag == "br":
            self.open[-1].parts.append("\n")
        elif tag not in _EMPTY:
            self.open.append(_Element(tag, is_hidden or tag in _UNSEEN, []))

    def _picture(self, attributes: dict[str, str]) -> None:
        described = attributes.get("alt", "")
        latex = attributes.get("data-equation-content") or described.partition("LaTeX:")[2]
        self.open[-1].parts.append(f" {latex.strip() or '[picture]'} ")
        if not latex:
            self.fault = "it holds a picture"

    def handle_data(self, data: str) -> None:
        element = self.open[-1]
        if element.tag not in _MATHML:
            element.parts.append(data if element.tag == "pre" else data.replace("\n", " "))

    def handle_endtag(self, tag: str) -> None:
        if any(element.tag == tag for element in self.open[-100:]):
            while self._close() != tag:
                pass

    def _close(self) -> str:
        tag, is_hidden, parts = self.open.pop()
        text = "".join(parts)
        if tag in _MATHML and len(parts) == 2:
            text = _MATHML[tag].format(*map(_grouped, parts)) + " "
        elif tag == "msqrt":
            text = f" sqrt({text})"
        elif tag == "sup" and re.fullmatch("[0-9]+", text.strip()):
            text = text.strip().translate(_RAISED)  # 2<sup>3</sup>5 is not 2^35
        elif tag in ("sup", "sub") and text.strip():
            text = f"^({text.strip()})" if tag == "sup" else f"_{{{text.strip()}}}"
        elif tag in _LINES:
            text = f"\n{text}\n"
        elif tag in ("td", "th"):
            text += " | "
        if not is_hidden:
            self.open[-1].parts.append(text)
        return tag

    def finish(self) -> Shown:
        self.close()
        while len(self.open) > 1:
            self._close()
        lines = [" ".join(line.split()) for line in "".join(self.open[0].parts).split("\n")]
        return Shown("\n".join(filter(None, lines)), self.fault)
