import math
from collections import Counter

import pytest

from benchmarks.classroom import write_class
from ringcert.grading import verdicts

# The problem, an answer, its status, words in its feedback, and what must not be given away.
CASES = [
    ("bezout(240, 46)", "u = 14, v = -73", "correct", "Correct", None),
    ("bezout(240, 46)", "'-9, 47", "correct", "Correct", None),
    ("bezout(240, 46)", "(9, 47)", "wrong", "the combination is 4322", "-9"),
    ("gcd(252, 198)", "9", "partial", "a common divisor, but not the greatest", "18"),
    ("gcd(252, 198)", "4", "wrong", "not a common divisor", "18"),
    ("gcd(252, 198)", "1/2", "wrong", "is an integer", "18"),
    ("factor(66)", "2.3.11", "correct", "Correct", None),
    ("gcd(252, 198)", "-", "blank", "No answer", "18"),
    ("gcd(252, 198)", "18 or 9", "review", "Awaiting review", None),
    ("lcm(14, 21)", "294", "partial", "a common multiple, but not the least", "42"),
    ("lcm(14, 21)", "0", "wrong", "multiple of everything", "42"),
    ("factor(x^4 - 1)", "(x^2-1)(x^2+1)", "partial", "your product is right, but x^2 - 1 = ", None),
    ("factor(x^4 - 1)", "x^4 - 1", "wrong", "you have not factored it", "x + 1"),
    ("factor(x^4 - 1)", "(x-1)^4", "wrong", "the product is", "x^2 + 1"),
    ("factor(x^4 - 1)", "(x+1)^4 over GF(2)", "review", "Awaiting review", None),
    ("factor(360)", "8 × 9 × 5", "partial", "your product is right", None),
    ("pell(7)", "(127, 48)", "partial", "the square of a smaller solution", "8"),
    ("pell(7)", "(2024, 765)", "partial", "the cube of a smaller solution", "8"),
    ("pell(7)", "(32257, 12192)", "partial", "a power of a smaller solution", "8"),
    ("pell(7)", "(1, 0)", "wrong", "trivial", "8"),
    ("pell(7)", "none", "wrong", "there is one", "8"),
    ("unit(7)", "127 + 48*sqrt(7)", "partial", "a unit, but not the least", "8"),
    ("unit(7)", "3 + sqrt(7)", "wrong", "not the fundamental unit", "8"),
    ("unit(7)", "1 + sqrt(2)", "wrong", "not the fundamental unit", "8"),
    ("roots(x^2 - 1, 24)", "{1, 5, 7}", "partial", "some are missing", "11"),
    ("crt([1, 4], [6, 9])", "13 mod 54", "partial", "some are missing", "31"),
    ("interpolate([0, 1], [0, 1])", "x^2", "partial", "degree is too high", None),
    ("valuation(96, 2)", "4", "wrong", "not the exponent", "5"),
    ("convergent(sqrt(2), 3)", "7/5", "wrong", "counted from 0", "17"),
    ("approx(sqrt(2), 12)", "7/5", "wrong", "not a closest", "17"),
    ("euclid(252, 198)", "252 = 1*198 + 54\n198 = 3*54 + 34", "wrong", "line 2", None),
    ("euclid(252, 198)", "252 = 1*198 + 54\n198 = 3*54 + 36", "partial", "every line is", "18"),
    ("factor(360)", "9^9^9^9", "review", "Awaiting review", None),
    ("factor(360)", "#NAME?", "review", "an error", None),
    ("approx(0.75, 10)", "04-Mar", "review", "a date", None),
    ("approx(0.75, 10)", "46085", "review", "number of a date", None),
    ("gcd(2019, 0)", "2026-03-04", "review", "a date", None),
    ("lcm(123456789012345678, 1)", "1,23457E+17", "review", "scientific notation", None),
    ("lcm(123456789012345678, 1)", "123456789012345000", "review", "rounded", None),
    ("lcm(123456789012345678, 1)", "123456789012345001", "wrong", "not a common multiple", None),
    ("lcm(123456789012345678, 1)", "123456789012345000.00", "review", "rounded", None),
    ("factor(x^2 - 1)", "(x-1) x (x+1)", "review", "times sign", None),
    ("factor(x^3 - x)", "(x-1) x (x+1)", "correct", "Correct", None),
    (r"factor(2x + 2) over \\mathbb{Q}", "2x + 2", "correct", "Correct", None),
    ("factor(-12)", "-12", "review", "multiplied it out", None),
    ("lcm(10^20, 1)", "100000000000000000000", "correct", "Correct", None),
]


def test_status_and_feedback(room):
    room.ask(**{f"q{n}": case[0] for n, case in enumerate(CASES)})
    answers = [[f"q{n}", "s", case[1]] for n, case in enumerate(CASES)]
    room.collect(["question", "student", "answer"], *answers)
    for row, (problem, answer, status, words, secret) in zip(room.grade(), CASES, strict=True):
        assert list(row) == ["student", "question", "status", "points", "read_as", "feedback"]
        points = {"correct": 1, "partial": 0.5}.get(status, 0)
        assert (row["status"], row["points"]) == (status, points), (problem, answer)
        assert words in row["feedback"], (problem, answer)
        assert secret is None or secret not in row["feedback"], (problem, answer)


def test_the_teacher_sets_the_credit_and_what_is_revealed(room):
    room.ask('partial_credit = 0.1\nreveal = "answer"', a="pell(7)", b="pell(7)")
    room.append('points = 3\nreveal = "nothing"')
    room.collect(["student", "a", "b"], ["s", "(127, 48)", "(127, 48)"], ["t", "", ""])
    a, b, blank_a, blank_b = room.grade()
    assert (a["points"], b["points"]) == (0.1, 0.3)
    assert "(8, 3)" in a["feedback"] and "(8, 3)" in blank_a["feedback"]
    assert (b["feedback"], blank_b["feedback"]) == ("Partly right.", "No answer.")


