"""Grades one Gradescope submission: a text file in which each answer begins `ID:`."""

import csv
import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

_MOST_BYTES = 1_000_000
_LABEL = re.compile(r"\s*([^:]+?)\s*:(.*)")


def read_answers(text: str, ids: list[str]) -> tuple[dict[str, str], list[str]]:
    """The answers by id, and the lines that are part of none. An empty line ends an answer."""
    known = {name.casefold(): name for name in ids}
    answers, strays, current = dict.fromkeys(ids, ""), [], ""
    for line in text.splitlines():
        if label := _LABEL.fullmatch(line[:1000]):
            current = known.get(label[1].casefold(), "")
            line = line.partition(":")[2] if current else line
        if not line.strip():
            current = current if label else ""
        elif current:
            answers[current] += f"{line}\n"
        else:
            strays.append(line[:200])
    return answers, strays


def grade(root: Path, work: Path) -> dict[str, Any]:
    assignment, numbers = root / "source" / "assignment.toml", root / "source" / "numbers.csv"
    questions = tomllib.loads(assignment.read_text("utf-8-sig"))["question"]
    ids = [str(question["id"]) for question in questions]
    files = [p for p in (root / "submission").rglob("[!.]*.txt") if p.is_file()]
    if len(files) != 1 or files[0].stat().st_size > _MOST_BYTES:
        return {"score": 0, "output": f"Submit one short .txt file, with lines like `{ids[0]}: 6`."}
    data = files[0].read_bytes()
    answers, strays = read_answers(data.decode(json.detect_encoding(data), "replace"), ids)
    metadata = json.loads((root / "submission_metadata.json").read_text("utf-8"))
    address = next((user["email"] for user in metadata["users"]), "test@example.org")
    with open(work / "answers.csv", "w", encoding="utf-8", newline="") as sheet:
        rows = [[address, *pair] for pair in answers.items()]
        csv.writer(sheet).writerows([["email", "question", "answer"], *rows])
    command = [sys.executable, "-m", "ringcert", "grade", str(assignment), sheet.name]
    command += ["-o", str(work / "marks"), *["--numbers", str(numbers)] * numbers.exists()]
    if subprocess.run(command, check=False).returncode:  # only instructors see what it prints
        return {"score": 0, "output": "This could not be graded. Please tell your instructor."}
    results: dict[str, Any] = json.loads(next(work.glob("marks/gradescope/*/*")).read_text("utf-8"))
    if strays:
        advice = f"An answer begins with one of {', '.join(ids)}, and a colon. These were not read:"
        results["output"] = "\n".join([advice, *strays[:20]])
    return results


if __name__ == "__main__":
    root = Path(sys.argv[1])
    with TemporaryDirectory() as folder:
        results = grade(root, Path(folder))
    (root / "results").mkdir(exist_ok=True)
    (root / "results" / "results.json").write_text(json.dumps(results), "utf-8")
