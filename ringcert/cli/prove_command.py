"""`ringcert prove`."""

import argparse

from ..engine.batch import prove_one
from ..files import read_text, write_text
from ..terminal import progress, warn
from . import options
from .outcomes import describe, exit_status

EXAMPLE = 'ringcert prove "factor(x^4 + 1) over GF(3)" -o factors.json'


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "statement",
        type=options.statement,
        help="a problem or a claim, or - to read it from standard input",
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="where to write the certificate")
    parser.add_argument(
        "--timeout", type=options.seconds, metavar="S", help="give up after this long"
    )
    parser.add_argument(
        "--method",
        choices=("berlekamp", "rabin"),
        help="the rule for irreducibility over a finite field (default: by degree)",
    )
    options.add_using(parser)
    options.add_limits(parser)


def run(arguments: argparse.Namespace) -> int:
    statement = read_text("-").strip() if arguments.statement == "-" else arguments.statement
    limits, using = options.limits(arguments), options.using(arguments)
    with progress("proving"):
        result = prove_one(statement, arguments.timeout, limits, arguments.method, using)
    if result.certificate is None:
        warn(describe(result))
    elif arguments.output in (None, "-"):
        print(result.certificate, flush=True)
        warn(describe(result))
    else:
        write_text(arguments.output, result.certificate + "\n")
        print(describe(result))
    return exit_status(result.verdict)
