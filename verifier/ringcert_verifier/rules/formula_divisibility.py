"""Divisibility in a formula: `a | b`, units, associates and norms."""

from typing import Any

from ..conditions import Record, claims, require
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring
from ..shapes import element
from .formula_terms import Binding, Operator, Term, joined
from .formula_values import Scope, Verdict


def _require_multiple(a: Element, b: Element, witness: Record) -> bool:
    """Where there are zero divisors: b = aq; or ca = 0 and cb is not, so that a cannot divide b."""
    if "annihilator" in witness:
        c = witness.annihilator
        require(not c * a and c * b, "no-annihilator", witness, "c*a must be 0, and c*b must not")
        claims(False, "not-a-multiple", "{} times {} is 0, but times {} it is not", c, a, b)
    elif not a.ring.is_domain and not a.ring.tests_multiples_of(a.value):  # type: ignore[attr-defined]
        require(a * witness.quotient == b, "wrong-quotient", witness, "a*q is not {}", b)
    else:
        claims(a.divides(b), "not-a-multiple", "{} is not a multiple of {}", b, a)
    return True


def divides(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    return _require_multiple(call.a, call.b, witness)


def isunit(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    return bool(call.a) if R.relative_to_z else _require_multiple(call.a, R(1), witness)


def associates(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    return _require_multiple(call.a, call.b, witness) and _require_multiple(call.b, call.a, witness)


def norm(R: Any, call: Record, witness: Record, facts: Facts) -> int:
    return int(R.norm(call.a.value))


def _divisibility(scope: Scope, term: Term) -> Verdict:
    verdict: Verdict = scope.evaluation.apply(term, scope)
    return verdict


def _has_own_divisibility(R: Ring) -> bool:
    return not R.relative_to_z


_PAIR = {"a": "element", "b": "element"}
_WITNESS = {"quotient": element, "annihilator": element}

OPERATORS = {
    "|": Operator(
        _divisibility, joined(" | ", Binding.SUM), Binding.RELATION, ("number",), "truth", most=2
    ),
}
FUNCTIONS = {
    "|": Function(divides, _PAIR, "truth", _WITNESS, _has_own_divisibility, zero_divisors=True),
    "isunit": Function(isunit, {"a": "element"}, "truth", _WITNESS, zero_divisors=True),
    "associates": Function(associates, _PAIR, "truth", rings=_has_own_divisibility),
    "norm": Function(norm, {"a": "element"}, "integer", rings=lambda R: hasattr(R, "norm")),
}
