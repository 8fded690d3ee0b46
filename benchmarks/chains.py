"""One long chain of curves, on one core and on two."""

from pathlib import Path
from tempfile import TemporaryDirectory

from . import inputs
from .commands import _run as timed
from .measuring import Z, certificate, duration, table

_KEPT = Path("build", "prime-of-1000-digits.json")  # it takes minutes to find


def main() -> None:
    if not _KEPT.exists():
        _KEPT.parent.mkdir(exist_ok=True)
        _KEPT.write_text(certificate("isprime", Z, element=inputs.prime(3321)))
    with TemporaryDirectory() as folder:
        small = Path(folder, "small.json")
        small.write_text(certificate("isprime", Z, element=7))
        start_up = min(timed("verify", small)[0] for _ in range(5))
    turns = [[timed("verify", _KEPT, "--jobs", jobs)[0] for jobs in (1, 2)] for _ in range(3)]
    one, two = (min(times) - start_up for times in zip(*turns, strict=True))
    row = ["A prime of 1,000 digits", duration(one), duration(two), f"{two / one:.2f}", "0.62"]
    table(["Verify, less start-up", "One core", "Two cores", "Ratio", "Goal"], [row])
