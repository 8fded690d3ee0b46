import csv
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

import ringcert
from tests.grading.pages import SCRIPT, Page

EXAMPLES = Path(__file__).parents[2] / "examples" / "classroom"


@pytest.fixture
def graded(room):
    room.ask('title = "Quiz 1"', gcd="gcd(12, 18)", pell="pell(7)")
    room.append("points = 3")
    room.collect(
        ["name", "id", "section", "email", "gcd", "pell"],
        ["Student 1", "501", "A", "One@Example.org", "6", "(127, 48)"],
        ["Student 2", "502", "B", "two@example.org", "5", "on paper"],
    )
    room.rows = room.grade("-o", room.out)
    return room


def results(room, system, student):
    return json.loads((room.out / system / student / "results.json").read_text())


def test_gradebooks(graded):
    header, one, two = graded.table("moodle-import.csv")
    assert header == ["Email address", "Grade", "Feedback"]
    assert [one[:2], two[:2]] == [["One@Example.org", "2.5"], ["two@example.org", "0"]]
    assert "pell (1.5/3): Partly right" in one[2] and "pell (?/3): Awaiting review" in two[2]
    assert graded.table("canvas-import.csv") == [
        ["Student", "ID", "SIS Login ID", "Section", "Quiz 1"],
        ["Student 1", "501", "One@Example.org", "A", "2.5"],
        ["Student 2", "502", "two@example.org", "B", "0"],
    ]
    assert graded.table("grades.csv")[2] == ["two@example.org", "Student 2", "0", "", "0", "1"]


@pytest.mark.parametrize(
    ("sheet", "moodle", "canvas", "left_out"),
    [
        (
            "name,email|Student One,a@example.org|Student Two,",
            "Email address|a@example.org",
            "Student,ID,SIS Login ID,Section|Student One,,a@example.org,|Student Two,,,",
            '1 student with no email address: "Student Two"',
        ),
        (
            "name|Student 1|One",
            "ID number",
            "Student,ID,Section|Student 1,,|One,,",
            "2 students with no email address or ID number",
        ),
        (
            "name,student number|Student One,77|Student Two,",
            "ID number|77",
            "Student,ID,SIS User ID,SIS Login ID,Section|Student One,,77,,|Student Two,,,,",
            '1 student with no ID number: "Student Two"',
        ),
        (
            "name,username|Student One,sone",
            "ID number|sone",
            "Student,ID,SIS Login ID,Section|Student One,,sone,",
            None,
        ),
        (
            "student|s1234",
            "ID number|s1234",
            "Student,ID,SIS User ID,SIS Login ID,Section|s1234,,s1234,,",
            None,
        ),
    ],
)
def test_a_name_never_stands_in_a_key_column(room, sheet, moodle, canvas, left_out):
    room.ask(q="gcd(12, 18)")
    header, *rows = [line.split(",") for line in sheet.split("|")]
    room.collect([*header, "q"], *[[*row, 6] for row in rows])
    room.grade("-o", room.out)
    assert "|".join(row[0] for row in room.table("moodle-import.csv")) == moodle
    assert "|".join(",".join(row[:-1]) for row in room.table("canvas-import.csv")) == canvas
    assert left_out in room.notes if left_out else "leaves out" not in room.notes


def test_prairielearn_is_left_to_do_its_own_escaping(room):
    room.ask(**{"a<b": "gcd(12, 18)"})
    room.collect(["student", "a<b"], ["s", "on paper"])
    room.grade("-o", room.out)
    assert results(room, "prairielearn", "s")["format_errors"][0].startswith("a<b: ")


def test_gradescope(graded):
    found = results(graded, "gradescope", "One@Example.org")
    assert (found["score"], found["output_format"]) == (2.5, "text")
    tests = [(t["name"], t["score"], t["max_score"], t["status"]) for t in found["tests"]]
    assert tests == [("gcd", 1, 1, "passed"), ("pell", 1.5, 3, "failed")]
    assert "square of a smaller solution" in found["tests"][1]["output"]


