"""Which column holds the student, each {value}, and the answers to each question."""

import difflib
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from ...errors import InputError
from ..assignment import Assignment, Column, Question, stop_on
from ..templates import names_in
from ..words import counted, fold, listing, quoted
from .headers import Sheet
from .roles import IDENTITY_ROLES
from .sources import CANVAS_QUESTION, PLAIN_SOURCES, Source, moodle_number
from .tables import Line
from .wording import is_shuffled, states, wording_columns

_STARTS_WITH_A_NUMBER = re.compile(
    r"(?:q|question|frage|pregunta|problem|ex|exercise|exercice|aufgabe|ejercicio)"
    r"\.? ?(\d{1,3})(?![^\s.:)-])"
    r"|(\d{1,3})(?:[.:)](?!\d)|$)"
)
_SAY_WHICH = 'give it a column = "..." in the assignment'


@dataclass(frozen=True)
class Columns:
    """Places counted from 0. `answers` is by question id, and `identity` by role."""

    identity: dict[str, list[int]]
    values: dict[str, int]
    answers: dict[str, int]
    unused: list[int]


def find_columns(sheet: Sheet, assignment: Assignment, known: Mapping[str, list[str]]) -> Columns:
    """`known` are the names, by question id, whose values come from another file."""
    values = _value_columns(sheet, assignment, known)
    is_long = sheet.source == Source.LONG
    answers = {} if is_long else _named_columns(sheet, assignment)
    identity = _identity_columns(sheet, assignment, set(answers.values()))
    if is_long:
        column = sheet.having("answer")[0]
        return Columns(identity, values, {q.id: column for q in assignment.questions}, [])
    reserved = {*values.values(), *[i for columns in identity.values() for i in columns]}
    candidates = _answer_columns(sheet, len(assignment.questions), reserved)
    answers = _by_moodle_number(sheet, assignment.questions, candidates) | answers
    answers |= _columns_in_order(sheet, assignment.questions, answers, candidates)
    unused = [i for i in candidates if i not in answers.values()]
    return Columns(identity, values, {q.id: answers[q.id] for q in assignment.questions}, unused)


def question_labels(
    sheet: Sheet, rows: list[Line], assignment: Assignment, notes: list[str]
) -> dict[str, Question]:
    """With a row per answer, a question goes by its `column`, id, problem or number."""
    column = sheet.having("question")
    found = Counter(fold(row.first(column)) for row in rows)
    ids = {fold(question.id) for question in assignment.questions}
    labels: dict[str, Question] = {}
    missing = []
    for n, question in enumerate(assignment.questions, 1):
        problem = _unspaced(question.problem)
        numbered = (f"{n}", f"q{n}", f"question {n}")
        numbers = [name for name in numbered if name not in ids]
        own = [fold(question.id)]
        spellings = (
            [fold(question.column)] if isinstance(question.column, str) else [],
            own + numbers if own[0] in numbered else own,
            [label for label in found if _unspaced(label) == problem],
            numbers,
        )
        for names in spellings:
            if used := [name for name in names if name in found and name not in labels]:
                labels |= dict.fromkeys(used, question)
                break
        else:
            missing.append(quoted(question.id))
    strays = [label for label in found if label not in labels]
    if missing and strays:
        raise InputError(
            f"{sheet.place}: no row is for {listing(missing)}, and the assignment has no question"
            f" {listing(map(quoted, strays))}; give each question the sheet's name for it, as"
            ' its id or as column = "..."'
        )
    notes += [f"No row is for question {name}, so all its answers are blank." for name in missing]
    notes += [
        f"Not graded: {counted(found[label], 'row')} for {quoted(label)}, which is not a question."
        for label in strays
    ]
    return labels


