"""Problems that are posed by a formula: `expand` and `find`."""

from ..conditions import PROVED, Proved, Record, refute, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..shapes import NAME, element, elements, listed, or_none
from ..tables import Kind, any_ring_or_q
from ..text import say, show
from .formula_homes import note_on_z
from .formula_terms import Level, Term, term
from .formula_values import CALLS, Evaluation, Verdict, shown
from .formulas import are_equal, evaluation_for

_NUMBERS = {"i", "I", "ι", "ω", "ζ", "φ", "π"}  # a reader would not take these for unknowns


def expand(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The answer is an element, and a ring writes its elements as sums of monomials."""
    evaluation, e = evaluation_for(R, witness, facts), claim.expression
    evaluation.require_symbols(e)
    value = evaluation.scope_of([e, Term("symbol", level=Level.RING)]).number(e)
    if not are_equal(e, e, value, claim.answer):
        refute("wrong-value", "the value is {}, not {}", shown(value), claim.answer)
    return PROVED


def satisfies(evaluation: Evaluation, claim: Record, values: list[Element]) -> Verdict:
    evaluation.symbols |= dict(zip(claim.unknowns, values, strict=True))
    evaluation.require_symbols(claim.condition)
    verdict: Verdict = evaluation.in_ring.value(claim.condition)
    return verdict


def find(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The condition holds with the answer put in. Any values for which it does refute `none`."""
    evaluation, names = evaluation_for(R, witness, facts), claim.unknowns
    are_new = 0 < len(names) == len(set(names) - _NUMBERS - evaluation.symbols.keys())
    well_posed(are_new, "each unknown needs a letter of its own")
    well_posed(claim.condition.sort == "truth", "the condition must be true or false")
    values = witness.solution if claim.answer is None else claim.answer
    well_posed(len(values) == len(names), "{} values are needed, not {}", len(names), len(values))
    holds, reason, _ = satisfies(evaluation, claim, values)
    if claim.answer is None:
        require(holds, "not-a-solution", witness, "the condition fails for these values")
        refute("answer-exists", "the condition holds for {}", _values_words(values))
    if not holds:
        refute("not-a-solution", "{}", reason())
    return PROVED


def _values_words(values: list[Element] | None) -> str:
    if values is None or len(values) == 1:
        return show(values)
    return say("({})", values)


KINDS = {
    "expand": Kind(
        expand,
        ("expand({expression})", "{answer}"),
        {"expression": term},
        element,
        {"calls": CALLS},
        any_ring_or_q,
        note=lambda R, claim: note_on_z(R, claim.expression),
        zero_divisors=True,
    ),
    "find": Kind(
        find,
        ("find({unknowns} : {condition})", lambda claim: _values_words(claim.answer)),
        {"unknowns": listed(NAME), "condition": term},
        or_none(elements),
        {"calls": CALLS, "solution": elements},
        any_ring_or_q,
        note=lambda R, claim: note_on_z(R, claim.condition),
        zero_divisors=True,
    ),
}
