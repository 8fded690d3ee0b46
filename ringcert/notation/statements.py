"""A statement taken apart into its problem, its ring and its answer."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from ringcert.errors import Undecided, Unreadable

from ..problems import catalogue
from ..problems.record import loaded
from . import limits
from .answers import read_answer
from .faults import Beyond, Fault, located
from .notes import Note, closing_note, without_parts_in_z
from .patterns import lazy_pattern
from .plain import plain_claim
from .plain_formulas import plain_formula
from .problems import NotAProblem, Problem, problem_named, read_problem, takes_formulas
from .ring_rules import NUMBER_FIELDS
from .ring_types import read_any_ring
from .rings import Description
from .spelling import plain_spelling
from .textbook import as_a_call, with_plain_names

T = TypeVar("T")

_OVER = lazy_pattern(r"(?<![A-Za-z])(?:(?:over|sur)(?![a-z])|(?:in|dans)(?= ++G?F *+[_(0-9₀-₉]))")
_EQUALS = lazy_pattern(r"==?|≡")
_BRACKET = lazy_pattern(r"[()]")
_WHERE = lazy_pattern(r", where (?=.{0,10000}?(?:[a-z]\(| mod |\]\]))")
_UNKNOWN_CALL = lazy_pattern(r"\s*+[A-Za-z_]{3,40}\s*+\(")
_RELATIVE = " (relative to Z)"
_LONGEST_RETRIED = 100_000  # characters of a faulty problem that are read again as a formula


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


def read_statement(text: str, asserted: bool = False) -> Claim:
    """Read `problem`, `problem = answer` or a formula. Raises Unreadable or Undecided.

    If it is `asserted`, a bare predicate such as `coprime(8, 15)` is claimed to be true.

    >>> read_statement("gcd(12, 18) = 6").fields
    {'elements': [12, 18], 'answer': 6}
    """
    problem, _, answer = text.partition("=")
    if plain := plain_claim(problem, answer):
        return _claim(plain)
    if formula := plain_formula(text):
        return Claim("formula", *formula)
    whole = _whole("the statement", text)
    if not problem_named(whole.plain, whole.end):
        return _formula_or_answered(whole, asserted)
    try:
        return _problem_and_answer(whole)
    except Unreadable as error:
        if whole.end > _LONGEST_RETRIED and not isinstance(error, _NoProblem):
            raise
        with _faults_in(whole):
            try:
                claim = _formula(whole, asserted)
            except Fault as fault:
                says_more = fault.cause.startswith("ambiguous") and "not understood" in str(error)
                if says_more or isinstance(fault, Beyond) or isinstance(error, _NoProblem):
                    raise
                raise error from None
        if not isinstance(error, _NoProblem) and _is_a_problem(claim, whole):
            raise
        return claim


def _formula_or_answered(whole: _Part, asserted: bool) -> Claim:
    """After an expression, a value may be typed as freely as an answer is: `10! = 3,628,800`."""
    try:
        with _faults_in(whole):
            return _formula(whole, asserted)
    except Unreadable as error:
        equals = _EQUALS.search(whole.plain) if whole.end < _LONGEST_RETRIED else None
        if not equals or equals[0] == "≡" or whole.plain[: equals.start()][-1:] in "!<>":
            raise
        try:
            problem, answer = whole._replace(end=equals.start()), whole._replace(start=equals.end())
            return _read(problem, answer, _claim)
        except Unreadable:
            raise error from None


class _NoProblem(Unreadable):
    """The text before the first equals sign is not one call of a problem."""


@contextmanager
def _faults_in(part: _Part) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        raise located(fault, part.written, part.name) from None
    except RecursionError:  # only when the caller has already used most of the stack
        raise Undecided(f"{part.name} is nested too deeply") from None


def _is_a_problem(claim: Claim, whole: _Part) -> bool:
    """Whether a formula only sets a problem equal to values, and so has that problem's rules."""
    term, name = claim.fields["expression"], problem_named(whole.plain, whole.end)
    first, *rest = term["of"] if term["op"] == "=" else [term]
    is_bare = isinstance(first, dict) and first["op"].partition("-")[0] == name
    return is_bare and not any(map(catalogue.table("STATEMENTS")["has-a-call"], rest))


