"""A formula that is one call, or one power under a modulus, by hand."""

from math import gcd

from ringcert_verifier.rings import Element, Integers
from ringcert_verifier.rules.formula_terms import Term
from ringcert_verifier.rules.formula_values import Evaluation

from ...explain.checking import NotWorked, Work, Working, checked, ensure, small
from ...explain.citations import Case
from ...explain.sentences import say
from .. import catalogue
from ..congruences.worked import inverse_steps
from ..divisibility.euclid_table import normalised, require_euclidean
from ..record import loaded
from .proofs import calls_in
from .squaring import MOST_SQUARINGS, power_steps

_PLAIN = {"numeral", "symbol", "+", "-", "*", "^"}


def formula(case: Case) -> Working:
    whole: Term = case.claim.expression
    if whole.op in ("mod", "congruent") and whole.of[0].op == "^":
        return _power(case, whole)
    is_inverse = whole.op == "^" and whole.of[0].op == "matrix" and whole.of[1].value == -1
    function = catalogue.table("FUNCTIONS").get("inverse-matrix" if is_inverse else whole.op)
    if function is None or function.worked is None:
        raise NotWorked
    if not all(_is_plain(argument, "/", "matrix", "row") for argument in whole.of):
        raise NotWorked
    working: Working = loaded(function.worked)(calls_in(case, whole)[-1][1])
    return working


def _is_plain(term: Term, *others: str) -> bool:
    """Whether it needs no method of its own."""
    return all(part.op in _PLAIN or part.op in others for part in term.parts())


def _is_direct(term: Term) -> bool:
    """Whether it is quick to work out in full, as a tower or a large power is not."""
    exponents = [part.of[1] for part in term.parts() if part.op == "^"]
    is_flat = all(e.op == "numeral" and 0 <= e.value <= 100 for e in exponents)
    nested = (p for part in term.parts() if part.op == "^" for p in part.of[0].parts())
    return _is_plain(term) and is_flat and not any(p.op == "^" for p in nested)


def _power(case: Case, whole: Term) -> Working:
    R, (power, *others, modulus) = case.ring, whole.of
    require_euclidean(R)
    if not all(map(_is_direct, [*power.of, *others, modulus])):
        raise NotWorked
    evaluation = Evaluation(R, [], case.facts)
    a, m, *sides = (evaluation.in_ring.value(term) for term in (power.of[0], modulus, *others))
    k = int(evaluation.integer(power.of[1]))
    if not (k and m) or (R.variables and m.degree < 1):
        raise NotWorked
    m = normalised(m)
    small(a, m, *sides)
    if k < 0:
        yield say("A negative power is a power of the inverse, so first invert ${}$.", a)
        if (a := (yield from inverse_steps(a, m))) is None:
            raise NotWorked
        k = -k
    if k.bit_length() > MOST_SQUARINGS and isinstance(R, Integers) and gcd(a.value, m.value) == 1:
        k = yield from _by_euler(a, k, m)
    found = (yield from power_steps(a, k, m)) if k else R(int(not m.is_unit()))
    if not sides:
        return found
    holds = m.divides(found - sides[0])
    if found != sides[0]:
        template = "Compare: ${} ≡ {} (mod {})$." if holds else "Compare: ${} ≢ {} (mod {})$."
        yield checked(template, found, sides[0], m)
    return holds


def _by_euler(a: Element, k: int, m: Element) -> Work[int]:
    from ..arithmetic.worked import phi_steps

    order = yield from phi_steps(int(m.value))
    q, r = divmod(k, order)
    ensure(gcd(a.value, m.value) == 1)
    yield checked(
        "As ${}$ is prime to the modulus, Euler's theorem gives ${}^{} ≡ 1 (mod {})$. "
        "Now ${} = {}*{} + {}$, so ${}^{} ≡ {}^{} (mod {})$.",
        *(a, a, order, m, k, q, order, r, a, k, a, r, m),
    )
    return r
