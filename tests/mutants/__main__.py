"""Change each condition of the verifier in turn, and list the changes that no vector notices."""

import argparse
import sys
import time
from collections import Counter

from . import vectors
from .catalogue import mutants
from .trial import RECORDS, Fate, Trial, faults, read_records


def _summary(results, records):
    drops = Counter(fate for mutant, fate in results if mutant.drops)
    killed = sum(fate is not Fate.SURVIVED for _, fate in results)
    equivalent = sum(
        fate is Fate.SURVIVED and (mutant.scope, mutant.change) in records
        for mutant, fate in results
    )
    yield (
        f"{len(results)} mutants: {killed} killed, {equivalent} recorded as equivalent, "
        f"{len(results) - killed - equivalent} unexplained"
    )
    yield f"{drops.total()} of them drop a whole condition. Without it, the verifier:"
    yield from (f"{drops[fate]:6}  {fate.value}" for fate in Fate if drops[fate])


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.mutants", description=__doc__)
    parser.add_argument("scope", nargs="?", default="", help="such as rules.pell or facts")
    parser.add_argument("--quick", action="store_true", help="only drop whole conditions")
    parser.add_argument("--verbose", action="store_true", help="print the fate of every mutant")
    arguments = parser.parse_args()
    start, everything, records = time.process_time(), mutants(), read_records()
    chosen = [m for m in everything if m.scope.startswith(arguments.scope)]
    chosen = [m for m in chosen if m.drops or not arguments.quick]
    if not chosen:
        parser.error(f"no mutant has a scope that starts with {arguments.scope!r}")
    try:
        trial = Trial(vectors.load())
    except ValueError as error:
        sys.exit(str(error))
    results = []
    for mutant in chosen:
        results.append((mutant, fate := trial.fate(mutant)))
        if arguments.verbose:
            print(f"{fate.name.lower():8}  {mutant}", flush=True)
    found = list(faults(results, everything, records))
    print(*found, *_summary(results, records), sep="\n")
    print(f"{len(trial.vectors)} certificates, {time.process_time() - start:.0f} s of CPU time")
    if found:
        sys.exit(f"Kill each survivor with a vector, or bring {RECORDS.name}/ up to date.")


if __name__ == "__main__":
    main()
