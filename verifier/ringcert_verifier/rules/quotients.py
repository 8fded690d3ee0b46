"""Quotients f/g: lowest terms, partial fractions, factorisations and valuations."""

from ..conditions import PROVED, Proved, Record, claims, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring, tree
from ..shapes import element, integer, listed, record
from ..tables import Kind
from ..text import bracket, say, show, show_powers
from .divisibility import GCD_WITNESS, add_fractions, cofactors
from .factorisation import (
    ORDER,
    POWERS,
    base_words,
    claim_irreducible,
    factor_words,
    has_large_constant,
    multiplicity,
    multiplied_out,
)
from .irreducibles import known_flaw, require_irreducible


def _parts(quotient: Record) -> tuple[Element, Element]:
    well_posed(quotient.denominator, "there is no division by 0")
    return quotient.numerator, quotient.denominator


def cancel(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    (f, g), (p, q) = _parts(claim.quotient), _parts(claim.answer)
    claims(p * g == f * q, "wrong-value", "the two quotients are not equal")
    cofactors(R, [p, q], witness, facts)
    claims(witness.gcd.is_unit(), "common-factor", "{} can still be cancelled", witness.gcd)
    return PROVED


def apart(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    (f, g), terms = _parts(claim.quotient), claim.answer.terms
    for t in terms:
        well_posed(t.base.degree > 0 and t.exponent > 0, "a denominator must not be constant")
    fractions = [(t.numerator, t.base**t.exponent) for t in terms]
    top, bottom = tree(add_fractions, [(claim.answer.polynomial, R(1)), *fractions])
    claims(top * g == f * bottom, "wrong-value", "the sum is not equal to the quotient")
    for t in terms:
        reason = "the sum is right, but {} has no lower degree than {}"
        claims(t.numerator.degree < t.base.degree, "not-proper", reason, t.numerator, t.base)
    claim_irreducible([t.base for t in terms], "sum", witness, facts)
    return PROVED


def factor(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The product is right, and each factor is a constant or an irreducible."""
    f, g = _parts(claim.quotient)
    well_posed(not g.divides(f), "this is a polynomial, and is to be factored as one")
    top, bottom = multiplied_out(R, claim.answer)
    claims(top * g == f * bottom, "wrong-product", "the product is not equal to the quotient")
    bases = [b.base for b in claim.answer if b.exponent and b.base.degree > 0]
    claim_irreducible(bases, "product", witness, facts)
    return PROVED


def valuation(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """For a prime p, it is that of the numerator less that of the denominator."""
    (f, g), p = _parts(claim.quotient), claim.p
    well_posed(f, "0 has no finite valuation")
    well_posed(known_flaw(p, facts) is None, "{} is not irreducible", p)
    require_irreducible(p, facts, witness)
    k = multiplicity(f, p, witness.order) - multiplicity(g, p, witness.denominator)
    claims(claim.answer == k, "wrong-valuation", "the exponent of {} is {}", p, k)
    return PROVED


def _words(quotient: Record) -> str:
    top, bottom = quotient.numerator, quotient.denominator
    return show(top) if bottom == bottom.ring(1) else f"{bracket(top)}/{bracket(bottom)}"


def _sum_words(claim: Record) -> str:
    terms = [
        say(
            "{}/{}",
            bracket(t.numerator),
            show_powers([(base_words(t.base, claim), t.exponent)], ""),
        )
        for t in claim.answer.terms
    ]
    whole = claim.answer.polynomial
    return " + ".join([show(whole), *terms] if whole or not terms else terms)


def _note_on_constants(R: Ring, claim: Record) -> str:
    return "constants not factored" if has_large_constant(R, claim) else ""


def _has_variables(R: Ring) -> bool:
    return bool(R.variables)


_RATIO = record({"numerator": element, "denominator": element}, words=_words)
_QUOTIENT = {"quotient": _RATIO}
_TERM = record({"numerator": element, "base": element, "exponent": integer})

KINDS = {
    "cancel": Kind(
        cancel,
        ("cancel({quotient})", "{answer}"),
        _QUOTIENT,
        _RATIO,
        GCD_WITNESS,
        lambda R: _has_variables(R) or R.key == "Z",
    ),
    "apart": Kind(
        apart,
        ("apart({quotient})", _sum_words),
        _QUOTIENT,
        record({"polynomial": element, "terms": listed(_TERM)}),
        rings=lambda R: R.over_a_field and len(R.variables) == 1,
    ),
    "factor-quotient": Kind(
        factor,
        ("factor({quotient})", factor_words),
        _QUOTIENT,
        POWERS,
        rings=_has_variables,
        note=_note_on_constants,
    ),
    "valuation-quotient": Kind(
        valuation,
        ("valuation({quotient}, {p})", "{answer}"),
        {**_QUOTIENT, "p": element},
        integer,
        {"order": ORDER, "denominator": ORDER},
        _has_variables,
    ),
}
