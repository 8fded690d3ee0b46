"""Which system wrote a sheet, and what the places of its columns then say about them."""

import re
from enum import StrEnum
from itertools import pairwise

from ..words import fold
from .languages import any_word
from .tables import Line


class Source(StrEnum):
    MOODLE = "a Moodle export"
    GOOGLE = "a Google Forms export"
    MICROSOFT = "a Microsoft Forms export"
    CANVAS = "a Canvas export"
    NEW_QUIZZES = "a Canvas New Quizzes export"
    WIDE = "a plain sheet"
    LONG = "a plain sheet with a row per answer"


CANVAS_SOURCES = (Source.CANVAS, Source.NEW_QUIZZES)
PLAIN_SOURCES = (Source.WIDE, Source.LONG)
CANVAS_QUESTION = re.compile(r"(\d+): ?(.*)", re.DOTALL)

_CANVAS_POINTS = re.compile(r"\d+([.,]\d+)*")
# A teacher may number a Moodle question with any 16 characters.
_MOODLE_COLUMNS = {
    role: re.compile(rf"{any_word(word)} ?(?P<number>(?<= ).{{1,16}}|\d.{{0,15}})")
    for role, word in (
        ("moodle key", "right_answer"),
        ("response", "response"),
        ("wording", "question"),
    )
}
_OUT_OF = re.compile(r"[^/\d]+/\d[\d.,]*")
_BEFORE_THE_GRADE = ("state", "time", "end", "other")
_STEM_AND_NUMBER = re.compile(r"(\D+?) ?(\d.{0,15})")


def recognise(headers: list[str], roles: list[str], rows: list[Line]) -> tuple[Source, list[str]]:
    """The system, and the roles with what its layout adds to them."""
    labels = list(map(fold, headers))
    if items := [i + 2 for i, pair in enumerate(pairwise(labels)) if _starts_an_item(pair)]:
        return Source.NEW_QUIZZES, _new_quizzes_roles(roles, items)
    if moodle := _moodle_roles(labels, roles, rows):
        return Source.MOODLE, moodle
    if "response" in roles:
        return Source.WIDE, roles
    if any(
        CANVAS_QUESTION.fullmatch(header) and _CANVAS_POINTS.fullmatch(following)
        for header, following in pairwise(headers)
    ):
        return Source.CANVAS, roles
    if roles.count("question") == roles.count("answer") == 1:
        return Source.LONG, roles
    if any(re.fullmatch(any_word("microsoft"), label) for label in labels):
        # Its ID numbers the responses, not the students.
        return Source.MICROSOFT, ["serial", *roles[1:]] if labels[0] == "id" else roles
    if any(re.fullmatch(any_word("google"), label) for label in labels):
        return Source.GOOGLE, roles
    return Source.WIDE, roles


def moodle_number(header: str) -> str:
    """The "1a" of `Response 1a`."""
    label = fold(header)
    found = next(filter(None, (p.fullmatch(label) for p in _MOODLE_COLUMNS.values())), None)
    if found:
        return found["number"]
    return unknown[2] if (unknown := _STEM_AND_NUMBER.fullmatch(label)) else ""


def moodle_grade_column(labels: list[str]) -> int | None:
    """In any language, `Grade/10.00` has the attempt's details before it and questions after."""
    for i, (label, following) in enumerate(pairwise(labels)):
        is_placed = i > len(_BEFORE_THE_GRADE) and _STEM_AND_NUMBER.fullmatch(following)
        if is_placed and _OUT_OF.fullmatch(label):
            return i
    return None


def _starts_an_item(labels: tuple[str, str]) -> bool:
    return [label.replace(" ", "") for label in labels] == ["itemid", "itemtype"]


def _new_quizzes_roles(roles: list[str], items: list[int]) -> list[str]:
    """From the first item on, every other column is Canvas's own account of the attempt."""
    start = items[0] - 2
    own = ["other" if role in ("", "state") else role for role in roles[:start]]
    return own + ["item" if i in items else "other" for i in range(start, len(roles))]


def _moodle_roles(labels: list[str], roles: list[str], rows: list[Line]) -> list[str] | None:
    placed = _by_moodles_order(labels, roles, rows)
    roles = placed or roles
    named = [
        next((role for role, pattern in _MOODLE_COLUMNS.items() if pattern.fullmatch(label)), "")
        for label in labels
    ]
    is_sure = placed or {"grade", "state"} <= set(roles)
    if not is_sure and not ("response" in roles and {"first name", "state"} & set(roles)):
        return None
    if not is_sure:  # so `Response time` is no answer
        named = [
            new if old or new == "wording" else "" for new, old in zip(named, roles, strict=True)
        ]
    roles = [new or old for new, old in zip(named, roles, strict=True)]
    return roles if "response" in roles else None


def _by_moodles_order(labels: list[str], roles: list[str], rows: list[Line]) -> list[str] | None:
    """Roles for the headers of a language that has no table, where the cells bear them out."""
    grade = moodle_grade_column(labels)
    if grade is None:
        return None
    state = grade - len(_BEFORE_THE_GRADE)
    if not any(re.search(r"\d{4}.*\d[:.h]\d\d", row.cell(state + 1).text) for row in rows):
        return None
    guesses = [""] * state + [*_BEFORE_THE_GRADE, "grade"] + _question_roles(labels[grade + 1 :])
    for i in range(state):
        if any("@" in row.cell(i).text for row in rows):
            guesses[i] = "email"
        else:
            guesses[i] = ("last name", "first name")[i] if i < 2 < state else "other"
    if state <= 2 and guesses[0] == "other":
        guesses[0] = "name"
    if "response" in roles:
        guesses[grade + 1 :] = roles[grade + 1 :]
    return [role or guess for role, guess in zip(roles, guesses, strict=True)]


def _question_roles(labels: list[str]) -> list[str]:
    """With two columns to a question, either could be the response, and the teacher must say."""
    stems = [found[1] if (found := _STEM_AND_NUMBER.fullmatch(label)) else "" for label in labels]
    kinds = list(dict.fromkeys(stems))
    meanings = {1: ["response"], 3: ["wording", "response", "moodle key"]}.get(len(kinds))
    if not meanings or "" in kinds or any("/" in label for label in labels):
        return [""] * len(labels)
    return [meanings[kinds.index(stem)] for stem in stems]
