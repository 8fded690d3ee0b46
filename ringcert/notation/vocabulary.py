"""The words of the language, in English and French, in lower case and without accents."""

import re

from ..problems import index
from .spelling import BAR

_FUNCTIONS = {"ideal": "ideal", "sqrt": "sqrt racine rac"}
_LABELS = {
    "answer": "answer ans reponse result resultat solution solutions",
    "quotient": "quotient",
    "remainder": "remainder rem reste",
}
_SIGNS = {
    "mod": "mod modulo",
    "and": "and et",
    "or": "or ou",
    "=": "is are equals est sont vaut egale",
    "∈": "in",
    "*": "times fois",
    "of": "of de",
    "so": "so thus hence therefore then donc alors puis",
    "": "the their le la les leur",
    BAR: "overline",
}

PROBLEM_WORDS: dict[str, tuple[str, str]] = {
    **{word: ("label", word) for word in index.WORDS},
    **{word: ("function", name) for word, name in index.CALLS.items()},
    **{word: ("function", name) for name, words in _FUNCTIONS.items() for word in words.split()},
    **dict.fromkeys(_SIGNS["mod"].split(), ("mod", "mod")),
}
WORDS: dict[str, tuple[str, str]] = {
    **PROBLEM_WORDS,
    **{word: ("label", name) for name, words in _LABELS.items() for word in words.split()},
    **{word: (sign, sign) for sign, words in _SIGNS.items() for word in words.split()},
}

_NOT_PRODUCTS = re.compile("cos|cot|ln|lg|abs|pi|deg|no|or|of", re.IGNORECASE)


def looks_like_product(word: str) -> bool:
    """Whether letters in a problem are variables side by side, as in xy, abx or zyx."""
    if _NOT_PRODUCTS.fullmatch(word) or len(set(word)) < len(word):
        return False
    in_order = list(word) == sorted(word) and len(word) <= 4
    return len(word) == 2 or in_order or ord(max(word)) - ord(min(word)) == len(word) - 1
