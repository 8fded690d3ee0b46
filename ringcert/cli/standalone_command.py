"""`ringcert standalone`: write a one-file verifier with only what some certificates need."""

import argparse
import os
from collections.abc import Iterator

import gmpy2

from ringcert_verifier import Limits, Refusal
from ringcert_verifier.cli import describe
from ringcert_verifier.sources import certificates

from ..errors import InputError
from ..files import write_text
from ..standalone import code_lines, every_row, one_file, rows_used
from ..terminal import warn
from . import options

EXAMPLE = "ringcert standalone bezout.json -o check.py && python3 -I -S check.py bezout.json"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="CERT",
        help=".json, .jsonl, a folder, or -; none for all",
    )
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="write here")
    options.add_limits(parser)


def _texts(paths: list[str], limits: Limits) -> Iterator[tuple[str, str]]:
    for path in paths:
        count = 0
        for place, text in certificates([path], limits):
            if isinstance(text, Refusal):
                raise InputError(f"{place}: {text.reason}")
            count += 1
            yield place, text
        if not count:
            raise InputError(f"{path}: there is no certificate here")


def run(arguments: argparse.Namespace) -> int:
    limits, output = options.limits(arguments), arguments.output
    if output != "-" and os.path.realpath(output) in map(os.path.realpath, arguments.paths):
        raise InputError(f"{output}: this is one of the certificates; write to another file")
    rows, refused = rows_used(_texts(arguments.paths, limits), gmpy2.mpz, limits)
    for row in refused:
        if row["verdict"] != "invalid":  # it was not read to the end, so its needs are unknown
            raise InputError(describe(row))
        warn(f"ringcert: {describe(row)}")
    text = one_file(rows or every_row())
    write_text(output, text)
    (warn if output == "-" else print)(f"{code_lines(text)} lines of code in {output}")
    return 0
