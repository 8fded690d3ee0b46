"""`ringcert verify`."""

import argparse
import json
import sys
from collections import Counter
from contextlib import closing

from ringcert_verifier.cli import describe
from ringcert_verifier.sources import certificates

from ..engine.verifying import Report, verify_sources
from ..errors import InputError
from ..reports import Entry, add_options, open_reports
from ..reports.entries import shorten
from ..terminal import progress
from . import options
from .outcomes import finish, from_each

EXAMPLE = 'ringcert verify gcd.json --expect "gcd(240, 46) = 2"'
_LONGEST_REASON = 400


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help=".json, .jsonl, a folder, or -")
    parser.add_argument("--json", action="store_true", help="one JSON object per certificate")
    parser.add_argument("--pure", action="store_true", help="use Python's integers, not GMP's")
    parser.add_argument(
        "--expect",
        metavar="CLAIM",
        type=options.statement,
        action="append",
        default=[],
        help="fail unless this is the claim proved",
    )
    options.add_limits(parser)
    options.add_parallelism(parser)
    add_options(parser)


def _entry(row: Report) -> Entry:
    path, _, line = row["source"].rpartition(":")
    place = (path, int(line)) if path and line.isdecimal() else (row["source"], 0)
    reason = (
        "{reason} ({code} at {path})".format_map(row) if "code" in row else row.get("reason", "")
    )
    return Entry(row["source"], row["verdict"], row.get("statement", ""), reason, None, *place)


def _line(row: Report) -> str:
    """Each part is shortened by itself, so that a long one does not hide the others."""
    if "reason" in row:
        row = {**row, "reason": shorten(row["reason"], _LONGEST_REASON)}
    return shorten(describe(row))


def run(arguments: argparse.Namespace) -> int:
    limits, counts = options.limits(arguments), Counter[str]()
    if len(arguments.expect) > 1:
        raise InputError("give --expect once: every certificate must prove that one claim")
    expect = arguments.expect[0] if arguments.expect else None
    if expect is not None:
        from ..engine.expectations import read_expectation

        read_expectation(expect)
    rows = verify_sources(
        from_each(arguments.paths, lambda path: certificates([path], limits)),
        pure=arguments.pure,
        limits=limits,
        expect=expect,
        jobs=arguments.jobs,
        scheduler=arguments.scheduler,
        on_lemma=lambda done, count: advance(done, count),
    )
    reporting = arguments.junit or arguments.html or arguments.github
    with (
        open_reports(arguments, "ringcert verify") as report,
        progress("verifying") as advance,
        closing(rows),
    ):
        for row in rows:
            counts[row["verdict"]] += 1
            sys.stdout.write((json.dumps(row) if arguments.json else _line(row)) + "\n")
            if reporting:
                report(_entry(row))
            advance()
    return finish(counts, quiet=arguments.json)
