"""Running functions in child processes, where a time limit or Ctrl-C can stop native code.

A child reads pickled tasks from its standard input and answers on its standard output. It is a
new interpreter, unless it comes from `fork_ahead`.
"""

import atexit
import faulthandler
import gc
import os
import pickle
import select
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any, ClassVar, NamedTuple, TypeVar

from ..errors import Undecided
from .processes import Fork, Process, spawn

T = TypeVar("T")

_TIMED_OUT = 1  # the status with which faulthandler exits
_LONGEST_TIMEOUT = 10_000_000
_GRACE = 0.02  # seconds
_OBJECTS_PER_COLLECTION = 20_000  # with Python's own 700, imports are slowed for nothing


class Lost(NamedTuple):
    """Stands for the result of an item that ran out of time, or whose process died."""

    reason: str


class _Raised(NamedTuple):
    error: Exception


def _apply(function: Callable[[Any], Any] | _Raised, item: Any) -> Any:
    if isinstance(function, _Raised):
        return function
    try:
        return function(item)
    except Exception as error:
        return _Raised(error)


def _die_with_parent(lifeline: int) -> None:
    """Only the parent holds the pipe's other end. When that closes, SIGIO ends even native code."""
    if sys.platform == "linux":
        import fcntl

        signal.signal(signal.SIGIO, signal.SIG_DFL)
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
        if select.select([lifeline], [], [], 0)[0]:
            os._exit(0)


class _Clock:
    """This process's time limit for one item, if it is a worker with one, and when that ends."""

    timeout: float | None = None
    deadline = 0.0
    log: IO[str]

    @classmethod
    def start(cls, seconds: float) -> None:
        cls.deadline = time.monotonic() + seconds
        faulthandler.dump_traceback_later(seconds, exit=True, file=cls.log)


def seconds_allowed() -> float | None:
    return _Clock.timeout


@contextmanager
def off_the_clock() -> Iterator[None]:
    """Work that does not count against the time limit."""
    timeout, left = _Clock.timeout, _Clock.deadline - time.monotonic()
    if timeout is not None:
        faulthandler.cancel_dump_traceback_later()
    _Clock.timeout = None
    try:
        yield
    finally:
        _Clock.timeout = timeout
        if timeout is not None:
            _Clock.start(max(left, _GRACE))


def _watched(groups: Iterable[T], timeout: float | None, log: IO[str]) -> Iterator[T]:
    """Exit if the caller spends too long on one group, even in native code.

    The watchdog is a C thread. Starting one costs as much as a small claim, so quick groups share.
    """
    stale, _Clock.timeout, _Clock.log = 0.0, timeout, log
    for group in groups:
        if timeout is not None and time.monotonic() > stale:
            _Clock.start(timeout + _GRACE)
            stale = time.monotonic() + _GRACE
        yield group
    faulthandler.cancel_dump_traceback_later()


def _answers(
    function: Callable[[Any], Any] | _Raised, groups: Iterable[Sequence[Any]], bookmark: int | None
) -> Iterator[list[Any]]:
    """The results, in parcels. Sending one costs a fifth of a small claim, so quick groups share.

    Should this process die with results unsent, the bookmark tells which group was in hand.
    """
    parcel, due = [], 0.0
    for position, group in enumerate(groups):
        if bookmark is not None:
            os.lseek(bookmark, position, os.SEEK_SET)
        parcel += [_apply(function, item) for item in group]
        if bookmark is None or time.monotonic() > due or isinstance(parcel[-1], _Raised):
            yield parcel
            parcel, due = [], time.monotonic() + _GRACE
    if parcel:
        yield parcel


def serve(lifeline: int | None = None, bookmark: int | None = None) -> None:
    """The child's loop. Whatever a library prints is thrown away.

    `bookmark` is an empty file, whose position the parent shares.
    """
    if lifeline is not None:
        with suppress(OSError, ValueError):
            _die_with_parent(lifeline)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    with open(0, "rb") as tasks, open(os.dup(1), "wb") as answers, open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
        with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
            while True:
                pickled, items, timeout, singly = pickle.load(tasks)
                function = _apply(pickle.loads, pickled)  # its imports may fail, and are not timed
                groups = [[item] for item in items] if singly else [items]
                for parcel in _answers(function, _watched(groups, timeout, nowhere), bookmark):
                    pickle.dump(parcel, answers)
                    answers.flush()
        os._exit(0)


