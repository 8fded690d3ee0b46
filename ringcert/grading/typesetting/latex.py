"""LaTeX for a formula in the statement language, with only the commands that MathJax has."""

from .formulas import Markup, joined, pieces

_SIGNS = {
    "−": "-",
    "⋅": r"\cdot ",
    "≡": r"\equiv ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    "\\": r"\backslash ",
    "^": r"\hat{}",
    **{sign: f"\\{sign}" for sign in "{}%#&$_"},
}


def _sign(sign: str) -> str:
    return _SIGNS.get(sign, sign)


def _word(word: str, before: bool, after: bool) -> str:
    return rf"\text{{{' ' * before}{word}{' ' * after}}}"


def _matrix(rows: list[list[str]]) -> str:
    entries = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{pmatrix}}{entries}\end{{pmatrix}}"


_MARKUP = Markup(
    number=str,
    letter=lambda letter: rf"\mathbb{{{letter}}}" if letter in "ZQ" else letter,
    function=r"\mathrm{{{}}}".format,
    word=_word,
    sign=_sign,
    prefix=_sign,
    space=r"\ ",
    power="{}^{{{}}}",
    subscript="{}_{{{}}}",
    root=r"\sqrt{{{}}}",
    fraction=r"\frac{{{}}}{{{}}}",
    matrix=_matrix,
)


def latex(formula: str) -> str:
    return joined(pieces(formula, _MARKUP))
