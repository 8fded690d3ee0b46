"""Drawing a student's numbers. They depend on the seed, the student and the question alone."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from ...errors import Unreadable
from ..assignment import Question
from ..solving import Solution, Task, solve
from ..templates import fill_with
from ..typesetting.prose import as_html, for_moodle
from ..words import quoted
from .conditions import condition, fault_in

Values = Mapping[str, str]

_PROBES, _COMMON = 200, 20  # `where` is common if so many of so many draws satisfy it
_MOST_SEARCHED = 50_000
_LARGEST_POOL = 2_000
_MOST_DRAWS = 2_000
_MOST_ILL_POSED = 200


class Plan(NamedTuple):
    """`pool` lists the choices that satisfy a `where` too rare to be met by drawing again."""

    question: Question
    seed: str
    pool: tuple[int, ...] = ()


class Variant(NamedTuple):
    """The question is worded in `html`, and in text with LaTeX for `moodle`.

    `passed_over` is a problem that was drawn first and made no sense, with the reason.
    """

    values: Values
    problem: str
    solution: Solution
    html: str
    moodle: str
    passed_over: str = ""


def make_plan(question: Question, seed: str) -> Plan:
    """Raises Unreadable if nothing is found to satisfy `where`."""
    if not question.where or question.borrowed:
        return Plan(question, seed)
    size, holds = _size(question), condition(question.where)
    places = _places(size, seed, question.id)
    samples = [_at(question, n) for n in islice(_places(size, seed), _COMMON)]
    if all(faults := [fault_in(question.where, values) for values in samples]):
        raise Unreadable(faults[0])
    if size > _PROBES and sum(holds(_at(question, n)) for n in islice(places, _PROBES)) >= _COMMON:
        return Plan(question, seed)
    is_whole = size <= _MOST_SEARCHED
    tried = range(size) if is_whole else islice(places, _MOST_SEARCHED)
    fitting = (n for n in tried if holds(_at(question, n)))
    if pool := tuple(islice(fitting, None if is_whole else _LARGEST_POOL)):
        return Plan(question, seed, pool)
    searched = f"{size:,} choices" if is_whole else f"{_MOST_SEARCHED:,} choices that were tried"
    raise Unreadable(
        f"`where` is {quoted(question.where)}, and none of the {searched} satisfies it;"
        " change it, or the ranges in `vary`"
    )


def draw(plan: Plan, request: tuple[str, Values]) -> Variant:
    """For a student and the values that other questions lend, the first draw that is well posed."""
    question, passed_over = plan.question, ""
    for values in islice(_candidates(plan, *request), _MOST_ILL_POSED):
        problem = fill_with(question.problem, values)
        solution = solve(Task(problem, question.is_textbook))
        if solution.verdict != "unreadable":
            html, moodle = as_html(question.wording, values), for_moodle(question.wording, values)
            return Variant(values, problem, solution, html, moodle, passed_over)
        passed_over = passed_over or f"{quoted(problem)}: {solution.reason}"
    raise Unreadable(passed_over or f"no numbers were found to satisfy {quoted(question.where)}")


def _candidates(plan: Plan, student: str, lent: Values) -> Iterator[Values]:
    question, seed, pool = plan
    places = _places(len(pool) or _size(question), seed, question.id, student.casefold())
    for place in islice(places, _MOST_DRAWS):
        values = {**lent, **_at(question, pool[place] if pool else place)}
        if pool or not question.where or condition(question.where)(values):
            yield values


def _size(question: Question) -> int:
    return math.prod(choices.size for choices in question.vary)


def _at(question: Question, place: int) -> Values:
    values = {}
    for choices in sorted(question.vary, key=lambda choices: choices.name):
        place, own = divmod(place, choices.size)
        values[choices.name] = choices.at(own)
    return values


def _places(size: int, *labels: str) -> Iterator[int]:
    """Unlike Python's own generator, a hash gives the same numbers in every release."""
    length = size.bit_length() // 8 + 8
    for n in range(_PROBES + _MOST_SEARCHED):
        digest = hashlib.shake_256(json.dumps([*labels, n]).encode()).digest(length)
        yield int.from_bytes(digest) % size
