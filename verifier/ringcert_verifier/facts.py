"""What the lemmas so far have proved. A rule cites a lemma by what it says, so no citation can
point at the wrong lemma, at a later one, or at itself."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from .conditions import Record, require
from .limits import Meter
from .rings.base import Element
from .rings.integers import Integers


class Known(NamedTuple):
    """The conclusion of a lemma, such as that the `subject` is "irreducible"."""

    topic: str
    subject: Element
    detail: Any = True


class Facts:
    def __init__(self, meter: Meter) -> None:
        self.meter = meter
        self.Z = Integers(meter)
        self._details: dict[Hashable, Any] = {}

    def add(self, known: Known, lemma: Record) -> None:
        key = known.topic, known.subject.ring.key, known.subject.value
        is_new = key not in self._details
        require(is_new, "repeated-lemma", lemma, "an earlier lemma proves the same thing")
        self._details[key] = known.detail

    def find(self, topic: str, subject: Element) -> Any:
        """The detail of the lemma that says this, or None if there is no such lemma."""
        return self._details.get((topic, subject.ring.key, subject.value))