def _formula(whole: _Part, asserted: bool) -> Claim:
    budget = limits.Budget(whole.end)
    whole = whole._replace(end=len(whole.plain.removesuffix(_RELATIVE)))
    ring, end = None, whole.end
    over = _OVER.search(whole.plain, 0, end)
    if over and (equals := _EQUALS.search(whole.plain, over.end(), end)):  # e over R = value
        ring, gap = _ring_and_end(whole._replace(end=equals.start()), budget)
        plain = whole.plain[:gap].ljust(equals.start()) + whole.plain[equals.start() :]
        whole = whole._replace(plain=plain)
    else:
        ring, end = _ring_and_end(whole, budget)
    with _naming_an_unknown_call(whole.plain, end, ring, budget):
        read = catalogue.table("STATEMENTS")["statement"]
        claim: Claim = read(whole.plain, end, ring, budget, asserted)
        return claim


@contextmanager
def _naming_an_unknown_call(
    text: str, end: int, ring: Description | None, budget: limits.Budget
) -> Iterator[None]:
    """A formula that fails in its first word may be a problem that is misspelt."""
    try:
        yield
    except Fault as fault:
        call = _UNKNOWN_CALL.match(text)
        if call and fault.at < call.end() and "not understood" in fault.cause:
            read_problem(text, end, ring, budget)
        raise


def _problem_and_answer(whole: _Part) -> Claim:
    where = _WHERE.search(whole.plain)
    if where and (given := _given(whole, where)):
        claim = _problem_and_answer_alone(whole._replace(end=where.start()))
        if "where" in claim.fields:
            raise Unreadable("a problem with functions in it cannot take `where` too")
        return claim._replace(fields={**claim.fields, "where": given})
    return _problem_and_answer_alone(whole)


def _given(whole: _Part, where: re.Match[str]) -> dict[str, Any] | None:
    """The formula after `where`, unless those words belong to the answer."""
    budget = limits.Budget(whole.end)
    clause = whole._replace(start=where.end(), end=len(whole.plain.removesuffix(_RELATIVE)))
    try:
        ring, end = _ring_and_end(clause, budget)
        read = catalogue.table("STATEMENTS")["where"]
        given: dict[str, Any] = read(clause.plain, clause.start, end, ring, budget)
    except Fault:
        return None
    return given


def _problem_and_answer_alone(whole: _Part) -> Claim:
    start = _end_of_call(whole) if takes_formulas(whole.plain, whole.end) else 0
    equals = _EQUALS.search(whole.plain, start, whole.end)
    if not equals:
        return _read(whole, None, _claim, formulas=False)
    parts = whole._replace(end=equals.start()), whole._replace(start=equals.end())
    return _read(*parts, _claim, formulas=False)


def _end_of_call(whole: _Part) -> int:
    depth = 0
    for bracket in _BRACKET.finditer(whole.plain, 0, whole.end):
        depth += 1 if bracket[0] == "(" else -1
        if not depth:
            return bracket.end()
    return whole.end


def read_claim(problem: str, answer: str) -> Claim:
    """Read a problem and an answer to it. Raises Unreadable or Undecided."""
    if plain := plain_claim(problem, answer):
        return _claim(plain)
    if formula := plain_formula(problem, answer):
        return Claim("formula", *formula)
    return _read(_whole("the problem", problem), _whole("the answer", answer), _claim)


def read_answered(problem: str, answer: str) -> Problem:
    """The same, but with the record and the ring by which the answer was read."""
    return _read(_whole("the problem", problem), _whole("the answer", answer), lambda read: read)


def _whole(name: str, text: str) -> _Part:
    if len(text) > limits.CHARACTERS:
        raise Undecided(f"{name} is over the limit of {limits.CHARACTERS:,} characters")
    if name != "the answer":
        text = without_parts_in_z(text)
    plain = with_plain_names(plain_spelling(text))
    if name != "the answer" and (call := as_a_call(plain)) != plain:
        text = plain = call  # a fault is then shown in the problem as it was understood
    return _Part(name, text, plain, 0, len(text))


