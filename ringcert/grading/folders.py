"""An output folder. A list of what was written lets the next run remove what is out of date."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ..errors import InputError
from ..files import read_text


class Contents(NamedTuple):
    """What a command keeps in its folder. Only the files that fit `passing` are ever removed."""

    record: str
    files: tuple[str, ...]
    folders: tuple[str, ...]
    passing: re.Pattern[str]

    def check(self, folder: Path, inputs: Iterable[str]) -> None:
        """Refuse before the work, if it could not be saved or would destroy its own input."""
        nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        if not nearest.is_dir():
            raise InputError(f"{nearest}: this is a file, and -o needs a folder")
        for name in (self.record, *self.files):
            if (folder / name).is_dir():
                raise InputError(f"{folder / name}: this is a folder, and a file must go there")
        for name in self.folders:
            if (folder / name).is_file():
                raise InputError(f"{folder / name}: this is a file, and a folder must go there")
        targets = {os.path.realpath(folder / name) for name in self.files}
        for path in inputs:
            if os.path.realpath(path) in targets:
                raise InputError(
                    f"{path}: the results would overwrite this file; choose another folder"
                )

    def recorded(self, folder: Path) -> list[str]:
        return read_text(folder / self.record).split() if (folder / self.record).is_file() else []

    def write(self, folder: Path, files: Mapping[str, str], remarks: Iterable[str] = ()) -> None:
        """Earlier results are touched only once all the new ones are on the disk."""
        folder.mkdir(parents=True, exist_ok=True)
        files = {self.record: "\n".join([*files, *remarks]), **files}
        with TemporaryDirectory(dir=folder, prefix=".draft-") as draft:
            for parent in {os.path.dirname(path) for path in files}:
                os.makedirs(os.path.join(draft, parent), exist_ok=True)
            for path, text in files.items():
                with open(os.path.join(draft, path), "wb") as file:
                    file.write(text.encode(errors="backslashreplace"))
            _remove(folder, filter(self.passing.fullmatch, self.recorded(folder)))
            _move_contents(Path(draft), folder)


def _remove(folder: Path, names: Iterable[str]) -> None:
    paths = [os.path.join(folder, name) for name in names]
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
