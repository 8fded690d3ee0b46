"""Plainly spelt text as tokens."""

import re
import unicodedata
from typing import Any

from gmpy2 import mpz

from ..problems import index
from . import limits
from .faults import Fault
from .matrices import Literal, literals
from .numerals import integer, read_numeral
from .patterns import lazy_pattern
from .spelling import BAR, COMBINING_BAR, FRACTION, SUBSCRIPTS, SUPERSCRIPTS, THIN, VULGAR_FRACTIONS
from .style import Style
from .vocabulary import PROBLEM_WORDS, WORDS, looks_like_product

Token = tuple[str, Any, int]  # kind, value, offset

_TOKEN = lazy_pattern(
    rf"""[^\S\r\n]*+(?:
      (?P<short>(?:0|[1-9][0-9]{{0,599}}+)(?![0-9.xXboeE{COMBINING_BAR}{THIN}]|[ ,'_][0-9]))
    | (?P<sign>[-/^=,;±≡∈∧∨√{FRACTION}{BAR}](?![=>])|\*(?!\*)|\+(?!/?-))
    | (?P<open>[(\[{{<]) | (?P<close>[)\]}}>])
    | (?P<letters>[A-Za-zα-ω]++)
    | (?P<barred>(?:[0-9]{COMBINING_BAR})(?:[, ]{COMBINING_BAR}?+|[0-9]{COMBINING_BAR})*+)
    | (?P<number>[0-9]|(?<![0-9A-Za-z)\].{SUPERSCRIPTS}}}])\.(?=[0-9]))
    | (?P<superscript>[{SUPERSCRIPTS}]++)
    | (?P<subscript>[{SUBSCRIPTS}]++|_[0-9]++|_\{{[0-9]++\}})
    | (?P<newline>[\r\n]\s*+)
    | (?P<other>\*\*|\+/?-|==|&=|=>|->|\.\.+|.)
    | (?P<end>$))""",
    re.VERBOSE,
)
_INDEX = lazy_pattern(rf"([0-9]++|[{SUBSCRIPTS}]++)|_([0-9]++)|_\{{([0-9]++)\}}")
_NOTHING_FOLLOWS = lazy_pattern(r" *+(?:$|\))")
_FUNCTIONS_ONLY = index.TABLES["FUNCTIONS"].keys() - {*index.KINDS_BY_NAME, "sqrt"}
_PART = lazy_pattern(r"(?i:part) ?([0-9]{1,3}) ?:")
_EQUALS = lazy_pattern(r"(?:is +)?(?:congruent|equal) +to\b")
_OPERAND = lazy_pattern(r"\s*+(?:(-)?[0-9(]|√|sqrt)")
_REMAINDER = lazy_pattern(r"\.?\s*+[-0-9(A-Za-z]")
_WITH_REMAINDER = lazy_pattern(r"with (?:a )?remainder(?: of)?\b")
_SENTENCE = lazy_pattern(r"\.(?: *+[\r\n]| ++[A-Z][a-z'])")
_LETTERED_TIMES = lazy_pattern(r"[xX](?=sqrt)")
_SAME_AS = {"**": "^", "==": "=", "=>": "so", "->": "so", "⇒": "so", "→": "so", "∴": "so"}
_SAME_AS |= {"+/-": "±", "&=": "=", "&": "and", ".": "*"}
_ENDS_VALUE = frozenset(["number", "name", ")", "]", "}", ">", "superscript", "!", "vulgar"])
_CONTINUES = frozenset("+*/^=≡,;)]}>")


