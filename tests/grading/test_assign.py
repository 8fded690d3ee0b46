"""`assign`, and grading what it set."""

import csv
import html
import math
import re
from xml.etree import ElementTree

import pytest

from tests.grading.pages import SCRIPT, Page

WEEK = """
title = "Week 4"
seed = 4
[[question]]
id = "inverse"
text = "Find the inverse of {a} modulo {m}."
problem = "inverse({a}, {m})"
vary = { a = "5..40", m = [52, 55, 56, 63] }
where = "gcd({a}, {m}) = 1"
[[question]]
id = "gcd"
text = 'Find $\\gcd({a}, {b})$, which divides {b}^2.'
problem = "gcd({a}, {b})"
vary = { a = "100..999", b = ["-99..-10", "10..99"] }
"""
CLASS = [f"Student {n},s{n}@example.org" for n in range(1, 9)]
DETAILS = ["Last name", "First name", "Email address", "Status"]


def assign(room, toml=WEEK, students=CLASS, *options):
    room.assignment.write_text(toml, encoding="utf-8")
    room.roster = room.write("roster.csv", "Name,Email address", *students)
    room.set, room.numbers = room.folder / "set", room.folder / "set" / "numbers.csv"
    status, room.printed, errors = room.command(
        "assign", room.assignment, room.roster, "-o", room.set, *options
    )
    if status:
        assert (status, room.set.exists()) == (2, False)
        return errors
    with room.numbers.open(encoding="utf-8") as file:
        return {row.pop("student"): row for row in csv.DictReader(file)}


def question(problem, vary, **keys):
    lines = [f"{key} = '{value}'" for key, value in {"id": "q", "problem": problem, **keys}.items()]
    return "\n".join(["[[question]]", *lines, f"vary = {{ {vary} }}\n"])


def right_answers(row):
    a, m, c, b = (int(row[name]) for name in ("inverse.a", "m", "gcd.a", "b"))
    return [pow(a, -1, m), math.gcd(c, b)]


def test_numbers_are_in_range_and_on_each_sheet_and_the_key_is_right(room):
    numbers = assign(room)
    assert len({tuple(row.values()) for row in numbers.values()}) == len(CLASS)
    key = Page(room.set / "key.html")
    for n, (student, row) in enumerate(numbers.items(), 1):
        assert 5 <= int(row["inverse.a"]) <= 40 and 10 <= abs(int(row["b"])) <= 99
        sheet = Page(room.set / "sheets" / f"{student}.html")
        assert f"Find the inverse of {row['inverse.a']} modulo {row['m']}." in sheet.text
        assert re.findall(r"s\d@example.org", sheet.text) == [student]
        assert "msup" in sheet.tags and not sheet.links and "script" not in sheet.tags
        inverse, gcd = right_answers(row)
        assert re.search(rf"Student {n}\s+{inverse}§[\d.]+\s+{gcd}§", key.text)
    assert all(link[1:] in key.ids for link in key.links) and "li" in key.tags


def test_numbers_depend_on_the_seed_the_student_and_the_question_alone(room):
    first = assign(room)
    assert list(first["s1@example.org"].values()) == ["24", "55", "623", "-52"]  # in every release
    late = assign(room, WEEK + question("pell({d})", 'd = "2..3"'), ["Late,z@z.org", *CLASS[::-1]])
    assert {key: {name: late[key][name] for name in row} for key, row in first.items()} == first
    assert "differ" not in room.printed
    assert assign(room, WEEK.replace("seed = 4", "seed = 5")) != first
    assert "The numbers of 8 students differ" in room.printed
    assert not (room.set / "sheets" / "z@z.org.html").exists()


@pytest.mark.parametrize("size", [30, 400])
def test_a_rare_condition_is_met(room, size):
    toml = question("gcd({a}, 6)", f'a = "1..{size}"', where="29 | {a} and 1/({a} - 1) > 0")
    assert {int(row["a"]) % 29 for row in assign(room, toml).values()} == {0}


