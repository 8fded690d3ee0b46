"""`ringcert import`: convert other tools' primality certificates."""

import argparse
import os

from ..errors import InputError
from ..exchange import import_certificate
from ..exchange.command import convert
from ..exchange.folders import import_into
from . import options

EXAMPLE = "ringcert import primo-certificate.out -o prime.json\n  ringcert import *.out -o proofs"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        metavar="FILE",
        help="a proof by Primo, PARI or Math::Prime::Util, a folder of them, or -",
    )
    parser.add_argument(
        "-o", "--output", metavar="PATH", help="the file to write, or the folder for several"
    )
    options.add_jobs(parser)
    options.add_limits(parser)


def run(arguments: argparse.Namespace) -> int:
    files, output, limits = arguments.files, arguments.output, options.limits(arguments)
    is_folder = output is not None and (os.path.isdir(output) or output.endswith(("/", os.sep)))
    if len(files) == 1 and not is_folder and not os.path.isdir(files[0]):
        return convert(import_certificate, files[0], output, limits)
    if output in (None, "-"):
        raise InputError("several certificates need a folder: give -o DIR")
    return import_into(files, output, limits, arguments.jobs)
