"""The teachers' guide from a roster to a gradebook, and the graders in their platforms' layouts."""

import json
import os
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.conftest import ROOT
from tests.test_guides import commands

EXAMPLES = ROOT / "examples"


def test_the_guide_leads_from_a_roster_to_a_gradebook(room, monkeypatch):
    shutil.copytree(EXAMPLES, room.folder / "examples")
    monkeypatch.chdir(room.folder)
    for command, _ in commands(ROOT / "docs" / "teachers.md"):
        program, *words = shlex.split(command.replace("\\\n", ""))
        assert (program, room.command(*words)[0]) == ("ringcert", 0)
    room.out = room.folder / "week"
    header, *rows = room.table("moodle-import.csv")
    assert header == ["Email address", "Grade", "Feedback"]
    totals = [5, 2.5, 5, 3, 3, 3, 2.5, 3, 5, 4.5, 3, 0]
    assert [row[:2] for row in rows] == [
        [f"student{n}@example.org", str(total)] for n, total in enumerate(totals, 1)
    ]


def run_grader(entry, root):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run([entry], env=os.environ | {"PATH": path}, check=True, timeout=120)
    return json.loads((root / "results" / "results.json").read_text())


@pytest.fixture
def autograder(tmp_path):
    shutil.copytree(EXAMPLES / "gradescope", tmp_path / "source")
    shutil.copy(tmp_path / "source" / "run_autograder", tmp_path)
    (tmp_path / "submission").mkdir()
    users = {"users": [{"email": "b@example.org", "id": 2, "name": "Student Two"}]}
    (tmp_path / "submission_metadata.json").write_text(json.dumps(users))
    return tmp_path


def test_gradescope(autograder):
    assert "Submit one" in run_grader(autograder / "run_autograder", autograder)["output"]
    with (autograder / "source" / "assignment.toml").open("a") as file:
        file.write('[[question]]\nid = "inverse"\nproblem = "inverse({a}, 26)"\n')
    numbers = "student,a\na@example.org,3\nb@example.org,7\n"
    (autograder / "source" / "numbers.csv").write_text(numbers)
    divisions = "39 = 1*25 + 14\n25 = 1*14 + 11\n14 = 1*11 + 3\n11 = 3*3 + 2\n3 = 1*2 + 1\n2 = 2*1"
    answers = f"GCD: -21\neuclid:\n{divisions}\nlcm: 4\n\ninverse : 15\n"
    (autograder / "submission" / "mine.txt").write_text(answers, encoding="utf-16")
    results = run_grader(autograder / "run_autograder", autograder)
    assert (results["score"], [test["score"] for test in results["tests"]]) == (3.5, [0.5, 2, 1])
    assert "positive" in results["tests"][0]["output"] and results["output"].endswith("\nlcm: 4")


@pytest.mark.parametrize("is_readable", [True, False])
def test_prairielearn(tmp_path, is_readable):
    question = EXAMPLES / "prairielearn"
    shutil.copytree(question / "tests", tmp_path / "tests")
    data = {"params": {}}
    runpy.run_path(question / "server.py")["generate"](data)
    inverse = pow(data["params"]["a"], -1, data["params"]["m"])
    data["submitted_answers"] = {"inverse": str(inverse), "bezout": "0, 0" if is_readable else "<"}
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "data.json").write_text(json.dumps(data))
    options = json.loads((question / "info.json").read_text("utf-8"))["externalGradingOptions"]
    results = run_grader(tmp_path / Path(options["entrypoint"]).relative_to("/grade"), tmp_path)
    assert (results["gradable"], results["score"]) == (is_readable, 0.5)
    assert ("format_errors" in results) != is_readable
    page = (question / "question.html").read_text()
    assert all(f'answers-name="{test["name"]}"' in page for test in results["tests"])