def _ring_and_end(part: _Part, budget: limits.Budget) -> tuple[Description | None, int]:
    """The ring after `over`, if there is one, and where the text before it ends."""
    over = _OVER.search(part.plain, part.start, part.end)
    if not over:
        return None, part.end
    end = part.start + len(part.plain[part.start : part.end].rstrip().removesuffix("."))
    before = part.plain[part.start : over.start()].rstrip().removesuffix(",")
    return read_any_ring(part.plain, over.end(), end, budget), part.start + len(before)


def ring_before(plain: str, budget: limits.Budget) -> tuple[Description | None, int]:
    """For a whole text that is plainly spelt: its ring, and where the text before that ends."""
    return _ring_and_end(_Part("", plain, plain, 0, len(plain)), budget)


def _agrees(last: Description, first: Description) -> bool:
    """The ring after an answer may name the variables that the problem's ring leaves unnamed."""
    is_field = "p" in first or first["type"] in NUMBER_FIELDS
    return last == first or (is_field and {**last, "variables": []} == first)


def _read(
    problem_part: _Part,
    answer_part: _Part | None,
    finish: Callable[[Problem], T],
    formulas: bool = True,
) -> T:
    """With `formulas`, the problem may be an expression or a relation."""
    posed = _problem_or_formula if formulas else _problem
    budget = limits.Budget(problem_part.end + (answer_part.end if answer_part else 0))
    if note := closing_note(problem_part.plain, problem_part.start, problem_part.end):
        problem_part = problem_part._replace(end=note.at)
    part = problem_part  # the one that a fault would be in
    try:
        ring, problem_end = _ring_and_end(part, budget)
        if answer_part is None:
            return finish(posed(part.plain, problem_end, ring, note, budget))
        part = answer_part
        last_ring, answer_end = _ring_and_end(part, budget)
        if last_ring and ring and not _agrees(last_ring, ring):
            raise Fault(answer_end, "the answer is over another ring than the problem")
        # An answer that is given apart must not choose the ring: it could choose an easier one.
        apart = answer_part.name != problem_part.name
        part = problem_part
        problem = posed(part.plain, problem_end, ring if apart else ring or last_ring, note, budget)
        part = answer_part
        if apart and last_ring and not ring and last_ring["type"] != problem.ring.type:
            raise Fault(answer_end, "the answer is over another ring than the problem")
        problem.fields["answer"] = read_answer(problem, part.plain, part.start, answer_end)
        return finish(problem)
    except Fault as fault:
        error = located(fault, part.written, part.name)
        raise (_NoProblem(*error.args) if isinstance(fault, NotAProblem) else error) from None
    except RecursionError:  # only when the caller has already used most of the stack
        raise Undecided(f"{part.name} is nested too deeply") from None


def _problem(
    text: str, end: int, ring: Description | None, note: Note | None, budget: limits.Budget
) -> Problem:
    problem = read_problem(text, end, ring, budget)
    if note:
        note.require_of(problem.record)
        return problem._replace(note=note.words)
    return problem


def _problem_or_formula(
    text: str, end: int, ring: Description | None, note: Note | None, budget: limits.Budget
) -> Problem:
    read = catalogue.table("STATEMENTS")
    if not problem_named(text, end):
        if note and note.words not in _RELATIVE:
            raise Fault(note.at, "a formula takes no remark")
        with _naming_an_unknown_call(text, end, ring, budget):
            problem: Problem = read["problem"](text, end, ring, budget)
            return problem
    try:
        return _problem(text, end, ring, note, budget)
    except Fault as fault:
        is_no_problem = isinstance(fault, NotAProblem)
        if isinstance(fault, Beyond) or (end > _LONGEST_RETRIED and not is_no_problem):
            raise
        try:
            formula: Problem = read["problem"](text, end, ring, budget)
        except Fault:
            if is_no_problem:
                raise
            raise fault from None
        if not is_no_problem and formula.record.called == problem_named(text, end):
            raise
        return formula


def _claim(problem: Problem) -> Claim:
    if problem.record.claim:
        claim = loaded(problem.record.claim)(problem)
        claim.fields.update({key: problem.fields[key] for key in problem.fields.keys() & {"where"}})
        return claim
    return Claim(problem.kind, problem.ring.description, problem.fields)
