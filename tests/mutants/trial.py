"""Running the vectors against each mutant, and holding the survivors against the records."""

import signal
import tomllib
from collections import defaultdict
from contextlib import contextmanager
from enum import Enum
from pathlib import Path

from .copies import copy_of_verifier, lines_run, load_every_module
from .vectors import outcome

RECORDS = Path(__file__).with_name("equivalent")
# Of processor time, so that a busy machine cannot kill a mutant. A vector takes about 1 ms.
SECONDS_FOR_A_VECTOR = 2.0


class Fate(Enum):
    """How a mutant was noticed, with the most telling way first."""

    FORGED = "accepts a false statement"
    ACCEPTED = "accepts an invalid certificate"
    DIFFERED = "gives another verdict, code or statement"
    CRASHED = "crashes"
    STALLED = "does not stop"
    SURVIVED = "survives"


class _OutOfTime(BaseException):
    pass


def _interrupt(number, frame):
    raise _OutOfTime


@contextmanager
def _time_limit(seconds):
    before = signal.signal(signal.SIGVTALRM, _interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def fate_on(verifier, vector, seconds=SECONDS_FOR_A_VECTOR):
    try:
        with _time_limit(seconds):
            found = outcome(verifier, vector)
    except _OutOfTime:
        return Fate.STALLED
    except Exception:
        return Fate.CRASHED
    if found == vector.expected:
        return Fate.SURVIVED
    if found["verdict"] == "valid" != vector.expected["verdict"]:
        return Fate.FORGED if vector.forgery else Fate.ACCEPTED
    return Fate.DIFFERED


class Trial:
    """The vectors, each filed under the lines that it runs in the unchanged verifier."""

    def __init__(self, vectors):
        self.vectors, self.reaching = vectors, defaultdict(set)
        verifier = copy_of_verifier()
        load_every_module()
        for i, vector in enumerate(vectors):
            found, lines = lines_run(outcome, verifier, vector)
            if found != vector.expected:  # It would seem to kill every mutant.
                raise ValueError(f"the unchanged verifier fails {vector.name}: {found}")
            for line in lines:
                self.reaching[line].add(i)

    def fate(self, mutant):
        """For a dropped condition the most telling fate, and for other mutants the first met."""
        reaching = set().union(*(self.reaching[mutant.module, line] for line in mutant.lines))
        verifier, fates = copy_of_verifier(mutant.module, mutant.tree()), {Fate.SURVIVED}
        for i in sorted(reaching):
            fates.add(fate := fate_on(verifier, self.vectors[i]))
            if fate in (Fate.FORGED, Fate.STALLED) or (len(fates) > 1 and not mutant.drops):
                break
        return next(fate for fate in Fate if fate in fates)


def read_records():
    """Why each surviving mutant is equivalent, by its scope and its change."""
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in RECORDS.glob("*.toml")]
    return {
        (scope, change): record["why"]
        for tables in files
        for scope, records in tables.items()
        for record in records
        for change in record["changes"]
    }


def faults(results, everything, records):
    """Survivors without a record, and records of mutants that are dead or gone."""
    for mutant, fate in results:
        recorded = (mutant.scope, mutant.change) in records
        if fate is Fate.SURVIVED and not recorded:
            yield f"survives: {mutant}"
        elif fate is not Fate.SURVIVED and recorded:
            yield f"recorded as equivalent, but it {fate.value}: {mutant}"
    existing = {(mutant.scope, mutant.change) for mutant in everything}
    for scope, change in sorted(records.keys() - existing):
        yield f"recorded as equivalent, but there is no such mutant: {scope}: {change}"
