"""Whole commands, by the clock on the wall and with their start-up."""

import compileall
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import ringcert
import ringcert_generator
import ringcert_verifier
from ringcert.engine.deciding import prove_statement

from . import inputs
from .classroom import write_class, write_week
from .measuring import duration, size, table

# A small parent, because a child's peak memory starts from that of the process that made it.
_WATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _run(*words: object) -> tuple[float, int]:
    """Seconds, and the bytes resident in the largest process."""
    command = [
        sys.executable,
        "-S",
        "-c",
        _WATCH,
        Path(sys.executable).with_name("ringcert"),
        *words,
    ]
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True)
    elapsed, memory = done.stdout.split()
    return float(elapsed), int(memory) * (1 if sys.platform == "darwin" else 1024)


def _rows(folder: Path) -> Iterator[list[str]]:
    for package in (ringcert, ringcert_generator, ringcert_verifier):  # as an installer does
        compileall.compile_dir(package.__path__[0], quiet=1)
    claims = inputs.textbook_claims(20_000)
    lines = [f"{prove_statement(claim).certificate}\n" for claim in claims[:1000]]
    (folder / "one.json").write_text(lines[0])
    turns = [
        (_run("verify", folder / "one.json"), _run("check", "-c", claims[0])) for _ in range(10)
    ]
    (verifying, memory), (checking, more_memory) = map(min, zip(*turns, strict=True))
    yield ["`verify` one small file", duration(verifying), size(memory), "", "0.2 s"]
    ratio = f"{checking / verifying:.1f} times `verify`"
    yield ["`check -c` one small claim", duration(checking), size(more_memory), ratio, "2.5"]

    (folder / "claims.txt").write_text("\n".join(claims))
    for jobs in (1, 2):
        words = ("check", folder / "claims.txt", "--json", "--jobs", jobs)
        elapsed, memory = min(_run(*words) for _ in range(3))
        rate, goal = f"{len(claims) / elapsed:,.0f} a second", "4,000 a second" * (jobs == 1)
        yield [f"`check --jobs {jobs}`, 20,000 claims", duration(elapsed), size(memory), rate, goal]

    runs = {}
    for count, jobs in ((100_000, 2), (1_000_000, 1), (1_000_000, 2)):
        with open(folder / "stream.jsonl", "w") as stream:
            stream.writelines(lines[i % len(lines)] for i in range(count))
        elapsed, memory = runs[count, jobs] = _run("verify", stream.name, "--json", "--jobs", jobs)
        result = goal = ""
        if len(runs) == 3:
            speed, growth = runs[count, 1][0] / elapsed, memory / runs[100_000, 2][1]
            result = f"{speed:.2f} times one job's speed; {growth:.2f} times the memory of 100,000"
            goal = "1.6; 1.2"
        work = f"`verify --jobs {jobs}`, {count:,} certificates"
        yield [work, duration(elapsed), size(memory), result, goal]

    elapsed, memory = _run("grade", *write_class(folder, 1000), "-o", folder / "graded")
    yield ["`grade` 1,000 students, 10 questions", duration(elapsed), size(memory), "", "15 s"]
    elapsed, memory = _run("assign", *write_week(folder, 1000), "-o", folder / "assigned")
    yield ["`assign` 1,000 students, 10 questions", duration(elapsed), size(memory), "", "30 s"]


def main() -> None:
    with TemporaryDirectory() as folder:
        table(["Command", "Time", "Largest process", "Result", "Goal"], _rows(Path(folder)))