def _matches(sheet: Sheet, name: Column) -> list[int]:
    """The columns with this header. A Canvas question is also known by its number or its text."""
    if isinstance(name, int):
        return [name - 1] if name <= len(sheet.headers) else []

    def labels(header: str) -> tuple[str, ...]:
        if sheet.source != Source.CANVAS:
            return (header,)
        if question := CANVAS_QUESTION.fullmatch(header):
            return (header, *question.groups())
        return () if header[:1].isdigit() else (header,)

    exact = [i for i, header in enumerate(sheet.headers) if name in labels(header)]
    label = fold(name)
    return exact or [i for i, h in enumerate(sheet.headers) if label in map(fold, labels(h))]


def _only_match(sheet: Sheet, name: Column, purpose: str) -> int:
    found = _matches(sheet, name)
    if len(found) == 1:
        return found[0]
    if found:
        places = listing(str(i + 1) for i in found)
        cause = f"columns {places} are all headed {quoted(str(name))}; name one by its number"
    elif isinstance(name, int):
        cause = f"there is no column {name}: the sheet has {len(sheet.headers)}"
    elif close := difflib.get_close_matches(name, [h[:200] for h in sheet.headers], 1):
        cause = f"no column is headed {quoted(name)}; did you mean {quoted(close[0])}?"
    else:
        cause = f"no column is headed {quoted(name)}; the headers are {_headers(sheet)}"
    raise InputError(f"{sheet.place}: {purpose}: {cause}")


def _headers(sheet: Sheet) -> str:
    return listing([quoted(header) for header in sheet.headers if header], 20)


def _value_columns(
    sheet: Sheet, assignment: Assignment, known: Mapping[str, list[str]]
) -> dict[str, int]:
    columns = {}
    for question in assignment.questions:
        may_be_worded = wording_columns(sheet) and (question.text or question.vary)
        for name in question.names:
            if name in known.get(question.id, ()) or (may_be_worded and not _matches(sheet, name)):
                continue
            purpose = f"{{{name}}} in question {quoted(question.id)}"
            if question.vary and not (known or _matches(sheet, name)):
                raise InputError(
                    f"{sheet.place} does not give {purpose}; add --numbers, with the numbers.csv"
                    " that assign wrote"
                )
            columns[name] = _only_match(sheet, name, purpose)
    return columns


def _named_columns(sheet: Sheet, assignment: Assignment) -> dict[str, int]:
    named = {}
    for question in assignment.questions:
        purpose = f"question {quoted(question.id)}"
        if question.column is not None:
            named[question.id] = _only_match(sheet, question.column, purpose)
        elif _is_headed_by_id(sheet, question):
            named[question.id] = _only_match(sheet, question.id, purpose)
    for question in assignment.questions:
        problem = _unspaced(question.problem)
        found = [i for i in sheet.having("", "item") if problem in _unspaced(sheet.headers[i])]
        is_unique = sum(problem in _unspaced(q.problem) for q in assignment.questions) == 1
        if len(found) == 1 and is_unique and found[0] not in named.values():
            named.setdefault(question.id, found[0])
    return named


def _by_moodle_number(
    sheet: Sheet, questions: tuple[Question, ...], candidates: list[int]
) -> dict[str, int]:
    """Where the teacher has numbered a quiz 1a, 1b, 2, those numbers may serve as the ids."""
    numbers = {moodle_number(sheet.headers[i]): i for i in candidates}
    is_custom = sheet.source == Source.MOODLE and not all(map(str.isdecimal, numbers))
    if (
        is_custom
        and len(numbers) == len(candidates)
        and all(fold(q.id) in numbers for q in questions)
    ):
        return {question.id: numbers[fold(question.id)] for question in questions}
    return {}


def _unspaced(text: str) -> str:
    return fold(text).replace(" ", "")


def _is_headed_by_id(sheet: Sheet, question: Question) -> bool:
    """Moodle's `Question 1` holds the wording, and a {value} is never its own answer."""
    found = _matches(sheet, question.id)
    if sheet.source == Source.MOODLE:
        found = [i for i in found if sheet.roles[i] in ("response", "")]
    return bool(found) and fold(question.id) not in map(fold, names_in(question.problem))


