#!/usr/bin/env python3
"""Grades one PrairieLearn submission. PrairieLearn puts this file in /grade/tests."""

import csv
import json
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory


def grade(root: Path, work: Path) -> str:
    assignment = root / "tests" / "assignment.toml"
    text = assignment.read_text("utf-8-sig")
    ids = [str(question["id"]) for question in tomllib.loads(text)["question"]]
    data = json.loads((root / "data" / "data.json").read_text("utf-8"))
    values = {name: value for name, value in data["params"].items() if f"{{{name}}}" in text}
    with open(work / "answers.csv", "w", encoding="utf-8", errors="replace", newline="") as sheet:
        writer = csv.writer(sheet)
        writer.writerow(["student", "question", "answer", *values])
        for name in ids:
            writer.writerow(
                ["student", name, data["submitted_answers"].get(name), *values.values()]
            )
    command = [sys.executable, "-m", "ringcert", "grade", str(assignment), sheet.name]
    if subprocess.run([*command, "-o", str(work / "marks")], check=False).returncode:
        advice = "This could not be graded. Please tell your instructor."
        return json.dumps({"gradable": False, "format_errors": [advice]})
    return next(work.glob("marks/prairielearn/*/*")).read_text("utf-8")


if __name__ == "__main__":
    root = Path(__file__).resolve().parents[1]
    with TemporaryDirectory() as folder:
        results = grade(root, Path(folder))
    (root / "results").mkdir(exist_ok=True)
    (root / "results" / "results.json").write_text(results, "utf-8")
