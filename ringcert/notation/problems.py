"""A problem: its record, its ring and the fields of its claim."""

import re
from typing import NamedTuple

from ..problems import catalogue, index
from ..problems.record import Record, loaded
from . import limits
from .arguments import read_arguments, real_value
from .faults import Fault
from .parser import parse
from .patterns import lazy_pattern
from .ring_rules import Call
from .ring_types import ring_for
from .rings import Description, Json, Ring, is_zero
from .style import PROBLEM
from .tree import Node, names_in
from .vocabulary import FORMULA_CALLS

__all__ = ["Call", "NotAProblem", "Problem", "is_zero", "read_fields", "read_problem", "real_value"]

_NAME = lazy_pattern(r"\s*+([A-Za-z_]{0,40})\s*+(\(?)")
_LETTER = lazy_pattern(r"[A-Za-zα-ω]")
_INNER = lazy_pattern(
    r"""(?<![A-Za-z])([A-Za-z]{2,20}+)\ *\(                    # a call
    | φ\ *\( | [στμ]\([-+*^!0-9\ ]++\) | λ\([0-9]++\) | C\([-+*^0-9\ ]++,[-+*^0-9\ ]++\)
    | (?:σ|sigma|ord)\ *+_(?:[0-9]++|\{[^{}]{1,200}+\})\ *+\(
    | mod | // | [%|⌊⌈] | \\(?:[dt]?binom|choose|lfloor|lceil)  # a sign that only formulas have
    | \]\ *\]\ *[-+*/^] | [*0-9)]\ *\[\ *\[                     # arithmetic on a matrix
    | \[[-+*^(){}0-9\ ]*+(?:[/.√\ue000]|sqrt)[^][,;]{0,200}+\]  # what may be a floor
    """,
    re.VERBOSE,
)
_FUNCTIONS = {key.partition("-")[0] for key in index.TABLES["FUNCTIONS"]} - {"sqrt"}


class NotAProblem(Fault):
    """The text is not one call that some record takes."""


class Problem(NamedTuple):
    record: Record
    ring: Ring
    fields: dict[str, Json]
    note: str = ""  # the convention that it names

    @property
    def kind(self) -> str:
        return self.record.kind


def read_problem(
    text: str, end: int, written_ring: Description | None, budget: limits.Budget
) -> Problem:
    """The problem in text[:end], which does not hold `over`."""
    name, at = _head(text, end)
    has_letters = _LETTER.search(text, at + len(name), end) is not None
    has_formulas = takes_formulas(text, end) or _may_hold_a_formula(text, at + len(name), end)
    node = _call(text, at, end, has_formulas)
    call = Call(node, written_ring, names_in(node) if has_letters else {}, budget)
    record = catalogue.chosen(call) if has_formulas else None
    if record is None:
        return pose(call)
    if record.pose:
        return loaded(record.pose)(call, text)
    call, where = catalogue.table("STATEMENTS")["arguments"](call, record, text)
    problem = pose(call)
    problem.fields.update({"where": where} if where else {})
    return problem


def problem_named(text: str, end: int) -> str:
    """The problem whose name the text starts with, or ""."""
    head = _NAME.match(text, 0, end)
    name = index.CALLS.get(head[1].lower(), "") if head else ""
    return name if name in index.KINDS_BY_NAME else ""


def takes_formulas(text: str, end: int) -> bool:
    """Whether the text starts with a problem whose arguments may hold relations."""
    kinds = index.KINDS_BY_NAME.get(problem_named(text, end), ())
    return any(catalogue.record(kind).pose for kind in kinds)


def _may_hold_a_formula(text: str, start: int, end: int) -> bool:
    for found in _INNER.finditer(text, start, end):
        name = (found[1] or "").lower()
        if not name or name in FORMULA_CALLS or index.CALLS.get(name) in _FUNCTIONS:
            return True
    return False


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


def _head(text: str, end: int) -> tuple[str, int]:
    head = _NAME.match(text, 0, end)
    name, at = (head[1], head.start(1)) if head else ("", 0)
    if index.CALLS.get(name.lower()) not in index.KINDS_BY_NAME:
        if not (head and name and head[2]):
            raise NotAProblem(at, "expected a problem, such as gcd(12, 18)")
        raise NotAProblem(at, f"there is no problem called {name!r}; {_hint(name)}")
    return name, at


def _call(text: str, at: int, end: int, has_formulas: bool) -> Node:
    if has_formulas:
        from .formula_parser import parse_formulas  # which would slow every start

        items = parse_formulas(text, 0, end).parts
    else:
        items = parse(text, 0, end, PROBLEM).parts
    if len(items) != 1 or items[0].kind != "call" or items[0].at != at:
        raise NotAProblem(at, "expected just one problem, written name(arguments)")
    return items[0]


def _hint(name: str) -> str:
    import difflib

    close = difflib.get_close_matches(name.lower(), [*index.KINDS_BY_NAME, *sorted(_FUNCTIONS)], 1)
    names = ", ".join(index.KINDS_BY_NAME)
    return f"did you mean {close[0]}?" if close else f"the problems are {names}"


def read_fields(record: Record, call: Node, ring: Ring) -> dict[str, Json]:
    arguments = record.rewrite(call.parts) if record.rewrite else call.parts
    fields = read_arguments(record.arguments, arguments, ring)
    if fields is None:
        raise Fault(call.at, f"the number of arguments is wrong: write {record.usage}")
    return fields
