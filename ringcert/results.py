"""What the API takes and returns."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

Verdict = Literal["proved", "refuted", "undecided", "unreadable"]
Validity = Literal["valid", "invalid", "malformed", "over-limit"]


class Row(NamedTuple):
    """One claim of a batch. Without `answer`, `problem` is the whole statement.

    `fault` says why the row could not be read from its file. `source` and `line` are its place.
    `advice` says what to do if it runs out of time. `convention` is given where the call that
    printed the answer is known. A row `from_session` is skipped if it is empty or cannot be read.
    """

    id: str | int
    problem: str
    answer: str | None = None
    system: str | None = None
    fault: str = ""
    source: str = ""
    line: int = 0
    advice: str = ""
    convention: str | None = None
    from_session: bool = False

    @property
    def text(self) -> str:
        return self.problem if self.answer is None else f"{self.problem} = {self.answer}"


@dataclass(frozen=True, slots=True)
class Result:
    """The decision on a claim. It is true, in an `if` or an `assert`, only when proved.

    `statement` is the claim as it was read. `certificate` is the JSON text that the verifier
    accepted, for a proved or refuted claim. `code` names the way in which a refuted claim fails.
    `expected` is a verified right answer to a refuted claim, where one is cheap to find, or the
    answer that `prove` found to a problem.
    """

    verdict: Verdict
    statement: str
    reason: str
    code: str = ""
    expected: str | None = None
    certificate: str | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.verdict == "proved"

    def __reduce__(self) -> tuple[Any, ...]:
        """Each result comes from a worker, and a dataclass's own pickling is slow."""
        words = (self.verdict, self.statement, self.reason, self.code, self.expected)
        return type(self), (*words, self.certificate)


@dataclass(frozen=True, slots=True)
class Verification:
    """The verifier's verdict on a certificate. It is true only when valid.

    A valid certificate has a `statement`; it is a refutation if it has a `reason` too. Any other
    has the `code`, JSON `path` and `reason` of its refusal.
    """

    verdict: Validity
    statement: str = ""
    code: str = ""
    path: str = ""
    reason: str = ""
    source: str = ""

    def __bool__(self) -> bool:
        return self.verdict == "valid"
