"""Timing, and the certificates that are timed."""

import sys
import time
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import gmpy2

from ringcert.engine.deciding import decide
from ringcert.notation import Claim
from ringcert_verifier import verify

Z = {"type": "Z", "variables": []}
ZX = {"type": "Z", "variables": ["x"]}


def gf(p: int) -> dict[str, Any]:
    return {"type": "GF(p)", "p": p, "variables": ["x"]}


def seconds(work: Callable[[], object], budget: float = 1.0) -> float:
    """The least processor time of as many runs as fit the budget, and of one at least."""
    times: list[float] = []
    while sum(times) < budget and len(times) < 1000:
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def in_turns(ours: Callable[[], object], theirs: Callable[[], object]) -> tuple[float, float]:
    """The two best times, from alternate turns so that both meet the same load."""
    turns = [(seconds(ours, 0.3), seconds(theirs, 0.3)) for _ in range(5)]
    return min(turn[0] for turn in turns), min(turn[1] for turn in turns)


def _forget_results() -> None:
    """The generator remembers its recent results, which would flatter a second run."""
    for name, module in list(sys.modules.items()):
        if name.startswith(("ringcert_generator.domains", "ringcert_generator.provers")):
            for function in vars(module).values():
                if hasattr(function, "cache_clear"):
                    function.cache_clear()


def certificate(kind: str, ring: dict[str, Any], method: str | None = None, **fields: Any) -> str:
    _forget_results()
    result = decide(Claim(kind, ring, fields), method=method)
    if not result or result.certificate is None:
        raise RuntimeError(f"{kind}: {result.verdict}: {result.reason[:200]}")
    return result.certificate


def verifying(text: str, pure: bool = False) -> float:
    """Seconds to read and verify a certificate."""
    return seconds(lambda: verify(text, int if pure else gmpy2.mpz))


def duration(time: float) -> str:
    scale, unit = (1, "s") if time >= 1 else (1e3, "ms") if time >= 1e-3 else (1e6, "µs")
    return f"{float(f'{time * scale:.3g}'):g} {unit}"


def size(count: float) -> str:
    scale, unit = (1e6, "MB") if count >= 1e6 else (1e3, "kB") if count >= 1e3 else (1, "B")
    return f"{float(f'{count / scale:.3g}'):g} {unit}"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A Markdown table, printed as it is measured."""
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()
