"""Two ways to start a child that calls `serve(*files)`, on these standard input and output."""

import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Protocol

_START = """import importlib, sys
module, files, *sys.path[:] = sys.argv[1:]
importlib.import_module(module).serve(*map(int, files.split()))"""
_FAILED = 2


class Process(Protocol):
    def poll(self) -> int | None: ...
    def wait(self) -> int: ...
    def kill(self) -> None: ...


def spawn(serve: Callable[..., None], stdin: int, stdout: int, files: Sequence[int]) -> Process:
    """A new interpreter."""
    import subprocess

    arguments = [serve.__module__, " ".join(map(str, files)), *filter(None, sys.path)]
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _START, *arguments],
        stdin=stdin,
        stdout=stdout,
        stderr=subprocess.DEVNULL,
        pass_fds=files,
    )


class Fork:
    """A copy of this process, with just the files that `spawn` would give it."""

    def __init__(
        self, serve: Callable[..., None], stdin: int, stdout: int, files: Sequence[int]
    ) -> None:
        self.status: int | None = None
        self.pid = os.fork()
        if self.pid == 0:
            try:
                for standard, file in enumerate([stdin, stdout, os.open(os.devnull, os.O_WRONLY)]):
                    os.dup2(file, standard)
                for file in set(map(int, os.listdir("/proc/self/fd"))) - {0, 1, 2, *files}:
                    with suppress(OSError):  # one of them was the listing's own
                        os.close(file)
                serve(*files)
            finally:
                os._exit(_FAILED)  # never back into the parent's code

    def _reap(self, options: int) -> None:
        if self.status is None:
            try:
                pid, status = os.waitpid(self.pid, options)
                self.status = os.waitstatus_to_exitcode(status) if pid else None
            except ChildProcessError:  # SIGCHLD is ignored, so the status is lost
                self.status = 0

    def poll(self) -> int | None:
        self._reap(os.WNOHANG)
        return self.status

    def wait(self) -> int:
        self._reap(0)
        return self.status or 0

    def kill(self) -> None:
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, signal.SIGKILL)
