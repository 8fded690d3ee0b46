"""Formulas in words: each call and each power under a modulus, and then the relations."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple

from ringcert_verifier.conditions import Falsehood, Record
from ringcert_verifier.functions import Quotient
from ringcert_verifier.rings.base import Element, Ring
from ringcert_verifier.rules.formula_terms import Term
from ringcert_verifier.rules.formula_values import Evaluation, Verdict, shown

from ...explain.arithmetic import lowest_terms
from ...explain.citations import Case
from ...explain.sentences import Steps, listing, say, steps_for
from .. import catalogue
from ..function import CallCase
from ..record import loaded

_MOST_SQUARINGS = 12


class _Call(NamedTuple):
    op: str
    term: Term | None
    case: CallCase
    code: str  # how the answer `true` was refuted, for a predicate that is false


class _Replay(Evaluation):
    """The verifier's evaluation again, which keeps what it meets."""

    def __init__(self, R: Ring, calls: list[Record | None], case: Case) -> None:
        super().__init__(R, calls, case.facts)
        self.case, self.met = case, list[_Call]()
        self.calls = self._remembered(calls)

    def _remembered(self, calls: list[Record | None]) -> Iterator[Record | None]:
        for self.taken in calls:
            yield self.taken

    def witnessed(self, op: str, R: Ring, call: Record, term: Term | None) -> Any:
        self.taken, value, code = None, False, ""
        try:
            return (value := super().witnessed(op, R, call, term))
        except Falsehood as falsehood:
            code = falsehood.code
            raise
        finally:
            witness = self.taken or Record()
            witness.path = "$.witness.calls"
            self.met.append(_Call(op, term, CallCase(R, call, witness, value, self.case), code))


def _words(value: Any) -> Any:
    if isinstance(value, Quotient) and isinstance(value.top, Element):
        top, bottom = value
        if top.ring.key == "Z":
            return _fraction(top.value, bottom.value)
        return top if bottom == top.ring(1) else shown(Quotient(*map(lowest_terms, value)))
    return value if isinstance(value, Element) else shown(value)


def _fraction(top: int, bottom: int) -> str:
    from gmpy2 import mpq

    return str(mpq(top, bottom))


def _call_steps(call: _Call) -> Steps:
    arguments, value = call.case.arguments, call.case.value
    if call.op == "^" and value is not None:
        a, m = arguments.a, arguments.m
        product = say("${}*{} ≡ 1 (mod {})$", a, value, m) if m else say("${}*{} = 1$", a, value)
        yield say("The inverse of ${}$ is ${}$, since {}.", a, value, product)
    function = catalogue.table("FUNCTIONS").get(call.op)
    if call.term is None or function is None:
        return
    if function.proof:
        case = call.case._replace(case=call.case.case._replace(code=call.code))
        yield from loaded(function.proof)(case)
    if call.term.sort == "truth":
        yield say("So ${}$ is {}.", str(call.term), "false" if value is False else "true")
    else:
        yield say(
            "{} ${} = {}$.",
            "So" if function.proof else "By definition,",
            str(call.term),
            _words(value),
        )


def _squarings(replay: _Replay, whole: Term) -> Steps:
    """For a power of an integer modulo an integer, the squares that it is made of."""
    if whole.op not in ("mod", "congruent"):
        return
    for power in whole.of[:-1]:
        plain = not any(p.op not in ("numeral", "+", "-", "*", "^") for p in _parts(power, whole))
        if power.op == "^" and plain and replay.in_ring.ring.key == "Z":
            with suppress(Exception):  # a negative exponent needs a witness, and is told with that
                a, k, m = map(
                    Evaluation(replay.facts.Z, [], replay.facts).integer, (*power.of, whole.of[-1])
                )
                yield from _square_and_multiply(a, k, abs(m))


def _parts(power: Term, whole: Term) -> Iterator[Term]:
    return chain(power.parts(), whole.of[-1].parts())


def _square_and_multiply(a: int, k: int, m: int) -> Steps:
    if not 1 < k.bit_length() <= _MOST_SQUARINGS or k < 0:
        if k > 1:
            count = k.bit_length() - 1
            yield say(
                "Modulo ${}$, the power of ${}$ takes ${}$ squarings, each reduced.", m, a, count
            )
        return
    squares = [pow(a, 1 << i, m) for i in range(k.bit_length())]
    listed = [say("${}^{} ≡ {} (mod {})$", a, 1 << i, s, m) for i, s in enumerate(squares)]
    yield say("Repeated squaring gives {}.", ", ".join(listed))
    places = [i for i in reversed(range(k.bit_length())) if k >> i & 1]
    if len(places) > 1:
        exponents = " + ".join(str(1 << i) for i in places)
        factors = "*".join(str(squares[i]) for i in places)
        template = "As ${} = {}$, we get ${}^{} ≡ {} ≡ {} (mod {})$."
        yield say(template, k, exponents, a, k, factors, pow(a, k, m), m)


