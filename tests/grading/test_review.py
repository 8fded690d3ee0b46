"""review.csv, and the feedback pages."""

import csv

import pytest

from tests.grading.pages import SCRIPT, Page

ROWS = [["s", 12, "six"], ["t", 12, "six"], ["u", 27, "six"], ["v", 12, "04-Mar"], ["w", 12, "6"]]


@pytest.fixture(autouse=True)
def graded(room):
    room.ask(q="gcd({n}, 18)")
    room.append("points = 2")
    room.collect(["student", "n", "q"], *ROWS)
    room.grade("-o", room.out)
    room.review = room.out / "review.csv"


def edit(room, *changes, separator=","):
    header, *rows = room.table("review.csv")
    with room.review.open("w", encoding="cp1252", newline="") as file:
        writer = csv.DictWriter(file, [*header, "my notes"], delimiter=separator)
        writer.writeheader()
        for row, change in zip(rows, [*changes, {}, {}, {}], strict=False):
            writer.writerow(dict(zip(header, row, strict=True)) | change)


def test_each_different_answer_is_listed_once_with_a_right_one(room):
    header, *rows = room.table("review.csv")
    assert [[*row[1:4], row[header.index("students")]] for row in rows] == [
        ["gcd(12, 18)", "six", "6", "s, t"],
        ["gcd(27, 18)", "six", "9", "u"],
        ["gcd(12, 18)", "04-Mar", "6", "v"],
    ]


@pytest.mark.parametrize(("separator", "half"), [(",", "5.0E-01"), (";", "0,5")])
def test_readings_and_points_settle_the_answers(room, separator, half):
    points = {"points": half, "feedback": "Vu à l'oral.", "answer": "46085"}
    edit(room, {"read as": "6"}, {"read as": "6"}, points, separator=separator)
    edited = room.review.read_bytes()
    marks = room.grade("-o", room.out, "--review", room.review)
    assert [row["points"] for row in marks] == [2, 2, 0, 0.5, 2]
    assert (marks[2]["status"], marks[2]["read_as"]) == ("wrong", "gcd(27, 18) = 6")
    assert marks[3]["feedback"] == "Marked by the teacher. Vu à l'oral."
    assert (room.out / "certificates" / "s" / "q.json").exists()
    assert room.review.read_bytes() == edited


def test_grading_again_keeps_edits_and_adds_new_answers(room):
    edit(room, {"read as": "6"}, {"my notes": "ask"})
    before = room.table("review.csv")
    room.collect(["student", "n", "q"], *ROWS[:2], ["late", 12, "=1+x"])
    for _ in range(2):
        room.grade("-o", room.out)
        *kept, added = room.table("review.csv")
        assert (kept, added[2]) == (before, "'=1+x")
        assert "1 row of" in room.notes and "not used; add --review" in room.notes


def test_a_file_that_nobody_has_changed_is_replaced_and_a_strange_one_is_not(room):
    room.collect(["student", "n", "q"], ROWS[-1])
    room.grade("-o", room.out)
    assert len(room.table("review.csv")) == 1
    room.grade("--review", room.review)
    room.review.write_text("my own notes")
    room.grade("-o", room.out)
    assert room.review.read_text() == "my own notes" and "left as it is" in room.notes


def test_a_reading_that_cannot_be_read_or_has_no_answer(room):
    edit(room, {"read as": "six!"}, {"points": 1})
    room.collect(["student", "n", "q"], ROWS[0])
    assert "the teacher's reading" in room.grade("--review", room.review)[0]["feedback"]
    assert "No answer matches 1 edited row" in room.notes


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"points": "3"}, "worth only 2 points"),
        ({"points": "-1"}, "not a number from 0 up"),
        ({"points": "half"}, "not a number from 0 up"),
        ({"read as": "04-Mar"}, "a date"),
        ({"points": "1", "id": ""}, "not one that grade wrote"),
    ],
)
def test_a_mistake_in_the_review_names_its_row(room, change, message):
    edit(room, {}, change)
    status, _, errors = room.run("--review", room.review)
    assert status == 2 and "row 3: " in errors and message in errors


@pytest.mark.parametrize("reveal", ["nothing", "mistake", "answer"])
def test_a_feedback_page_shows_what_reveal_allows_and_nobody_else(room, reveal):
    room.ask(f'reveal = "{reveal}"', q="gcd({n}, 1071)", r="gcd(4, 6)")
    rows = [["Student One", 462, "d = 7", SCRIPT], ["Other", 5555, 8888, 9999]]
    room.collect(["student", "n", "q", "r"], *rows)
    room.grade("-o", room.out)
    page = Page(next(room.out.glob("feedback/student-one*")))
    text = page.text.partition("Student One")[2]
    assert all(words in text for words in ("gcd(462,1071)", "d = 7", "gcd(462, 1071) = 7", SCRIPT))
    assert ("not the greatest" in text) == (reveal != "nothing")
    assert ("21" in text) == ("li" in page.tags) == (reveal == "answer")
    assert not any(words in page.text for words in ("Other", "5555", "8888", "9999"))
    assert not page.links and not page.tags & {"script", "img"}


def test_the_report_groups_mistakes_by_kind(room):
    room.collect(["student", "n", "q"], ["s", 12, 2], ["t", 27, 3], ["u", 36, 9], ["v", 12, 5])
    room.grade("-o", room.out)
    text = Page(room.out / "report.html").text.partition("Mistakes, by kind")[2]
    assert text.index("not the greatest") < text.index("3 students") < text.index("1 student")
