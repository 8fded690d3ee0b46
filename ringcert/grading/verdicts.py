"""Deciding each different answer once, and solving the problems whose answers will be shown."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ..engine.batch import check_rows
from ..engine.parallel import ordered_map
from ..engine.workers import Lost, map_in_worker
from ..results import Result, Row
from .assignment import Assignment, Question
from .problems import SOLVING_SECONDS
from .responses import History, Response, Responses
from .review import Ruling, Rulings, review_id
from .sheets.students import Student
from .solving import Solution, Task, solve
from .templates import names_in
from .textbook import Remark, as_in_textbooks, remark_on

_FEW = 500  # answers, for which no more processes are started
_MOST_FAILURES = 3  # to solve one question, before its other versions are left alone


class Item(NamedTuple):
    """A response, and what the teacher has said of it."""

    question: Question
    response: Response
    review_id: str
    ruling: Ruling | None

    @property
    def text(self) -> str:
        """What is to be decided, or "" if there is nothing."""
        if self.ruling and self.ruling.points is not None:
            return ""
        if self.ruling and self.ruling.reading and not names_in(self.response.problem):
            return self.ruling.reading
        return "" if self.response.fault else self.response.text

    @property
    def task(self) -> Task:
        question = self.question
        return Task(self.response.problem, question.is_textbook, question.reveal == "answer")


class Decision(NamedTuple):
    result: Result
    remark: Remark


Scripts = dict[Student, list[list[list[Item]]]]  # for each history, the attempts that may count
_Pair = tuple[str, str]  # a problem and an answer
Decisions = dict[tuple[Task, str], Decision]


def scripts_of(assignment: Assignment, responses: Responses, rulings: Rulings) -> Scripts:
    questions = {question.id: question for question in assignment.questions}

    def item(student: Student, name: str, response: Response) -> Item:
        own = review_id(student, name, response)
        return Item(questions[name], response, own, rulings.get(own))

    return {
        student: [
            [[item(student, *pair) for pair in a.items()] for a in _eligible(assignment, history)]
            for history in histories
        ]
        for student, histories in responses.histories.items()
    }


def items_in(scripts: Scripts) -> Iterator[Item]:
    return (i for own in scripts.values() for attempts in own for a in attempts for i in a)


def _eligible(assignment: Assignment, history: History) -> History:
    return {"first": history[:1], "last": history[-1:], "best": history}[assignment.attempt]


def decide(
    scripts: Scripts, timeout: float, jobs: int | None, advance: Callable[[], None]
) -> Decisions:
    items = [item for item in items_in(scripts) if item.text]
    problems = list({item.task.problem: None for item in items if item.question.is_textbook})
    posed = dict(zip(problems, map_in_worker(as_in_textbooks, problems, timeout), strict=True))

    def pair(item: Item) -> _Pair:
        problem = posed[item.task.problem] if item.question.is_textbook else item.task.problem
        return item.task.problem if isinstance(problem, Lost) else problem, item.text

    pairs = list(dict.fromkeys(map(pair, items)))
    rows = [Row(n, *own) for n, own in enumerate(pairs)]
    results = {}
    for own, (_, result) in zip(pairs, check_rows(rows, timeout=timeout, jobs=jobs), strict=True):
        results[own] = result
        advance()
    strict = [pair(item) for item in items if item.question.is_textbook]
    remarks = dict(_remarks(strict, results, timeout, jobs))
    # Where no marking was chosen, one unusual answer is enough for the setting to be offered.
    lenient = [pair(i) for i in items if i.question.marking is None and results[pair(i)]]
    remarks.update(islice(_remarks(lenient, results, timeout, jobs), 1))
    return {
        (item.task, item.text): Decision(results[pair(item)], remarks.get(pair(item), Remark()))
        for item in items
    }


def _remarks(
    pairs: list[_Pair], results: dict[_Pair, Result], timeout: float, jobs: int | None
) -> Iterator[tuple[_Pair, Remark]]:
    """The answers about which a textbook has something to say."""
    answers = [(*own, results[own]) for own in dict.fromkeys(pairs) if results[own].certificate]
    found: Iterable[tuple[tuple[str, str, Result], Remark | Lost]]
    if len(answers) <= _FEW:
        found = zip(answers, map_in_worker(remark_on, answers, timeout), strict=True)
    else:
        found = ordered_map(remark_on, answers, lambda a: len(a[1]), timeout=timeout, jobs=jobs)
    for (problem, text, _), remark in found:
        if isinstance(remark, Remark) and any(remark):
            yield (problem, text), remark


def solutions_to(items: Iterable[Item], timeout: float, jobs: int | None) -> dict[Task, Solution]:
    questions = {i.task: i.question.id for i in items if not names_in(i.response.problem)}
    failures = dict.fromkeys(questions.values(), 0)
    tasks = (task for task, name in questions.items() if failures[name] < _MOST_FAILURES)
    seconds, found = min(timeout, SOLVING_SECONDS), {}
    for task, solution in ordered_map(
        solve, tasks, lambda task: len(task.problem), timeout=seconds, jobs=jobs
    ):
        if isinstance(solution, Lost):
            failures[questions[task]] += 1
        else:
            found[task] = solution
    return found
