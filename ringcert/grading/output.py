"""The output folder. A list of what was written lets the next run remove what is out of date."""

import json
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from ..errors import InputError
from ..files import read_text
from . import exports
from .filenames import file_names
from .marking import Grades
from .pages.report import render_report

REPORT = "report.html"
_TABLES = {
    "grades.csv": exports.gradebook,
    "moodle-import.csv": exports.moodle,
    "canvas-import.csv": exports.canvas,
}
_RESULTS = {"gradescope": exports.gradescope, "prairielearn": exports.prairielearn}
_WRITTEN = ".written"
_OF_A_STUDENT = re.compile(r"(certificates|gradescope|prairielearn)(/\w[\w@.+~-]*){2}\.json")


def check_folder(folder: Path, inputs: Iterable[str]) -> None:
    """Refuse before the work is done, if it could not be saved or would destroy its own input."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not nearest.is_dir():
        raise InputError(f"{nearest}: this is a file, and -o needs a folder")
    for name in (REPORT, _WRITTEN, *_TABLES):
        if (folder / name).is_dir():
            raise InputError(f"{folder / name}: this is a folder, and a file must go there")
    for name in ("certificates", *_RESULTS):
        if (folder / name).is_file():
            raise InputError(f"{folder / name}: this is a file, and a folder must go there")
    targets = {os.path.realpath(folder / name) for name in (REPORT, *_TABLES)}
    for path in inputs:
        if os.path.realpath(path) in targets:
            raise InputError(
                f"{path}: the results would overwrite this file; choose another folder"
            )


def write_folder(folder: Path, grades: Grades) -> None:
    """Earlier results are touched only once all the new ones are on the disk."""
    folder.mkdir(parents=True, exist_ok=True)
    files = _files(grades)
    with TemporaryDirectory(dir=folder, prefix=".draft-") as draft:
        for parent in {os.path.dirname(path) for path in files}:
            os.makedirs(os.path.join(draft, parent), exist_ok=True)
        for path, text in files.items():
            with open(os.path.join(draft, path), "wb") as file:
                file.write(text.encode(errors="backslashreplace"))
        _remove_earlier_results(folder)
        _move_contents(Path(draft), folder)


def _files(grades: Grades) -> dict[str, str]:
    students = file_names(student.key for student, _ in grades.papers)
    questions = file_names(question.id for question in grades.assignment.questions)
    files, certificates = {}, {}
    for paper in grades.papers:
        name = students[paper.student.key]
        for system, results in _RESULTS.items():
            files[f"{system}/{name}/results.json"] = json.dumps(results(paper)) + "\n"
        for mark in paper.marks:
            if mark.certificate:
                path = f"certificates/{name}/{questions[mark.question.id]}.json"
                certificates[paper.student.key, mark.question.id] = path
                files[path] = mark.certificate.rstrip("\n") + "\n"
    return {
        _WRITTEN: "\n".join(files),
        REPORT: render_report(grades, certificates),
        **{name: table(grades) for name, table in _TABLES.items()},
        **files,
    }


def _remove_earlier_results(folder: Path) -> None:
    listed = read_text(folder / _WRITTEN).split() if (folder / _WRITTEN).is_file() else []
    paths = [os.path.join(folder, path) for path in listed if _OF_A_STUDENT.fullmatch(path)]
    for path in paths:
        with suppress(FileNotFoundError):
            os.unlink(path)
    for parent in set(map(os.path.dirname, paths)):
        with suppress(OSError):  # it holds the teacher's own files
            os.rmdir(parent)


def _move_contents(source: Path, target: Path) -> None:
    for entry in sorted(source.iterdir()):  # the list of files goes first
        place = target / entry.name
        if entry.is_dir() and place.is_dir():
            _move_contents(entry, place)
        else:
            entry.replace(place)
