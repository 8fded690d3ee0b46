"""A sheet as students and their attempts, with notes on whatever was set aside."""

import re
from collections import Counter, defaultdict
from itertools import product
from typing import NamedTuple

from ..errors import InputError, Unreadable
from .assignment import Assignment, Question
from .sheets import damage
from .sheets.attempts import Stamp, chronology
from .sheets.columns import Columns, find_columns, question_labels
from .sheets.headers import Sheet, read_sheet
from .sheets.languages import any_word
from .sheets.markup import as_shown
from .sheets.numbers import Numbers
from .sheets.roles import IDENTITY_ROLES
from .sheets.roster import Roster, enrolled
from .sheets.sources import PLAIN_SOURCES, Source
from .sheets.students import Student, rows_of_students
from .sheets.tables import Line, is_legacy_text, unescaped
from .sheets.tries import with_tries_joined
from .sheets.values import Filler, versions
from .sheets.wording import Finder, Place
from .words import fold, listing, quoted

_BLANK = re.compile(rf"(?i)[-\s\u200b\ufeff]?|({any_word('part')} \d+ ?:[-\s]*;?\s*)+")
_LATEX = re.compile(r"\\[a-zA-Z(\[{]|\$")
_FINISHED, _UNFINISHED = re.compile(any_word("finished")), re.compile(any_word("unfinished"))
_SHIFTED = "its row has more cells than the header, so the answers may have moved sideways"
_CUT_SHORT = "its row ends early, so the file may have been cut short"
_LEGACY = (
    "The file is not UTF-8, and was read as Windows-1252, which lacks many letters and signs."
    " If names or answers look altered, grade the original download."
)


class Response(NamedTuple):
    """`fault` says why it cannot be checked, and `doubt` why a refutation cannot be trusted."""

    problem: str
    text: str
    row: int | None = None
    fault: str = ""
    doubt: str = ""


Attempt = dict[str, Response]  # by question id
History = list[Attempt]  # at the same questions, oldest first; one of them counts


class Responses(NamedTuple):
    """`origins` says, by question id, where its answers were taken from.

    `given` holds the values behind each problem, by question id and problem. `strangers` are not
    on the roster. `lacks_wording` is for a Moodle export that does not show what was asked.
    """

    description: str
    origins: dict[str, str]
    histories: dict[Student, list[History]]
    notes: list[str]
    given: dict[tuple[str, str], dict[str, str]]
    strangers: set[Student]
    lacks_wording: bool


class _Entry(NamedTuple):
    attempt: Attempt
    stamp: Stamp
    is_finished: bool


_Entries = dict[tuple[Student, str], list[_Entry]]  # by student and first question


class _Reading(NamedTuple):
    """What is known of a sheet when its answers are read. `places` is by row number."""

    sheet: Sheet
    places: dict[int, dict[str, Place]]
    filler: Filler
    usual_width: int


def read_responses(
    path: str, assignment: Assignment, numbers: Numbers | None = None, roster: Roster | None = None
) -> Responses:
    notes: list[str] = []
    sheet, questions = with_tries_joined(read_sheet(path, assignment), notes), assignment.questions
    columns = find_columns(sheet, assignment, numbers.names if numbers else {})
    known = versions(questions, numbers) if numbers and sheet.having("wording") else {}
    finder = Finder(sheet, questions, columns.answers, known)
    places = {row.number: finder.places(row) for row in sheet.rows}
    used = {place.column for found in places.values() for place in found.values()}
    notes += [f"Not graded: {sheet.name_of(i)}." for i in columns.unused if i not in used]
    notes += _damage_notes(path, sheet)
    rows = rows_of_students(sheet, columns, notes)
    students = list(dict.fromkeys(student for student, _ in rows))
    if roster:
        listed, students = enrolled(students, roster, notes)
        rows = [(listed[student], row) for student, row in rows]
    origins = {question.id: _origin(finder, question, places) for question in questions}
    labels = {}
    if sheet.source == Source.LONG:
        labels = question_labels(sheet, [row for _, row in rows], assignment, notes)
        for name in origins:
            if own := [quoted(label) for label, q in labels.items() if q.id == name]:
                origins[name] += f", in rows {listing(own)}"

    filler = Filler(columns.values, numbers, students)
    usual_width = Counter(len(row.cells) for _, row in rows).most_common(1)[0][0]
    entries = _entries(_Reading(sheet, places, filler, usual_width), rows, questions, labels)
    notes += filler.notes(dict.fromkeys(student for student, _ in rows))
    notes += _attempt_notes(assignment, entries)
    return Responses(
        _description(sheet, columns),
        origins,
        _histories(entries, students, questions, filler),
        notes,
        filler.given,
        set(students[len(roster.students) :] if roster else ()),
        lacks_wording=sheet.source == Source.MOODLE and not finder.beside,
    )


