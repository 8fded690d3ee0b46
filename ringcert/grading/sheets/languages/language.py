"""The shape of one language's table."""

from typing import NamedTuple


class Language(NamedTuple):
    """Regular expressions, for text that has been through `fold`: no capitals and no accents."""

    headers: dict[str, str]  # whole headers, by role
    response: str  # Moodle puts the question's number after each of these three
    question: str
    right_answer: str
    finished: str  # how the state of an attempt begins
    unfinished: str
    months: str = ""  # how each of the twelve begins, with spaces between
    summary: str = ""  # stands for the student in a row that is nobody's
    anonymous: str = ""
    part: str = ""  # Moodle's word for one blank of a question that has several
    asking: str = ""  # comes before a header where a form asks for it: "what is your"
    owner: str = ""  # comes after it: "de l'eleve"
    google: str = ""  # the header by which each form's export is known
    microsoft: str = ""
