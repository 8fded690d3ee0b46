"""The lemmas of one certificate."""

from collections.abc import Callable, Hashable

from ..domains import ZZ, Domain
from ..encoding import Fields, Json, frozen


class Lemmas:
    """Lemmas in the order of their proof, one for each conclusion.

    `method` forces "berlekamp" or "rabin" for irreducibility over finite fields.

    Before a long search, a prover shows `foresee` a lemma as costly as the one that it seeks,
    whose evidence need not be right. That raises an error if the verifier would refuse the work.
    """

    def __init__(self, method: str | None = None) -> None:
        self.method = method
        self.foresee: Callable[[Fields], None] = lambda lemma: None
        self._by_conclusion: dict[Hashable, Fields] = {}

    @property
    def items(self) -> list[Fields]:
        return list(self._by_conclusion.values())

    def has(self, topic: str, subject: Json, ring: Domain = ZZ) -> bool:
        return (topic, ring.key, frozen(subject)) in self._by_conclusion

    def add(self, topic: str, subject: Json, lemma: Fields, ring: Domain = ZZ) -> None:
        self._by_conclusion.setdefault((topic, ring.key, frozen(subject)), lemma)