def _truth(replay: _Replay, whole: Term, steps: list[list[str]]) -> bool:
    """Whether it holds. The steps for each relation that is reached are added."""
    if whole.op == "not":
        return not _truth(replay, whole.of[0], steps)
    if whole.op in ("and", "or"):
        verdicts = (_truth(replay, part, steps) for part in whole.of)
        return all(verdicts) if whole.op == "and" else any(verdicts)
    verdict: Verdict = replay.in_ring.value(whole)
    own = _working(replay, whole)
    if verdict.sides:
        a, b = map(_words, verdict.sides)
        under = say("Modulo ${}$, the", str(whole.of[-1])) if whole.op == "congruent" else "The"
        template = "{} sides come to ${}$ and ${}$, so ${}$ is {}."
        own.append(say(template, under, a, b, str(whole), "true" if verdict.holds else "false"))
    elif not own:
        own.append(say("${}$ is {}.", str(whole), "true" if verdict.holds else "false"))
    steps.append(own)
    return verdict.holds


def _working(replay: _Replay, whole: Term) -> list[str]:
    met, replay.met = replay.met, []
    others = "The other ${}$ calls are checked in the same way."
    calls = steps_for([c for c in met if c.op not in ("/", "mod", "matrix")], _call_steps, others)
    if whole.op == "|":
        calls = chain(calls, _division(met[-1].case, whole))
    powers = [step for part in list(whole.parts())[:50] for step in _squarings(replay, part)]
    return [*calls, *powers]


def _division(call: CallCase, whole: Term) -> Steps:
    from .call_proofs import multiple_steps

    yield from multiple_steps(call, call.arguments.a, call.arguments.b)
    yield say("So ${}$ is {}.", str(whole), "false" if call.value is False else "true")


def _relations(replay: _Replay, whole: Term) -> Steps:
    steps: list[list[str]] = []
    holds = _truth(replay, whole, steps)
    yield from steps_for(steps[:-1], iter, "The other ${}$ parts are checked in the same way.")
    yield from steps[-1]
    if whole.op in ("and", "or", "not"):
        yield say("So the formula as a whole is {}.", "true" if holds else "false")


def calls_in(case: Case, term: Term) -> list[tuple[Term | None, CallCase]]:
    """Each call that evaluating the first part of a verified formula makes, innermost first."""
    replay = _replay(case)
    replay.scope(max(term.level, case.claim.answer.level)).value(term)
    return [(call.term, call.case) for call in replay.met]


def _replay(case: Case) -> _Replay:
    return _Replay(case.ring, case.witness.calls if "calls" in case.witness else [], case)


def _value(replay: _Replay, case: Case, value: Any, answer: Any) -> Steps:
    expression = case.claim.expression
    is_a_call = replay.met and replay.met[-1].term is expression
    yield from _working(replay, expression)
    if not is_a_call:
        yield say("Worked out, ${}$ is ${}$.", str(expression), _words(value))
    if case.code:
        yield say("That is not ${}$.", _words(answer))


def formula(case: Case) -> Steps:
    replay, expression, answer = _replay(case), case.claim.expression, case.claim.answer
    if expression.sort == "truth":
        yield from _relations(replay, expression)
        return
    scope = replay.scope(max(expression.level, answer.level))
    value = scope.value(expression)
    met = list(replay.met)
    claimed = scope.value(answer)
    replay.met = [*replay.met[len(met) :], *met]
    yield from _value(replay, case, value, claimed)
    if not case.code and str(_words(value)) != str(answer):
        yield say("That is equal to ${}$.", str(answer))


def expand(case: Case) -> Steps:
    replay = _replay(case)
    yield from _value(replay, case, replay.in_ring.value(case.claim.expression), case.claim.answer)


def find(case: Case) -> Steps:
    replay, claim = _replay(case), case.claim
    values = case.witness.solution if claim.answer is None else claim.answer
    pairs = dict(zip(claim.unknowns, values, strict=True))
    replay.symbols |= pairs
    yield say("Put {}.", listing([f"{name} = {lowest_terms(a)}" for name, a in pairs.items()]))
    yield from _relations(replay, claim.condition)
    if claim.answer is None:
        yield "So there are such values."


def where(case: Case) -> Steps:
    given, witness = case.claim.where, case.witness
    replay = _Replay(given.ring, witness.where if "where" in witness else [], case)
    steps: list[list[str]] = []
    _truth(replay, given.formula, steps)
    for own in steps:  # A last step that only compares a call with its value says nothing new.
        yield from own[:-1] or own


STATEMENTS = {"where-proof": where}
