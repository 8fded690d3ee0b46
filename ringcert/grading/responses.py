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
from .sheets.roles import IDENTITY_ROLES
from .sheets.sources import PLAIN_SOURCES, Source
from .sheets.students import Student, rows_of_students
from .sheets.tables import Line, is_legacy_text
from .sheets.tries import with_tries_joined
from .sheets.wording import Finder, Place
from .templates import fill, names_in
from .words import fold, listing, quoted

_BLANK = re.compile(rf"(?i)[-\s\u200b\ufeff]?|({any_word('part')} \d+ ?:[-\s]*;?\s*)+")
_ESCAPE = re.compile(r"'(?=[-+=@])")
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

    `lacks_wording` is for a Moodle export that does not show what each student was asked.
    """

    description: str
    origins: dict[str, str]
    histories: dict[Student, list[History]]
    notes: list[str]
    lacks_wording: bool = False


class _Entry(NamedTuple):
    attempt: Attempt
    stamp: Stamp
    is_finished: bool


_Entries = dict[tuple[Student, str], list[_Entry]]  # by student and first question


def read_responses(path: str, assignment: Assignment) -> Responses:
    sheet = read_sheet(path, assignment)
    notes: list[str] = []
    sheet = with_tries_joined(sheet, notes)
    columns = find_columns(sheet, assignment)
    finder = Finder(sheet, assignment.questions, columns.answers, {})
    places = {row.number: finder.places(row) for row in sheet.rows}
    used = {place.column for found in places.values() for place in found.values()}
    notes += [f"Not graded: {sheet.name_of(i)}." for i in columns.unused if i not in used]
    if not sheet.is_workbook and is_legacy_text(path):
        notes.append(_LEGACY)
    notes += [
        f"Row {row.number} seems to have swallowed the rows below it: look there for a stray quote."
        for row in sheet.rows
        if not sheet.is_workbook and _holds_other_rows(row)
    ]
    rows = rows_of_students(sheet, columns, notes)
    origins = {q.id: _origin(finder, q, places) for q in assignment.questions}
    labels = {}
    if sheet.source == Source.LONG:
        labels = question_labels(sheet, [row for _, row in rows], assignment, notes)
        for name in origins:
            if own := [quoted(label) for label, q in labels.items() if q.id == name]:
                origins[name] += f", in rows {listing(own)}"

    entries = _entries(sheet, columns, rows, assignment.questions, labels, places)
    order = chronology([entry.stamp for group in entries.values() for entry in group])
    histories: dict[Student, list[History]] = {student: [] for student, _ in rows}
    for (student, _), group in entries.items():
        kept = _contenders(group)
        histories[student].append([kept[i].attempt for i in order([e.stamp for e in kept])])
    notes += _attempt_notes(assignment, entries)
    lacks_wording = sheet.source == Source.MOODLE and not finder.beside
    return Responses(_description(sheet, columns), origins, histories, notes, lacks_wording)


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
    sheet: Sheet,
    columns: Columns,
    rows: list[tuple[Student, Line]],
    questions: tuple[Question, ...],
    labels: dict[str, Question],
    places: dict[int, dict[str, Place]],
) -> _Entries:
    """Each row as an attempt: at every question or, given `labels`, at the one that it names."""
    usual_width = Counter(len(row.cells) for _, row in rows).most_common(1)[0][0]
    entries: _Entries = defaultdict(list)
    strays = defaultdict(list)
    for student, row in rows:
        label = fold(row.first(sheet.having("question")))
        if labels and label not in labels:
            strays[label].append((student, row))
            continue
        asked = (labels[label],) if labels else questions
        attempt = {
            q.id: _response(sheet, columns, row, q, places[row.number][q.id], usual_width)
            for q in asked
        }
        entries[student, asked[0].id].append(_entry(sheet, row, attempt))
    # A label that most students have is another question. A rare one may be a slip for one of ours.
    half = len({student for student, _ in rows}) / 2
    slips = [slip for group in strays.values() if len(group) <= half for slip in group]
    for (student, row), question in product(slips, questions):
        if (student, question.id) not in entries:
            attempt = {question.id: _mislabelled(sheet, row, question)}
            entries[student, question.id].append(_entry(sheet, row, attempt))
    return entries


def _response(
    sheet: Sheet, columns: Columns, row: Line, question: Question, place: Place, usual_width: int
) -> Response:
    column, width = place.column, len(sheet.headers)
    cell = row.cell(column)
    text = cell.formula or (cell.text[1:] if _ESCAPE.match(cell.text) else cell.text)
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
    values = {name: row.cell(columns.values[name]) for name in names_in(question.problem)}
    try:
        problem = fill(question.problem, values)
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
