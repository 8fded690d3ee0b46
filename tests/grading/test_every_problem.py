"""Each problem can be set on a sheet, and the key's answer to it earns full marks."""

import html
import json
import re
from xml.etree import ElementTree

from ringcert.problems import catalogue
from tests.grading.pages import Page


def problem_of(example):
    """What stands before the first equals sign outside brackets."""
    for equals in re.finditer(" = ", example):
        problem = example[: equals.start()]
        if problem.count("(") == problem.count(")"):
            ring = re.search(" over .*", example[equals.end() :])
            return problem + (ring[0] if ring else "")
    return example


def test_the_key_is_in_the_usual_form(room):
    rows = [*catalogue.records(), *catalogue.table("FUNCTIONS").values()]
    problems = list(dict.fromkeys(problem_of(row.example) for row in rows))
    tables = [
        f'[[question]]\nid = "q{n}"\nproblem = {json.dumps(problem, ensure_ascii=False)}'
        for n, problem in enumerate(problems)
    ]
    room.write(room.assignment.name, 'marking = "textbook"', *tables)
    roster, folder = room.write("roster.csv", "student", "s"), room.folder / "set"
    status, _, errors = room.command("assign", room.assignment, roster, "-o", folder)
    assert status == 0, errors
    key = Page(folder / "key.html").text.partition("Key\n")[2]
    assert key.count("Answer:") == len(problems)
    assert not re.search(r"[$\\^]|No solution could be written", key)

    notes = ElementTree.parse(folder / "moodle.xml").findall("question/graderinfo/text")
    answers = [html.unescape(Page(note.text).text).partition(": ")[2] for note in notes]
    room.collect(
        ["student", "question", "answer"], *[["s", f"q{n}", a] for n, a in enumerate(answers)]
    )
    marks = zip(problems, answers, room.grade(), strict=True)
    assert [(*case, row["feedback"]) for *case, row in marks if row["status"] != "correct"] == []
