"""A proof before it is laid out, and the wording that text and LaTeX share."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ringcert_verifier.rings import Ring

from .formulas import abbreviated
from .tables import Table


class Section(NamedTuple):
    """A statement about a ring, and its proof. A lemma late in a long chain has no steps."""

    ring: Ring
    statement: str
    steps: list[str]
    tables: Mapping[int, Table] = {}  # by the index of the step that each follows


class Proof(NamedTuple):
    """`lemmas` are the first of the `cited` lemmas."""

    holds: bool
    claim: Section
    lemmas: list[Section]
    cited: int
    is_worked: bool = False
    note: str = ""  # why a proof stands in for the working that was asked for

    @property
    def heading(self) -> str:
        return "Solution." if self.is_worked else "Proof."

    @property
    def verdict(self) -> str:
        return "The claim is right." if self.holds else "The claim is wrong."

    @property
    def omissions(self) -> str:
        """A sentence on the proofs that are left out, or nothing."""
        first = sum(1 for lemma in self.lemmas if lemma.steps) + 1
        if first > self.cited:
            return ""
        which = f"Lemma {first}" if first == self.cited else f"Lemmas {first} to {self.cited}"
        return (
            f"The proof of {which}, and of any lemma behind that, is left out here. "
            "It is in the certificate, and the verifier has checked it."
        )


def typeset(sentence: str, formula: Callable[[str], str]) -> str:
    """A sentence with each of its formulas abbreviated and then set by the given function."""
    parts = sentence.split("$")
    parts[1::2] = [formula(abbreviated(part)) for part in parts[1::2]]
    return "".join(parts)
