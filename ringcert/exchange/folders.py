"""Importing many proofs into one folder, on all cores."""

import os
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from ringcert_verifier import Limits

from ..engine.parallel import cores, ordered_map
from ..engine.workers import Lost
from ..errors import InputError, Undecided
from ..files import files_in, read_text, write_text
from ..terminal import one_line, progress, warn
from .command import status_of
from .importing import UnknownFormat, import_certificate

_ALONE = 1 << 30  # a proof may take minutes, so none waits behind another in a worker


def _sources(paths: Iterable[str]) -> Iterator[str]:
    for path in paths:
        yield from files_in(path) if os.path.isdir(path) else [path]


def _targets(sources: list[str], folder: str) -> Iterator[str]:
    """Each is named for its source. None is that of another, or is itself a source."""
    taken = {os.path.realpath(source).lower() for source in sources}
    for source in sources:
        stem, number = os.path.join(folder, Path(source).stem), 1
        target = f"{stem}.json"
        while os.path.realpath(target).lower() in taken:
            target = f"{stem}-{(number := number + 1)}.json"
        taken.add(os.path.realpath(target).lower())
        yield target


def _import(paths: tuple[str, str], limits: Limits) -> InputError | Undecided | None:
    source, target = paths
    try:
        write_text(target, import_certificate(read_text(source, limits.bytes), limits) + "\n")
    except (InputError, Undecided) as error:
        return error
    except OSError as error:
        return InputError(error.strerror or str(error))
    return None


def import_into(paths: list[str], folder: str, limits: Limits, jobs: int | None) -> int:
    """Import each file, and each proof in a folder. Return the worst exit status."""
    if "-" in paths:
        raise InputError("standard input has no name to give its certificate; import it by itself")
    if os.path.exists(folder) and not os.path.isdir(folder):
        raise InputError(f"{folder}: this is a file, and several certificates need a folder")
    sources, statuses = list(dict.fromkeys(_sources(paths))), []
    pairs = zip(sources, _targets(sources, folder), strict=True)
    work = partial(_import, limits=limits)
    with progress("importing") as advance:
        for (source, target), fault in ordered_map(
            work, pairs, lambda pair: _ALONE, jobs=jobs or cores()
        ):
            advance()
            error = Undecided(fault.reason) if isinstance(fault, Lost) else fault
            if error is None:
                print(one_line(f"{source}: imported as {target}"), flush=True)
                statuses.append(0)
            elif source in paths or not isinstance(error, UnknownFormat):
                warn(f"ringcert: {source}: {str(error).removeprefix(f'{source}: ')}")
                statuses.append(status_of(error))
    if not statuses:
        raise InputError("there was nothing to import")
    return min(filter(None, statuses), default=0)
