"""The three kinds of condition that a rule can state, and what happens when one fails.

- `well_posed`: the problem makes sense. If not, nothing is proved.
- `require`: a hypothesis about the witness. If it fails, nothing is proved.
- `claims`: a consequence of the claim, given the hypotheses above it. If it fails, the claim
  is false.

A rule that gets past its conditions returns `PROVED`, so one rule both proves and refutes.
"""

from collections.abc import Callable
from enum import Enum
from typing import Any, NoReturn

from .text import say


class Refusal(Exception):
    """The certificate proves nothing. `verdict` is "invalid", "malformed" or "over-limit"."""

    def __init__(self, verdict: str, code: str, path: str, reason: str) -> None:
        super().__init__(verdict, code, path, reason)
        self.verdict, self.code, self.path, self.reason = verdict, code, path, reason

    def __str__(self) -> str:
        return f"{self.verdict} ({self.code} at {self.path}): {self.reason}"


class Falsehood(Refusal):
    """The claim is false: the end of a proof, and the success of a refutation."""

    values: tuple[Any, ...] = ()  # those that the reason quotes


class Proved(Enum):
    """What a rule returns to say that the claim is true. Nothing else says so."""

    PROVED = "proved"


PROVED = Proved.PROVED


class Record:
    """A JSON object that has been read. A rule that asks for an absent field is refused."""

    __slots__ = ("__dict__", "path", "words")
    path: str
    words: Callable[["Record"], str]

    def __contains__(self, field: str) -> bool:
        return field in self.__dict__

    def __getattr__(self, field: str) -> Any:
        if field.startswith("_"):  # asked for by Python itself, as when copying
            raise AttributeError(field)
        raise Refusal("invalid", "missing-witness", self.path, f"the rule needs `{field}` here")

    def __str__(self) -> str:
        return self.words(self)


def well_posed(condition: object, reason: str, *values: object) -> None:
    if not condition:
        raise Refusal("invalid", "ill-posed", "$.claim", say(reason, *values))


def require(condition: object, code: str, place: Record, reason: str, *values: object) -> None:
    if not condition:
        raise Refusal("invalid", code, place.path, say(reason, *values))


def claims(condition: object, code: str, reason: str, *values: object) -> None:
    if not condition:
        refute(code, reason, *values)


def refute(code: str, reason: str, *values: object) -> NoReturn:
    falsehood = Falsehood("invalid", code, "$.claim.answer", say(reason, *values))
    falsehood.values = values
    raise falsehood


def decide(answer: bool, flaw: str | None, reason: str, *values: object) -> Proved:
    """The right answer to a yes-or-no question is "false" if there is a flaw, and else "true"."""
    if answer:
        claims(flaw is None, "answer-is-false", "{}", flaw)
    else:
        claims(flaw is not None, "answer-is-true", reason, *values)
    return PROVED