def _identity_columns(
    sheet: Sheet, assignment: Assignment, answers: set[int]
) -> dict[str, list[int]]:
    identity = {
        role: [i for i in sheet.having(role) if i not in answers]
        for role in (*IDENTITY_ROLES, "section")
    }
    if sheet.source == Source.LONG and len(assignment.questions) > 1 and identity["name"]:
        # An id that differs on each row numbers the rows, not the students.
        names_repeat = _repeats(sheet, identity["name"][0])
        identity["identifier"] = [
            i for i in identity["identifier"] if _repeats(sheet, i) or not names_repeat
        ]
    if assignment.student_column is not None:
        return {
            "key": [_only_match(sheet, assignment.student_column, "student_column")],
            **identity,
        }
    named = [i for role in IDENTITY_ROLES for i in identity[role]]
    if sheet.having("serial") and not any(row.first(named) for row in sheet.rows):
        return {"key": sheet.having("serial"), **identity}
    if named:
        return identity
    others = [i for i in sheet.having("") if i not in answers]
    if others == [0]:  # all else is accounted for
        return {"key": [0], **identity}
    spare = len(_answer_columns(sheet, 0, answers)) + len(answers) > len(assignment.questions)
    if sheet.source not in PLAIN_SOURCES and not spare:
        return identity  # an anonymous quiz, with no column to spare for a name
    raise InputError(
        f"{sheet.place}: cannot tell which column names the student; put"
        f' student_column = "..." at the top of the assignment. The headers are {_headers(sheet)}'
    )


def _repeats(sheet: Sheet, column: int) -> bool:
    texts = [row.cell(column).text for row in sheet.rows]
    return len(set(texts)) < len(texts)


def _answer_columns(sheet: Sheet, needed: int, reserved: set[int]) -> list[int]:
    """Columns that are numbered from 1, if there are enough; else all that may hold answers."""
    free = [i for i, header in enumerate(sheet.headers) if header and i not in reserved]
    if sheet.source == Source.CANVAS:
        questions = [i for i in free if CANVAS_QUESTION.fullmatch(sheet.headers[i])]
        asked = [i for i in questions if not _is_canvas_text(sheet, i)]
        return asked if len(asked) >= needed else questions
    if items := [i for i in sheet.having("item") if i not in reserved]:
        asked = [i for i in items if sheet.rows[0].first([i - 1]).lower() != "stimulus"]
        return asked if len(asked) >= needed else items
    if responses := [i for i in free if sheet.roles[i] == "response"]:
        numbers = {moodle_number(sheet.headers[i]) for i in responses}
        is_counted = len(numbers) == len(responses) and all(map(str.isdecimal, numbers))
        return _in_numbered_order(sheet, responses) if is_counted else responses
    unknown = [i for i in free if sheet.roles[i] in ("", "numbered", "question", "answer")]
    numbered = [i for i in unknown if sheet.roles[i] == "numbered"]
    beside_questions = [i for i in numbered if fold(sheet.headers[i]).startswith("answer")]
    with_wording = [i for i in unknown if _number(sheet, i)]
    for group in (beside_questions, with_wording, numbered):
        columns = _in_numbered_order(sheet, group)
        if len(columns) >= needed > 0 and _count_up(sheet, columns):
            return columns
    columns = _in_numbered_order(sheet, beside_questions or numbered)
    # Too few, which is reported. A plain sheet's other columns are not taken in their place.
    is_short = sheet.source == Source.WIDE and columns and _count_up(sheet, columns)
    return columns if is_short else unknown


def _is_canvas_text(sheet: Sheet, column: int) -> bool:
    """Instructions are exported as a question that is worth nothing and that nobody answers."""
    points = "".join(sheet.headers[column + 1 : column + 2])
    return not points.strip("0.,") and not any(row.cell(column).text for row in sheet.rows)


