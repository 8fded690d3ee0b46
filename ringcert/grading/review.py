"""review.csv as the teacher gives it back: how to read an answer, or what it is worth."""

import hashlib
import json
import re
import unicodedata
from typing import NamedTuple

from ..errors import InputError
from .assignment import Assignment, Question, stop_on
from .responses import Response
from .sheets import damage
from .sheets.headers import Sheet, read_list
from .sheets.students import Student
from .sheets.tables import Cell, Line
from .templates import names_in
from .words import counted, fold, quoted

ASKED = ("question", "problem", "answer", "right answer", "why", "students")
EDITED = ("read as", "points", "feedback")
ID = "id"
HEADERS = (*ASKED[:4], *EDITED, *ASKED[4:], ID)

_POINTS = re.compile(r"(?:\d{1,7}(?:[.,]\d{0,17})?|[.,]\d{1,17})(?:[eE][-+]?0?\d)?")


class Ruling(NamedTuple):
    """The points, if they are given, count whatever the reading."""

    reading: str
    points: float | None
    feedback: str


Rulings = dict[str, Ruling]  # by review id


def review_id(student: Student, question: str, response: Response) -> str:
    """It outlasts a spreadsheet, which may change the answer beside it."""
    is_shared = not names_in(response.problem)  # else nobody knows what each was asked
    return _digest(question, response.problem, response.text, "" if is_shared else student.key)


def _digest(*texts: str) -> str:
    return "r" + hashlib.sha256(json.dumps(texts).encode()).hexdigest()[:12]


def read_table(path: str) -> tuple[Sheet, dict[str, int]]:
    """A review file, and the place of each of our columns in it."""
    sheet = read_list(path, HEADERS, may_be_empty=True)
    labels = [fold(header).replace("_", " ").replace("-", " ") for header in sheet.headers]
    columns = {header: labels.index(header) for header in HEADERS if header in labels}
    if not {ID, "question"} <= columns.keys() or not columns.keys() & {"read as", "points"}:
        raise InputError(
            f'{sheet.place}: this is not a review file: it needs the columns "question", "id",'
            ' and "read as" or "points", as in the review.csv that grade writes'
        )
    if twice := [header for header in columns if labels.count(header) > 1]:
        raise InputError(f"{sheet.place}: several columns are headed {quoted(twice[0])}")
    return sheet, columns


def read_review(path: str, assignment: Assignment) -> Rulings:
    sheet, columns = read_table(path)
    questions = {fold(question.id): question for question in assignment.questions}
    rulings: Rulings = {}
    mistakes = []
    for row in sheet.rows:
        cells = {header: row.cell(columns[header]) for header in EDITED if header in columns}
        if not any(cell.text or cell.formula for cell in cells.values()):
            continue
        question = questions.get(fold(row.cell(columns["question"]).text.removeprefix("'")))
        if not (question or row.first([columns[ID]])):
            continue  # a total, or a remark
        try:
            own, ruling = _id(sheet, row, columns), _ruling(cells, question)
            if rulings.setdefault(own, ruling) != ruling:
                raise InputError("an earlier row settles the same answer in another way")
        except InputError as error:
            mistakes.append(f"row {row.number}: {error}")
    stop_on(sheet.place, mistakes)
    return rulings


def _id(sheet: Sheet, row: Line, columns: dict[str, int]) -> str:
    own = row.cell(columns[ID]).text.lower()
    if any(cell.text for cell in row.cells[len(sheet.headers) :]):
        raise InputError("there are more cells than headers; put quotes round a cell with a comma")
    if not re.fullmatch("r[0-9a-f]{12}", own):
        raise InputError(f"its id is {quoted(own)}, which is not one that grade wrote")
    return own


def _ruling(cells: dict[str, Cell], question: Question | None) -> Ruling:
    reading, points, feedback = (cells.get(header, Cell("")) for header in EDITED)
    if cause := reading.damage or damage.damage_in(reading.text) or reading.doubt:
        raise InputError(f'"read as" is {quoted(reading.text)}: {cause}; type it after a \'')
    if reading.formula:
        raise InputError(f'"read as" is {quoted(reading.formula)}: {damage.FORMULA}')
    typed = unicodedata.normalize("NFKC", points.text).removeprefix("'")
    if (typed or points.formula) and not _POINTS.fullmatch(typed):
        raise InputError(
            f"the points are {quoted(typed or points.formula)}, not a number from 0 up"
        )
    worth = float(typed.replace(",", ".")) if typed else None
    if question and worth and worth > question.points:
        raise InputError(f"the question is worth only {counted(question.points, 'point')}")
    return Ruling(reading.text.removeprefix("'"), worth, feedback.text.removeprefix("'"))
