"""Operations on fractional ideals, and their norms, canonical forms, valuations and factors."""

from functools import reduce

from ..conditions import PROVED, Proved, Record, claims, decide, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring
from ..rings.quadratic import QuadraticOrder
from ..shapes import Shape, boolean, element, elements, integer, listed, or_none, record
from ..tables import Kind
from ..text import say, show, show_powers, show_quotient
from .fractional_ideals import (
    FRACTIONAL,
    NO_INVERSE,
    OPERATION,
    Arithmetic,
    Fractional,
    convention,
    denominator_of,
    ideal_words,
    operation_words,
    term,
    z_or_quadratic,
)
from .ideal_forms import FORMS


def _claim_equal(answer: Fractional, result: Fractional) -> None:
    claims(result.includes(answer), "too-large", "it holds an element that the ideal sought lacks")
    claims(answer.includes(result), "too-small", "it is only a part of the ideal sought")


def operation(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    ideals = Arithmetic(R, witness)
    result = ideals.operate(claim)
    if result is None:
        claims(claim.answer is None, "not-invertible", "{}", NO_INVERSE)
        return PROVED
    claims(claim.answer is not None, "answer-exists", "there is such an ideal")
    _claim_equal(ideals.evaluate(claim.answer), result)
    return PROVED


def norm(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The norm of A/d is the index of A over the norm of d."""
    p, q, Z = claim.answer.numerator, denominator_of(claim.answer), facts.Z
    top, bottom = Arithmetic(R, witness).evaluate(claim.ideal).norm
    right = Z.multiply(p, bottom) == Z.multiply(q, top)
    claims(right, "wrong-value", "the norm is {}", show_quotient(Z.show(top), bottom))
    return PROVED


def index(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """The norm of an ideal of the ring, for formulas."""
    return Arithmetic(R, witness).ideal(call.ideal).size


def _has_canonical_form(R: Ring, generators: list[Element]) -> bool:
    """One integer that is not negative; or, in either order, theta - c and m > 0 dividing F(c)."""
    if not isinstance(R, QuadraticOrder):
        return len(generators) == 1 and generators[0].value >= 0
    match sorted([a.value[::-1] for a in generators]):
        case [(0, k)]:
            return bool(k >= 0)
        case [(0, m), (1, x)]:
            return m > 0 and R.Z.divides(m, R.norm((x, 1)))
    return False


def canonical(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    well_posed(claim.answer.generators, "a canonical form needs a generator")
    answer, ideals = claim.answer, Arithmetic(R, witness)
    ideal, scaled = ideals.evaluate(claim.ideal), [R(answer.scale) * a for a in answer.generators]
    _claim_equal(ideals.ideal(scaled, R(denominator_of(answer))), ideal)
    has_form = answer.scale > 0 and _has_canonical_form(R, answer.generators)
    claims(has_form, "wrong-shape", "it is the right ideal, but not in the canonical form")
    return PROVED


def valuation(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """At an invertible prime P, the exponent of P in A is the greatest k with A inside P^k.

    For k < 0 that would also ask A to have no other prime in its denominator. So write A as B/d,
    and take the exponent in d from the exponent in B.
    """
    ideals = Arithmetic(R, witness)
    A, P = ideals.evaluate(claim.ideal), ideals.ideal(claim.prime)
    well_posed(A.size and P.size, "there is no valuation of or at the zero ideal")
    flaw = P.numerator.flaw(facts, witness)
    well_posed(flaw is None, "{} is not prime: {}", P.numerator, flaw)
    well_posed(ideals.inverse(P), "{} gives no valuation: {}", P.numerator, NO_INVERSE)

    def exponent(B: Fractional, k: int) -> int:
        require(k >= 0, "bad-exponent", witness, "an exponent must not be negative")
        power = ideals.power(P, k)
        require(power.includes(B), "not-a-divisor", witness, "P^{} does not hold the ideal", k)
        higher = ideals.multiply(power, P)
        require(not higher.includes(B), "not-greatest", witness, "a higher power holds the ideal")
        return k

    above = exponent(Fractional(A.numerator, R(1)), witness.above)
    k = above - exponent(ideals.ideal([A.denominator]), witness.below)
    claims(claim.answer == k, "wrong-valuation", "the exponent of {} is {}", P.numerator, k)
    return PROVED


def member(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    ideals, a = Arithmetic(R, witness), claim.element
    A, multiples = ideals.evaluate(claim.ideal), ideals.ideal([a.numerator], R(denominator_of(a)))
    flaw = None if A.includes(multiples) else "it is not in the ideal"
    return decide(claim.answer, flaw, "it is in the ideal")


def factor(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The product is right, and each factor is prime or is the whole ring."""
    ideals, factors = Arithmetic(R, witness), [f for f in claim.answer if f.exponent]
    A, bases = ideals.evaluate(claim.ideal), [ideals.ideal(f.base) for f in factors]
    well_posed(A.size, "the zero ideal has no factorisation")
    powers = [ideals.power(P, f.exponent) for P, f in zip(bases, factors, strict=True)]
    _claim_equal(reduce(ideals.multiply, powers, ideals.whole), A)
    for P, _ in bases:
        flaw = None if P.contains(R(1)) else P.flaw(facts, witness)
        reason = "the product is right, but {} is not prime: {}"
        claims(flaw is None, "factor-splits", reason, P, flaw)
    return PROVED


def _fraction(numerator: Shape) -> Shape:
    def words(fraction: Record) -> str:
        return show_quotient(show(fraction.numerator), fraction.denominator)

    return record({"numerator": numerator, "denominator": integer}, words=words)


def _canonical_words(answer: Record) -> str:
    return (
        ideal_words(answer)
        if answer.scale == 1
        else say("{}*{}", answer.scale, ideal_words(answer))
    )


def _factor_words(claim: Record) -> str:
    powers = [(say("ideal({})", f.base or 0), f.exponent) for f in claim.answer]
    return show_powers(powers, "ideal(1)")


def _note(R: Ring, claim: Record) -> str:
    return convention(claim.ideal if "ideal" in claim else claim)


_IDEAL = {"ideal": term}

KINDS = {
    "ideal-operation": Kind(
        operation,
        (operation_words, "{answer}"),
        OPERATION,
        or_none(FRACTIONAL),
        FORMS,
        z_or_quadratic,
        _note,
    ),
    "norm-ideal": Kind(
        norm,
        ("norm({ideal})", "{answer}"),
        _IDEAL,
        _fraction(integer),
        FORMS,
        z_or_quadratic,
        _note,
    ),
    "canonical": Kind(
        canonical,
        ("canonical({ideal})", "{answer}"),
        _IDEAL,
        record(
            {"scale": integer, "generators": elements}, {"denominator": integer}, _canonical_words
        ),
        FORMS,
        z_or_quadratic,
        _note,
    ),
    "valuation-ideal": Kind(
        valuation,
        ("valuation({ideal}, ideal({prime}))", "{answer}"),
        {**_IDEAL, "prime": elements},
        integer,
        {**FORMS, "above": integer, "below": integer},
        z_or_quadratic,
        _note,
    ),
    "member-fractional": Kind(
        member,
        ("member({element}, {ideal})", "{answer}"),
        {"element": _fraction(element), **_IDEAL},
        boolean,
        FORMS,
        z_or_quadratic,
        _note,
    ),
    "factor-fractional": Kind(
        factor,
        ("factor({ideal})", _factor_words),
        _IDEAL,
        listed(record({"base": elements, "exponent": integer})),
        FORMS,
        z_or_quadratic,
        _note,
    ),
}
FUNCTIONS = {"norm-ideal": Function(index, {"ideal": "ideal"}, "integer", FORMS, z_or_quadratic)}
