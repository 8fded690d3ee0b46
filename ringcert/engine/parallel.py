"""A function over a stream of items: in order, in bounded memory, on as many cores as gain."""

import os
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from ..errors import InputError
from .workers import Crew, Lost, map_in_worker

S = TypeVar("S")
T = TypeVar("T")

_SOLO_SECONDS = 0.5  # shorter work would not repay the start of more processes
_CHUNK_SECONDS = 0.1
_CHUNK_ITEMS, _CHUNK_CHARACTERS = 512, 1 << 18
_CHUNKS_PER_JOB = 8  # enough to work on past a slow item


class _Pool(NamedTuple):
    executor: Executor
    run: Callable[..., list[Any]]
    jobs: int


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _local(jobs: int) -> Iterator[_Pool]:
    crew, threads = Crew(), ThreadPoolExecutor(jobs)
    try:
        yield _Pool(threads, crew.map, jobs)
    finally:
        crew.dismiss()
        threads.shutdown(cancel_futures=True)


@contextmanager
def _cluster(address: str) -> Iterator[_Pool]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install ringcert with the `dask` extra") from None
    connect: Any = Client
    try:
        client = connect(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: cannot reach a Dask scheduler: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=60)
        except TimeoutError:
            raise InputError(f"{address}: the Dask scheduler has no workers") from None
        jobs = sum(client.nthreads().values())
        yield _Pool(client.get_executor(pure=False), map_in_worker, max(jobs, 1))


def _timed(run: Callable[..., list[Any]], *arguments: Any) -> tuple[list[Any], float]:
    start = time.perf_counter()
    return run(*arguments), time.perf_counter() - start


def _chunk(items: Iterator[S], most: int, size: Callable[[S], int]) -> list[S]:
    chunk, characters = [], 0
    for item in items:
        chunk.append(item)
        characters += size(item)
        if len(chunk) >= most or characters >= _CHUNK_CHARACTERS:
            break
    return chunk


def ordered_map(
    function: Callable[[S], T],
    items: Iterable[S],
    size: Callable[[S], int],
    *,
    timeout: float | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Iterator[tuple[S, T | Lost]]:
    """Each item with its result. `size` gives the characters that an item holds."""
    stream, length, start = iter(items), 1, time.monotonic()
    pending: deque[tuple[list[S], Future[tuple[list[Any], float]]]] = deque()
    with _cluster(scheduler) if scheduler else _local(jobs or cores()) as pool:
        while True:
            solo = not (jobs or scheduler) and time.monotonic() < start + _SOLO_SECONDS
            window = 1 if solo else _CHUNKS_PER_JOB * pool.jobs
            while len(pending) < window and (chunk := _chunk(stream, length, size)):
                task = pool.executor.submit(_timed, pool.run, function, chunk, timeout)
                pending.append((chunk, task))
            if not pending:
                return
            if solo and not wait([pending[0][1]], _SOLO_SECONDS / 5).done:
                continue
            chunk, task = pending.popleft()
            try:
                results, seconds = task.result()
            except Exception as error:
                if not scheduler:
                    raise
                results, seconds = [Lost(f"the cluster failed: {error!r}")] * len(chunk), 1.0
            fitting = int(len(chunk) * _CHUNK_SECONDS / (seconds + 1e-6))
            length = max(1, min(fitting, 4 * length, _CHUNK_ITEMS))
            yield from zip(chunk, results, strict=True)