def _number(sheet: Sheet, column: int) -> int:
    header = sheet.headers[column]
    if sheet.roles[column] in ("numbered", "response"):
        return int(next(iter(re.findall(r"\d{1,9}", header)), 0))
    start = _STARTS_WITH_A_NUMBER.match(fold(header))
    return int(start[1] or start[2]) if start else 0


def _in_numbered_order(sheet: Sheet, columns: list[int]) -> list[int]:
    return sorted(columns, key=lambda i: _number(sheet, i))


def _count_up(sheet: Sheet, columns: list[int]) -> bool:
    return all(_number(sheet, column) == n for n, column in enumerate(columns, 1))


def _columns_in_order(
    sheet: Sheet, questions: tuple[Question, ...], named: dict[str, int], candidates: list[int]
) -> dict[str, int]:
    """The n-th answer column for the n-th question, unless something speaks against it."""
    waiting = {n: question for n, question in enumerate(questions) if question.id not in named}
    if not waiting:
        return {}
    # In a sheet made by hand, a column to spare could be anywhere.
    is_ordered = sheet.source != Source.WIDE or _count_up(sheet, candidates)
    if max(waiting) >= len(candidates) or (len(candidates) > len(questions) and not is_ordered):
        found = listing(quoted(sheet.headers[i]) for i in candidates)
        raise InputError(
            f"{sheet.place}: cannot tell which column answers"
            f" {listing(quoted(question.id) for question in waiting.values())}: the assignment has"
            f" {counted(len(questions), 'question')}, and the sheet has"
            f" {counted(len(candidates), 'answer column')}{found and f' ({found})'}."
            ' Give each question a column = "..." in the assignment'
        )
    taken = {question.id: candidates[n] for n, question in waiting.items()}
    if is_shuffled(sheet):
        return taken  # each row is searched by its wording
    owners = {column: name for name, column in named.items()}
    chosen, has_spare = named | taken, len(candidates) > len(questions)

    def fits(column: int, question: Question) -> bool:
        words = re.findall(r"[^\W\d]{3,}", fold(_wording(sheet, column)))
        return _states(sheet, column, question) or (has_spare and fold(question.id) in words)

    fitting = {chosen[q.id] for q in questions if fits(chosen[q.id], q)}
    numbers = [_number(sheet, column) for column in chosen.values()]
    is_loose = has_spare and sheet.source not in (Source.MOODLE, Source.NEW_QUIZZES)
    doubts = []
    for question in waiting.values():
        column = taken[question.id]
        better = [i for i in candidates if i not in fitting and fits(i, question)]
        is_worded = question.text or question.vary
        start = f"by its place, question {quoted(question.id)} would take {sheet.name_of(column)}"
        if column in owners:
            doubts.append(f"{start}, which belongs to {quoted(owners[column])}; {_SAY_WHICH}")
        elif better and column not in fitting and not (is_worded and wording_columns(sheet)):
            what = "numbers are" if _states(sheet, better[0], question) else "id is"
            doubts.append(f"{start}, but its {what} in {sheet.name_of(better[0])}; {_SAY_WHICH}")
        elif is_loose and (number := _number(sheet, column)) and numbers.count(number) > 1:
            doubts.append(f"{start}, but two headers have that number; {_SAY_WHICH}")
    stop_on(sheet.place, doubts)
    return taken


def _wording(sheet: Sheet, column: int) -> str:
    """The header or, for Moodle's `Response N`, the text under `Question N`."""
    if sheet.roles[column] != "response":
        return sheet.headers[column]
    beside = wording_columns(sheet).get(column)
    return "" if beside is None else sheet.rows[0].first([beside])


def _states(sheet: Sheet, column: int, question: Question) -> bool:
    return states(_wording(sheet, column), question.problem)
