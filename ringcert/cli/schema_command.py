"""`ringcert schema`: print a JSON schema, or list every shape error in certificates."""

import argparse

from ringcert_verifier import DEFAULT_LIMITS, Refusal
from ringcert_verifier.cli import exit_status
from ringcert_verifier.sources import certificates

from ..errors import InputError
from ..terminal import one_line

EXAMPLE = "ringcert schema gcd --check certificate.json"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "kind", nargs="?", metavar="KIND", help="a kind of claim, such as gcd; by default, any kind"
    )
    parser.add_argument(
        "--check",
        action="extend",
        nargs="+",
        metavar="CERT",
        help="list the shape errors in .json files, .jsonl streams, folders, or -",
    )


def _check(place: str, text: str | Refusal, kind: str | None) -> str:
    """Print what is wrong with one certificate's shape, and return the verdict on it."""
    from ..engine.schema import shape_errors

    try:
        if isinstance(text, Refusal):
            raise text
        errors = shape_errors(text, kind)
    except Refusal as refusal:
        print(one_line(f"{place}: {refusal.path}: {refusal.reason} ({refusal.code})"))
        return refusal.verdict
    for error in errors:
        print(one_line(f"{place}: {error.path}: {error.reason} ({error.code})"))
    if errors:
        return "malformed"
    print(one_line(f"{place}: the shape is right; `ringcert verify` checks the proof"))
    return "valid"


def run(arguments: argparse.Namespace) -> int:
    from ..engine.schema import require_kind, schema_text

    require_kind(arguments.kind)
    if not arguments.check:
        print(schema_text(arguments.kind), end="")
        return 0
    sources = certificates(arguments.check, DEFAULT_LIMITS)
    verdicts = {_check(place, text, arguments.kind) for place, text in sources}
    if not verdicts:
        raise InputError("there was no certificate to check")
    return exit_status(verdicts)
