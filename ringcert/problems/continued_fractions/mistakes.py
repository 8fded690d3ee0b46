"""What a student is told about a wrong expansion or fraction."""

import re

from ..record import QUOTE, Mistake

_DAY_NUMBER = re.compile(r"[45]\d{4}")  # how a spreadsheet stores a date from 2009 to 2064


def doubt(text: str, code: str) -> str:
    if _DAY_NUMBER.fullmatch(text):
        return "a spreadsheet may have turned a fraction into the number of a date"
    return ""


CF = {"not-regular": QUOTE, "wrong-value": QUOTE}
FIRST_TERMS = {
    **CF,
    "wrong-length": QUOTE,
    "unfinished": Mistake("these terms are right, but there are too few", True),
}
CONVERGENT = {"wrong-value": Mistake("this is not that convergent; they are counted from 0")}
APPROX = {
    "not-closest": Mistake("this is not a closest fraction with a denominator within the bound")
}
