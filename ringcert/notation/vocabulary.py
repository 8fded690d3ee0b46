"""The words that are tokens, in lower case and without accents."""

import re

from ..problems import index
from .languages import english, french
from .spelling import BAR

_FUNCTIONS = [*english.FUNCTIONS.items(), *french.FUNCTIONS.items()]

PROBLEM_WORDS: dict[str, tuple[str, str]] = {
    **{word: ("label", word) for word in index.WORDS},
    **{word: ("function", name) for word, name in index.CALLS.items()},
    **{word: ("function", name) for name, words in _FUNCTIONS for word in words.split()},
    **dict.fromkeys(english.SIGNS["mod"].split(), ("mod", "mod")),
}
WORDS: dict[str, tuple[str, str]] = {
    **PROBLEM_WORDS,
    **{word: ("label", name) for name, words in english.LABELS.items() for word in words.split()},
    **{word: (sign, sign) for sign, words in english.SIGNS.items() for word in words.split()},
    "overline": (BAR, BAR),
}
# Functions that only the parser of formulas knows by these names.
FORMULA_CALLS = {"ord": "order", "ceil": "ceil", "ceiling": "ceil", "pow": "pow"}

_NOT_PRODUCTS = re.compile("cos|cot|ln|lg|abs|pi|deg|no|or|of", re.IGNORECASE)


def looks_like_product(word: str) -> bool:
    """Whether letters in a problem are variables side by side, as in xy, abx or zyx."""
    if _NOT_PRODUCTS.fullmatch(word) or len(set(word)) < len(word):
        return False
    in_order = list(word) == sorted(word) and len(word) <= 4
    return len(word) == 2 or in_order or ord(max(word)) - ord(min(word)) == len(word) - 1
