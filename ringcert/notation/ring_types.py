"""The basic rings, together with those that families add."""

from ..problems.catalogue import table
from . import limits
from .faults import Fault
from .rings import Description, Ring, RingNotation, read_ring


def read_any_ring(text: str, start: int, end: int, budget: limits.Budget) -> Description:
    """The ring after `over`. The families are asked only about what is no basic ring."""
    try:
        return read_ring(text, start, end, budget)
    except Fault:
        rows: list[RingNotation] = list(table("RINGS").values())
        for row in rows:
            if description := row.read(text, start, end, budget):
                return description
        raise


def ring_for(description: Description, budget: limits.Budget) -> Ring:
    row: RingNotation | None = table("RINGS").get(description["type"])
    return row.ring(description, budget) if row else Ring(description, budget)
