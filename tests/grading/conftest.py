import csv
import io
import json
from concurrent.futures import Executor, Future
from pathlib import Path

import pytest

from ringcert.cli import main
from ringcert.engine import parallel
from ringcert.engine.workers import Crew


class AtOnce(Executor):
    def submit(self, work, *arguments):
        future = Future()
        future.set_result(work(*arguments))
        return future


class Classroom:
    """Writes an assignment and a sheet to a folder, and runs the command on them."""

    def __init__(self, folder: Path, capsys):
        self.folder, self._capsys = folder, capsys
        self.assignment, self.sheet = folder / "assignment.toml", folder / "responses.csv"
        self.out = folder / "out"

    def ask(self, top="", **problems):
        tables = [f'[[question]]\nid = "{q}"\nproblem = "{p}"\n' for q, p in problems.items()]
        self.assignment.write_text("\n".join([top, *tables]), encoding="utf-8")

    def append(self, toml):
        with self.assignment.open("a", encoding="utf-8") as file:
            file.write(toml + "\n")

    def collect(self, *rows):
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        self.sheet.write_bytes(text.getvalue().encode())

    def command(self, *words):
        """Only a time limit needs worker processes, which are slow to start."""
        with pytest.MonkeyPatch.context() as patch:
            if "--timeout" not in words:
                patch.setattr(Crew, "map", lambda _, work, items, timeout: list(map(work, items)))
                patch.setattr(parallel, "ThreadPoolExecutor", lambda jobs: AtOnce())
            status = main(list(map(str, words)))
        return status, *self._capsys.readouterr()

    def run(self, *options):
        return self.command("grade", self.assignment, self.sheet, *options)

    def write(self, name, *lines):
        (self.folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return self.folder / name

    def grade(self, *options):
        status, out, self.notes = self.run("--json", *options)
        assert status == 0, self.notes
        return [json.loads(line) for line in out.splitlines()]

    def refusal(self, *options):
        status, out, errors = self.run("-o", self.out, *options)
        assert (status, out) == (2, "")
        assert not self.out.exists()
        return errors

    def table(self, name):
        with (self.out / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))


@pytest.fixture
def room(tmp_path, capsys):
    return Classroom(tmp_path, capsys)
