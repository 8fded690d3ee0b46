"""The roster and the numbers file."""

import pytest

A, B = "a@example.org", "b@example.org"


@pytest.fixture(autouse=True)
def one_answer(room):
    room.ask(q="gcd(12, 18)")
    room.collect(["name", "email", "q"], ["Student One", A.upper(), 6])


@pytest.mark.parametrize(
    ("lines", "keys"),
    [
        ([A, B], [A, B]),
        (["Email address", B, A, A], [B, A]),
        (["First name,Last name,Email", f"X,Y,{A}", f"Z,Y,{B}", "Total,2,"], [A, B]),
        (["Name", "One, Student", "A Student With Many Names"], None),
        (["Class 4", "", "Vorname;Nachname;E-Mail-Adresse", f"X;Y;{A}", f"Z;Y;{B}"], [A, B]),
        (
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)",
                "    Points Possible,,,,,2",
                '"One, Student",501,x1,sone,A,',
                '"Two, Student",502,x2,stwo,A,',
                '"Student, Test",599,,0f3a,A,',
            ],
            ["501", "502"],
        ),
    ],
)
def test_shapes_of_roster(room, lines, keys):
    marks = room.grade("--roster", room.write("roster.csv", *lines))
    assert [row["student"] for row in marks] == (keys or lines[1:])
    assert sorted(row["status"] for row in marks) == ["blank", "correct"]


@pytest.mark.parametrize(
    ("listed", "answering"),
    [
        (f"Student Two,{B},", "Student Two,other@example.org,"),  # the addresses differ
        ("Student Two,,7", "Someone Else,,7"),  # the number is another system's
        ("Student Two,,7\nStudent Two,,8", "Student Two,,"),  # it could be either
    ],
)
def test_a_doubtful_match_is_no_match(room, listed, answering):
    header = "name,email,student number"
    room.write(room.sheet.name, f"{header},q", f"One,{A},,6", f"{answering},6")
    marks = room.grade("--roster", room.write("roster.csv", header, f"One,{A},", listed))
    assert [row["status"] for row in marks[:2] + marks[-1:]] == ["correct", "blank", "correct"]
    assert len({row["student"] for row in marks}) == len(marks) and "Not on the" in room.notes


@pytest.mark.parametrize(
    ("option", "lines", "message"),
    [
        ("--roster", ["Student One", "Student Two"], "no header row"),
        ("--roster", ["name,email"], "no students below"),
        ("--roster", ["email", B], "none of the students who answered"),
        ("--roster", ["name,email", f"One, Student,{A}"], "row 2: there are more cells"),
        ("--numbers", ["student,m", f"{A},4"], "no column is headed by a {name}"),
        ("--numbers", ["who,n", f"{A},4"], "no column names the student"),
        ("--numbers", ["student,n", f"{A},4", f"{A},5"], "row 3: "),
        ("--numbers", ["student,n", f"{A},4", ",5"], "row 3"),
        ("--numbers", ["student,n,n", f"{A},4,5"], "several columns"),
    ],
)
def test_a_list_that_cannot_be_used(room, option, lines, message):
    if option == "--numbers":
        room.ask(q="gcd({n}, 18)")
    assert message in room.refusal(option, room.write("list.csv", *lines))


def test_names_that_differ_in_case_or_look_like_headers(room):
    room.ask(q="crt([{a}, {A}], {id})")
    numbers = room.write("numbers.csv", "id;A;student;a", f"[5, 7];6;{A};1")
    assert room.grade("--numbers", numbers)[0]["read_as"] == "crt([1, 6], [5, 7]) = 6"
