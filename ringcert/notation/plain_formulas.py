"""A short cut for plain formulas: `3^242 mod 385 = 9`, `phi(360) = 96`, `(x + 1)x = x^2 + x`.

It takes sums, products and powers: of integers and their functions, or of one letter. Like `plain`,
it never reports a fault, and a test holds that the general reader agrees with it.
"""

import re
from contextlib import suppress
from functools import cache

from ..problems import catalogue, index
from .patterns import lazy_pattern
from .plain_forms import LETTERS, LONGEST, element
from .rings import Description, Json

_DEEPEST = 20  # brackets, far inside the limit on nesting
_NATURAL = "0|[1-9][0-9]*+"
_SIDE = r"(?:[-+*^()0-9a-z]++|, | [-+*] )++"
_STATEMENT = lazy_pattern(
    rf"({_SIDE})(?: is prime|(?: mod ({_NATURAL}))? ([=≡<>|]) ({_SIDE})"
    rf"(?: mod ({_NATURAL})| \(mod ({_NATURAL})\))?)"
)
_TOKEN = lazy_pattern(rf"{_NATURAL}|[a-z]++\(?|, | [-+*] |.")
_LETTER = lazy_pattern(rf"(?<![a-z])[{LETTERS}](?![a-z])")


@cache
def _arity(name: str) -> int:
    """Of a function from integers to an integer, which is no problem too. Otherwise 0."""
    if name in index.KINDS_BY_NAME or name not in index.TABLES["FUNCTIONS"]:
        return 0
    from ringcert_verifier.functions import FUNCTIONS

    row = FUNCTIONS[name]
    return len(row.arguments) * ({row.value, *row.arguments.values()} == {"integer"})


def _negative(term: Json) -> Json:
    return -term if type(term) is int and term > 0 else {"op": "-", "of": [term]}


class _Side:
    """The tokens that are left, from the last. Each method raises ValueError for other forms."""

    def __init__(self, text: str, letter: str) -> None:
        self.tokens, self.letter = ["", *reversed(_TOKEN.findall(text))], letter

    def sum(self, *closing: str) -> Json:
        tokens, terms = self.tokens, []
        sign = tokens.pop() if tokens[-1] == "-" else "+"
        while True:
            terms.append(_negative(self.product()) if "-" in sign else self.product())
            if tokens[-1] in closing:
                return {"op": "+", "of": terms} if len(terms) > 1 else terms[0]
            if (sign := tokens.pop()) not in (" + ", " - ", "+", "-"):
                raise ValueError

    def product(self) -> Json:
        tokens, factors = self.tokens, [self.power()]
        while tokens[-1] in ("*", " * ") or (self.letter and tokens[-1] in (self.letter, "(")):
            if "*" in tokens[-1]:
                tokens.pop()
            factors.append(self.power())
        return {"op": "*", "of": factors} if len(factors) > 1 else factors[0]

    def power(self) -> Json:
        base = self.atom()
        if self.tokens[-1] != "^":
            return base
        self.tokens.pop()
        return {"op": "^", "of": [base, self.atom()]}

    def atom(self) -> Json:
        token = self.tokens.pop()
        if token.isdigit():
            return int(token)
        if token == self.letter != "":
            return token
        if token == "(":
            inner = self.sum(")")
            self.tokens.pop()
            return inner
        if self.letter or not token.endswith("(") or not (count := _arity(token[:-1])):
            raise ValueError
        arguments = []
        for closing in [", "] * (count - 1) + [")"]:
            arguments.append(self.sum(closing))
            self.tokens.pop()
        return {"op": token[:-1], "of": arguments}


def _fields(statement: re.Match[str], letter: str) -> dict[str, Json]:
    first, divisor, sign, second, bare, bracketed = statement.groups()
    modulus = bare or bracketed
    if (divisor and modulus) or (letter and (divisor or modulus or sign != "=")):
        raise ValueError
    left = _Side(first, letter).sum("")
    if not sign:
        return {"expression": {"op": "isprime", "of": [left]}, "answer": True}
    right = _Side(second, letter).sum("")
    if modulus and sign in "=≡":
        return {
            "expression": {"op": "congruent", "of": [left, right, int(modulus)]},
            "answer": True,
        }
    if modulus or sign == "≡":
        raise ValueError
    if divisor:
        left = {"op": "mod", "of": [left, int(divisor)]}
    if sign == "=" and (type(right) is int or _is_value(second, right, left, letter)):
        return {"expression": left, "answer": right}
    return {"expression": {"op": sign, "of": [left, right]}, "answer": True}


def _is_value(text: str, answer: Json, expression: Json, letter: str) -> bool:
    with suppress(ValueError):
        return bool(element(text, letter))  # a polynomial that is written out
    return bool(catalogue.table("STATEMENTS")["is-a-value"](answer, expression, list(letter)))


def plain_formula(text: str) -> tuple[Description, dict[str, Json]] | None:
    """The ring and the claim's fields, or None if the general reader is needed."""
    is_short = len(text) <= LONGEST and text.count("(") <= _DEEPEST
    if not (is_short and (statement := _STATEMENT.fullmatch(text))):
        return None
    letter = found[0] if (found := _LETTER.search(text)) else ""
    try:
        return {"type": "Z", "variables": list(letter)}, _fields(statement, letter)
    except ValueError:
        return None
