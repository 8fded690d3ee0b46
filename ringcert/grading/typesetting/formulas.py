"""A formula in the statement language, laid out in a markup. Any text gives some layout."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ...notation.spelling import LOWERED, SUPERSCRIPTS

_TOKEN = re.compile(
    rf"""[0-9]+(?:\.[0-9]+)? | \[[0-9]+\ digits[^\]]*\] | [A-Za-z]{{2,}} | [A-Za-zα-ω][0-9]*
    | [{SUPERSCRIPTS}]+ | [<>!]= | \*\* | \S""",
    re.VERBOSE,
)
_SIGNS = {"-": "−", "*": "⋅", "·": "⋅", "<=": "≤", ">=": "≥", "!=": "≠", "**": "^", "√": "sqrt"}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_SHORT_WORDS = {"mod", "and", "or", "not", "is", "in", "if", "of", "for", "all", "no", "yes", "lex"}
_OPERATIONS = frozenset("+−⋅=≡,")
_ENDS_A_NUMBER = _OPERATIONS | {")", "(", ""}
_DEEPEST = 40


class Markup(NamedTuple):
    """How each piece is written. The templates take pieces that are written already."""

    number: Callable[[str], str]
    letter: Callable[[str], str]
    function: Callable[[str], str]
    word: Callable[[str, bool, bool], str]  # with a space before it, and after it
    sign: Callable[[str], str]
    prefix: Callable[[str], str]  # a sign with nothing on its left, or a bracket
    space: str
    power: str
    subscript: str
    root: str
    fraction: str
    matrix: Callable[[list[list[str]]], str]


class Piece(NamedTuple):
    """A "group" holds what is between its brackets, and the brackets, in `inside`."""

    kind: str  # number, letter, word, group, value, or the sign itself
    written: str
    inside: tuple["Piece", ...] = ()


_VALUES = frozenset(["number", "letter", "group", "value", "!"])


def pieces(formula: str, markup: Markup) -> list[Piece]:
    return _Layout(formula, markup).row("", 0)


def joined(row: "list[Piece] | tuple[Piece, ...]") -> str:
    return "".join([piece.written for piece in row])


class _Layout:
    def __init__(self, formula: str, markup: Markup) -> None:
        self.tokens = [_SIGNS.get(token, token) for token in _TOKEN.findall(formula)] + ["", "", ""]
        self.markup, self.i = markup, 0

    def row(self, closer: str, depth: int) -> list[Piece]:
        row: list[Piece] = []
        tokens = self.tokens
        while (token := tokens[self.i]) and token != closer:
            last = row[-1].kind if row else ""
            if token == "⋅" and last == "number" and _is_variable(tokens[self.i + 1]):
                self.i += 1  # 2x
            elif token in _OPERATIONS and last in _VALUES:  # this and the next are the usual cases
                row.append(Piece(token, self.markup.sign(token)))
                self.i += 1
            elif tokens[self.i + 1] in _ENDS_A_NUMBER and token.isascii() and token.isdecimal():
                row.append(Piece("number", self.markup.number(token)))
                self.i += 1
            elif last != "/" and self._at_fraction():
                top, bottom = map(self.markup.number, tokens[self.i : self.i + 3 : 2])
                row.append(Piece("value", self.markup.fraction.format(top, bottom)))
                self.i += 3
            else:
                row.append(self.raised(last, depth))
        return row

    def _at_fraction(self) -> bool:
        if self.tokens[self.i + 1] != "/":
            return False
        top, _, bottom, after = self.tokens[self.i : self.i + 4]
        return top.isdecimal() and bottom.isdecimal() and after[:1] not in ("^", "!", *SUPERSCRIPTS)

    def raised(self, last: str, depth: int) -> Piece:
        """An atom with its index and its exponent."""
        piece, markup = self.atom(last, depth), self.markup
        while piece.kind in _VALUES and depth < _DEEPEST and (token := self.tokens[self.i]):
            if token[0] in SUPERSCRIPTS:
                self.i += 1
                script = joined(pieces(token.translate(LOWERED), markup))
            elif token in "^_" and self.tokens[self.i + 1]:
                self.i += 1
                script = self.script(depth + 1, may_be_raised=token == "^")
            else:
                break
            template = markup.subscript if token == "_" else markup.power
            piece = Piece("value", template.format(piece.written, script))
        return piece

    def script(self, depth: int, may_be_raised: bool) -> str:
        """An exponent, an index or a radicand, without the brackets that only mark its end."""
        sign = ""
        if self.tokens[self.i] == "−" and self.tokens[self.i + 1]:
            sign, self.i = self.markup.prefix("−"), self.i + 1
        piece = self.raised("", depth) if may_be_raised else self.atom("", depth)
        return sign + (joined(piece.inside[1:-1]) if piece.inside and not sign else piece.written)

    def atom(self, last: str, depth: int) -> Piece:
        token, markup = self.tokens[self.i], self.markup
        self.i += 1
        if token[0] in "0123456789":
            return Piece("number", markup.number(token))
        if token in _CLOSERS and depth < _DEEPEST:
            return self.group(token, depth + 1)
        if token == "sqrt" and self.tokens[self.i] and depth < _DEEPEST:
            return Piece("value", markup.root.format(self.script(depth + 1, may_be_raised=False)))
        if len(token) > 1 and not token[1:].isdecimal():
            return self.word(token, last)
        if token[0].isalpha():
            letter = markup.letter(token[0])
            index = token[1:] and markup.subscript.format(letter, markup.number(token[1:]))
            return Piece("letter", index or letter)
        is_prefix = (token in "−+±" and last not in _VALUES) or token in "/!()[]{}'"
        return Piece(token, (markup.prefix if is_prefix else markup.sign)(token))

    def word(self, word: str, last: str) -> Piece:
        following = self.tokens[self.i]
        if word.isalpha() and word not in _SHORT_WORDS and word != "over":
            if following in ("(", "_") or (word.isupper() and len(word) == 2):
                return Piece("value", self.markup.function(word))
            if len(word) <= 3:
                return Piece("value", "".join(map(self.markup.letter, word)))
        is_followed = following not in ("", ")", "]", "}", ",", ";")
        return Piece("word", self.markup.word(word, last in _VALUES, is_followed))

    def group(self, opener: str, depth: int) -> Piece:
        markup, closer = self.markup, _CLOSERS[opener]
        space = markup.space * (opener == "(" and self.tokens[self.i] == "mod")
        items = self.row(closer, depth)
        is_closed = self.tokens[self.i] == closer
        self.i += is_closed
        if opener == "[" and is_closed and (rows := _rows(items)):
            return Piece("value", markup.matrix(rows))
        ends = Piece(opener, space + markup.prefix(opener)), Piece(closer, markup.prefix(closer))
        inside = (ends[0], *items, ends[1] if is_closed else Piece("", ""))
        return Piece("group", joined(inside), inside)


def _is_variable(token: str) -> bool:
    return token == "sqrt" or (token[:1].isalpha() and not token[1:].isalpha())


def _rows(items: list[Piece]) -> list[list[str]]:
    """The entries, if these are lists of one length."""
    lists = items[::2]
    if not all(piece.inside and piece.inside[0].kind == "[" for piece in lists):
        return []
    rows = []
    for piece in lists:
        entries = [""]
        for part in piece.inside[1:-1]:
            entries[-1:] = [entries[-1], ""] if part.kind == "," else [entries[-1] + part.written]
        rows.append(entries)
    is_matrix = all(piece.kind == "," for piece in items[1::2]) and len(set(map(len, rows))) == 1
    return rows if is_matrix else []
