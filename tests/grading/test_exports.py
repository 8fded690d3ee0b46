"""What Moodle and Canvas really write: tries, shuffles, other languages, and rich text."""

import itertools

import pytest

from ringcert.grading.sheets.markup import as_shown

A, B = "a@example.org", "b@example.org"
DETAILS = "Last name|First name|Email address|Status|Started|Completed|Duration|Grade/2.00"
WHEN = "5 October 2026 9:00 AM|5 October 2026 9:10 AM|10 mins"
GCD, INVERSE = "Find the gcd of 84 and 30.", "Invert 7 modulo 26."


@pytest.fixture(autouse=True)
def two_questions(room):
    room.ask(gcd="gcd(84, 30)", inv="inverse(7, 26)")


def statuses(room, *lines):
    """A letter for each answer's status, by student."""
    room.collect(*[line.split("|") for line in lines])
    found = {}
    for row in room.grade():
        found[row["student"]] = found.get(row["student"], "") + row["status"][0]
    return found


def moodle(address, answers, state="Finished", when=WHEN):
    return f"One|Student|{address}|{state}|{when}|-|{answers}"


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_the_last_try_at_each_question_counts_however_the_rows_are_sorted(room, order):
    tries = [moodle(A, "6|11", ""), moodle("", "-|12", ""), moodle("", "-|15")]
    lines = [f"{DETAILS}|Response 1|Response 2", *[tries[i] for i in order]]
    assert statuses(room, *lines) == {A: "cc"}


def test_tries_stay_with_their_own_attempt_and_their_own_namesake(room):
    room.ask('attempt = "first"', gcd="gcd(84, 30)", inv="inverse(7, 26)")
    later = WHEN.replace("5 Oct", "6 Oct")
    lines = [
        f"{DETAILS}|Response 1|Response 2",
        moodle(A, "3|15", ""),
        moodle("", "6|-"),
        moodle(B, "6|1", ""),
        moodle("", "-|2"),
        moodle(A, "5|5", "", later),
        moodle("", "7|7", when=later),
    ]
    assert statuses(room, *lines) == {A: "cc", B: "cw"}


def test_a_report_of_first_tries_is_pointed_out(room):
    statuses(room, f"{DETAILS}|Response 1|Response 2", moodle(A, "5|15", ""))
    assert "later tries may be missing: 2" in room.notes


def test_a_namesake_without_an_address_is_pointed_out(room):
    found = statuses(room, "name|email|gcd|inv", f"One|{A}|6|15", "One||6|1")
    assert found == {A: "cc", "One": "cw"}
    assert '"One" has no address' in room.notes


@pytest.mark.parametrize(
    ("headers", "finished", "unfinished", "date"),
    [
        (
            "Nachname|Vorname|E-Mail-Adresse|Status|Begonnen am|Beendet|Verbrauchte Zeit"
            "|Bewertung/2,00|Antwort 1|Antwort 2",
            "Beendet",
            "Nie abgeschlossen",
            "5. Oktober 2026 09:00",
        ),
        (
            "Apellido(s)|Nombre|Dirección de correo|Estado|Comenzado el|Finalizado"
            "|Tiempo empleado|Calificación/2,00|Respuesta 1|Respuesta 2",
            "Finalizado",
            "Atrasado",
            "5 de octubre de 2026 09:00",
        ),
        (  # no table has these two
            "Achternaam|Voornaam|E-mailadres|Status|Gestart op|Voltooid|Gebruikte tijd"
            "|Cijfer/2,00|Antwoord 1|Antwoord 2",
            "Beëindigd",
            "Bezig",
            "5 oktober 2026 09:00",
        ),
        (
            "Фамилия|Имя|Адрес|Состояние|Тест начат|Завершено|Время|Оценка/2,00|Ответ 1|Ответ 2",
            "Завершенные",
            "В процессе",
            "5 Октябрь 2026 09:00",
        ),
    ],
)
def test_an_unfinished_attempt_is_known_in_any_language(room, headers, finished, unfinished, date):
    lines = [
        headers,
        moodle(A, "6|15", finished, f"{date}|{date}|1"),
        moodle(A, "5|-", unfinished, f"{date}|-|-"),
        moodle(B, "6|1", unfinished, f"{date}|-|-"),
        moodle(B, "-|-", unfinished, f"{date}|-|-"),
    ]
    assert statuses(room, *lines) == {A: "cc", B: "cw"}
    assert f'left aside: "{A}"' in room.notes and f'not submitted: "{B}"' in room.notes


