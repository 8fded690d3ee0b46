"""Closed streams, redirections, odd locales and a parent that is killed."""

import os
import select
import subprocess
import sys

import pytest

from ringcert.errors import InputError
from ringcert.files import replacing
from tests.commands.hard import HARD_PROBLEM


def shell(line, folder):
    return subprocess.run(line, shell=True, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize("closed", ["<&-", ">&-", "2>&-"])
def test_a_closed_stream_leaves_the_exit_status(tmp_path, closed):
    done = shell(f"ringcert check -c 'gcd(4, 6) = 2' {closed}", tmp_path)
    assert (done.returncode, "Traceback" in done.stderr) == (0, False)


@pytest.mark.parametrize("name", ["-", "/dev/stdout"])
def test_writing_to_standard_output_appends(tmp_path, name):
    (tmp_path / "log").write_text("earlier\n")
    shell(f"ringcert check -c 'gcd(4, 6) = 2' --junit {name} >> log", tmp_path)
    log = (tmp_path / "log").read_text()
    assert log.startswith("earlier\n")
    assert "</testsuite>" in log


def test_utf8_in_an_ascii_locale(tmp_path):
    locale = "LC_ALL=C PYTHONUTF8=0 PYTHONCOERCECLOCALE=0"
    assert shell(f"{locale} ringcert check -c 'factor(12) = 2² × 3'", tmp_path).returncode == 0


def test_a_read_only_file_is_not_replaced(tmp_path, monkeypatch):
    (tmp_path / "kept").touch()
    monkeypatch.setattr(os, "access", lambda *_: False)  # no mode would stop root
    with pytest.raises(InputError, match="read-only"), replacing(tmp_path / "kept"):
        pass


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
def test_a_busy_worker_dies_with_its_parent():
    program = (
        "import os, sys, ringcert; from ringcert.engine.workers import call;"
        "ringcert.prove('gcd(4, 6)'); print(call(os.getpid), flush=True);"
        "ringcert.prove(sys.argv[1])"
    )
    command = [sys.executable, "-c", program, HARD_PROBLEM]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as parent:
        worker = os.pidfd_open(int(parent.stdout.readline()))
        assert not select.select([worker], [], [], 0.5)[0]
        parent.kill()
    assert select.select([worker], [], [], 30)[0]
    os.close(worker)