def test_a_condition_on_polynomials_and_their_field(room):
    vary, where = 'f = ["x^2 + 1", "x^2"], p = [3, 5]', "irreducible({f}) over GF({p})"
    numbers = assign(room, question("inverse(x, {f}) over GF({p})", vary, where=where))
    assert {tuple(row.values()) for row in numbers.values()} == {("x^2 + 1", "3")}


def test_a_relation_is_a_question_whose_answer_is_yes_or_no(room):
    numbers = assign(room, question("{n} is prime", "n = [7, 9]"))
    found = re.findall(r"Student \d\s+(\w+)§", Page(room.set / "key.html").text)
    assert found == ["true" if row["n"] == "7" else "false" for row in numbers.values()]


def test_ill_posed_variants_are_passed_over_and_none_is_pointed_out(room):
    numbers = assign(room, question("inverse(2, {m})", "m = [0, 0, 0, 4]"))
    assert {row["m"] for row in numbers.values()} == {"4"}
    assert "drawn again" in room.printed and "is `none` for 8 students" in room.printed


def test_a_question_may_use_the_numbers_of_another(room):
    toml = question("lcm({a}, {c})", "c = [7]", id="r") + question("gcd({a}, 6)", 'a = "10..99"')
    for student, row in assign(room, toml).items():
        text = Page(room.set / "sheets" / f"{student}.html").text
        assert f"lcm({row['a']},7)" in text and f"gcd({row['a']},6)" in text


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        (question("gcd({a}, 6)", 'a = "2..9"', where="gcd({a}, 11) = 11"), "none of the 8 choices"),
        (question("gcd({a}, 6)", 'a = "2..9"', where="gcd({a}, 11 = 1"), "expected"),
        (question("gcd({a}, 6)", 'a = "2..9"', where="gcd({z}, 2) = 1"), "{z} has no values"),
        (question("gcd({a}, {b})", 'a = "2..9"'), "{b} has no values"),
        (question("gcd({a}, 6)", 'a = "9..2"'), "is empty"),
        (question("gcd({a}, 6)", 'a = "2-9"'), "must be a range"),
        (question("gcd({a}, 6)", "a = []"), "must be a range"),
        (question("gcd({a}, 6)", "a = [1.5]"), "must be an integer"),
        (question("gcd({a}, 6)", 'a = ["1, 2"]'), "not a number or a polynomial"),
        (question("gcd({student}, 6)", "student = [1]"), "cannot be a name"),
        (question("gcd({a}, 6)", "a = [2]", text="Find it."), "does not show {a}"),
        (question("gcd({a}, 6)", "a = [2]", text=r"$\gdc({a})$"), r"\gdc is not known"),
        (question("gcd({a}, 6) = 2", "a = [2]"), "without its answer"),
        (question("divide(1, {a})", "a = [0]"), "no division by 0"),
    ],
)
def test_mistakes_are_named(room, toml, message):
    assert message in assign(room, toml)


def test_a_variant_that_is_not_solved_is_not_handed_out(room):
    toml = question("factor({n})", f"n = ['{(2**521 - 1) * (2**607 - 1)}']")
    assert "was not solved" in assign(room, toml, CLASS, "--timeout", "0.5")


def test_names_and_text_stay_text(room):
    text = rf"{SCRIPT} ]]> & {{a}} $\text{{<img src=x>}} \href{{//x.org}}{{y}}$ <b>x</b>"
    toml = f'title = "{SCRIPT}/\\u0001"\n' + question("gcd({a}, 6)", "a = [-4]", text="TEXT")
    students = [f"{SCRIPT},", "=1+1,", "../../x,"]
    numbers = assign(room, toml.replace("'TEXT'", f"'''{text}'''"), students)
    assert numbers == {key: {"a": "-4"} for key in (SCRIPT, "'=1+1", "../../x")}
    assert len(list(room.set.glob("sheets/*.html"))) == 3
    for page in map(Page, room.set.rglob("*.html")):
        assert not page.tags & {"script", "img"} and all(link[0] == "#" for link in page.links)
    quiz = ElementTree.parse(room.set / "moodle.xml")
    assert Page(quiz.findtext("question/questiontext/text")).tags == {"p"}
    assert "<" not in quiz.findtext("question/category/text")
    room.collect(["student", "q"], *[[line[:-1], 2] for line in students])
    assert {row["status"] for row in room.grade("--numbers", room.numbers)} == {"correct"}


