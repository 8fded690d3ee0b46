"""Deciding claims in worker processes. Only the workers load the generator and its libraries."""

from collections.abc import Generator, Iterable
from functools import partial
from importlib import import_module
from typing import Any

from ringcert_verifier import DEFAULT_LIMITS, Limits

from ..errors import Undecided
from ..results import Result, Row
from .parallel import ordered_map
from .workers import Lost, call


class _InWorker:
    """A function of `deciding`, which a worker imports on receipt, before any clock starts."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, *arguments: Any, **options: Any) -> Result:
        result: Result = _deciding(self.name)(*arguments, **options)
        return result

    def __reduce__(self) -> tuple[Any, ...]:
        return _deciding, (self.name,)


def _deciding(name: str) -> Any:
    return getattr(import_module(".deciding", __package__), name)


def check_rows(
    rows: Iterable[Row],
    *,
    timeout: float | None,
    jobs: int | None = None,
    scheduler: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Generator[tuple[Row, Result], None, None]:
    """Each row with its result, in order. `timeout` is the seconds that one row may take."""
    check = partial(_InWorker("check_row"), limits=limits)
    for row, result in ordered_map(
        check, rows, lambda row: len(row.text), timeout=timeout, jobs=jobs, scheduler=scheduler
    ):
        yield (
            row,
            Result("undecided", row.text, result.reason) if isinstance(result, Lost) else result,
        )


def check_one(row: Row, timeout: float | None, limits: Limits) -> Result:
    try:
        return call(_InWorker("check_row"), row, limits, timeout=timeout)
    except Undecided as error:
        return Result("undecided", row.text, str(error))


def prove_one(statement: str, timeout: float | None, limits: Limits, method: str | None) -> Result:
    try:
        return call(_InWorker("prove_statement"), statement, limits, method, timeout=timeout)
    except Undecided as error:
        return Result("undecided", statement, str(error))
