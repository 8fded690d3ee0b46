"""What the lemmas so far have proved. A rule cites a lemma by what it says, so no citation can
point at the wrong lemma, at a later one, or at itself."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from .conditions import Record, require
from .limits import Meter
from .rings.base import Element
from .rings.integers import Integers


class Known(NamedTuple):
    """The conclusion of a lemma, such as that the `subject` is "irreducible".

    A subject is an element, an integer or a name, or a list or tuple of subjects.
    """

    topic: str
    subject: Any
    detail: Any = True


def _as_key(subject: Any) -> Hashable:
    if isinstance(subject, Element):
        return subject.ring.key, subject.value
    if isinstance(subject, list | tuple):
        return "list", *map(_as_key, subject)
    return "plain", subject


class Facts:
    def __init__(self, meter: Meter) -> None:
        self.meter = meter
        self.Z = Integers(meter)
        self._details: dict[Hashable, Any] = {}

    def add(self, known: Known, lemma: Record) -> None:
        key = known.topic, _as_key(known.subject)
        is_new = key not in self._details
        require(is_new, "repeated-lemma", lemma, "an earlier lemma proves the same thing")
        self._details[key] = known.detail

    def find(self, topic: str, subject: Any) -> Any:
        """The detail of the lemma that says this, or None if there is no such lemma."""
        return self._details.get((topic, _as_key(subject)))
