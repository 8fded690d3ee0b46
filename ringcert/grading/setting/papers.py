"""The whole class's variants, each with a verified answer."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from ...engine.parallel import ordered_map
from ...engine.workers import Lost, call, shared_workers
from ...errors import Undecided, Unreadable
from ..assignment import Assignment, Question, stop_on
from ..sheets.students import Student
from ..templates import names_in, split_at_names
from ..typesetting.prose import as_html
from ..words import counted, quoted
from .drawing import Plan, Values, Variant, draw, make_plan

_SEARCH_TIMEOUTS = 6  # the search for numbers that satisfy `where` may take as long as this many


class Setting(NamedTuple):
    """`variants` are by question id, in the order of the students."""

    assignment: Assignment
    students: list[Student]
    variants: dict[str, list[Variant]]

    def distinct(self, question: Question, places: slice = slice(None)) -> list[Variant]:
        return list({v.problem: v for v in self.variants[question.id][places]}.values())


class _Request(NamedTuple):
    question: int
    student: str
    lent: Values


@shared_workers()
def set_papers(
    assignment: Assignment,
    students: list[Student],
    timeout: float,
    jobs: int | None,
    advance: Callable[[], None],
) -> Setting:
    """Raises InputError unless every student has a solved variant of every question."""
    questions = assignment.questions
    stop_on(
        assignment.path, [_about(q, fault) for q in questions for fault in _faults(q, questions)]
    )
    plans = _plans(assignment, timeout)
    variants: dict[str, list[Variant]] = {question.id: [] for question in questions}
    for requests in _rounds(questions, students, variants):
        for request, variant in ordered_map(
            partial(_draw, plans), requests, lambda _: 1, timeout=timeout, jobs=jobs
        ):
            question = questions[request.question]
            if isinstance(variant, Variant) and variant.solution.verdict == "proved":
                variants[question.id].append(variant)
                advance()
            else:
                stop_on(assignment.path, [_about(question, _failure(request, variant))])
    return Setting(assignment, students, variants)


def remarks(setting: Setting) -> Iterator[str]:
    for question in setting.assignment.questions:
        variants = setting.variants[question.id]
        if example := next(filter(None, (variant.passed_over for variant in variants)), ""):
            yield f"Question {quoted(question.id)} was drawn again where it was like {example}."
        unsolvable = [variant for variant in variants if variant.solution.answer == "none"]
        if unsolvable and question.vary:
            yield (
                f"The answer to {quoted(question.id)} is `none` for"
                f" {counted(len(unsolvable), 'student')}, as with {quoted(unsolvable[0].problem)}."
                " A `where` can rule that out."
            )


def _about(question: Question, words: str) -> str:
    return f"question {quoted(question.id)}: {words}"


def _faults(question: Question, questions: tuple[Question, ...]) -> Iterator[str]:
    for name in question.borrowed:
        lenders = [other for other in questions if name in [c.name for c in other.vary]]
        if len(lenders) != 1 or lenders[0].borrowed:
            yield f'{{{name}}} has no values; give it some, as in vary = {{ {name} = "2..50" }}'
    shown = split_at_names(question.wording, question.names)[1::2]
    for name in names_in(question.problem):
        if name not in shown:
            yield f"`text` does not show {{{name}}}, which the problem needs"
    try:
        as_html(question.wording, dict.fromkeys(question.names, "1"))
    except Unreadable as error:
        yield f"`text`: {error}"


def _plans(assignment: Assignment, timeout: float) -> list[Plan]:
    plans, mistakes = [], []
    for question in assignment.questions:
        try:
            seed = str(assignment.seed)
            plans.append(call(make_plan, question, seed, timeout=_SEARCH_TIMEOUTS * timeout))
        except Unreadable as error:
            mistakes.append(_about(question, str(error)))
        except Undecided as error:
            mistakes.append(_about(question, f"`where` could not be decided: {error}"))
    stop_on(assignment.path, mistakes)
    return plans


def _rounds(
    questions: tuple[Question, ...], students: list[Student], variants: dict[str, list[Variant]]
) -> Iterator[Iterable[_Request]]:
    """Questions that use another's numbers come second, when `variants` has those."""
    lenders = {choices.name: q.id for q in questions for choices in q.vary}
    for borrows in (False, True):
        yield [
            _Request(n, student.key, {x: variants[lenders[x]][i].values[x] for x in q.borrowed})
            for i, student in enumerate(students)
            for n, q in enumerate(questions)
            if bool(q.borrowed) == borrows
        ]


def _draw(plans: list[Plan], request: _Request) -> Variant | str:
    try:
        return draw(plans[request.question], (request.student, request.lent))
    except (Unreadable, Undecided) as error:
        return str(error)


def _failure(request: _Request, outcome: Variant | Lost | str) -> str:
    if isinstance(outcome, str):
        return outcome
    if isinstance(outcome, Lost):
        return (
            f"the variant for {quoted(request.student)} was not solved: {outcome.reason};"
            " choose smaller numbers, or raise --timeout"
        )
    return f"{quoted(outcome.problem)} was not solved: {outcome.solution.reason}"