def test_prairielearn(graded):
    found = results(graded, "prairielearn", "One@Example.org")
    assert (found["gradable"], found["score"]) == (True, 2.5 / 4)
    assert [(t["points"], t["max_points"]) for t in found["tests"]] == [(1, 1), (1.5, 3)]
    waiting = results(graded, "prairielearn", "two@example.org")
    assert waiting["gradable"] is False
    assert [error[:5] for error in waiting["format_errors"]] == ["pell:"]


def test_a_certificate_stands_behind_each_decided_answer(graded):
    for row in graded.rows:
        path = graded.out / "certificates" / row["student"] / f"{row['question']}.json"
        assert path.exists() == (row["status"] != "review")
        if path.exists():
            denial = "" if row["status"] == "correct" else "it is false that "
            assert ringcert.verify(path.read_text()).statement == denial + row["read_as"]


def test_grading_again_removes_only_our_own_old_files(graded):
    mine = graded.out / "certificates" / "two@example.org" / "mine.json"
    mine.write_text("{}")
    graded.collect(["email", "gcd", "pell"], ["two@example.org", "", "(8, 3)"])
    graded.grade("-o", graded.out)
    left = {path.relative_to(graded.out).as_posix() for path in graded.out.rglob("*.json")}
    assert left == {
        "certificates/two@example.org/mine.json",
        "certificates/two@example.org/pell.json",
        "gradescope/two@example.org/results.json",
        "prairielearn/two@example.org/results.json",
    }


def test_the_results_never_replace_the_responses(graded):
    graded.sheet = graded.sheet.rename(graded.folder / "grades.csv")
    before = graded.sheet.read_bytes()
    for folder, message in ((graded.folder, "would overwrite"), (graded.sheet, "needs a folder")):
        status, _, errors = graded.run("-o", folder)
        assert (status, message in errors) == (2, True)
    assert graded.sheet.read_bytes() == before


def test_students_text_stays_text(room):
    names = ["../../x", "=1+1", "@a", "a;=1+1", "CON", "é", "e", "x" * 300, "a\x1b[2Jb", SCRIPT]
    room.ask(q="gcd(12, 18)", r="gcd(12, 18)")
    room.collect(["student", "q", "r"], *[[name, "6", name] for name in names])
    status, printed, _ = room.run("-o", room.out)
    assert status == 0 and "\x1b" not in printed + room.run()[1]
    assert len(list(room.out.glob("certificates/*/q.json"))) == len(names)
    assert {path.name for path in room.folder.iterdir()} == {
        "assignment.toml",
        "responses.csv",
        "out",
    }
    for table in room.out.glob("*.csv"):
        for separator in ",;":
            rows = csv.reader(table.read_text("utf-8-sig").splitlines(), delimiter=separator)
            assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert not any("<" in row[2] for row in room.table("moodle-import.csv"))
    page = Page((room.out / "report.html").read_text("utf-8"))
    assert SCRIPT in page.text and not page.tags & {"script", "img"}


def test_the_report_in_chromium(room):
    chromium = shutil.which("chromium") or pytest.skip("needs chromium")
    room.assignment, room.sheet = EXAMPLES / "assignment.toml", EXAMPLES / "responses.csv"
    room.grade("-o", room.out)
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    command = [chromium, *flags, f"--user-data-dir={room.folder / 'profile'}"]
    shown = subprocess.run(
        [*command, (room.out / "report.html").as_uri()],
        capture_output=True,
        timeout=120,
        check=True,
    )
    page = Page(shown.stdout.decode())
    assert page.sections == ["review", "questions", "mistakes", "students", "sheet"]
    assert page.charts[0] == "7 correct, 4 partial, 0 wrong, 0 blank, 1 review"
    assert page.text.index("on my paper") < page.text.index("Results per question")
    assert "(x²-4)(x²+4)" in page.text and "3 students" in page.text
    assert len(page.links) > 50
    for link in page.links:
        assert link[1:] in page.ids if link[0] == "#" else (room.out / link).is_file()
