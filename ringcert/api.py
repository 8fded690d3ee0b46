"""The commands as functions. `prove` and `check` work in a child process, which is reused."""

import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, Literal, cast

from ringcert_verifier import DEFAULT_LIMITS, Limits
from ringcert_verifier.sources import certificates

from .engine.verifying import verify_source
from .errors import InputError, Undecided, Unreadable
from .results import Result, Row, Validity, Verification

Paths = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]

_ABSENT: Any = object()


def _checked(timeout: float | None) -> float | None:
    if timeout is not None and not (isinstance(timeout, int | float) and timeout > 0):
        raise InputError("the timeout must be a positive number of seconds")
    return timeout


def _require_types(limits: object, **texts: object) -> None:
    if not isinstance(limits, Limits):
        raise InputError(f"`limits` must be a ringcert.Limits, not {type(limits).__name__}")
    for name, text in texts.items():
        if not isinstance(text, str):
            raise InputError(f"`{name}` must be a string, not {type(text).__name__}")


def _proofs(using: Paths, limits: Limits) -> bytes:
    paths: list[Any] = list(using) if isinstance(using, list | tuple) else [using]
    if not paths:
        return b""
    if not all(isinstance(path, str | os.PathLike) for path in paths):
        raise InputError("`using` must be a path, or a list of paths")
    from .exchange.holdings import packed_proofs

    return packed_proofs(map(os.fspath, paths), limits, warnings.warn)


def prove(
    statement: str,
    *,
    timeout: float | None = None,
    method: Literal["berlekamp", "rabin"] | None = None,
    limits: Limits = DEFAULT_LIMITS,
    using: Paths = (),
) -> Result:
    """Solve a problem, or decide a claim, with a verified certificate.

    `method` picks the rule for irreducibility over a finite field. `using` names certificates, or
    folders of them, from which to take proofs of primes.
    """
    from .engine.batch import prove_one

    _require_types(limits, statement=statement)
    if method not in (None, "berlekamp", "rabin"):
        raise InputError('the method must be "berlekamp" or "rabin"')
    return prove_one(statement, _checked(timeout), limits, method, _proofs(using, limits))


def check(
    claim: str,
    answer: object = _ABSENT,
    *,
    system: str | None = None,
    timeout: float | None = None,
    limits: Limits = DEFAULT_LIMITS,
    using: Paths = (),
) -> Result:
    """Decide a claim, given whole or as a problem and its answer.

    The answer is text, or a value from Python, SymPy, python-flint or gmpy2. `None` is the answer
    that there is no solution. `system` names the algebra system whose conventions it follows.
    """
    from .engine.batch import check_one

    _require_types(limits, claim=claim, system=system or "")
    if answer is _ABSENT or isinstance(answer, str):
        row = Row(1, claim, answer if isinstance(answer, str) else None, system)
    else:
        from .engine.objects import as_row

        try:
            row = as_row(answer, claim, system)
        except Unreadable as error:
            return Result("unreadable", claim, str(error))
        except Undecided as error:
            return Result("undecided", claim, str(error))
    return check_one(row, _checked(timeout), limits, _proofs(using, limits))


def _text(certificate: str | bytes | Mapping[str, Any]) -> str:
    import json

    if isinstance(certificate, bytes):
        return certificate.decode(json.detect_encoding(certificate), "replace")
    if isinstance(certificate, str):
        return certificate
    try:
        return json.dumps(certificate)
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(f"the certificate is not JSON: {error}") from None


def verify(
    certificate: str | bytes | Mapping[str, Any] | os.PathLike[str] | Result,
    *,
    pure: bool = False,
    expect: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Verification:
    """Check one certificate: JSON text, a parsed object, a `Path`, or the result that holds it.

    With `expect`, it is valid only if it proves that claim. `pure` does without GMP.
    """
    _require_types(limits, expect="" if expect is None else expect)
    if expect is not None:
        from .engine.expectations import read_expectation

        read_expectation(expect)
    if isinstance(certificate, os.PathLike):
        stream = certificates([os.fspath(certificate)], limits)
        source = next(stream, None)
        if source is None or next(stream, None):
            raise InputError(f"{certificate}: this must hold exactly one certificate")
    elif isinstance(certificate, Result):
        source = ("", certificate.certificate or "")
    else:
        source = ("", _text(certificate))
    row = verify_source(source, pure, limits, expect)
    return Verification(cast(Validity, row.pop("verdict")), **row)
