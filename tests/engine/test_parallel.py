import json
import os
import signal
import subprocess
import sys
import time
from itertools import count, islice

import pytest

from ringcert.engine import verifying
from ringcert.engine.parallel import ordered_map
from ringcert.engine.workers import Lost, call, map_in_worker, shared_workers
from ringcert.errors import InputError
from ringcert_verifier import Limits
from tests.conftest import ROOT


def fragile(n):
    if n == 700:
        os.kill(os.getpid(), signal.SIGKILL)
    print("noise from a library", flush=True)
    return -n


@pytest.mark.parametrize("timeout", [None, 100])
def test_a_death_costs_one_item_and_order_is_kept(timeout):
    results = list(ordered_map(fragile, range(1500), abs, timeout=timeout, jobs=2))
    assert results.pop(700) == (700, Lost("the worker process died with status -9"))
    assert results == [(n, -n) for n in range(1500) if n != 700]


def test_an_endless_stream_is_read_only_a_little_ahead():
    numbers = count()
    results = ordered_map(abs, numbers, lambda _: 1, jobs=2)
    assert [n for n, _ in islice(results, 50_000)] == list(range(50_000))
    results.close()
    assert next(numbers) < 60_000


def refuse():
    raise InputError("no")


def test_an_error_in_a_worker_reaches_the_caller():
    with pytest.raises(InputError, match="no"):
        call(refuse)


def test_a_long_stream_of_certificates_moves_to_workers(monkeypatch):
    monkeypatch.setattr(verifying, "_SOLO_SECONDS", -1)
    good = (ROOT / "certs" / "examples" / "divisibility" / "gcd.json").read_text()
    sources = [(str(n), good if n % 7 else "{") for n in range(300)]
    rows = verifying.verify_sources(sources, pure=False, limits=Limits(), jobs=2)
    expected = [(str(n), "valid" if n % 7 else "malformed") for n in range(300)]
    assert [(row["source"], row["verdict"]) for row in rows] == expected


@pytest.fixture
def cluster(tmp_path):
    """A real scheduler and two worker processes, on loopback."""
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
    with distributed.LocalCluster(n_workers=0, **options) as scheduler:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
        command += ["--host", "127.0.0.1", "--nthreads", "1", "--no-nanny", "--no-dashboard"]
        command += ["--local-directory", tmp_path]
        workers = [subprocess.Popen(command, stderr=subprocess.DEVNULL) for _ in range(2)]
        try:
            scheduler.wait_for_workers(2, timeout=120)
            yield scheduler.scheduler, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


def test_a_dask_batch_survives_the_loss_of_a_worker(cluster, tmp_path):
    scheduler, workers = cluster
    claims = [f"gcd({6 * n}, 6) = {6 if n % 5 else 3}" for n in range(1, 6001)]
    (tmp_path / "claims.txt").write_text("\n".join(claims))
    command = ["ringcert", "check", tmp_path / "claims.txt", "--json"]
    with subprocess.Popen(
        [*command, "--scheduler", scheduler.address], stdout=subprocess.PIPE
    ) as run:
        rows = [json.loads(next(run.stdout))]
        workers[0].kill()  # the batch cannot finish until its output is read
        rows += map(json.loads, run.stdout)
    assert len(scheduler.workers) == 1
    expected = [(n, "proved" if n % 5 else "refuted") for n in range(1, 6001)]
    assert [(row["id"], row["verdict"]) for row in rows] == expected


def _dies_at_multiples_of_forty(n):
    return n if n % 40 else os._exit(7)


def test_a_death_among_quick_items_costs_only_the_one_in_hand():
    results = map_in_worker(_dies_at_multiples_of_forty, range(1, 100), 60)
    lost = Lost("the worker process died with status 7")
    assert results == [n if n % 40 else lost for n in range(1, 100)]


def test_a_slow_item_among_quick_ones_is_the_one_out_of_time():
    results = map_in_worker(time.sleep, [0, 0, 0, 600, 0], 1)
    assert results == [None, None, None, Lost("out of time after 1 s"), None]


def _process_id(_):
    return os.getpid()


def _workers_of_a_stage():
    return {worker for _, worker in ordered_map(_process_id, range(20), abs, jobs=1)}


def test_shared_workers_serve_every_stage_and_then_end():
    with shared_workers():
        (worker,) = _workers_of_a_stage()
        assert _workers_of_a_stage() == {worker}
        assert call(os.getpid) == worker
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


def test_a_stage_that_is_left_early_passes_on_no_busy_worker():
    with shared_workers():
        results = ordered_map(time.sleep, [0, 600, 600], int, jobs=2)
        assert next(results) == (0, None)
        results.close()
        assert list(ordered_map(abs, [-1, -2], abs, jobs=2)) == [(-1, 1), (-2, 2)]
