"""Deciding claims in worker processes. Only the workers load the generator and its libraries."""

from collections.abc import Generator, Iterable
from functools import partial
from typing import Any

from ringcert_verifier import DEFAULT_LIMITS, Limits

from ..errors import Undecided
from ..results import Result, Row
from .workers import Lost, call


class _InWorker:
    """A function of `deciding`, which a worker imports on receipt, before any clock starts.

    `using` is the proofs that it may draw on, as `exchange.holdings` packs them.
    """

    def __init__(self, name: str, using: bytes) -> None:
        self.name, self.using = name, using

    def __call__(self, *arguments: Any, **options: Any) -> Result:
        result: Result = _deciding(self.name, self.using)(*arguments, **options)
        return result

    def __reduce__(self) -> tuple[Any, ...]:
        return _deciding, (self.name, self.using)


def _deciding(name: str, using: bytes) -> Any:
    from . import deciding, supplied

    return supplied.supplied(getattr(deciding, name), using)


def _undecided(row: Row, reason: str) -> Result:
    return Result("undecided", row.text, "; ".join(filter(None, [reason, row.advice])))


def check_rows(
    rows: Iterable[Row],
    *,
    timeout: float | None,
    jobs: int | None = None,
    scheduler: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    using: bytes = b"",
) -> Generator[tuple[Row, Result], None, None]:
    """Each row with its result, in order. `timeout` is the seconds that one row may take."""
    if isinstance(rows, list) and len(rows) == 1 and not scheduler:  # no threads are needed
        yield rows[0], check_one(rows[0], timeout, limits, using)
        return
    from .parallel import ordered_map

    check = partial(_InWorker("check_row", using), limits=limits)
    for row, result in ordered_map(
        check, rows, lambda row: len(row.text), timeout=timeout, jobs=jobs, scheduler=scheduler
    ):
        yield row, _undecided(row, result.reason) if isinstance(result, Lost) else result


def check_one(row: Row, timeout: float | None, limits: Limits, using: bytes = b"") -> Result:
    try:
        return call(_InWorker("check_row", using), row, limits, timeout=timeout)
    except Undecided as error:
        return _undecided(row, str(error))


def prove_one(
    statement: str, timeout: float | None, limits: Limits, method: str | None, using: bytes = b""
) -> Result:
    try:
        return call(_InWorker("prove_statement", using), statement, limits, method, timeout=timeout)
    except Undecided as error:
        return Result("undecided", statement, str(error))
