"""Checking a long log of gp: its memory should not grow with its length."""

from collections.abc import Iterator
from math import gcd
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from .commands import _run
from .measuring import duration, size, table


def _passage(rng: Random, count: int) -> str:
    """Two assignments to new names, one claim, and a command whose long output is skipped."""
    a, b = rng.getrandbits(200), rng.getrandbits(200)
    listing = "".join([f"{rng.getrandbits(240)}\n" for _ in range(25)])
    return (
        f"? first{count} = {a};\n? second{count} = {b};\n"
        f"? gcd(first{count}, second{count})\n%{count} = {gcd(a, b)}\n"
        f"? for(k = 1, 25, print(random(2^240)))\n{listing}"
    )


def _rows(path: Path) -> Iterator[list[str]]:
    rng, claims = Random(0), 0
    with open(path, "w") as log:
        for megabytes in (10, 100):
            while log.tell() < megabytes * 10**6:
                claims += 1
                log.write(_passage(rng, claims))
            log.flush()
            elapsed, memory = _run("check", "--from", "pari", path, "--jobs", 1)
            yield [f"{megabytes} MB", f"{claims:,}", duration(elapsed), size(memory)]


def main() -> None:
    with TemporaryDirectory() as folder:
        table(["Transcript", "Claims", "Time", "Largest process"], _rows(Path(folder, "gp.log")))
