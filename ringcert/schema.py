"""`python -m ringcert.schema DIR` writes the JSON schemas into a folder."""

import argparse
from pathlib import Path

from .engine.schema import write_schemas
from .errors import InputError

if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        prog="python -m ringcert.schema", description="Write the JSON schemas from the models."
    )
    parser.add_argument("folder", metavar="DIR", type=Path)
    try:
        write_schemas(parser.parse_args().folder)
    except InputError as problem:
        parser.error(str(problem))