@pytest.mark.parametrize(
    ("header", "earlier", "later"),
    [
        ("Begonnen am", "30. Oktober 2026 09:00", "1. Dezember 2026 08:00"),
        ("Comenzado el", "martes, 29 de diciembre de 2026, 09:00", "5 de enero de 2027 08:00"),
    ],
)
def test_german_and_spanish_dates_order_the_attempts(room, header, earlier, later):
    lines = [f"email|{header}|gcd|inv", f"{A}|{later}|6|15", f"{A}|{earlier}|1|1"]
    assert statuses(room, *lines) == {A: "cc"}


@pytest.mark.parametrize(
    "details",
    [
        "Name|ID|sis_id|Abschnitt|section_id|abgegeben|Versuch",
        "nombre|Identificador|sis_id|sección|section_id|entregado|intento",
    ],
)
def test_canvas_in_german_and_spanish(room, details):
    lines = [
        f"{details}|1: a|1,0|2: b|1,0",
        "One|501|x|A|7||1|5|0|5|0",
        "One|501|x|A|7||2|6|0|15|0",
    ]
    assert statuses(room, *lines) == {"501": "cc"}
    room.grade("-o", room.out)
    assert room.table("canvas-import.csv")[1] == ["One", "501", "A", "2"]


@pytest.mark.parametrize("numbers", ["1a 1b 2", "A B C", "1.1 1.2 2", "i ii iii", "2 1 1"])
def test_custom_question_numbers_are_taken_in_order(room, numbers):
    headers = "|".join(f"Response {number}" for number in numbers.split())
    assert statuses(room, f"{DETAILS}|{headers}", moodle(A, "6|15|4")) == {A: "cc"}
    assert "Not graded: column 11" in room.notes


def test_custom_numbers_may_be_the_ids(room):
    room.ask(**{"2": "gcd(84, 30)", "1b": "inverse(7, 26)"})
    lines = [f"{DETAILS}|Response 1a|Response 1b|Response 2", moodle(A, "4|15|6")]
    assert statuses(room, *lines) == {A: "cc"}


def shuffled(first, second, words="Question|Response"):
    question, response = words.split("|")
    return [
        f"{DETAILS}|{question} 1|{response} 1|{question} 2|{response} 2",
        moodle(A, f"{second}|{first}"),
        moodle(B, f"{first}|{second}"),
    ]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (GCD, INVERSE),
        ("What divides both 84 and 30?", "Undo the cipher."),
        ("Find the GCD of the two numbers.", "Find an inverse."),
    ],
)
@pytest.mark.parametrize("words", ["Question|Response", "Frage|Antwort"])
def test_shuffled_questions_are_found_by_their_wording(room, first, second, words):
    assert statuses(room, *shuffled(f"{first}|6", f"{second}|15", words)) == {A: "cc", B: "cc"}


def test_shuffled_questions_with_the_same_numbers_need_their_text(room):
    room.ask(a="gcd(84, 30)", b="lcm(84, 30)")
    lines = shuffled("Greatest divisor of 84, 30?|6", "Least multiple of 84, 30?|420")
    room.collect(*[line.split("|") for line in lines])
    assert 'not clear which is "a"' in room.refusal()
    room.append('text = "Least multiple of 84,30?"')
    assert statuses(room, *lines) == {A: "cc", B: "cc"}


