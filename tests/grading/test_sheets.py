"""Every shape of sheet gives the same answers, or a message that names the cause."""

import csv
import datetime
import io
import re
import zipfile

import openpyxl
import pytest

from ringcert.errors import InputError
from ringcert.grading.assignment import read_assignment
from ringcert.grading.responses import read_responses

A, B = "student1@example.org", "student2@example.org"
ANSWERS = {A: ["(-9, 47)", "2²×3"], B: ["(8;3)", ""]}
ONE, TWO = ANSWERS.values()

MOODLE = [
    "Last name|First name|Email address|Grade/2.00|Question 1|Response 1|Right answer 1|Response 2",
    f"1|Student|{A}|0|Find u, v|{ONE[0]}|-|{ONE[1]}",
    f"2|Student|{B}|0|Find u, v|{TWO[0]}|-|-",
    "Overall average|||0||||",
]
EXPORTS = {
    "Moodle": MOODLE,
    "Moodle, in French": [
        "Nom|Prénom|Adresse de courriel|État|Réponse 1|Réponse correcte 1|Réponse 2",
        f"1|Élève|{A}|Terminé|{ONE[0]}|-|{ONE[1]}",
        f"2|Élève|{B}|Terminé|{TWO[0]}|-|'-",
    ],
    "Google Forms": [
        "Timestamp|Username|Total score|Find u|Find u [Score]|Find u [Feedback]|Split 12",
        f"2026/03/03 9:00:00 AM GMT|{A}|0 / 2|{ONE[0]}|-- / 1||{ONE[1]}",
        f"2026/03/03 9:01:00 AM GMT|{B}|0 / 2|{TWO[0]}|-- / 1||",
    ],
    "Google Forms, linked sheet": [
        "Timestamp|Email Address|Score|Your name|Answer|Answer",
        f"3/3/2026 9:00:00|{A}|0|Student 1|{ONE[0]}|{ONE[1]}",
        f"3/3/2026 9:01:00|{B}|0|Student 2|{TWO[0]}|",
    ],
    "Microsoft Forms": [
        "ID|Start time|Completion time|Email|Name|Total points|Quiz feedback|U|Points - U"
        "|Feedback - U|Twelve|Points - Twelve|Feedback - Twelve",
        f"1|3/3/26 9:00|3/3/26 9:05|{A}|Student 1|||{ONE[0]}|||{ONE[1]}||",
        f"2|3/3/26 9:00|3/3/26 9:05|{B}|Student 2|||{TWO[0]}|||||",
    ],
    "plain sheet": [
        "Sheet 3|autumn term",
        "",
        "student|f|remarks|b",
        f"{A}|{ONE[1]}|late|{ONE[0]}",
        "|||",
        f"{B}|||{TWO[0]}",
    ],
    "plain sheet, numbered": [
        "email|Q2|Q1|late?",
        f"{A}|{ONE[1]}|{ONE[0]}|no",
        f"{B}||{TWO[0]}|no",
    ],
    "plain sheet, with the wording": [
        "email|Question 1|Answer 1|Question 2|Answer 2",
        f"{A}|Find u|{ONE[0]}|Split 12|{ONE[1]}",
        f"{B}|Find u|{TWO[0]}|Split 12|",
    ],
    "plain sheet with a row per answer, numbered": [
        "id|student|question|answer",
        f"1|{A}|1|{ONE[0]}",
        f"2|{A}|2|{ONE[1]}",
        f"3|{B}|1|{TWO[0]}",
    ],
    "plain sheet with a row per answer": [
        "student|question|answer",
        f"{A}|f|{ONE[1]}",
        f"{B}|B|{TWO[0]}",
        f"{A}|b|{ONE[0]}",
    ],
}
CANVAS = [
    "name|id|sis_id|section|section_id|11: Find u, v|1.0|12: Split 12|1.0|n correct|score",
    "Student 1|501|x1|A|7|newest|0.0|12|0.0|0|0.0",
    "Student 1|501|x1|A|7|oldest|0.0|4*3|0.0|0|0.0",
    "Student 1|502|x2|B|8|namesake|0.0||0.0|0|0.0",
]


