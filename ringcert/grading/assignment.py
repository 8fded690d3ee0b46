"""The assignment file. An unknown key is an error, so a later release can give it a meaning."""

import difflib
import re
import tomllib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..errors import InputError, Unreadable
from ..files import read_text
from .choices import Choices, read_choices
from .templates import names_in
from .words import counted, fold, quoted

Reveal = Literal["nothing", "mistake", "answer"]
Column = str | int  # a header, or a place in the sheet counted from 1

_MOST_POINTS = 1_000_000
_HINTS = {  # for text that was pasted from a web page or a word processor
    "= *[“”‘’«»]": 'it needs straight quotes (")',
    "\xa0=|=\xa0|(?:^|\n)\xa0": "replace its no-break spaces with plain ones",
    "```": "remove the lines that begin with ```",
    r"\\": "put text that holds a backslash in single quotes",
}


@dataclass(frozen=True)
class Question:
    id: str
    problem: str
    points: float = 1
    column: Column | None = None
    partial_credit: float = 0.5
    reveal: Reveal = "mistake"
    marking: Literal["any", "textbook"] | None = None  # None is "any", but not by choice
    text: str = ""
    vary: tuple[Choices, ...] = ()
    where: str = ""

    @property
    def is_textbook(self) -> bool:
        return self.marking == "textbook"

    @property
    def wording(self) -> str:
        return self.text or f"Work out ${self.problem.strip()}$."

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Those that have a value for each student."""
        shown = [c.name for c in self.vary if f"{{{c.name}}}" in self.text]
        return tuple(dict.fromkeys([*names_in(self.problem), *shown]))

    @cached_property
    def borrowed(self) -> tuple[str, ...]:
        """The names that it needs and does not vary."""
        needed = dict.fromkeys([*self.names, *names_in(self.where)])
        return tuple(name for name in needed if name not in [c.name for c in self.vary])


@dataclass(frozen=True)
class TeacherMark:
    student: str
    question: str
    points: float
    feedback: str = ""


@dataclass(frozen=True)
class Assignment:
    path: str
    title: str
    questions: tuple[Question, ...]
    marks: tuple[TeacherMark, ...] = ()
    attempt: Literal["last", "first", "best"] = "last"
    student_column: Column | None = None
    worksheet: str | None = None
    seed: int | str = 0

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


class _Key(NamedTuple):
    accepts: Callable[[Any], object]
    wanted: str
    required: bool = False


def _is_text(value: Any) -> bool:
    return type(value) is str and bool(value.strip())


def _number_up_to(most: int) -> _Key:
    return _Key(lambda n: type(n) in (int, float) and 0 <= n <= most, f"a number from 0 to {most}")


def _one_of(*choices: str) -> _Key:
    return _Key(choices.__contains__, "one of " + ", ".join(map(quoted, choices)))


def _tables(name: str) -> _Key:
    return _Key(
        lambda tables: type(tables) is list and all(type(table) is dict for table in tables),
        f"tables that each begin with [[{name}]]",
    )


_TEXT = _Key(_is_text, "text in quotes")
_NAME = _Key(lambda name: _is_text(name) or type(name) is int, "text in quotes", required=True)
_COLUMN = _Key(
    lambda column: _is_text(column) or (type(column) is int and column > 0),
    "a header in quotes, or a column's number counted from 1",
)
_INHERITED = {
    "partial_credit": _number_up_to(1),
    "reveal": _one_of("nothing", "mistake", "answer"),
    "marking": _one_of("any", "textbook"),
}
_SETTINGS = {
    "attempt": _one_of("last", "first", "best"),
    "student_column": _COLUMN,
    "worksheet": _TEXT,
    "seed": _Key(lambda seed: _is_text(seed) or type(seed) is int, "an integer, or text in quotes"),
}
_FILE = {
    "title": _TEXT,
    **_SETTINGS,
    **_INHERITED,
    "question": _tables("question"),
    "mark": _tables("mark"),
}
_QUESTION = {
    "id": _NAME,
    "problem": _TEXT._replace(required=True),
    "points": _number_up_to(_MOST_POINTS),
    "column": _COLUMN,
    "text": _TEXT,
    "vary": _Key(lambda vary: type(vary) is dict, 'a table such as { a = "2..50", m = [26, 52] }'),
    "where": _TEXT,
    **_INHERITED,
}
_MARK = {
    "student": _NAME,
    "question": _NAME,
    "points": _number_up_to(_MOST_POINTS)._replace(required=True),
    "feedback": _TEXT,
}


def read_assignment(path: str) -> Assignment:
    """Raises InputError with every mistake of shape. `problems` checks the mathematics."""
    document = _read_toml(path)
    stop_on(path, _mistakes(document, _FILE, ""))
    question_tables, mark_tables = document.get("question", []), document.get("mark", [])
    mistakes = [] if question_tables else ["there is no [[question]]"]
    for n, table in enumerate(question_tables, 1):
        name = quoted(table["id"]) if _is_text(table.get("id")) else n
        mistakes += _mistakes(table, _QUESTION, f"question {name}: ")
        try:
            if type(table.get("vary")) is dict:
                table["vary"] = tuple(read_choices(*pair) for pair in table["vary"].items())
        except Unreadable as error:
            mistakes.append(f"question {name}: `vary`: {error}")
    for n, table in enumerate(mark_tables, 1):
        mistakes += _mistakes(table, _MARK, f"mark {n}: ")
    stop_on(path, mistakes)

    inherited = {key: document[key] for key in _INHERITED if key in document}
    questions = [Question(**inherited | table | _names(table, "id")) for table in question_tables]
    marks = [TeacherMark(**table | _names(table, "student", "question")) for table in mark_tables]
    stop_on(path, _conflicts(questions, marks))
    settings = {key: document[key] for key in _SETTINGS if key in document}
    title = document.get("title", Path(path).stem)
    return Assignment(path, title, tuple(questions), tuple(marks), **settings)


def stop_on(path: str, mistakes: list[str]) -> None:
    if mistakes:
        raise InputError("\n".join(f"{path}: {mistake}" for mistake in mistakes))


def _read_toml(path: str) -> dict[str, Any]:
    if Path(path).suffix.lower() in (".csv", ".tsv", ".xlsx"):
        raise InputError(f"{path}: this is a sheet; name the assignment first, then the responses")
    text = read_text(path, most=4_000_000)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        hint = next((f"; {hint}" for sign, hint in _HINTS.items() if re.search(sign, text)), "")
        raise InputError(f"{path}: this is not valid TOML: {error}{hint}") from None


def _names(table: dict[str, Any], *keys: str) -> dict[str, Any]:
    return {key: str(table[key]).strip() for key in keys}


def _mistakes(table: dict[str, Any], keys: dict[str, _Key], place: str) -> list[str]:
    found = [f"`{name}` is missing" for name in keys if keys[name].required and name not in table]
    for name, value in table.items():
        if name in keys:
            if not keys[name].accepts(value):
                found.append(f"`{name}` must be {keys[name].wanted}")
        elif name in _FILE:
            found.append(f"`{name}` belongs at the top of the file, above the first [[question]]")
        elif close := difflib.get_close_matches(name.lower(), keys, 1):
            found.append(f"unknown key `{name}`; did you mean `{close[0]}`?")
        else:
            found.append(f"unknown key `{name}`; the keys are {', '.join(keys)}")
    return [place + mistake for mistake in found]


def _conflicts(questions: list[Question], marks: list[TeacherMark]) -> list[str]:
    ids = Counter(fold(question.id) for question in questions)
    found = [f"{n} questions have the id {quoted(name)}" for name, n in ids.items() if n > 1]
    points = {question.id: question.points for question in questions}
    marked = set()
    for n, mark in enumerate(marks, 1):
        if mark.question not in points:
            found.append(f"mark {n}: there is no question {quoted(mark.question)}")
        elif mark.points > points[mark.question]:
            found.append(
                f"mark {n}: the question is worth only {counted(points[mark.question], 'point')}"
            )
        elif (answer := (mark.student.casefold(), mark.question)) in marked:
            found.append(f"mark {n}: an earlier mark is for the same student and question")
        else:
            marked.add(answer)
    return found
