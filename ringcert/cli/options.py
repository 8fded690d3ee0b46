"""Options that several commands share."""

import argparse
from contextlib import suppress

from ringcert_verifier import Limits
from ringcert_verifier.cli import parse_limits

from ..errors import InputError
from ..terminal import warn


def seconds(text: str) -> float:
    with suppress(ValueError):
        if float(text) > 0:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")


def count(text: str) -> int:
    with suppress(ValueError):
        if 0 < int(text) <= 1024:
            return int(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to 1024")


def statement(text: str) -> str:
    """Bytes that the locale cannot decode are tried as UTF-8."""
    try:
        return text.encode(errors="surrogateescape").decode()
    except UnicodeError:
        return text


def add_limits(parser: argparse.ArgumentParser) -> None:
    names = ", ".join(Limits._fields)
    parser.add_argument(
        "--limit",
        action="append",
        default=[],
        metavar="NAME=NUMBER",
        help=f"change one of the verifier's limits: {names}",
    )


def limits(arguments: argparse.Namespace) -> Limits:
    try:
        return parse_limits(arguments.limit)
    except ValueError as error:
        raise InputError(str(error)) from None


def add_using(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--using",
        nargs="+",
        action="extend",
        default=[],
        metavar="PATH",
        help="take proofs of primes from these certificates or folders, ours or another tool's",
    )


def using(arguments: argparse.Namespace) -> bytes:
    if not arguments.using:
        return b""
    from ..exchange.holdings import packed_proofs

    return packed_proofs(arguments.using, limits(arguments), lambda text: warn(f"ringcert: {text}"))


def add_jobs(parser: argparse.ArgumentParser, default: str = "all cores") -> None:
    parser.add_argument(
        "--jobs", type=count, metavar="N", help=f"worker processes (default: {default})"
    )


def add_parallelism(parser: argparse.ArgumentParser) -> None:
    add_jobs(parser, "all cores, if it gains")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