@pytest.fixture(autouse=True)
def two_questions(room):
    room.ask(b="bezout(240, 46)", f="factor(12)")


def cells(lines):
    return [line.split("|") for line in lines]


def read(room, lines=None):
    if lines:
        room.collect(*cells(lines))
    return read_responses(str(room.sheet), read_assignment(str(room.assignment)))


def latest(responses):
    return {
        student.key: {q: r for history in histories for q, r in history[-1].items()}
        for student, histories in responses.histories.items()
    }


def answers(responses):
    return {
        key: [found[q].text if q in found else "" for q in "bf"]
        for key, found in latest(responses).items()
    }


def save_workbook(path, **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    workbook.save(path)


@pytest.mark.parametrize("source", EXPORTS)
def test_each_export_as_text_and_as_a_workbook(room, source):
    responses = read(room, EXPORTS[source])
    assert answers(responses) == ANSWERS
    assert f"is a {source.split(',')[0]}" in responses.description
    save_workbook(room.sheet, Notes=[["Made up"]], Form=cells(EXPORTS[source]))
    assert answers(read(room)) == ANSWERS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(room, encoding, separator, line_end):
    text = io.StringIO()
    rows = [["Results, week 3; group A"], [], *cells(EXPORTS["Moodle, in French"])]
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(rows)
    room.sheet.write_bytes(text.getvalue().encode(encoding))
    responses = read(room)
    assert answers(responses) == ANSWERS
    assert ("Windows-1252" in "".join(responses.notes)) == (encoding == "cp1252")


def test_says_which_column_it_took(room):
    assert read(room, MOODLE).origins == {
        "b": 'column 6, "Response 1"',
        "f": 'column 8, "Response 2"',
    }


def test_canvas_lists_the_newest_attempt_first_and_knows_students_by_id(room):
    responses = read(room, CANVAS)
    assert answers(responses) == {"501": ["newest", "12"], "502": ["namesake", ""]}
    assert [(s.canvas_id, s.section) for s in responses.histories] == [("501", "A"), ("502", "B")]


@pytest.mark.parametrize("column", ['"11: Find u, v"', '"find u,  v"', '"11"', "6"])
def test_ways_to_name_a_column(room, column):
    room.ask(b="bezout(240, 46)")
    room.append(f"column = {column}")
    assert read(room, CANVAS).origins == {"b": 'column 6, "11: Find u, v"'}


@pytest.mark.parametrize(
    ("header", "earlier", "later"),
    [
        ("Attempt", "9", "10"),
        ("Started", "28 February 2026 11:00 AM", "3 March 2026 9:00 AM"),
        ("Started", "3 March 2026 12:10 AM", "3 March 2026 1:00 PM"),
        ("Commencé le", "mardi 3 février 2026 09:00", "lundi 2 mars 2026 08:00"),
        ("Timestamp", "2026/03/03 9:00:00 AM GMT+1", "2026/03/03 10:00:00 AM GMT+1"),
        ("Timestamp", "28/02/2026 09:00", "01/03/2026 09:00"),
        ("Timestamp", "2/28/2026 9:00:00", "3/1/2026 9:00:00"),
    ],
)
def test_attempts_are_ordered_by_number_or_time(room, header, earlier, later):
    responses = read(
        room, [f"email|{header}|b|f", f"{A}|{later}|new|", f"{A.upper()}|{earlier}|old|"]
    )
    assert answers(responses) == {A: ["new", ""]}
    assert "Several attempts" in responses.notes[0]


def test_ambiguous_dates_leave_attempts_in_the_order_of_the_sheet(room):
    lines = ["email|date|b|f", f"{A}|01/02/2026|old|", f"{A}|02/01/2026|new|"]
    assert answers(read(room, lines)) == {A: ["new", ""]}


@pytest.mark.parametrize(
    "state", ["In progress", "Not submitted", "Abandoned", "Jamais envoyée", "In Bearbeitung"]
)
def test_an_unfinished_attempt_does_not_replace_a_finished_one(room, state):
    lines = ["email|State|b|f", f"{A}|Finished|1|2", f"{A}|{state}|-|-", f"{B}|{state}|3|4"]
    responses = read(room, lines)
    assert answers(responses) == {A: ["1", "2"], B: ["3", "4"]}
    assert f'not submitted: "{B}"' in responses.notes[-1]


def test_an_id_that_numbers_the_rows_is_not_the_student(room):
    lines = ["id|student|question|answer", "1|Student 1|b|5", "2|Student 1|f|6"]
    assert answers(read(room, lines)) == {"Student 1": ["5", "6"]}


def test_a_mistyped_question_is_not_taken_for_a_blank(room):
    lines = ["student|question|answer", "s|b|1", "s|ff|2", "t|f|3", "s|essay|4", "t|essay|5", "```"]
    found = latest(read(room, lines))
    assert '"ff", which is not a question' in found["s"]["f"].fault
    assert (found["t"]["b"].text, found["t"]["b"].fault) == ("", "")


def test_a_filler_for_an_address_does_not_merge_students(room):
    lines = ["name|email|b|f", "Student 1|n/a|1|2", "Student 2|n/a|3|4"]
    assert answers(read(room, lines)) == {"Student 1": ["1", "2"], "Student 2": ["3", "4"]}


@pytest.mark.parametrize(
    "header",
    ["Forename|Surname", "Given names|Surname", "Prénoms|Nom", "Nombre|Apellidos", "Name|Surname"],
)
def test_both_halves_of_a_name_count(room, header):
    lines = [f"{header}|b|f", "One|Student|1|2", "Two|Student|3|4"]
    assert answers(read(room, lines)) == {"One Student": ["1", "2"], "Two Student": ["3", "4"]}


@pytest.mark.parametrize(
    ("first", "second", "keys"),
    [
        ("One|A|1", "Two|B|1", ["1, One, A", "1, Two, B"]),
        ("One||n/a", "Two||n/a", ["n/a, One", "n/a, Two"]),
        ("One|A|", "One|B|", ["One, A", "One, B"]),
        ("One|A|1", "student one||1", ["1"]),
    ],
)
def test_rows_that_share_a_key_may_be_different_students(room, first, second, keys):
    lines = ["Name|Class|Roll No|b|f", f"{first}|1|2", f"{second}|3|4"]
    responses = read(room, lines)
    assert list(answers(responses)) == keys
    assert ("graded apart" in responses.notes[0]) == (len(keys) == 2)


def test_student_column_or_an_address_joins_rows_whatever_their_names(room):
    responses = read(room, ["Name|email|b|f", f"One|{A}|1|2", f"Two|{A}|3|4"])
    assert list(answers(responses)) == [A]
    assert 'but name "One", "Two"' in responses.notes[0]
    room.ask('student_column = "ID"', b="bezout(240, 46)", f="factor(12)")
    assert list(answers(read(room, ["Name|ID|b|f", "One|7|1|2", "Two|7|3|4"]))) == ["7"]


def test_an_absent_student_is_kept_and_an_answer_key_is_not(room):
    lines = ["Name|email|b|f", f"One|{A}|1|2", "Student Two|||", "Answer key||3|4"]
    assert answers(read(room, lines)) == {A: ["1", "2"], "Student Two": ["", ""]}


def test_two_stray_quotes_are_pointed_out(room):
    room.sheet.write_text('student\tb\tf\ns1\t"1\t2\ns2\t3\t4\ns3\t5"\t6\n')
    assert "Row 2 seems to have swallowed" in read(room).notes[0]
    assert not read(room, ["student|b|f", "s1|u = 1,\nv = 2|3"]).notes


def test_a_header_may_be_the_problem_itself(room):
    room.ask(b="pell(7)", f="pell(13)")
    assert answers(read(room, ["student|Solve pell(13)|pell( 7 )", "s|1|2"])) == {"s": ["2", "1"]}


def test_a_spare_column_does_not_shift_the_questions(room):
    room.ask(gcd="gcd(4, 6)", inv="inverse(7, 9)")
    with pytest.raises(InputError, match='its id is in column 4, "Find the gcd"'):
        read(room, ["Timestamp|email|Year|Find the gcd|Find the inverse", "|s|2|2|4"])


def test_anonymous_responses_stay_apart(room):
    lines = ["ID|Completion time|Email|Name|b|f", "1||anonymous||1|2", "2||anonymous||3|4"]
    assert answers(read(room, lines)) == {"1": ["1", "2"], "2": ["3", "4"]}
    responses = read(room, ["Timestamp|one|two", "|1|2", "|3|4"])
    assert answers(responses) == {"row 2": ["1", "2"], "row 3": ["3", "4"]}
    assert "it names no students" in responses.description
    assert responses.notes == ["Rows that name no student are graded under their number: 2, 3."]


@pytest.mark.parametrize(
    "header",
    [
        "What is your full name?",
        "Please enter your student number",
        "Nom de l'élève",
        "NetID",
        "1. Your name",
    ],
)
def test_a_form_may_ask_who_the_student_is(room, header):
    lines = [f"Timestamp|{header}|Which group are you in?|one|two", "|s|A|1|2"]
    assert answers(read(room, lines)) == {"s": ["1", "2"]}


@pytest.mark.parametrize(
    "headers", ["2. Split 12|Hobby|1. Find u", "Q2 (hard)|Q3|Q1", "Exercice 2|Hobby|Exercice 1"]
)
def test_numbered_headers_are_taken_in_their_order(room, headers):
    lines = [f"Timestamp|email|{headers}", f"|{A}|second|spare|first"]
    assert answers(read(room, lines)) == {A: ["first", "second"]}


def test_canvas_instructions_and_escaped_commas(room):
    lines = [
        "name|id|section|10: Read this|0.0|11: Find u|1.0|12: Split|1.0|n correct|score",
        r"Student 1|501|A||0.0|(-9\, 47)|0.0|2^2\,\times 3|0.0|0|0.0",
    ]
    assert answers(read(room, lines)) == {"501": ["(-9, 47)", r"2^2\,\times 3"]}


def test_a_row_may_name_its_question_by_the_problem(room):
    lines = ["student|question|answer", "s|factor(12)|2", "s|Bezout(240,46)|1"]
    assert answers(read(room, lines)) == {"s": ["1", "2"]}


def test_rows_may_spell_a_question_number_in_several_ways(room):
    room.ask(q1="factor(12)")
    found = latest(read(room, ["student|question|answer", "s|Q1|5", "t|1|6", "u|Question 1|7"]))
    assert [answered["q1"].text for answered in found.values()] == ["5", "6", "7"]


def test_pasted_headers_and_remarks_are_not_students(room):
    lines = ["name|email|b|f", f"|{A}|1|2", "name|email|b|f", f"|{B}|3|4", "Exported on Monday"]
    assert answers(read(room, lines)) == {A: ["1", "2"], B: ["3", "4"]}


def test_a_row_that_an_unquoted_comma_has_shifted_is_not_trusted(room):
    room.sheet.write_text("student,b,f\ns1,(-9, 47),12\ns2,1,2\ns3,(-9, 47),\ns4,1,2\ns5,1,2\n")
    faulty = {key for key, found in latest(read(room)).items() if found["f"].fault}
    assert faulty == {"s1", "s3"}


def test_cells_that_a_workbook_has_converted(room):
    rows = [
        ["student", "b", "f"],
        [7, datetime.datetime(2026, 3, 4), "=2*6"],
        [8.0, 1.2345678901234568e17, 12.0],
    ]
    save_workbook(room.sheet, Form=rows)
    found = latest(read(room))
    assert "date" in found["7"]["b"].fault
    assert (found["7"]["f"].text, "formula" in found["7"]["f"].fault) == ("=2*6", True)
    assert "rounded" in found["8"]["b"].doubt
    assert found["8"]["f"][1:] == ("12", 3, "", "")


def test_a_formula_may_give_a_value_but_not_an_answer(room):
    room.ask(f="factor({n})")
    draft = room.folder / "draft.xlsx"
    save_workbook(draft, Form=[["student", "n", "f"], ["s", "=2*6", "=2*6"]])
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(room.sheet, "w") as target:
        for name in source.namelist():  # store the results, as a spreadsheet would
            target.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>12</v>", source.read(name)))
    response = latest(read(room))["s"]["f"]
    assert (response.problem, response.text) == ("factor(12)", "=2*6")
    assert "formula" in response.fault


def test_two_likely_worksheets_need_a_choice(room):
    save_workbook(room.sheet, Monday=cells(MOODLE), Friday=cells([MOODLE[0], MOODLE[2]]))
    with pytest.raises(InputError, match='"Monday", "Friday" could each hold'):
        read(room)
    room.ask('worksheet = "friday"', b="bezout(240, 46)", f="factor(12)")
    assert answers(read(room)) == {B: TWO}


def test_student_column(room):
    room.ask('student_column = "Seat"', b="bezout(240, 46)", f="factor(12)")
    assert answers(read(room, ["Seat|one|two", "C4|1|2"])) == {"C4": ["1", "2"]}


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["Surname|First name|Q. 1 /1,00|Q. 2 /1,00", "1|Student|1|0"], "Grades report"),
        (["student|one|two|three", "s|1|2|3"], 'cannot tell which column answers "b", "f"'),
        (["student|Q1|Q4 (hard)|Q3", "s|1|2|3"], "the sheet has 3 answer columns"),
        (["email|Response 1", "s|1"], "the sheet has 1 answer column"),
        (["Timestamp|email|Q1 (1 point)|Q1 working|Q2 (1 point)", "|s|1|2|3"], "two headers have"),
        (
            ["email|Question 1|Response 1|Question 2|Response 2", "s|Split 12|1|240 and 46|2"],
            'its numbers are in column 5, "Response 2"',
        ),
        (["student|f|other", "s|1|2"], 'which belongs to "f"'),
        (["student|b|b|f", "s|1|2|3"], 'columns 2, 3 are all headed "b"'),
        (["Timestamp|email|Hobby|240 and 46|Split", "|s|1|2|3"], "its numbers are in column 4"),
        (["Timestamp|Seat|one|two", "|C4|1|2"], "cannot tell which column names the student"),
        (["student|question|answer", "s|b|1", "s|g|2"], 'no row is for "f"'),
        (["id|b|f", "1.23457E+11|1|2"], "row 2: the student is"),
        (["student|b|f"], "no responses below the header"),
        (["s1|5|7", "s2|3|4"], "no header row"),
        (["student", "s1"], "only one column"),
        ([""], "the sheet is empty"),
    ],
)
def test_stops_when_it_cannot_tell(room, lines, message):
    with pytest.raises(InputError, match=message):
        read(room, lines)


def archive(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as file:
        file.writestr(name, "<")
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b'student,b,f\ns1,"1,2\ns2,3,4\n', "line 2: a quote"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old .xls"),
        (b"<!DOCTYPE html><title>Log in</title>", "this is HTML"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "not a text file"),
        (archive("responses.csv"), "unpack it"),
        (archive("content.xml"), "OpenDocument"),
        (archive("[Content_Types].xml"), "workbook is damaged"),
        (archive("[Content_Types].xml")[:40], "workbook is damaged"),
    ],
    ids=range(8),
)
def test_other_files_are_named_for_what_they_are(room, data, message):
    room.sheet.write_bytes(data)
    with pytest.raises(InputError, match=message):
        read(room)
