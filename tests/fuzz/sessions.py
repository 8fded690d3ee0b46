"""Transcripts and doctests, as a target."""

import re
from contextlib import suppress

from ringcert.errors import Undecided, Unreadable
from ringcert.systems import read_output
from ringcert.systems.sessions import session_rows
from ringcert.systems.sessions.styles import STYLES


def sessions(data: bytes) -> str:
    """A log, read as each system's. Every claim in it is read, or refused with a cause."""
    lines = re.findall(r"[^\r\n]*(?:\r\n?|\n|$)", data.decode(errors="replace"))
    outcome = "nothing"
    for system in STYLES:
        for row in session_rows(enumerate(lines, 1), system):
            if not 0 < row.line <= len(lines):
                raise AssertionError(f"there is no line {row.line}")
            with suppress(Unreadable, Undecided):
                if row.problem and read_output(system, row.problem, row.answer, row.convention):
                    outcome = "read"
    return outcome
