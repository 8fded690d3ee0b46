"""The search, in hypothesis: choose certificates to start from, and the moves to make on them.

Any module here may add targets. Each entry of its tables is given the dice: ORIGINALS returns a few
related statements of a kind, each of a kind's BLUFFS a certificate, and LEMMA_BLUFFS some lemmas.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from itertools import permutations
from random import Random

from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st

from tests.discovery import gathered
from tests.oracle import CannotTell, IllPosed
from tests.oracle.rings import Json
from tests.properties.problems import FAMILIES_OF

from .claim_bluffs import CLAIM_BLUFFS
from .lemma_bluffs import bluffed_lemma
from .moves import MOVES, Move, invent_a_solution, other_answer
from .originals import from_statements, relatives, some_ring
from .trial import Trial

_ORIGINALS = gathered(__package__, "ORIGINALS")
_RULES = gathered(__package__, "LEMMA_BLUFFS")
TARGETS = [*FAMILIES_OF, *_ORIGINALS, *(f"lemma {rule}" for rule in _RULES)]

# Into a wider range hypothesis would mix constants from the source, so that any edit moved a run.
_DICE = st.tuples(*[st.integers(0, 99)] * 4)
_PLANS = st.lists(st.lists(st.sampled_from(MOVES), min_size=1, max_size=3), min_size=1, max_size=12)
_BLUFFS, _REPEATS = 6, 3

# A move on a certificate that earlier moves have spoilt may find nothing that it can read.
_SPOILT = (IllPosed, CannotTell, LookupError, TypeError, ValueError, ZeroDivisionError)


def _copy(certificate: Json) -> Json:
    return json.loads(json.dumps(certificate))


def _forgeries(starts: list[Json], plan: list[Move], random: Random) -> Iterator[Json]:
    forgery = _copy(random.choice([starts[0], random.choice(starts)]))
    for move in plan:
        with suppress(*_SPOILT):
            move(forgery, _copy(random.choice(starts)), random)
        yield forgery


def _mismatches(originals: list[Json], random: Random) -> Iterator[Json]:
    """Each claim with each other's witness, and the first witness with other answers."""
    for first, second in permutations(originals, 2):
        if first["kind"] == second["kind"]:
            yield {**first, "witness": second["witness"]}
    for move in [other_answer] * 6 + [invent_a_solution] if originals else []:
        yield from _forgeries(originals[:1], [move], random)


def _starts(target: str, random: Random, trial: Trial) -> list[Json]:
    """Honest certificates, and bluffs: those whose identities hold, whatever their claim."""
    if target.startswith("lemma "):
        originals = []
        bluffs = [bluffed_lemma(target.removeprefix("lemma "), random) for _ in range(_BLUFFS)]
    elif target in _ORIGINALS:
        originals = from_statements(_ORIGINALS[target](random))
        own = gathered(__package__, "BLUFFS").get(target, [])
        bluffs = [bluff(random) for bluff in own for _ in range(_BLUFFS)]
    else:
        originals, bluffs = relatives(target, random), []
        for bluff in CLAIM_BLUFFS.get(target, []):
            bluffs += [bluff(target, some_ring(target, random)) for _ in range(_BLUFFS)]
    for original in originals:
        trial.exclude(original)
    bluffs = list(filter(None, bluffs))
    for start in [*originals, *_mismatches(originals, random), *bluffs]:
        trial.submit(start)
    return bluffs if bluffs and (not originals or random.random() < 0.3) else originals


def forge(target: str, examples: int, trial: Trial, start: int = 0, shrink: bool = True) -> None:
    """Raises Caught at the first fault. The same arguments make the same forgeries."""

    @seed(f"{start} {target}")
    @settings(
        max_examples=examples,
        phases=[Phase.generate, *[Phase.shrink] * shrink],
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
    )
    @given(_DICE, _PLANS)
    def search(dice: tuple[int, ...], plans: list[list[Move]]) -> None:
        # Hypothesis often keeps a number and varies the rest, so the plans go into the seed too.
        random = Random(f"{start} {target} {dice} {[len(plan) for plan in plans]}")
        if starts := _starts(target, random, trial):
            for plan in plans * _REPEATS:
                for forgery in _forgeries(starts, plan, random):
                    trial.submit(forgery)

    search()
