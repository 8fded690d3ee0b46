"""The command's first worker is a fork, and is held to all that any worker is."""

import os
import select
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.commands.hard import HARD_PROBLEM

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def child_of(process):
    for _ in range(3000):
        for stat in Path("/proc").glob("[0-9]*/stat"):
            try:
                if int(stat.read_text().rpartition(")")[2].split()[1]) == process.pid:
                    return int(stat.parent.name)
            except OSError:  # it has just ended
                continue
        time.sleep(0.01)
    raise AssertionError("no worker was started")


def printed_by(program):
    start = "import os, sys, threading\nfrom ringcert.engine.workers import call, fork_ahead\n"
    return subprocess.check_output([sys.executable, "-c", start + program], text=True).strip()


@pytest.mark.parametrize(
    ("sent", "status"), [(signal.SIGKILL, -9), (signal.SIGTERM, 143), (signal.SIGINT, 130)]
)
def test_it_does_not_outlive_the_command(sent, status):
    with subprocess.Popen(
        ["ringcert", "prove", HARD_PROBLEM],
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as command:
        worker = os.pidfd_open(child_of(command))
        assert not select.select([worker], [], [], 0.5)[0]
        command.send_signal(sent)
    assert command.returncode == status
    assert select.select([worker], [], [], 30)[0]
    os.close(worker)


def test_a_time_limit_stops_it():
    command = ["ringcert", "prove", HARD_PROBLEM, "--timeout", "0.3"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "out of time after 0.3 s" in done.stderr) == (3, True)


@pytest.mark.parametrize(("threads", "is_fork"), [(0, "True"), (1, "False")])
def test_there_is_no_fork_beside_a_thread(threads, is_fork):
    program = f"""
for _ in range({threads}): threading.Thread(target=threading.Event().wait, daemon=True).start()
sys.mark = True
with fork_ahead(): print(call(eval, "hasattr(__import__('sys'), 'mark')"))"""
    assert printed_by(program) == is_fork


def test_it_keeps_none_of_the_parents_files():
    program = """
ends = [*os.pipe(), os.dup2(1, 200)]
with fork_ahead():
    links = [f"/proc/self/fd/{end}" for end in (1, *ends)]
    held = [os.path.realpath(f"/proc/{call(os.getpid)}/fd/{end}") for end in (*range(12), 200)]
    print({os.path.basename(path) for path in held} & set(map(os.readlink, links)))"""
    assert printed_by(program) == "set()"


def test_one_that_is_never_wanted_is_stopped():
    program = """
with fork_ahead(): pass
try: os.waitpid(-1, os.WNOHANG)
except ChildProcessError: print("no children")"""
    assert printed_by(program) == "no children"
