"""A statement taken apart into its problem, its ring and its answer."""

import re
from typing import Any, NamedTuple

from ringcert.errors import Undecided

from ..problems.record import loaded
from . import limits
from .answers import read_answer
from .faults import Fault, located
from .notes import Note, closing_note
from .problems import Problem, read_problem
from .ring_types import read_any_ring
from .rings import Description
from .spelling import plain_spelling

_OVER = re.compile(r"(?<![A-Za-z])(?:(?:over|sur)(?![a-z])|(?:in|dans)(?= ++G?F *+[_(0-9₀-₉]))")
_EQUALS = re.compile(r"==?|≡")


class Claim(NamedTuple):
    """A certificate's `kind`, `ring` and `claim`, with plain integers of any size.

    `fields` lacks `holds`, and for a bare problem it lacks `answer` too.
    """

    kind: str
    ring: dict[str, Any]
    fields: dict[str, Any]


class _Part(NamedTuple):
    """A stretch of a text, which is named in errors."""

    name: str
    written: str
    plain: str
    start: int
    end: int


def read_statement(text: str) -> Claim:
    """Read `problem` or `problem = answer`. Raises Unreadable or Undecided.

    >>> read_statement("gcd(12, 18) = 6").fields
    {'elements': [12, 18], 'answer': 6}
    """
    whole = _whole("the statement", text)
    equals = _EQUALS.search(whole.plain)
    if not equals:
        return _read(whole, None)
    return _read(whole._replace(end=equals.start()), whole._replace(start=equals.end()))


def read_claim(problem: str, answer: str) -> Claim:
    """Read a problem and an answer to it. Raises Unreadable or Undecided."""
    return _read(_whole("the problem", problem), _whole("the answer", answer))


def _whole(name: str, text: str) -> _Part:
    if len(text) > limits.CHARACTERS:
        raise Undecided(f"{name} is over the limit of {limits.CHARACTERS:,} characters")
    return _Part(name, text, plain_spelling(text), 0, len(text))


def _ring_and_end(part: _Part, budget: limits.Budget) -> tuple[Description | None, int]:
    """The ring after `over`, if there is one, and where the text before it ends."""
    over = _OVER.search(part.plain, part.start, part.end)
    if not over:
        return None, part.end
    end = part.start + len(part.plain[part.start : part.end].rstrip().removesuffix("."))
    before = part.plain[part.start : over.start()].rstrip().removesuffix(",")
    return read_any_ring(part.plain, over.end(), end, budget), part.start + len(before)


def _agrees(last: Description, first: Description) -> bool:
    """The ring after an answer may name the variables that the problem's ring leaves unnamed."""
    return last == first or ("p" in first and {**last, "variables": []} == first)


def _read(problem_part: _Part, answer_part: _Part | None) -> Claim:
    budget = limits.Budget(problem_part.end + (answer_part.end if answer_part else 0))
    if note := closing_note(problem_part.plain, problem_part.start, problem_part.end):
        problem_part = problem_part._replace(end=note.at)
    part = problem_part  # the one that a fault would be in
    try:
        ring, problem_end = _ring_and_end(part, budget)
        if answer_part is None:
            return _claim(_problem(part.plain, problem_end, ring, note, budget))
        part = answer_part
        last_ring, answer_end = _ring_and_end(part, budget)
        if last_ring and ring and not _agrees(last_ring, ring):
            raise Fault(answer_end, "the answer is over another ring than the problem")
        # An answer that is given apart must not choose the ring: it could choose an easier one.
        apart = answer_part.name != problem_part.name
        part = problem_part
        problem = _problem(
            part.plain, problem_end, ring if apart else ring or last_ring, note, budget
        )
        part = answer_part
        if apart and last_ring and not ring and last_ring["type"] != problem.ring.type:
            raise Fault(answer_end, "the answer is over another ring than the problem")
        problem.fields["answer"] = read_answer(problem, part.plain, part.start, answer_end)
        return _claim(problem)
    except Fault as fault:
        raise located(fault, part.written, part.name) from None
    except RecursionError:  # only when the caller has already used most of the stack
        raise Undecided(f"{part.name} is nested too deeply") from None


def _problem(
    text: str, end: int, ring: Description | None, note: Note | None, budget: limits.Budget
) -> Problem:
    problem = read_problem(text, end, ring, budget)
    if note:
        note.require_of(problem.record)
    return problem


def _claim(problem: Problem) -> Claim:
    if problem.record.claim:
        return loaded(problem.record.claim)(problem)
    return Claim(problem.kind, problem.ring.description, problem.fields)