def _histories(
    entries: _Entries, students: list[Student], questions: tuple[Question, ...], filler: Filler
) -> dict[Student, list[History]]:
    """Every student has an answer to every question, if only a blank one."""
    order = chronology([entry.stamp for group in entries.values() for entry in group])
    histories: dict[Student, list[History]] = {student: [] for student in students}
    for (student, _), group in entries.items():
        kept = _contenders(group)
        histories[student].append([kept[i].attempt for i in order([e.stamp for e in kept])])
    for student, own in histories.items():
        answered = {name for history in own for name in history[0]}
        own += [[{q.id: _blank(filler, student, q)}] for q in questions if q.id not in answered]
    return histories


def _blank(filler: Filler, student: Student, question: Question) -> Response:
    try:
        values = filler.values(student, question, Line(0, []), {})
        return Response(filler.problem(question, values), "")
    except Unreadable:
        return Response(question.problem, "")


def _damage_notes(path: str, sheet: Sheet) -> list[str]:
    if sheet.is_workbook:
        return []
    return [_LEGACY] * is_legacy_text(path) + [
        f"Row {row.number} seems to have swallowed the rows below it: look there for a stray quote."
        for row in sheet.rows
        if _holds_other_rows(row)
    ]


def _origin(finder: Finder, question: Question, places: dict[int, dict[str, Place]]) -> str:
    sheet = finder.sheet
    rows = [row for row in sheet.rows if any(finder.wordings(row).values())] or sheet.rows
    found = [(row, p.column) for row in rows if not (p := places[row.number][question.id]).fault]
    if not found:
        wordings = listing(map(quoted, finder.wordings(rows[0]).values()))
        raise InputError(
            f"{sheet.place}: the questions are shuffled, and it is not clear which is"
            f' {quoted(question.id)}. Give it a text = "..." in the assignment, from {wordings}'
        )
    row, column = found[0]
    if all(other == column for _, other in found):
        return sheet.name_of(column)
    return f"shuffled, and found by its wording: {quoted(finder.wordings(row)[column])}"


def _contenders(group: list[_Entry]) -> list[_Entry]:
    """An attempt that was not submitted counts only if none was, and an empty one last of all."""
    answered = [e for e in group if any(response.text for response in e.attempt.values())]
    return [entry for entry in group if entry.is_finished] or answered or group


def _holds_other_rows(row: Line) -> bool:
    """Between two stray quotes in one column, each line has just the separators of its row."""
    last = len(row.cells) - 1
    for column, cell in enumerate(row.cells):
        if column and "\n" in cell.text:
            lines = cell.text.split("\n")
            expected = [last - column, *[last] * (len(lines) - 2), column]
            if any([line.count(mark) for line in lines] == expected for mark in ",;\t|"):
                return True
    return False


def _description(sheet: Sheet, columns: Columns) -> str:
    places = [i for role in ("key", *IDENTITY_ROLES) for i in columns.identity.get(role, [])]
    filled = [i for i in places if any(row.first([i]) for row in sheet.rows)]
    who = f"students are in {sheet.name_of(filled[0])}" if filled else "it names no students"
    return f"{sheet.place} is {sheet.source}; {who}"


def _entries(
    reading: _Reading,
    rows: list[tuple[Student, Line]],
    questions: tuple[Question, ...],
    labels: dict[str, Question],
) -> _Entries:
    """Each row as an attempt: at every question or, given `labels`, at the one that it names."""
    sheet = reading.sheet
    entries: _Entries = defaultdict(list)
    strays = defaultdict(list)
    for student, row in rows:
        label = fold(row.first(sheet.having("question")))
        if labels and label not in labels:
            strays[label].append((student, row))
            continue
        asked = (labels[label],) if labels else questions
        attempt = {q.id: _response(reading, student, row, q) for q in asked}
        entries[student, asked[0].id].append(_entry(sheet, row, attempt))
    # A label that most students have is another question. A rare one may be a slip for one of ours.
    half = len({student for student, _ in rows}) / 2
    slips = [slip for group in strays.values() if len(group) <= half for slip in group]
    for (student, row), question in product(slips, questions):
        if (student, question.id) not in entries:
            attempt = {question.id: _mislabelled(sheet, row, question)}
            entries[student, question.id].append(_entry(sheet, row, attempt))
    return entries