@pytest.mark.parametrize(("attempt", "points"), [("first", 0), ("last", 0.5), ("best", 1)])
@pytest.mark.parametrize("long", [False, True])
def test_which_attempt_counts(room, attempt, points, long):
    room.ask(f'attempt = "{attempt}"', q="gcd(12, 18)")
    header = ["student", "question", "answer"] if long else ["student", "q"]
    room.collect(header, *[["s", *["q"] * long, answer] for answer in (5, 6, 3)])
    assert [row["points"] for row in room.grade()] == [points]


def test_the_teacher_settles_an_answer(room):
    room.ask(q="gcd(12, 18)")
    for student in ("S", "absent"):
        room.append(
            f'[[mark]]\nstudent = "{student}"\nquestion = "q"\npoints = 1\nfeedback = "Seen."'
        )
    room.collect(["student", "q"], ["s", "on paper"], ["t", "on paper"])
    settled, waiting = room.grade()
    assert (settled["points"], settled["feedback"]) == (1, "Marked by the teacher. Seen.")
    assert waiting["status"] == "review"
    assert '"absent" was not used' in room.notes


VALUES = [
    ("gcd({n}^2, 0)", "1+2", "9", "correct"),
    ("gcd({n}^2, 0)", "-3", "9", "correct"),
    ("gcd(2{n}, 0)", "3", "6", "correct"),
    ("gcd(2,{n})", "100", "2", "correct"),
    ("factor(x^{n} - 1)", "2", "(x-1)(x+1)", "correct"),
    ("factor({n})", "x^2 - 4", "(x-2)(x+2)", "correct"),
    ("factor(x^2 + 1) over GF({n})", "5", "(x+2)(x+3)", "correct"),
    ("gcd({n}, 18)", "12, 1", "1", "review"),
    ("gcd({n}, 18)", "12), (1", "1", "review"),
    ("gcd({n}, 18)", "0) * (1", "18", "review"),
    ("factor({n})", "ideal(2)", "2", "review"),
    ("gcd({n}, 18)", "", "6", "review"),
    ("gcd({n}, 18)", "", "", "blank"),
    ("gcd({n}, 18)", "1.200", "6", "review"),
    ("gcd({n}, 18)", "1 200", "6", "correct"),
    ("gcd({n}, 18)", "1200.0", "6", "correct"),
    ("gcd({n}, 18)", "１２", "6", "correct"),
    ("gcd({n}, 18)", "n/a", "6", "review"),
    ("gcd({n}, 18)", "1.2E+17", "6", "review"),
    ("gcd({n}, 17)", "123456789012345000", "17", "review"),
    ("divide(7, {n})", "0", "(0, 7)", "review"),
]


def test_a_students_own_value_stays_a_value(room):
    room.ask(**{f"q{n}": case[0] for n, case in enumerate(VALUES)})
    rows = [["s", f"q{n}", value, answer] for n, (_, value, answer, _) in enumerate(VALUES)]
    sound = [["t", f"q{n}", 7, ""] for n in range(len(VALUES))]
    room.collect(["student", "question", "n", "answer"], *rows, *sound)
    for row, case in zip(room.grade(), VALUES, strict=False):
        assert (row["student"], row["status"]) == ("s", case[3]), case


def test_a_list_as_a_value(room):
    room.ask(q="crt({r}, [3, 5])")
    room.collect(["student", "r", "q"], ["s", "[2,3]", "8"])
    assert room.grade()[0]["read_as"] == "crt([2, 3], [3, 5]) = 8"


def test_each_different_answer_is_decided_once(room, monkeypatch):
    asked, check_rows = [], verdicts.check_rows
    monkeypatch.setattr(
        verdicts, "check_rows", lambda rows, **how: asked.extend(rows) or check_rows(rows, **how)
    )
    room.ask(q="gcd(12, 18)")
    room.collect(["student", "q"], *[[f"s{n}", 5 + n % 2] for n in range(20)])
    assert Counter(row["status"] for row in room.grade()) == {"correct": 10, "wrong": 10}
    assert len(asked) == 2


def test_a_vast_or_slow_answer_does_not_stall_the_rest(room):
    room.ask(q="isprime({n})")
    rows = [["a", 7, "yes"], ["slow", "10^3000 + 1027", "yes"], ["vast", 7, "9" * 10**6]]
    room.collect(["student", "n", "q"], *rows, ["b", 9, "yes"])
    marks = room.grade("--timeout", "2", "-o", room.out)
    assert [row["status"] for row in marks] == ["correct", "review", "review", "wrong"]
    assert (room.out / "report.html").stat().st_size < 50_000


def test_the_made_up_class_is_marked_as_plain_arithmetic_marks_it(room):
    room.assignment, room.sheet = write_class(room.folder, 20)
    marks = {(row["student"], row["question"]): row["status"] for row in room.grade()}
    assert len(marks) == 200
    room.out = room.folder
    header, *rows = room.table(room.sheet.name)
    for row in (dict(zip(header, row, strict=True)) for row in rows):
        a, b = int(row["a"]), int(row["b"])
        for question, right in (("gcd", math.gcd(a, b)), ("inverse", pow(a, -1, 10007))):
            assert (marks[row["email"], question] == "correct") == (row[question] == str(right))
        for question in header[5:]:
            assert (marks[row["email"], question] == "review") == (row[question] == "not sure")
