"""The provers of the kinds that hold a formula. Each serves one attempt, and shares its lemmas."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from itertools import count, islice, product
from typing import Any

from ringcert_generator.domains import ZZ, Domain
from ringcert_generator.encoding import Fields, Json
from ringcert_generator.errors import IllPosed, Unsupported
from ringcert_generator.provers import FUNCTION_PROVERS, Lemmas, Prover
from ringcert_verifier import Limits, Refusal
from ringcert_verifier.conditions import Falsehood
from ringcert_verifier.functions import FUNCTIONS as RULES
from ringcert_verifier.rules.formula_terms import OPERATORS
from ringcert_verifier.rules.formulas import judge
from ringcert_verifier.shapes import elements

from ...notation import limits as reading_limits
from ...notation.formula_parser import parse_formulas
from ...notation.ring_rules import Call
from .. import catalogue
from .finding import Finder, as_json
from .settings import Setting
from .terms import is_truth, op_of
from .values import lowest_terms, value_text

_MOST_TRIED = 5000  # values for the unknowns of `find`


def _as_term(words: str, description: Fields, is_set: bool) -> Json:
    (node,) = parse_formulas(words, 0, len(words)).parts
    writer = Setting(Call(node, description, {}, reading_limits.Budget(len(words)))).writer
    return {"op": "set", "of": list(map(writer.term, node.parts))} if is_set else writer.term(node)


@cache
def _takes_any_integer(name: str) -> bool:
    function = catalogue.table("FUNCTIONS").get(name)
    return bool(function and function.goes_first)


def _is_a_small_call(R: Domain, name: str, claim: Fields) -> bool:
    if not (_takes_any_integer(name) and R is ZZ and type(claim["answer"]) is int):
        return False
    n, *others = claim["expression"]["of"]
    return type(n) is int and 1 < n < 1 << 64 and not others


def _always(R: Domain, fields: Fields) -> bool:
    return True


@cache
def _traits(name: str, is_constant: bool) -> tuple[Json, Callable[[Domain, Fields], bool]]:
    """For a term with this op: a blank answer, and whether no answer can do without a witness."""
    function = None if name in OPERATORS else RULES.get(name)
    needs_a_witness = function is not None and function.value != "truth" and bool(function.witness)
    blank = False if is_constant or is_truth({"op": name}) else None
    return blank, lambda R, claim: needs_a_witness


def formula(problem: Fields, lemmas: Lemmas, limits: Limits) -> Prover:
    solved: Fields = {}

    def solve(R: Domain, problem: Fields) -> Json:
        finder = Finder(R.description, lemmas, limits)
        expression = finder.term(problem["expression"])
        finder.require_symbols(expression)
        if "answer" in problem:  # a refuted one, which may still spare a search
            finder.expect(expression, finder.term(problem["answer"]))
        value = finder.scope(expression.level).value(expression)
        if expression.sort == "truth":
            answer = value.holds
        else:
            words = value_text(finder, value)
            answer = _as_term(words, R.description, isinstance(value, frozenset))
        if answer is None or isinstance(answer, int):  # which needs no witness of its own
            solved.update(calls=finder.witness())
        return answer

    def witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
        if solved:
            return solved
        if _is_a_small_call(R, name, claim):  # which needs no evaluation to find its argument
            fields = FUNCTION_PROVERS[name](R, {"n": claim["expression"]["of"][0]}, lemmas)
            return {"calls": [{"op": name, "ring": R.description, **fields}]}
        finder = Finder(R.description, lemmas, limits)
        expression, answer = finder.term(claim["expression"]), finder.term(claim["answer"])
        finder.expect(expression, answer)
        with suppress(Falsehood):
            judge(finder, expression, answer)
        return {"calls": finder.witness()}

    name = op_of(problem["expression"])
    blank, goes_first = _traits(name, type(problem["expression"]) is bool)
    return Prover(solve, witness, blank, _always, goes_first)


def expand(problem: Fields, lemmas: Lemmas, limits: Limits) -> Prover:
    def solve(R: Domain, problem: Fields) -> Json:
        finder = Finder(R.description, lemmas, limits)
        value = finder.in_ring.inside(finder.term(problem["expression"]))
        return as_json(lowest_terms(finder, value))

    def witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
        finder = Finder(R.description, lemmas, limits)
        finder.in_ring.value(finder.term(claim["expression"]))
        return {"calls": finder.witness()}

    return Prover(solve, witness, 0, _always)


def _small_values(R: Domain, size: int) -> Iterator[list[Json]]:
    """Lists of this size, in which ever later samples of the ring take part."""
    samples = [R.encode(a) for a in islice(R.samples(_MOST_TRIED), _MOST_TRIED)]
    if R.description["type"] in ("Z", "Q", "Z[1/n]"):
        samples = [0, *[sign * n for n in range(1, _MOST_TRIED) for sign in (1, -1)]]
    for last in islice(count(), len(samples)):
        for places in product(range(last + 1), repeat=size) if size > 1 else [(last,)]:
            if last in places:
                yield [samples[i] for i in places]


def _holds(finder: Finder, problem: Fields, condition: Any, values: Json) -> bool:
    read = finder.read(elements, values, finder.in_ring.ring)
    finder.symbols |= dict(zip(problem["unknowns"], read, strict=True))
    return bool(finder.in_ring.value(condition).holds)


def find(problem: Fields, lemmas: Lemmas, limits: Limits) -> Prover:
    def solve(R: Domain, problem: Fields) -> Json:
        finder = Finder(R.description, None, limits)
        condition = finder.term(problem["condition"])
        for values in islice(_small_values(R, len(problem["unknowns"])), _MOST_TRIED):
            try:
                with finder.aside():
                    if _holds(finder, problem, condition, values):
                        return values
            except (IllPosed, Unsupported, Refusal) as error:
                if isinstance(error, Refusal) and error.code == "limit-steps":
                    break
        raise Unsupported("no small values satisfy the condition, and nothing shows that none do")

    def witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
        solution = {"solution": solve(R, claim)} if claim["answer"] is None else {}
        finder = Finder(R.description, lemmas, limits)
        values = solution.get("solution", claim["answer"])
        _holds(finder, claim, finder.term(claim["condition"]), values)
        return {**solution, "calls": finder.witness()}

    return Prover(solve, witness, None, lambda R, problem: False)


def where(given: Fields, lemmas: Lemmas, limits: Limits) -> list[Json]:
    """The calls for a `where` clause."""
    finder = Finder(given["ring"], lemmas, limits)
    formula = finder.term(given["formula"])
    finder.require_symbols(formula)
    finder.in_ring.value(formula)
    return finder.witness()


STATEMENTS = {"where-witness": where}
