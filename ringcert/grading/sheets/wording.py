"""Finding a question by its wording, where a quiz gives each student another order or version."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ..assignment import Question
from ..templates import split_at_names
from ..words import fold, quoted
from .headers import Sheet
from .sources import Source, moodle_number
from .tables import Cell, Line, Values

_LONGEST = 2000
_DECORATION = re.compile(r"\\[()\[\],;! ]|\\(?:left|right|mathrm|mathbb|text)\b|[${}\s]")
_VALUE = r"(-?\d+(?!\d)|[-+*/^(),\[\]\w]{1,200}?)"
_BRACKETED = re.compile(r"^\(([^()]*)\)$")
_NO_EVIDENCE = (False, 0, False, 0)


class Place(NamedTuple):
    """Where a row answers a question, and the values that the wording there gives.

    `fault` says why the answer cannot be found, and `doubt` why it may be to something else.
    """

    column: int
    values: Values | None = None
    fault: str = ""
    doubt: str = ""


def wording_columns(sheet: Sheet) -> dict[int, int]:
    """For each of Moodle's `Response N`, the place of its `Question N`."""
    asking = {moodle_number(sheet.headers[i]): i for i in sheet.having("wording", "numbered")}
    found = {}
    for i in sheet.having("response"):
        if sheet.roles[i - 1 : i] == ["wording"]:
            found[i] = i - 1
        elif (number := moodle_number(sheet.headers[i])) in asking:
            found[i] = asking[number]
    return found


def is_shuffled(sheet: Sheet) -> bool:
    """Whether two rows have the same questions, or the same but for numbers, in another order."""
    columns = list(wording_columns(sheet).values())
    exact = {tuple(row.first([i]) for i in columns) for row in sheet.rows}
    shapes = {tuple(re.sub(r"-?\d+", "0", text) for text in texts) for texts in exact}
    return any(len({tuple(sorted(t)) for t in orders}) < len(orders) for orders in (exact, shapes))


def states(wording: str, problem: str) -> bool:
    """The wording holds all the numbers of the problem, and they are too many for chance."""
    numbers = _numbers(problem)
    return len("".join(numbers)) > 2 and numbers <= _numbers(wording)


def bare(wording: str) -> str:
    """A wording without the spaces and LaTeX brackets that a quiz adds or drops."""
    return _DECORATION.sub("", wording[:_LONGEST]).replace("−", "-").replace(r"\equiv", "≡")


