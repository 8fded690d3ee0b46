"""The standalone command. `ringcert verify` gives the same verdicts, faster."""

import argparse
import json
import re
import sys
from collections.abc import Container

from .certificate import Spread, verify
from .conditions import Refusal
from .limits import Limits
from .sources import Source, certificates
from .text import IntegerType

_EXIT_STATUSES = {"invalid": 1, "malformed": 2, "over-limit": 3, "valid": 0}
_REFUSAL_FIELDS = ("verdict", "code", "path", "reason")


def report(
    source: Source, integer: IntegerType, limits: Limits, spread: Spread = map
) -> dict[str, str]:
    """The verdict on one certificate, with the fields of `--json`."""
    place, text = source
    try:
        if isinstance(text, Refusal):
            raise text
        fact = verify(text, integer, limits, spread)
    except Refusal as refusal:
        return {"source": place, **dict(zip(_REFUSAL_FIELDS, refusal.args, strict=True))}
    row = {"source": place, "verdict": "valid", "statement": fact.statement}
    return row if fact.holds else {**row, "reason": fact.reason}


def describe(row: dict[str, str]) -> str:
    """A report as one line for a terminal."""
    if row["verdict"] != "valid":
        line = "{verdict}: {reason} ({code} at {path})".format_map(row)
    else:
        line = f"valid: {row['statement']}" + (f": {row['reason']}" if "reason" in row else "")
    place = row["source"]
    return f"{place if place.isprintable() else ascii(place)}: {abbreviate(line)}"


def abbreviate(text: str) -> str:
    """Long numbers by their ends, with a digest of the digits so that no two print alike."""

    def shorten(match: re.Match[str]) -> str:
        import hashlib  # slow to load, and seldom needed

        n, digest = match[0], hashlib.sha256(match[0].encode()).hexdigest()
        return f"{n[:20]}...{n[-20:]} ({len(n)} digits) [sha256 {digest[:32]}]"

    return re.sub("[0-9]{200,}", shorten, text)


def exit_status(verdicts: Container[str]) -> int:
    """The status of the worst verdict. Having nothing to check is an error."""
    return next((status for name, status in _EXIT_STATUSES.items() if name in verdicts), 2)


def parse_limits(settings: list[str]) -> Limits:
    changed = {}
    for setting in settings:
        name, _, value = setting.partition("=")
        if name not in Limits._fields or not re.fullmatch("[0-9]{1,18}", value):
            raise ValueError(
                f"a limit is NAME=NUMBER, with a name from {', '.join(Limits._fields)}"
            )
        changed[name] = int(value)
    return Limits(**changed)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="verifier",
        description="Check ringcert certificates and print what each one proves.",
        epilog="example: python3 -I -S verifier certs/examples",
    )
    parser.add_argument("paths", nargs="+", metavar="PATH", help=".json, .jsonl, a folder, or -")
    parser.add_argument("--json", action="store_true", help="one JSON object per certificate")
    parser.add_argument("--limit", action="append", default=[], metavar="NAME=NUMBER")
    arguments = parser.parse_args()
    try:
        limits = parse_limits(arguments.limit)
    except ValueError as error:
        parser.error(str(error))
    verdicts = set()
    for source in certificates(arguments.paths, limits):
        row = report(source, int, limits)
        verdicts.add(row["verdict"])
        line = json.dumps(row) if arguments.json else describe(row)
        print(line.encode("ascii", "backslashreplace").decode())
    if not verdicts:
        print("there was no certificate to check", file=sys.stderr)
    return exit_status(verdicts)
