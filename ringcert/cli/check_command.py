"""`ringcert check`."""

import argparse
import json
import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain

from ..engine.batch import check_rows
from ..errors import InputError
from ..reports import Entry, add_options, open_reports
from ..results import Result, Row
from ..systems import SYSTEMS
from ..terminal import one_line, progress
from . import options
from .outcomes import describe, finish, from_each

EXAMPLE = 'ringcert check claims.txt --save certs\n  ringcert check -c "pell(61) = (29718, 3805)"'


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        metavar="FILE",
        help="text, JSON Lines, CSV, parameters (moduli, PEM, DER), a transcript, doctests, or -",
    )
    parser.add_argument(
        "-c",
        "--claim",
        type=options.statement,
        action="append",
        default=[],
        help="a claim; may be repeated",
    )
    parser.add_argument("--json", action="store_true", help="one JSON object per claim")
    parser.add_argument("--save", metavar="DIR", help="keep a certificate for each decided claim")
    parser.add_argument(
        "--from",
        dest="system",
        choices=SYSTEMS,
        help="read this system's answers, transcripts and doctests",
    )
    parser.add_argument(
        "--timeout",
        type=options.seconds,
        default=60.0,
        metavar="S",
        help="seconds for each claim (default: 60)",
    )
    options.add_using(parser)
    options.add_limits(parser)
    options.add_parallelism(parser)
    add_options(parser)


def _rows(arguments: argparse.Namespace, counts: Counter[str]) -> Iterable[Row]:
    typed = [Row(i, claim, system=arguments.system) for i, claim in enumerate(arguments.claim, 1)]
    return chain(typed, _rows_in_files(arguments, counts)) if arguments.files else typed


def _rows_in_files(arguments: argparse.Namespace, counts: Counter[str]) -> Iterator[Row]:
    from ..files.claims import read_claims

    for row in from_each(arguments.files, lambda path: read_claims(path, arguments.system)):
        if row.from_session and not row.problem:
            counts["skipped"] += 1
        else:
            yield row


def _understood(
    results: Iterable[tuple[Row, Result]], counts: Counter[str]
) -> Iterator[tuple[Row, Result]]:
    """A transcript holds errors and prose too, so what cannot be read there is no fault."""
    for row, result in results:
        if row.from_session and result.verdict == "unreadable":
            counts["skipped"] += 1
        else:
            yield row, result


def _save(folder: str, position: int, row: Row, certificate: str) -> str:
    """The position keeps names apart and in order, whatever the ids are."""
    from ..files import write_text

    label = re.sub(r"[^A-Za-z0-9_.]+", "-", str(row.id))[:60].strip("-.")
    path = os.path.join(folder, f"{position:06}-{label}".rstrip("-") + ".json")
    write_text(path, certificate + "\n")
    return path


def _json_line(row: Row, result: Result, saved: str | None) -> str:
    fields = {"id": row.id, "verdict": result.verdict, "statement": result.statement}
    fields["reason"] = result.reason
    if result.code or result.expected or saved:
        extras = {"code": result.code, "expected": result.expected, "certificate": saved}
        fields |= {name: value for name, value in extras.items() if value}
    return json.dumps(fields)


def _place(row: Row) -> str:
    if not row.source:
        return ""
    place = f"{row.source}:{row.line}" if row.line else row.source
    return one_line(place if row.id in (row.line, row.source) else f"{place} ({row.id})") + ": "


def run(arguments: argparse.Namespace) -> int:
    if not (arguments.files or arguments.claim):
        place = ", before --using" if arguments.using else ""
        raise InputError(f"give a file of claims, or a claim with -c{place}")
    counts = Counter[str]()
    results = check_rows(
        _rows(arguments, counts),
        timeout=arguments.timeout,
        jobs=arguments.jobs,
        scheduler=arguments.scheduler,
        limits=options.limits(arguments),
        using=options.using(arguments),
    )
    if arguments.save:
        if os.path.isfile(arguments.save):
            raise InputError(f"{arguments.save}: this is a file, and --save needs a folder")
        os.makedirs(arguments.save, exist_ok=True)
    reports = open_reports(arguments, "ringcert check")
    is_reporting = arguments.junit or arguments.html or arguments.github
    with reports as report, progress("checking") as advance, closing(results):
        for position, (row, result) in enumerate(_understood(results, counts), 1):
            counts[result.verdict] += 1
            saved = None
            if arguments.save and result.certificate:
                saved = _save(arguments.save, position, row, result.certificate)
            line = (
                _json_line(row, result, saved) if arguments.json else _place(row) + describe(result)
            )
            sys.stdout.write(line + "\n")
            if is_reporting:
                words = (result.verdict, result.statement, result.reason, result.expected)
                report(Entry(str(row.id), *words, row.source, row.line))
            advance()
    return finish(counts, quiet=arguments.json)