def moodle_variants(room):
    """For each category, the summary that Moodle would export of each variant, and its answer."""
    categories = []
    for entry in ElementTree.parse(room.set / "moodle.xml").getroot():
        if entry.get("type") == "category":
            categories.append([])
        else:
            summary = html.unescape(re.sub("<[^>]*>", "", entry.findtext("questiontext/text")))
            a, b = map(int, re.findall(r"-?\d+", summary)[:2])
            categories[-1].append([summary, math.gcd(a, b) if "gcd" in summary else pow(a, -1, b)])
    return categories


@pytest.mark.parametrize("with_numbers", [True, False])
def test_moodle_may_give_anyone_any_variant_in_any_order(room, with_numbers):
    assign(room)
    inverses, gcds = moodle_variants(room)
    rows = [
        ["", "", f"s{n}@example.org", "Finished", *(a + b if n % 2 else b + a)]
        for n, (a, b) in enumerate(zip(inverses[::-1], gcds, strict=False), 1)
    ]
    room.collect([*DETAILS, "Question 1", "Response 1", "Question 2", "Response 2"], *rows)
    marks = room.grade(*["--numbers", room.numbers] * with_numbers)
    assert len(marks) > 10 and {row["status"] for row in marks} == {"correct"}


def test_variants_with_another_wording_are_not_marked_wrong(room):
    assign(room, question("inverse({a}, 101)", 'a = "2..50"'))
    rows = [["", "", f"s{n}@example.org", "Finished", f"Invert {n}00", 0] for n in (1, 2)]
    room.collect([*DETAILS, "Question 1", "Response 1"], *rows)
    assert [row["status"] for row in room.grade("--numbers", room.numbers)] == ["review"] * 2


def test_numbers_may_be_listed_by_username_or_be_none_at_all(room):
    room.ask(q="gcd({n}, 18)")
    room.collect(["name", "username", "q"], ["Student One", "sone", 6])
    assert room.grade("--numbers", room.write("n.csv", "student,n", "sone,12"))[0]["points"] == 1
    assign(room, question("gcd(12, 18)", ""))
    assert room.grade("--numbers", room.numbers)[0]["points"] == 1


def test_variants_that_the_export_hides_are_pointed_out(room):
    assign(room)
    rows = [["", "", f"s{n}@example.org", "Finished", 1000, 1000] for n in range(1, 5)]
    room.collect([*DETAILS, "Response 1", "Response 2"], *rows)
    assert "add --numbers" in room.refusal()
    room.grade("--numbers", room.numbers)
    assert "If Moodle drew the variants" in room.notes


def test_a_roster_joins_the_numbers_to_an_export_without_addresses(room):
    first, second = map(right_answers, list(assign(room).values())[:2])
    room.collect(
        ["name", "id", "1: a", "1.0", "2: b", "1.0"],
        ["2, Student", 502, second[0], 0, second[1], 0],
        ["Student 1", 501, first[0], 0, first[1], 0],
        ["Visitor", 509, 1, 0, "", 0],
    )
    assert "a --roster that has both" in room.refusal("--numbers", room.numbers)
    marks = room.grade("--numbers", room.numbers, "--roster", room.roster, "-o", room.out)
    assert "".join(row["status"][0] for row in marks) == "cccc" + "bb" * 6 + "rb"
    assert 'Not on the roster: "509"' in room.notes and 'nothing: "s3@example.org"' in room.notes
    assert room.table("canvas-import.csv")[1] == ["Student 1", "501", "s1@example.org", "", "2"]
    assert len(room.table("moodle-import.csv")) == 1 + len(CLASS)
    assert "Find the inverse of {" not in Page(room.out / "feedback" / "s8@example.org.html").text