def test_a_student_who_drew_another_question_is_not_marked_wrong(room):
    lines = [
        f"{DETAILS}|Question 1|Response 1|Question 2|Response 2",
        moodle(A, f"{GCD}|5|{INVERSE}|15"),
        moodle(B, f"{GCD}|6|Invert 5 modulo 26.|21"),
    ]
    assert statuses(room, *lines) == {A: "wc", B: "cr"}


def test_a_shuffle_that_the_export_hides_is_pointed_out(room):
    statuses(room, f"{DETAILS}|Response 1|Response 2", moodle(A, "15|6"), moodle(B, "5|6"))
    assert f'right for another question: "{A}". If the quiz shuffles' in room.notes


def test_new_quizzes(room):
    item = "ItemID|ItemType|{}|EarnedPoints|Status".format
    lines = [
        "Name|ID|SISID|SectionIDs|SectionNames|Submitted|ElapsedTime|Attempt"
        f"|{item('Read this')}|{item('Q2')}|{item('Name')}|NoResponse|OverallScore",
        *[
            f"One|{student}|S1|3|A|2026-10-05|00:04:10|{attempt}|1|stimulus||0|Not started"
            f"|2|numeric|{gcd}|0|Graded|{number}|essay|{inverse}|0|Graded|0|0"
            for student, attempt, gcd, number, inverse in [
                (501, 1, 5, 3, "<p>1</p>"),
                (501, 2, 6, 3, "<p><strong>15</strong>&nbsp;</p>"),
                (502, 1, 5, 3, "<p><br></p>"),
                (503, 1, 6, 3, '<p><img src="paper.png"></p>'),
                (504, 1, 6, 9, "<p>21</p>"),
            ]
        ],
    ]
    assert statuses(room, *lines) == {"501": "cc", "502": "wb", "503": "cr", "504": "cr"}


@pytest.mark.parametrize(
    "answer",
    [
        "<p>2<sup>3</sup>&middot;3<sup>2</sup>5</p>",
        r'<p><img class="equation_image" data-equation-content="2^3\cdot3^2\cdot5"></p>',
        r'<p><img alt="LaTeX: 2^3"><span class="hidden-readable"><math><mn>7</mn></math></span>'
        " &times; 3<sup>2</sup> &times; 5</p>",
        "<math><msup><mn>2</mn> <mn>3</mn></msup><mo>×</mo><msup><mn>3</mn><mn>2</mn></msup>"
        "<mo>×</mo><mn>5</mn></math>",
        r"[LaTeX: 2^3\cdot3^2\cdot5] (/equation_images/2%255E3?scale=1)",
        r"360 = [LaTeX: (2^3)(3^2)] (https://example.org/equation_images/(2%255E3)(3%255E2))*5",
        r"([LaTeX: (2)^3] (/equation_images/%25282%2529%255E3))*3^2*5",
    ],
)
def test_answers_from_an_editor(room, answer):
    room.ask(q="factor(360)")
    assert statuses(room, "name|id|1: Factor|1.0", f"One|501|{answer}|0") == {"501": "c"}


@pytest.mark.parametrize(
    ("cell", "text", "fault"),
    [
        ("<2, 1 + i>", "<2, 1 + i>", ""),
        ("<p>", "<p>", ""),
        ("<p>7 = 2*3 + 1</p>\n<p>3 = 3*1<br>+ 0</p>", "7 = 2*3 + 1\n3 = 3*1\n+ 0", ""),
        ("<p>&lt;2, x<sub>1</sub>&gt;</p>", "<2, x_{1}>", ""),
        ("<p><s>1</s>5</p>", "15", "part of it is struck out"),
        (r"[LaTeX: [1; 2]] (/equation_images/x)", "[1; 2]", ""),
    ],
)
def test_what_an_editor_showed(cell, text, fault):
    assert as_shown(cell) == (text, fault)
