"""`python -m benchmarks [PART...]` prints the tables of docs/benchmarks.md."""

import argparse
from importlib import import_module

PARTS = (
    "peers",
    "constants",
    "commands",
    "scaling",
    "irreducibility",
    "polynomial_ideals",
    "formulas",
    "published",
)
# These take longer than all the rest.
ON_REQUEST = ("limits", "transcripts", "groups", "matrices", "chains")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS + ON_REQUEST))
parts = parser.parse_args().parts or PARTS
if not set(parts) <= {*PARTS, *ON_REQUEST}:
    parser.error(f"a part is one of: {', '.join(PARTS + ON_REQUEST)}")
for part in parts:
    print(f"## {part}\n")
    import_module(f"benchmarks.{part}").main()
