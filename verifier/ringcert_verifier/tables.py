"""The rows with which a family of rules lists its kinds of claim and its lemmas."""

from collections.abc import Callable
from typing import NamedTuple

from .conditions import Proved, Record
from .facts import Facts, Known
from .registry import Table
from .rings.base import Ring
from .rings.integers import Integers
from .shapes import NO_FIELDS, Fields, Shape

Words = str | Callable[[Record], str]


def only_z(ring: Ring) -> bool:
    return isinstance(ring, Integers)


def any_ring(ring: Ring) -> bool:
    """Every ring but a field, where there is nothing to say about divisibility."""
    return not ring.is_field


def any_ring_or_q(ring: Ring) -> bool:
    return True


def note_on_q(ring: Ring, claim: Record) -> str:
    return "relative to Z" if ring.relative_to_z else ""


class Kind(NamedTuple):
    """A kind of claim. `words` write its problem and its answer, from the fields of the claim.

    `note` names a convention that this claim rests on, where a reader could take another.
    `sentence` writes the whole claim, where that is not `problem = answer`.
    A claim that `is_compound` is denied in brackets, lest only its first part seem to be.
    """

    rule: Callable[[Ring, Record, Record, Facts], Proved]
    words: tuple[Words, Words]
    problem: Fields
    answer: Shape
    witness: Fields = NO_FIELDS
    rings: Callable[[Ring], bool] = any_ring
    note: Callable[[Ring, Record], str] = lambda ring, claim: ""
    sentence: Callable[[Ring, Record], str] | None = None
    zero_divisors: bool = False  # whether the ring may have them
    is_compound: Callable[[Record], bool] = lambda claim: False


class Lemma(NamedTuple):
    """A rule for lemmas. `work` estimates its long exponentiations before any lemma is checked.

    `rest` states the rule's remaining conditions, if they are long and cite nothing. The `rest`
    of different lemmas may be checked side by side.
    """

    rule: Callable[[Record, Facts], Known]
    fields: Fields
    work: Callable[[Record], int] = lambda lemma: 0
    rings: Callable[[Ring], bool] = any_ring
    chained: bool = False  # one proof may take hundreds of these, so a large file is allowed more
    zero_divisors: bool = False
    rest: Callable[[Record], None] | None = None


KINDS: Table[Kind] = Table("KINDS")
LEMMAS: Table[Lemma] = Table("LEMMAS")
