"""A problem: its record, its ring and the fields of its claim."""

import re
from typing import NamedTuple

from ..problems import catalogue, index
from ..problems.record import Record, loaded
from . import limits
from .arguments import read_arguments, real_value
from .faults import Fault
from .parser import parse
from .ring_rules import Call
from .ring_types import ring_for
from .rings import Description, Json, Ring, is_zero
from .style import PROBLEM
from .tree import Node, names_in

__all__ = ["Call", "NotAProblem", "Problem", "is_zero", "read_fields", "read_problem", "real_value"]

_NAME = re.compile(r"\s*+([A-Za-z_]{0,40})\s*+(\(?)")
_LETTER = re.compile(r"[A-Za-zα-ω]")


class NotAProblem(Fault):
    """The text is not one call that some record takes."""


class Problem(NamedTuple):
    record: Record
    ring: Ring
    fields: dict[str, Json]

    @property
    def kind(self) -> str:
        return self.record.kind


def read_problem(
    text: str, end: int, written_ring: Description | None, budget: limits.Budget
) -> Problem:
    """The problem in text[:end], which does not hold `over`."""
    node = _call(text, end)
    has_letters = _LETTER.search(text, node.at + len(node.value), end) is not None
    return pose(Call(node, written_ring, names_in(node) if has_letters else {}, budget))


def pose(call: Call) -> Problem:
    record = catalogue.chosen(call)
    if record is None:
        usages = [catalogue.record(kind).usage for kind in index.KINDS_BY_NAME[call.name]]
        raise NotAProblem(call.at, f"the arguments are wrong: write {' or '.join(usages)}")
    ring = ring_for(record.ring.describe(call), call.budget)
    problem = Problem(record, ring, read_fields(record, call.node, ring))
    record.ring.settle(problem, call)
    if record.posed and (cause := loaded(record.posed)(problem)):
        raise Fault(call.at, cause)
    ring.algebra.in_answer = True
    if ring.polynomials:
        ring.polynomials.numbers.in_answer = True
    return problem


def _call(text: str, end: int) -> Node:
    head = _NAME.match(text, 0, end)
    name, at = (head[1], head.start(1)) if head else ("", 0)
    if index.CALLS.get(name.lower()) not in index.KINDS_BY_NAME:
        if not (head and name and head[2]):
            raise NotAProblem(at, "expected a problem, such as gcd(12, 18)")
        raise NotAProblem(at, f"there is no problem called {name!r}; {_hint(name)}")
    items = parse(text, 0, end, PROBLEM).parts
    if len(items) != 1 or items[0].kind != "call" or items[0].at != at:
        raise NotAProblem(at, "expected just one problem, written name(arguments)")
    return items[0]


def _hint(name: str) -> str:
    import difflib

    close = difflib.get_close_matches(name.lower(), index.KINDS_BY_NAME, 1)
    names = ", ".join(index.KINDS_BY_NAME)
    return f"did you mean {close[0]}?" if close else f"the problems are {names}"


def read_fields(record: Record, call: Node, ring: Ring) -> dict[str, Json]:
    arguments = record.rewrite(call.parts) if record.rewrite else call.parts
    fields = read_arguments(record.arguments, arguments, ring)
    if fields is None:
        raise Fault(call.at, f"the number of arguments is wrong: write {record.usage}")
    return fields
