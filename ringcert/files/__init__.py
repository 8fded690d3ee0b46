"""Reading users' text files in any usual encoding, and writing files whole or not at all."""

import codecs
import io
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from ..errors import InputError

PathLike = str | os.PathLike[str]

LOOK_AHEAD = 1 << 20  # how much of a file just opened can be seen, to tell its format

# Opened again by name, a stream that goes to a file would lose what the file already holds.
_STREAMS = {"-": 1, "/dev/stdout": 1, "/dev/stderr": 2}


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if not error.encoding.startswith("utf-8"):
        return "\ufffd", error.end
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error("ringcert-windows-1252", _as_windows_1252)


@contextmanager
def open_text(path: PathLike) -> Iterator[io.TextIOWrapper]:
    """A file, or standard input for "-", with its line ends kept.

    UTF-16 and UTF-32 are known by their mark or their zero bytes. Bytes that are not UTF-8 are
    read as Windows-1252, which is what Excel writes.
    """
    try:
        place = sys.stdin.fileno() if path == "-" else path
        file = open(place, "rb", LOOK_AHEAD, closefd=path != "-")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    assert isinstance(file, io.BufferedReader)
    encoding = json.detect_encoding(file.peek(4)[:4])
    with io.TextIOWrapper(file, encoding, "ringcert-windows-1252", newline="") as text:
        yield text


def files_in(folder: str) -> Iterator[str]:
    """The files in a folder and below it, in order, without the hidden ones."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (os.path.join(parent, name) for name in sorted(names) if not name.startswith("."))
        yield from filter(os.path.isfile, paths)


def read_text(path: PathLike, most: int = 64_000_000) -> str:
    """A whole file, with "\\n" for each line end."""
    with open_text(path) as file:
        text = file.read(most + 1)
    if len(text) > most:
        raise InputError(f"{path}: the file is longer than the limit of {most} characters")
    return text.replace("\r\n", "\n").replace("\r", "\n")


@contextmanager
def replacing(path: PathLike) -> Iterator[IO[Any]]:
    """A UTF-8 text file that takes the place of `path` only when it is complete."""
    target, stream = Path(os.path.realpath(path)), _STREAMS.get(os.fspath(path))
    direct = bool(stream) or (target.exists() and not target.is_file())  # it cannot be moved
    draft = Path(path) if direct else target.with_name(f".{target.name[:100]}.{os.getpid()}.tmp")
    if not direct and target.exists() and not os.access(target, os.W_OK):
        raise InputError(f"{path}: cannot write: the file is read-only")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        place = os.dup(stream) if stream else draft
        file = open(place, "w", encoding="utf-8", errors="backslashreplace", newline="")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"{path}: cannot write: {error.strerror}") from None
    try:
        with file:
            yield file
        if not direct:
            os.replace(draft, target)
    finally:
        if not direct:
            draft.unlink(missing_ok=True)


def write_text(path: PathLike, text: str) -> None:
    with replacing(path) as file:
        file.write(text)
