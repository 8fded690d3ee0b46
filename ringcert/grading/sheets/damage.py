"""Signs that a spreadsheet has changed a cell. Such a cell is never repaired."""

import re

DATE = "a spreadsheet has turned it into a date or a time"
ROUNDED = "a spreadsheet may have rounded it, as it does after 15 digits"
FORMULA = "a spreadsheet has taken it for a formula"

_MONTH = (
    r"(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yig]|ju[nli]|giu|lug|a[ou][ugû]|ago|se[pt]"
    r"|o[ckt]t|nov|d[eéi][cz])[a-zéû]{0,6}\.?"
)
_TIME = r"\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?"
_DAY = (
    rf"\d{{1,2}}[-/. ]+{_MONTH}(?:[-/. ]+\d{{2,4}})?|{_MONTH}[-/. ]+\d{{1,4}}(?:,? \d{{4}})?"
    r"|\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d"
    r"|\d\d?/\d\d?/\d\d|\d\d([-.])(?:0\d|1[0-2])\3\d\d"  # but 2.3.11 may be a product
)
_SIGNS = {
    re.compile(pattern, re.IGNORECASE): cause
    for pattern, cause in {
        r"[-+]?\d(?:[.,]\d+)?E[-+]\d\d+|[-+]?\d[.,]\d+E\d+": (
            "a spreadsheet has rounded it to scientific notation"
        ),
        rf"(?:{_DAY})(?:[ T]{_TIME})?|{_TIME}": DATE,
        r"#[¿¡]?[A-ZÉÜ/0]+[!?]|#N/[AD]|#NV|Err ?:\d{3}|#{3,}": (
            "a spreadsheet has replaced it with an error"
        ),
    }.items()
}
_GARBLED = re.compile("\ufffd|Â[²³¹±·\xa0]|Ã[—©·]|â[ˆ€‰]")
_ROUNDED = re.compile(r"-?(?:[1-9]\d{14}0+(?:[.,]0+)?|\d+[.,]\d{9,})")


def damage_in(text: str) -> str:
    """Why the text cannot be what was typed, or ""."""
    if _GARBLED.search(text):
        return "some of its characters were lost when the sheet was saved in another encoding"
    if len(text) > 50:
        return ""
    return next((cause for sign, cause in _SIGNS.items() if sign.fullmatch(text)), "")


def doubt_about(text: str) -> str:
    """Why a wrong answer or a value may not be what was typed, or ""."""
    return ROUNDED if _ROUNDED.fullmatch(re.sub(r"[,\s](?=\d{3}(?!\d))", "", text)) else ""
