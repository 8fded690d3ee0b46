"""Transcripts and doctests, as a target and its seeds."""

import re
from contextlib import suppress
from pathlib import Path

from ringcert.errors import Undecided, Unreadable
from ringcert.systems import read_output
from ringcert.systems.sessions import session_rows
from ringcert.systems.sessions.exchanges import plain
from ringcert.systems.sessions.styles import STYLES

RECORDED = Path(__file__).parents[1] / "systems/sessions"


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


def logs() -> list[str]:
    """Overlapping stretches of the recorded sessions, every other one with its colours."""
    found = []
    for path in sorted(RECORDED.glob("*.log")):
        lines = path.read_bytes().decode().split("\n")
        found += ["\n".join(lines[start : start + 24]) for start in range(0, len(lines), 12)]
    return [plain(text) if count % 2 else text for count, text in enumerate(found)]
