"""A formula is worked out as it is written, so one rule proves it and refutes it."""

from itertools import pairwise
from typing import Any

from ..conditions import PROVED, Proved, Record, refute, well_posed
from ..facts import Facts
from ..functions import Quotient
from ..index import EVERY_KIND
from ..methods import Method, by_method
from ..rings.base import Ring
from ..rings.costs import collisions
from ..shapes import record, ring
from ..tables import Kind, any_ring_or_q
from ..text import say
from .formula_homes import note_on_z
from .formula_terms import Binding, Level, Operator, Term, joined, term
from .formula_values import CALLS, Evaluation, Scope, Verdict, as_quotient, shown

VALUES = ("number", "matrix", "set", "none")


def evaluation_for(R: Ring, witness: Record, facts: Facts) -> Evaluation:
    return Evaluation(R, witness.calls if "calls" in witness else [], facts)


def formula(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    return judge(evaluation_for(R, witness, facts), claim.expression, claim.answer)


def judge(evaluation: Evaluation, expression: Term, answer: Term) -> Proved:
    """The answer is the expression's value. That of a relation is true or false."""
    evaluation.require_symbols(expression, answer)
    if expression.sort == "truth":
        well_posed(answer.op == "constant" and answer.sort == "truth", "expected true or false")
        holds, reason, _ = evaluation.in_ring.value(expression)
        if holds != answer.value:
            refute("answer-is-true" if holds else "answer-is-false", "{}", reason())
        return PROVED
    well_posed(expression.sort in VALUES and answer.sort in VALUES, "expected two values")
    scope = evaluation.scope_of([expression, answer])
    a, b = scope.value(expression), scope.value(answer)
    if not are_equal(expression, answer, a, b):
        refute("wrong-value", "the value is {}, not {}", shown(a), shown(b))
    return PROVED


def are_equal(left: Term, right: Term, a: Any, b: Any) -> bool:
    """In an integral domain, p/q = r/s just when ps = rq."""
    alike = left.sort == right.sort or "none" in (left.sort, right.sort)
    well_posed(alike, "a {} cannot be compared with a {}", left.sort, right.sort)
    if (a is None or b is None) and "matrix" in (left.sort, right.sort):
        for value in (a, b):
            in_ring = not isinstance(value, Quotient) or value.bottom.is_unit()
            well_posed(in_ring, "this inverse exists among the fractions; name a field with `over`")
    if a is None or b is None or Quotient not in (type(a), type(b)):
        return bool(a == b)
    (p, q), (r, s) = as_quotient(a), as_quotient(b)
    return bool(p * s == r * q)


def chain(scope: Scope, whole: Term, link: Any) -> Verdict:
    """Every link between neighbours holds. The reason is that of the first which does not."""
    b = scope.value(whole.of[0])
    for pair in pairwise(whole.of):
        a, b = b, scope.value(pair[1])
        if not (holds := link(*pair, a, b)):
            break
    reason = "it is {} that {}: the left side is {} and the right side is {}"
    return Verdict(
        holds, lambda: say(reason, holds, whole.between(*pair), shown(a), shown(b)), (a, b)
    )


def _equation(link: Any) -> Any:
    return lambda scope, whole: chain(scope.evaluation.scope_of(whole.of), whole, link)


def _connective(decisive: bool) -> Any:
    """`and` stops at its first false part, and `or` at its first true one."""

    def rule(scope: Scope, whole: Term) -> Verdict:
        verdicts = []
        for part in whole.of:
            verdicts.append(scope.value(part))
            if verdicts[-1].holds == decisive:
                return Verdict(decisive, verdicts[-1].reason)
        return Verdict(not decisive, lambda: "; ".join([v.reason() for v in verdicts]))

    return rule


def _negation(scope: Scope, whole: Term) -> Verdict:
    holds, reason, _ = scope.value(whole.of[0])
    return Verdict(not holds, reason)


def _set(scope: Scope, whole: Term) -> frozenset[int]:
    """Over GF(7), a reader would take {1, 8} to have one member."""
    R = scope.ring
    well_posed(R.rational(R.one), "a set holds integers, and not elements of {}", R.name)
    members = list(map(scope.evaluation.integer, whole.of))
    R.meter.spend(collisions(members))
    return frozenset(members)


def where(given: Record, witness: Record, facts: Facts) -> None:
    """A formula that says where a problem's arguments came from. It must be true."""
    for hypothesis, subject in given.ring.hypotheses:
        by_method(hypothesis, subject, facts, given)
    evaluation = Evaluation(given.ring, witness.where if "where" in witness else [], facts)
    evaluation.require_symbols(given.formula)
    well_posed(given.formula.sort == "truth", "expected a relation after `where`")
    holds, reason, _ = evaluation.in_ring.value(given.formula)
    if not holds:
        well_posed(holds, "{}", reason())


def equation_words(sign: str) -> Any:
    """After `=`, a bare `mod` would be read as the modulus of a congruence."""

    def words(whole: Term) -> str:
        sides = [whole.of[0].written(Binding.MOD)]
        for side in whole.of[1:]:
            sides.append(side.written(Binding.SUM))
        return sign.join(sides)

    return words


def _sentence(R: Ring, claim: Record) -> str:
    """The claim as one formula, which no reader can take for a problem with looser answers."""
    whole, answer = claim.expression, claim.answer
    if whole.sort != "truth" or not whole.operator:
        whole = Term(
            "=", [whole, answer], "truth", max(whole.level, answer.level), None, OPERATORS["="]
        )
    elif answer.value is not True:
        whole = Term("not", [whole], "truth", operator=OPERATORS["not"])
    text, first = str(whole), whole.of[0]
    if whole.op == "=" and first.op in EVERY_KIND:
        text = f"({first})" + text[len(str(first)) :]
    return text + _setting(R, whole)


def _setting(R: Ring, whole: Term) -> str:
    """What follows a formula: that its equations are between polynomials, and its ring."""
    parts = whole.parts()
    if R.key == "Z":  # which goes without saying, unless a function gives a matrix
        return " over Z" if [p for p in parts if p.sort == "matrix" and not p.operator] else ""
    equations = [p for p in parts if p.level == Level.RING and p.op in ("=", "!=")]
    is_identity = any(
        p.value in R.variables for e in equations for p in e.parts() if p.op == "symbol"
    )
    in_z = R.relative_to_z and any(p.op in ("gcd", "lcm") for p in parts)
    ring, note = f" over {R.name}" + " (relative to Z)" * in_z, note_on_z(R, whole)
    return " as a polynomial identity" * is_identity + ring + f" ({note})" * bool(note)


def _with_where(sentence: str, R: Ring, given: Record) -> str:
    """Z is named beside another ring, which would otherwise seem to be that of both parts."""
    first, second = (" over Z" * (S.key == "Z") for S in (R, given.ring))
    if first and second:
        return f"{sentence}, where {given}"
    # A formula with the inverse of a matrix has named Z already.
    return f"{sentence.removesuffix(first)}{first}, where {str(given).removesuffix(second)}{second}"


_TRUTH: dict[str, Any] = {"takes": ("truth",), "gives": "truth"}

OPERATORS = {
    "=": Operator(
        _equation(are_equal),
        equation_words(" = "),
        Binding.RELATION,
        VALUES,
        "truth",
    ),
    "!=": Operator(
        _equation(lambda *sides: not are_equal(*sides)),
        equation_words(" != "),
        Binding.RELATION,
        VALUES,
        "truth",
        most=2,
    ),
    "and": Operator(_connective(False), joined(" and ", Binding.NOT), Binding.AND, **_TRUTH),
    "or": Operator(_connective(True), joined(" or ", Binding.NOT), Binding.OR, **_TRUTH),
    "not": Operator(
        _negation,
        lambda whole: f"not {whole.of[0].written(Binding.ATOM)}",
        Binding.NOT,
        least=1,
        most=1,
        **_TRUTH,
    ),
    "set": Operator(
        _set,
        lambda whole: say("{{{}}}", list(whole.of)),
        Binding.ATOM,
        ("number",),
        "set",
        least=0,
    ),
}
KINDS = {
    "formula": Kind(
        formula,
        ("{expression}", "{answer}"),
        {"expression": term},
        term,
        {"calls": CALLS},
        any_ring_or_q,
        sentence=_sentence,
        is_compound=lambda claim: claim.expression.op in ("and", "or") and claim.answer.value,
        zero_divisors=True,
    ),
}
METHODS = {
    "where": Method(
        where,
        record(
            {"ring": ring, "formula": term},
            words=lambda given: str(given.formula) + _setting(given.ring, given.formula),
        ),
    ),
    "with-where": Method(_with_where),
    "calls": Method(lambda: None, CALLS),
}
