"""`ringcert explain`: verify a certificate, and then write out its proof."""

import argparse
import sys

from gmpy2 import mpz

from ringcert_verifier import Limits, Refusal, verify
from ringcert_verifier.cli import describe, exit_status
from ringcert_verifier.sources import certificates

from ..engine.working import worked
from ..explain import explain
from ..explain.latex import CLOSING, OPENING, as_latex
from ..explain.proofs import Proof
from ..explain.text import as_text
from ..terminal import one_line, progress, warn
from . import options

EXAMPLE = 'ringcert prove "pell(61)" | ringcert explain -'


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="+", metavar="CERT", help="a .json or .jsonl file, a folder, or - for input"
    )
    parser.add_argument(
        "--worked", action="store_true", help="work the problem by the method that is taught"
    )
    parser.add_argument("--latex", action="store_true", help="write a LaTeX document")
    options.add_limits(parser)


def run(arguments: argparse.Namespace) -> int:
    limits = options.limits(arguments)
    verdicts: set[str] = set()
    for place, text in certificates(arguments.paths, limits):
        try:
            proof = _proof(text, limits, arguments.worked)
        except Refusal as refusal:
            warn(describe({"source": place, **vars(refusal)}))
            verdicts.add(refusal.verdict)
            continue
        if "valid" in verdicts:
            print("\n\\bigskip" if arguments.latex else "")
        elif arguments.latex:
            print(OPENING, end="")
        if arguments.paths != [place] and place != "-:1":
            print(f"% {one_line(place)}" if arguments.latex else f"== {one_line(place)} ==")
        print(as_latex(proof) if arguments.latex else as_text(proof, sys.stdout.encoding), end="")
        verdicts.add("valid")
    if arguments.latex and "valid" in verdicts:
        print(CLOSING, end="")
    if not verdicts:
        warn("ringcert: there was no certificate to explain")
    return exit_status(verdicts)


def _proof(text: str | Refusal, limits: Limits, is_worked: bool) -> Proof:
    if isinstance(text, Refusal):
        raise text
    with progress("verifying"):
        return (worked if is_worked else explain)(verify(text, mpz, limits))
