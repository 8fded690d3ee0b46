"""`python -m tests.systems.record SYSTEM [PROGRAM]` types sessions/SYSTEM.in at the real program.

What a terminal would have shown, with its colours and carriage returns, goes to SYSTEM.log.
"""

import os
import re
import select
import subprocess
import sys
from pathlib import Path

SESSIONS = Path(__file__).with_name("sessions")
PROGRAMS = {
    "pari": (["gp", "-f", "-D", "colors=darkbg", "-D", "breakloop=0"], r"\? \S*$"),
    "maxima": (["maxima"], r"\(%i\d+\) $"),
    "gap": (["gap", "-b", "-r", "-T"], r"gap> \S*$"),
    "sympy": ([sys.executable, "-q"], r">>> $"),
    "sage": (["sage", "--simple-prompt"], r"sage: $"),
}


def reply(terminal, prompt):
    """All that is printed until the program has prompted and fallen silent."""
    text = b""
    while select.select([terminal], [], [], 0.3)[0] or not re.search(prompt.encode(), text[-80:]):
        text += os.read(terminal, 4096)
    return text


def recorded(words, prompt, commands):
    near, far = os.openpty()
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "80"}
    with subprocess.Popen(words, stdin=far, stdout=far, stderr=far, env=environment) as program:
        log = reply(near, prompt)
        for command in commands:
            os.write(near, command.encode() + b"\n")
            log += reply(near, prompt)
        program.kill()
    return re.sub(rb"/[\w./-]*/site-packages/", b"", log)


if __name__ == "__main__":
    system, *program = sys.argv[1:]
    words, prompt = PROGRAMS[system]
    commands = (SESSIONS / f"{system}.in").read_text().splitlines()
    log = recorded([*(program or words[:1]), *words[1:]], prompt, commands)
    (SESSIONS / f"{system}.log").write_bytes(log)