class _Worker:
    def __init__(self, start: Callable[..., Process] = spawn) -> None:
        (tasks, to_child), (from_child, answers) = os.pipe(), os.pipe()
        lifeline, held = os.pipe()
        self.tasks = open(to_child, "wb")  # noqa: SIM115
        self.answers = open(from_child, "rb")  # noqa: SIM115
        self.lifeline = open(held, "wb")  # noqa: SIM115
        self.bookmark: IO[bytes] | None = None
        files = [lifeline] if sys.platform == "linux" else []
        if files:
            with suppress(AttributeError, OSError):  # not every build or sandbox has it
                self.bookmark = open(os.memfd_create("bookmark"), "rb", 0)  # noqa: SIM115
                files.append(self.bookmark.fileno())
        with open(tasks, "rb"), open(answers, "wb"), open(lifeline, "rb"):
            self.process = start(serve, tasks, answers, files)

    def run(
        self,
        function: Callable[[Any], T],
        items: Sequence[Any],
        timeout: float | None,
        singly: bool,
    ) -> tuple[list[T], int]:
        """The results that arrive before the process dies, if it does, and the item in hand."""
        results: list[T] = []
        if self.bookmark:
            self.bookmark.seek(0)
        with suppress(EOFError, OSError, pickle.UnpicklingError):
            pickle.dump((pickle.dumps(function), items, timeout, singly), self.tasks)
            self.tasks.flush()
            while len(results) < len(items):
                results += pickle.load(self.answers)
        return results, max(len(results), self.bookmark.tell() if self.bookmark else 0)

    def close(self) -> int:
        self.process.kill()
        for file in filter(None, [self.tasks, self.answers, self.lifeline, self.bookmark]):
            with suppress(OSError):
                file.close()
        return self.process.wait()


class _Spare:
    """Idle workers that any crew may hire."""

    workers: ClassVar[list[_Worker]] = []
    takes_all = False

    @classmethod
    def dismiss(cls) -> None:
        with suppress(IndexError):
            while True:
                cls.workers.pop().close()


@contextmanager
def shared_workers() -> Iterator[None]:
    """Pass workers from each crew to the next, so that work in stages starts them only once."""
    _Spare.takes_all = True
    try:
        yield
    finally:
        _Spare.takes_all = False
        _Spare.dismiss()


@contextmanager
def fork_ahead() -> Iterator[None]:
    """Make the first worker a fork, which spares it Python's start and our imports.

    This is for a process that is all our own, as a fork is unsafe once any thread has started.
    """
    if sys.platform == "linux" and threading.active_count() == 1 and os.path.isdir("/proc/self/fd"):
        _Spare.workers.append(_Worker(Fork))
    try:
        yield
    finally:
        _Spare.dismiss()


class Crew:
    """Worker processes, started on demand and kept for the next task. Threads may share it."""

    def __init__(self) -> None:
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._lock, self._dismissed = threading.Lock(), False

    def _hire(self) -> _Worker:
        with self._lock:
            if self._dismissed:
                raise Undecided("the work was stopped")
            with suppress(IndexError):
                self._idle.append(_Spare.workers.pop())
            while self._idle and self._idle[-1].process.poll() is not None:
                self._idle.pop().close()
            worker = self._idle.pop() if self._idle else _Worker()
            self._busy.add(worker)
            return worker

    def _run(
        self,
        function: Callable[[Any], T],
        items: Sequence[Any],
        timeout: float | None,
        singly: bool,
    ) -> tuple[list[T], int, int]:
        worker, results, status = self._hire(), list[T](), 0
        try:
            results, in_hand = worker.run(function, items, timeout, singly)
        finally:
            with self._lock:
                self._busy.discard(worker)
                if len(results) == len(items) and not self._dismissed:
                    (_Spare.workers if _Spare.takes_all else self._idle).append(worker)
                else:
                    status = worker.close()
        return results, in_hand, status

    def map(
        self, function: Callable[[Any], T], items: Sequence[Any], timeout: float | None
    ) -> list[T | Lost]:
        """The function's result for each item. A death costs the item in hand and no other."""
        results: list[T | Lost] = []
        singly = timeout is not None or len(items) == 1
        timeout = timeout and min(timeout, _LONGEST_TIMEOUT)
        while rest := items[len(results) :]:
            done, in_hand, status = self._run(function, rest, timeout, singly)
            results += done
            if len(done) < len(rest) and singly:
                results += self.map(function, rest[len(done) : in_hand], timeout)  # never sent
                timed_out = timeout is not None and status == _TIMED_OUT
                reason = f"the worker process died with status {status}"
                results.append(Lost(f"out of time after {timeout:g} s" if timed_out else reason))
            singly = True  # so that a second death shows which item was to blame
        for result in results:
            if isinstance(result, _Raised):
                raise result.error
        return results

    def dismiss(self) -> None:
        with self._lock:
            self._dismissed = True
            for worker in self._busy:
                worker.process.kill()
            while self._idle:
                self._idle.pop().close()


_crews: dict[int, Crew] = {}  # by process, since a forked child must not share its parent's pipes
atexit.register(lambda: _crews.pop(os.getpid(), Crew()).dismiss())


def map_in_worker(
    function: Callable[[Any], T], items: Sequence[Any], timeout: float | None
) -> list[T | Lost]:
    return _crews.setdefault(os.getpid(), Crew()).map(function, items, timeout)


def _spread(function: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    return function(*arguments)


def call(function: Callable[..., T], *arguments: Any, timeout: float | None = None) -> T:
    """An importable function's result from a worker process. Raises Undecided if it is lost."""
    results: list[T | Lost] = map_in_worker(partial(_spread, function), [arguments], timeout)
    if isinstance(results[0], Lost):
        raise Undecided(results[0].reason)
    return results[0]
