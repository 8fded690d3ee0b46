"""Primes, irreducibles and valuations inside a formula. The rules are those of the problems."""

from ..functions import predicate, solution
from .factorisation import KINDS as PROBLEMS
from .formula_terms import Binding, Operator


def _property(word: str) -> Operator:
    """It is written `a is prime`, and worked out as the function of the same name."""
    return Operator(
        lambda scope, term: scope.evaluation.apply(term, scope),
        lambda term: f"{term.of[0].written(Binding.SUM)} is {word}",
        Binding.RELATION,
        ("number",),
        "truth",
        least=1,
        most=1,
    )


_ELEMENT = {"element": "element"}

OPERATORS = {"isprime": _property("prime"), "irreducible": _property("irreducible")}
FUNCTIONS = {
    "isprime": predicate(PROBLEMS["isprime"], _ELEMENT),
    "irreducible": predicate(PROBLEMS["irreducible"], _ELEMENT),
    "valuation": solution(
        PROBLEMS["valuation"], {**_ELEMENT, "p": "element"}, "integer", lambda k: True
    ),
}
