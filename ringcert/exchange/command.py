"""What `ringcert import` and `ringcert export` share: files and exit statuses."""

import os
import sys
from collections.abc import Callable

from ringcert_verifier import Limits

from ..errors import InputError, Undecided
from ..files import open_text, write_text
from ..terminal import progress, warn
from .places import InvalidProof


def status_of(error: InputError | Undecided) -> int:
    return 1 if isinstance(error, InvalidProof) else 2 if isinstance(error, InputError) else 3


def convert(
    conversion: Callable[[str, Limits], str], source: str, output: str | None, limits: Limits
) -> int:
    """Convert one file, and return the exit status. Nothing is written unless it succeeds."""
    if (
        output
        and "-" not in (source, output)
        and os.path.isfile(source)
        and os.path.realpath(output) == os.path.realpath(source)
    ):
        raise InputError(f"{source}: the result would overwrite this input file")
    with open_text(source) as file:
        text = file.read(limits.bytes + 1)
    try:
        with progress("converting"):
            result = conversion(text, limits).rstrip("\n") + "\n"
    except (InputError, Undecided) as error:
        warn(f"ringcert: {'standard input' if source == '-' else source}: {error}")
        return status_of(error)
    if output is None or output == "-":
        sys.stdout.write(result)
    else:
        write_text(output, result)
    return 0
