"""The verifier, with GMP's integers, an expected claim, and workers for long streams."""

import re
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import cache, partial
from itertools import chain
from typing import Any

from ringcert_verifier import Limits
from ringcert_verifier.certificate import Spread
from ringcert_verifier.cli import report
from ringcert_verifier.sources import Source

Report = dict[str, str]

_SOLO_SECONDS = 0.3  # shorter work would not repay the start of any process
# The title of Primo's or Math::Prime::Util's, or the start of the vector that PARI prints.
_FOREIGN = re.compile(
    r"\A[^{]*?\[(?i:PRIMO|MPU) - Primality Certificate\]"
    r"|\A\W{0,3}(?:[0-9A-Za-z]{1,20} *= *)?(?:\[\s*){1,2}[0-9]{15}"
)
_LONG_CHAIN = 60_000  # characters; a chain of curves this long takes about half a second
SMALL = 1000  # characters; such a certificate is quicker with Python's integers than with GMP's


@cache
def brief(limits: Limits) -> Limits:
    """Limits for a first try with Python's integers, which gives way to GMP's if it is long."""
    return limits._replace(work=min(limits.work, 10**7), steps=min(limits.steps, 10**7))


def verify_source(
    source: Source, pure: bool, limits: Limits, expect: str | None, spread: Spread = map
) -> Report:
    """The verdict with the fields of `--json`. `expect` must have passed `read_expectation`."""
    small = not isinstance(source[1], str) or len(source[1]) < SMALL
    row = report(source, int, limits if pure else brief(limits), spread) if pure or small else None
    if row is None or (row["verdict"] == "over-limit" and not pure):
        from gmpy2 import mpz

        row = report(source, mpz, limits, spread)
    if row["verdict"] == "malformed" and _is_another_tools(source[1]):
        row["reason"] = "this is another tool's certificate: convert it with `ringcert import`"
    if expect is not None and row["verdict"] == "valid":
        from .expectations import is_expected

        if "reason" in row or not is_expected(str(source[1]), expect, limits):
            reason = f"it is sound, but what it proves is: {row['statement']}"
            refusal = {"code": "unexpected-claim", "path": "$.claim", "reason": reason}
            return {"source": row["source"], "verdict": "invalid", **refusal}
    return row


def _is_another_tools(text: object) -> bool:
    return isinstance(text, str) and _FOREIGN.search(text, 0, 5000) is not None


def verify_sources(
    sources: Iterable[Source],
    *,
    pure: bool,
    limits: Limits,
    expect: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    on_lemma: Callable[[int, int], None] = lambda done, count: None,
) -> Generator[Report, None, None]:
    """Each verdict in order: from this process at first, and from workers if the work goes on.

    A long chain of curves is read here, and its curves are shared out. `on_lemma` counts them.
    """
    verify = partial(verify_source, pure=pure, limits=limits, expect=expect)
    stream, deadline = iter(sources), time.monotonic() + _SOLO_SECONDS
    for source in stream:
        if _is_a_long_chain(source[1]):
            yield verify(source, spread=partial(_side_by_side, jobs, scheduler, on_lemma))
        elif scheduler or (jobs != 1 and time.monotonic() > deadline):
            break
        else:
            yield verify(source)
    else:
        return
    from .parallel import cores, ordered_map
    from .workers import Lost

    rest, jobs = chain([source], stream), jobs or cores()
    for (place, _), row in ordered_map(verify, rest, _size, jobs=jobs, scheduler=scheduler):
        if isinstance(row, Lost):
            refusal = {"code": "worker-lost", "path": "$", "reason": row.reason}
            yield {"source": place, "verdict": "over-limit", **refusal}
        else:
            yield row


def _is_a_long_chain(text: object) -> bool:
    return isinstance(text, str) and len(text) > _LONG_CHAIN and text.count('"curve"') > 1


def _side_by_side(
    jobs: int | None,
    scheduler: str | None,
    on_lemma: Callable[[int, int], None],
    check: Callable[[Any], Any],
    lemmas: list[Any],
) -> Iterator[Any]:
    """`map` for the verifier. What a worker loses is checked here."""
    from .parallel import cores, ordered_map
    from .workers import Lost

    jobs = jobs or cores()
    if jobs == 1 and not scheduler:
        outcomes: Iterable[tuple[Any, Any]] = ((lemma, check(lemma)) for lemma in lemmas)
    else:
        outcomes = ordered_map(check, lemmas, lambda lemma: 0, jobs=jobs, scheduler=scheduler)
    for done, (lemma, outcome) in enumerate(outcomes, 1):
        on_lemma(done, len(lemmas))
        yield check(lemma) if isinstance(outcome, Lost) else outcome


def _size(source: Source) -> int:
    return len(str(source[1]))