def _ascii_digits(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("−", "-")


class _Scanner:
    def __init__(self, text: str, end: int, style: Style) -> None:
        self.text, self.end, self.style = text, end, style
        self.last_end = end  # `end` is that of the stretch before the next matrix
        self.tokens: list[Token] = []
        self.brackets = [""]

    @property
    def last(self) -> str:
        return self.tokens[-1][0] if self.tokens else ""

    def scan(self, position: int, end: int) -> None:
        text, self.end, tokens = self.text, end, self.tokens
        while match := _TOKEN.match(text, position, end):
            group = match.lastgroup or "end"
            at, position = match.span(group)
            if len(tokens) > limits.TOKENS:
                limits.within(len(tokens), limits.TOKENS, "numbers, letters and signs", at)
            if group == "short":
                tokens.append(("number", mpz(match[group], 10), at))
            elif group == "sign":
                tokens.append((match[group], None, at))
            elif group == "open":
                self.brackets.append(match[group])
                tokens.append((match[group], None, at))
            elif group == "close":
                self.brackets[1:] = self.brackets[1:-1]
                tokens.append((match[group], None, at))
            elif group == "end":
                break
            else:
                position = getattr(self, group)(match[group], at) or position
            if len(self.brackets) > limits.NESTING:
                limits.within(len(self.brackets) - 1, limits.NESTING, "levels of nesting", at)

    def matrix(self, literal: Literal) -> None:
        """The tokens of [[1, 2], [3, 4]], however it was written."""
        tokens, at = self.tokens, literal.start
        tokens += [("function", "det", at), ("(", None, at)] * literal.is_determinant
        self.brackets.append("[")
        for i, row in enumerate(literal.rows):
            tokens += [("," if i else "[", None, at), ("[", None, row[0][0])]
            for j, (start, end) in enumerate(row):
                tokens += [(",", None, start)] * bool(j)
                self.scan(start, end)
            tokens.append(("]", None, row[-1][1]))
        self.brackets[1:] = self.brackets[1:-1]
        tokens += [(kind, None, literal.end - 1) for kind in "])"[: 1 + literal.is_determinant]]

    # Each method below takes one group of _TOKEN, and returns where it stopped if it read further.

    def number(self, found: str, at: int) -> int | None:
        if found == "." and self.style.dot_multiplies:
            self.other(found, at)
            return None
        bracket = self.last if self.last in ("^", "mod") else self.brackets[-1]
        if self.last == "{" and self.tokens[-2:-1] and self.tokens[-2][0] == "mod":
            bracket = "mod"
        value, stop = read_numeral(self.text, at, self.end, self.style, bracket)
        self.tokens.append(("number", value, at))
        return stop

    def letters(self, word: str, at: int) -> int | None:
        style, stop = self.style, at + len(word)
        if self.last in _ENDS_VALUE:
            lettered = word in "xX" or _LETTERED_TIMES.match(word)
            operand = (
                lettered and style.x_multiplies and _OPERAND.match(self.text, at + 1, self.end)
            )
            if operand and not (
                operand[1] and style.classes
            ):  # In 45 + 105x - 3, x is a parameter.
                self.tokens.append(("*", None, at))
                return at + 1
            is_r = word in "rR" and word not in (style.letters or ())
            if style.remainders and is_r and _REMAINDER.match(self.text, stop, self.end):
                self.tokens.append(("label", "remainder", at))
                return stop + (self.text[stop] == ".")
        if len(word) > 1:
            if style.letters is not None and (phrase := _EQUALS.match(self.text, at, self.end)):
                self.tokens.append(("=", None, at))
                return phrase.end()
            if style.remainders and (phrase := _WITH_REMAINDER.match(self.text, at, self.end)):
                self.tokens.append(("label", "remainder", at))
                return phrase.end()
            if self._word(word, at):
                return stop + self.text.startswith("mod.", at)
            if part := _PART.match(self.text, at, self.end):
                self.tokens += [("label", f"part {int(part[1])}", at), ("=", None, at)]
                return part.end()
            if word[1:] == "sqrt":
                self.tokens.append(("name", word[0], at))
                return at + 1
            if not self._is_product(word):
                return self._constant(word, at)
        self.tokens += [("name", letter, at + i) for i, letter in enumerate(word)]
        suffix = _INDEX.match(self.text, stop, self.end)
        if not suffix:
            return None
        digits = suffix[suffix.lastindex or 0]
        if len(digits) > 3:
            raise Fault(stop, "a letter's index has at most three digits; write * for a product")
        self.tokens[-1] = ("name", word[-1] + _ascii_digits(digits), stop - 1)
        return suffix.end()

    def _word(self, word: str, at: int) -> bool:
        letters = self.style.letters
        words = PROBLEM_WORDS if letters is None else WORDS
        kind, meaning = words.get(word.lower(), ("unknown", ""))
        if kind == "unknown" or (len(word) == 2 and letters and letters.issuperset(word)):
            return False
        if letters is None and kind == "function" and len(word) == 2 and self.tokens:
            return False  # inside a problem, two letters are a product
        if meaning in _FUNCTIONS_ONLY and _NOTHING_FOLLOWS.match(
            self.text, at + len(word), self.last_end
        ):
            return False  # `coprime` may be a remark
        if kind and not (self.last == "=" and kind in ("so", "of")):  # the gcd is thus 18
            self.tokens.append((kind, meaning, at))
        return True

    def _are_variables(self, word: str) -> bool:
        """Whether these are a few different letters that were just used, as in a + c + d + cda."""
        used = {value for kind, value, _ in self.tokens[-200:] if kind == "name"}
        return len(set(word)) == len(word) <= 6 and used.issuperset(word)

    def _is_product(self, word: str) -> bool:
        letters = self.style.letters
        if letters is None:
            return looks_like_product(word) or self._are_variables(word)
        return len(word) <= 16 and all(c in letters or c.swapcase() in letters for c in word)

    def _constant(self, word: str, at: int) -> int:
        """`pi`, `ln` and `log_2` are words only where they cannot be products of variables."""
        stop = at + len(word)
        if word.lower() == "pi":
            self.tokens.append(("label", "pi", at))
        elif word.lower() in ("log", "ln"):
            base = _INDEX.match(self.text, stop, self.end) if len(word) == 3 else None
            digits = base and _ascii_digits(base[base.lastindex or 0])
            self.tokens.append(("log", integer(digits, at) if digits else None, at))
            return base.end() if base else stop
        else:
            raise Fault(at, f"the word {word[:30]!r} is not understood")
        return stop

    def barred(self, found: str, at: int) -> None:
        """Digits under a combining overline. Separators after the last of them are left outside."""
        barred = found.rstrip(", ")
        self.tokens += [(BAR, None, at), ("(", None, at)]
        for i, digits in enumerate(re.findall("[0-9]+", barred.replace(COMBINING_BAR, ""))):
            self.tokens += [(",", None, at)] * bool(i) + [("number", integer(digits, at), at)]
        self.tokens.append((")", None, at))
        if "," in found[len(barred) :]:
            self.tokens.append((",", None, at + len(barred)))

    def superscript(self, found: str, at: int) -> None:
        digits = _ascii_digits(found[:100])
        if not re.fullmatch("[-+]?[0-9]{1,50}", digits):
            raise Fault(at, "this exponent is not an integer")
        self.tokens.append(("superscript", mpz(digits.lstrip("+"), 10), at))

    def subscript(self, found: str, at: int) -> None:
        if not (self.style.classes and self.last in ("]", "}", ")")):
            raise Fault(at, "a subscript is not expected here")
        modulus = integer(_ascii_digits(found.strip("_{}")), at)
        self.tokens += [("mod", None, at), ("number", modulus, at)]

    def newline(self, found: str, at: int) -> None:
        stop = at + len(found)
        goes_on = stop == self.end or self.text[stop] in _CONTINUES
        if self.style.letters is not None and self.last in _ENDS_VALUE and not goes_on:
            self.tokens.append((";", None, at))

    def _is_one_call(self) -> bool:
        """Whether all that came before is like `gcd(12, 18)`."""
        kinds = [token[0] for token in self.tokens[:100]]
        return kinds[:2] == ["function", "("] and kinds.count(")") == 1 and self.last == ")"

    def other(self, found: str, at: int) -> None:
        kind = _SAME_AS.get(found)
        if found == "+-":
            if self.last in _ENDS_VALUE:
                self.tokens.append(("+", None, at))
            kind = "-" if self.last == "+" else "±"
        elif found == ":" and self.last == "=":
            return
        elif found == ":" and (self.last in ("name", "label", "function") or self._is_one_call()):
            kind = "="
        elif found == ":" and self.style.remainders:
            kind = "/"
        elif found == "!" and self.style.letters is None:
            kind = "!"
        elif found in VULGAR_FRACTIONS:
            parts = [mpz(part) for part in _ascii_digits(found).split("⁄")]
            self.tokens.append(("vulgar", parts, at))
            return
        elif found == "…" or found.startswith(".."):
            raise Fault(at, "ambiguous: dots do not say how it goes on")
        elif found == "." and self.style.letters is not None and _SENTENCE.match(self.text, at):
            kind = ";"
        elif found == "." and self.last == "number" and not self.style.dot_multiplies:
            following = self.text[at + 1 : at + 2]  # `2.x` is a product; `1. 18` may be a list
            kind = "*" if following.isalpha() or following in ("(", "√") else None
        if kind is None:
            command = re.match(r"\\[A-Za-z]{1,20}", self.text[at : at + 21])
            shown = f"'{command[0]}'" if command else repr(found)
            raise Fault(at, f"{shown} is not understood here")
        self.tokens.append((kind, None, at))


def tokenise(
    text: str, start: int, end: int, style: Style, kind: type[_Scanner] = _Scanner
) -> list[Token]:
    scanner = kind(text, end, style)
    for literal in literals(text, start, end) if style.matrices or style.letters is None else ():
        scanner.scan(min(start, literal.start), literal.start)
        scanner.matrix(literal)
        start = literal.end
    scanner.scan(min(start, end), end)
    return scanner.tokens + [("end", None, end)] * 4  # so that looking ahead needs no bounds check
