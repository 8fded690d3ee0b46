"""Unicode and LaTeX rewritten in a small alphabet, with every character left in its column."""

import re
import unicodedata
from functools import lru_cache

from .patterns import lazy_pattern

THIN = "\u202f"  # a space that, between digits, can only group them
FRACTION, BAR, COMBINING_BAR = "\ue000", "\ue001", "\u0305"
# The ends of LaTeX's matrices count as spaces, for an answer that is just a list of values.
MATRIX, DETERMINANT, MATRIX_END = "\x1c", "\x1d", "\x1e"
SUPERSCRIPTS, SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉"
LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789+-")
VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

_LOOKALIKES = {
    "+": "➕",
    "=": "🟰",
    "-": "➖−‐‑‒–—﹣",
    "*": "×·⋅∙•∗✕✖⨯⋆\u2062",
    "/": "÷∕⁄➗",
    "^": "ˆ",
    "'": "’‘ʼ′´",
    '"': "“”«»",
    "(": "〖",  # Word's invisible brackets
    ")": "〗",
    "<": "⟨〈\u2329",
    ">": "⟩〉\u232a",
    "∅": "Øø⌀",
    "∈": "∊ϵ",
    "≡": "≣≅",
    "∧": "⋀",
    "∨": "⋁",
    "|": "∣",
    "\n": "\u2028\u2029\x85",
    " ": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff\ufe0e\ufe0f",
    THIN: "\u2009\u200a\u2007",
    COMBINING_BAR: "\u0304",
    "\ufffd": FRACTION + BAR,
}
_PLAIN = {c: plain for plain, others in _LOOKALIKES.items() for c in others}

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_COMMANDS_BY_MEANING = {
    "*": "cdot times ast cdotp bullet",
    "/": "div",
    "≡": "equiv cong",
    "⇒": "implies Rightarrow Longrightarrow therefore",
    "≠": "neq ne",
    "±": "pm",
    "∈": "in",
    "∀": "forall",
    "∅": "emptyset varnothing",
    "∧": "wedge land",
    "∨": "vee lor",
    "√": "sqrt surd",
    "…": "dots ldots cdots",
    "<": "langle",
    ">": "rangle",
    "{": "{ lbrace",
    "}": "} rbrace",
    "(": "lparen",
    ")": "rparen",
    "[": "lbrack",
    "]": "rbrack",
    "|": "mid vert",
    "i": "imaginaryI",
    "ε": "varepsilon",
    "\n": "\\ newline",
    "mod": "mod bmod pmod",
    "det": "det",
    "ker": "ker",
    " log": "log",  # so that a base stays beside it
    "ln": "ln",
    "gcd": "gcd",
    "lcm": "lcm",
    "Z": "Z",
    "Q": "Q",
    "F": "F",
    FRACTION: "frac dfrac tfrac cfrac",
    BAR: "overline bar",
    THIN * 2: ",",
    "": "left right big Big bigl bigr Bigl Bigr bigg biggl biggr displaystyle quad qquad "
    "mleft mright textstyle space ; : ! ( ) [ ]",
}
_COMMANDS = {name: plain for plain, names in _COMMANDS_BY_MEANING.items() for name in names.split()}
_COMMANDS |= {name: chr(ord("α") + i) for i, name in enumerate(_GREEK.split())} | {" ": ""}
_GENERATOR = lazy_pattern(r"(?<![A-Za-z])(?:theta|omega|alpha)(?![A-Za-z])")  # typed without Greek
_FONTS = "text|textrm|textbf|textit|mathrm|mathbf|mathbb|mathit|mbox|operatorname|boxed"
_LATEX = lazy_pattern(
    rf"""\\(?: (?:begin|end)\{{(?:cases|aligned|align\*?|gather\*?)\}}
             | (?:begin|end)\{{(?:(?:[pbBv]?|small)matrix\}}|array\}}(?:\{{[clr|\ ]*+\}})?)
             | ({_FONTS})(?![A-Za-z])(\ ?\{{)?
             | ([A-Za-z]+|.))
    | (?<![0-9])(0(?=\{{)|[0-9]++(?!\{{,\}}[0-9]{{3}}(?![0-9])))\{{,\}}(?=[0-9])
    | \{{,\}}(?=\d{{3}}) | [{{}}$~]""",
    re.VERBOSE,
)


@lru_cache(maxsize=4096)
def _plain_character(c: str) -> str:
    if c in _PLAIN:
        return _PLAIN[c]
    if c == THIN:
        return c
    if (digit := unicodedata.decimal(c, None)) is not None:
        return str(digit)
    # Only changes of font, width or accent: full normalisation would turn 2³ into 23.
    form = unicodedata.decomposition(c)
    if form.startswith(("<font>", "<wide>", "<small>")) or c.isspace():
        plain = unicodedata.normalize("NFKC", c)
        return _PLAIN.get(plain, plain) if len(plain) == 1 else c
    return unicodedata.normalize("NFD", c)[0] if c.lower() in "àáâäçéèêëíîïñóôöùúûü" else c


def _without_latex(text: str) -> str:
    hidden: list[bool] = []  # for each open brace, whether it only set a font

    def rewrite(match: re.Match[str]) -> str:
        found, (font, brace, command, before_decimals) = match[0], match.groups()
        if before_decimals:  # 0{,}5
            return f"  {before_decimals}."
        if "matrix}" in found or "array}" in found:
            mark = MATRIX_END if "end" in found else DETERMINANT if "{v" in found else MATRIX
            return mark.ljust(len(found))
        if command:
            return _COMMANDS.get(command, found).ljust(len(found))
        if brace or found == "{":
            hidden.append(bool(font))
        if found == "{" or (found == "}" and not (hidden and hidden.pop())):
            return found
        return (THIN if found == "{,}" else " ") * len(found)

    return _LATEX.sub(rewrite, text)


def plain_spelling(text: str) -> str:
    """A text of the same length, with one spelling for each sign."""
    if not text.isascii():
        text = text.translate({ord(c): _plain_character(c) for c in set(text) if not c.isascii()})
    if "\\" in text or "$" in text or "{,}" in text:
        text = _without_latex(text)
    if "theta" in text or "omega" in text or "alpha" in text:
        text = _GENERATOR.sub(lambda word: _COMMANDS[word[0]].ljust(len(word[0])), text)
    return text