class Finder:
    """Finds each question in each row. `usual` is its column where nothing says otherwise.

    `versions` gives, by question id and `bare` wording, the values of versions that were set.
    """

    def __init__(
        self,
        sheet: Sheet,
        questions: tuple[Question, ...],
        usual: Mapping[str, int],
        versions: Mapping[str, Mapping[str, Values]],
    ) -> None:
        self.sheet, self.questions, self.usual, self.versions = sheet, questions, usual, versions
        self.beside, self.is_shuffled = wording_columns(sheet), is_shuffled(sheet)
        self.varying = {
            column
            for column, i in self.beside.items()
            if len({row.first([i]) for row in sheet.rows} - {""}) > 1
        }
        self.expected = {q.id: self._expected(q) for q in questions}

    def wordings(self, row: Line) -> dict[int, str]:
        """By answer column. New Quizzes has no wording in its rows, but an item's number."""
        if self.sheet.source == Source.NEW_QUIZZES:
            return {i: row.first([i - 2]) for i in self.sheet.having("item")}
        return {column: row.first([i]) for column, i in self.beside.items()}

    def places(self, row: Line) -> dict[str, Place]:
        wordings = self.wordings(row)
        found = self._by_text(wordings) if self.beside else {}
        taken = {place.column for place in found.values()}
        waiting = [q for q in self.questions if q.id not in found]
        is_moved = self.is_shuffled or any(self.usual[q.id] in taken for q in waiting)
        if not is_moved or not any(wordings.values()):
            return found | {q.id: self._in_its_place(q, wordings) for q in waiting}
        free = {column: text for column, text in wordings.items() if column not in taken}
        found |= {name: Place(column) for name, column in _by_evidence(waiting, free).items()}
        fault = "the questions are shuffled, and no wording in this row is clearly this question's"
        return {q.id: found.get(q.id, Place(self.usual[q.id], fault=fault)) for q in self.questions}

    def _by_text(self, wordings: dict[int, str]) -> dict[str, Place]:
        texts = {column: bare(wording) for column, wording in wordings.items()}
        fitting = {question.id: self._fitting(question, texts) for question in self.questions}
        found: dict[str, Place] = {}
        for name, places in sorted(fitting.items(), key=lambda item: len(item[1])):
            taken = {place.column for place in found.values()}
            places = [place for place in places if place.column not in taken]
            if len(places) > 1:  # questions with one text, which only their ranges tell apart
                places = [
                    p for p in places if not self.is_shuffled and p.column == self.usual[name]
                ]
            if places:
                found[name] = places[0]
        return found

    def _fitting(self, question: Question, texts: dict[int, str]) -> list[Place]:
        known = self.versions.get(question.id, {})
        if places := [Place(i, known[text]) for i, text in texts.items() if text in known]:
            return places
        names, pattern = _template(question.wording, question.names)
        for column, text in texts.items():
            if match := pattern.fullmatch(text):
                found = [Cell(_BRACKETED.sub(r"\1", value)) for value in match.groups()]
                values = dict(zip(names, found, strict=True))
                if [values[name] for name in names] == found:
                    places.append(Place(column, values))
        return places

    def _expected(self, question: Question) -> str:
        """What most rows have beside the answer, if that is how the question is to be known."""
        column = self.usual[question.id]
        if question.names or not (self.beside or self.sheet.having("item")):
            return ""
        texts = Counter(filter(None, (self.wordings(row).get(column) for row in self.sheet.rows)))
        own = [text for text, _ in texts.most_common() if states(text, question.problem)]
        return next(iter(own or [text for text, _ in texts.most_common()]), "")

    def _in_its_place(self, question: Question, wordings: dict[int, str]) -> Place:
        column, expected = self.usual[question.id], self.expected[question.id]
        wording = wordings.get(column, "")
        if question.vary and wording and column in self.varying:
            return Place(
                column, doubt=f"its wording, {quoted(wording)}, is not the question's text"
            )
        is_same = _numbers(wording) == _numbers(expected) or states(wording, question.problem)
        if is_same or not (wording and expected):
            return Place(column)
        return Place(
            column, doubt=f"this student was given {quoted(wording)}, not {quoted(expected)}"
        )


@lru_cache(maxsize=1024)
def _template(text: str, names: tuple[str, ...]) -> tuple[list[str], re.Pattern[str]]:
    pieces = split_at_names(text, names)
    literal = [re.escape(bare(piece)) for piece in pieces[::2]]
    if not all(literal[1:-1]):  # nothing would show where one value ends
        return [], re.compile("(?!)")
    return pieces[1::2], re.compile(_VALUE.join(literal), re.IGNORECASE)


def _numbers(text: str) -> set[str]:
    return set(re.findall(r"\d+", text[:_LONGEST]))


@lru_cache(maxsize=4096)
def _evidence(name: str, problem: str, wording: str) -> tuple[bool, int, bool, int]:
    """How plainly a wording asks this: by the problem itself, by its numbers, or by name."""
    text, numbers = fold(wording), _numbers(problem)
    own_words = set(re.findall(r"[^\W\d_]{3,}", fold(f"{name} {problem}"))) - {"over", "mod"}
    has_numbers = bool(numbers) and numbers <= _numbers(text)
    return (
        bare(fold(problem)) in bare(text),
        len("".join(numbers)) * has_numbers,
        has_numbers and numbers == _numbers(text),
        sum(bool(re.search(rf"\b{word[:5]}", text)) for word in own_words),
    )


def _by_evidence(questions: list[Question], wordings: dict[int, str]) -> dict[str, int]:
    """Pair off a question and a column whenever each is the other's clear first choice."""
    scores = {
        (question.id, column): _evidence(question.id, question.problem, wording)
        for question in questions
        for column, wording in wordings.items()
    }
    found = {}
    while clear := [pair for pair in scores if _is_clear(pair, scores)]:
        name, column = max(clear, key=scores.__getitem__)
        found[name] = column
        scores = {(q, i): score for (q, i), score in scores.items() if q != name and i != column}
    return found


def _is_clear(pair: tuple[str, int], scores: Mapping[tuple[str, int], tuple[int, ...]]) -> bool:
    name, column = pair
    rivals = [score for (q, i), score in scores.items() if (q == name) != (i == column)]
    return len(scores) == 1 or scores[pair] > max(rivals, default=_NO_EVIDENCE)