def _response(reading: _Reading, student: Student, row: Line, question: Question) -> Response:
    sheet, places, filler, usual_width = reading
    place = places[row.number][question.id]
    column, width = place.column, len(sheet.headers)
    cell = row.cell(column)
    text = cell.formula or unescaped(cell.text)
    text, unshown = as_shown(text, is_html=sheet.source == Source.NEW_QUIZZES)
    if place.fault and row.first(sheet.having("response")):
        return Response(question.problem, text, row.number, place.fault)
    if sheet.source == Source.CANVAS and not _LATEX.search(text):
        text = text.replace("\\,", ",")  # how it writes a comma that was typed in a blank
    if not sheet.is_workbook:
        overflow = row.cells[width:]
        if overflow and (any(extra.text for extra in overflow) or len(row.cells) > usual_width):
            return Response(question.problem, text, row.number, _SHIFTED)
        is_export = sheet.source not in PLAIN_SOURCES
        if is_export and row is sheet.rows[-1] and column + 1 >= len(row.cells) < usual_width:
            return Response(question.problem, text, row.number, _CUT_SHORT)
    if len(text) < 200 and _BLANK.fullmatch(text):
        text = ""
    try:
        values = filler.values(student, question, row, place.values or {})
        problem = filler.problem(question, values)
    except Unreadable as error:
        return Response(question.problem, text, row.number, str(error) if text else "")
    fault = damage.FORMULA if cell.formula else cell.damage or unshown or damage.damage_in(text)
    doubt = place.doubt or cell.doubt
    for name, value in values.items():
        if cause := value.doubt or damage.doubt_about(value.text):
            doubt = f"the value of {{{name}}} is {quoted(value.text)}: {cause}"
    return Response(problem, text, row.number, fault, doubt)


def _mislabelled(sheet: Sheet, row: Line, question: Question) -> Response:
    label, text = row.first(sheet.having("question")), row.first(sheet.having("answer"))
    fault = f"no row is for this question, but one is for {quoted(label)}, which is not a question"
    return Response(question.problem, text, row.number, fault if text else "")


def _entry(sheet: Sheet, row: Line, attempt: Attempt) -> _Entry:
    position = -row.number if sheet.source == Source.CANVAS else row.number
    stamp = Stamp(row.first(sheet.having("attempt")), row.first(sheet.having("time")), position)
    return _Entry(attempt, stamp, _is_finished(sheet, row, attempt))


def _is_finished(sheet: Sheet, row: Line, attempt: Attempt) -> bool:
    """In an unknown language, an open attempt has "-" for its end, or no end and no answer."""
    state = fold(row.first(sheet.having("state")))
    if _UNFINISHED.match(state) or _FINISHED.match(state):
        return not _UNFINISHED.match(state)
    ends = [row.cell(i).text.lstrip("'") for i in sheet.having("end")]
    if "-" in ends and sheet.source == Source.MOODLE:
        return False
    return any(ends) or not state or any(response.text for response in attempt.values())


def _attempt_notes(assignment: Assignment, entries: _Entries) -> list[str]:
    repeated = [student for (student, _), group in entries.items() if len(group) > 1]
    unfinished = [s for (s, _), group in entries.items() if not any(e.is_finished for e in group)]
    passed_over = [
        student
        for (student, _), group in entries.items()
        if any(e.is_finished for e in group)
        and any(r.text for e in group if not e.is_finished for r in e.attempt.values())
    ]
    return [
        f"{words}: {listing([quoted(student.key) for student in dict.fromkeys(students)], 5)}."
        for words, students in (
            (f"Several attempts, of which the {assignment.attempt} counts", repeated),
            ("Answers in an attempt that was not submitted are left aside", passed_over),
            ("Graded on an attempt that was not submitted", unfinished),
        )
        if students
    ]
