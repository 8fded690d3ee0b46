"""How a continued fraction begins: its first terms, and whether a fraction is a convergent."""

from ..conditions import PROVED, Proved, Record, claims, decide, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Ring
from ..shapes import boolean, integer, integers
from ..tables import Kind, only_z
from ..text import say
from .continued_fractions import BOUNDS, FRACTION, REAL, comparison, convergents, goes_on


def first_terms(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The terms begin the expansion of alpha if what is left is above 1.

    An expansion of at most n terms is given whole, in either of its two forms.
    """
    n, terms = claim.n, claim.answer
    well_posed(n >= 1, "the number of terms must be at least 1")
    side = comparison(claim.number, witness, facts)
    well_posed(terms, "a continued fraction needs a term")
    miscount = "the number of terms is {}, not {}"
    claims(len(terms) <= n, "wrong-length", miscount, len(terms), n)
    regular = min(terms[1:], default=1) >= 1
    claims(regular, "not-regular", "every term after the first must be at least 1")
    M = convergents(terms, facts)
    if side(M.p, M.q) != 0:
        claims(goes_on(side, M), "wrong-value", "the expansion does not begin so")
        claims(len(terms) == n, "unfinished", miscount, len(terms), n)
    return PROVED


def flaw(alpha: Record, P: int, Q: int, witness: Record, facts: Facts) -> str | None:
    """Why P/Q is no convergent of alpha, if it is none.

    Let P/Q be the mediant of the neighbours p/q and r/s. They are the last convergents but one of
    its two expansions. A number begins with one of these just when it lies strictly between P/Q
    and its mediant with that neighbour.
    """
    side = comparison(alpha, witness, facts)
    p, q = witness.below.numerator, witness.below.denominator
    r, s = witness.above.numerator, witness.above.denominator
    require(q >= 1 and s >= 0, "wrong-neighbours", witness, "a denominator is too small")
    require(r * q - p * s == 1, "wrong-neighbours", witness, "rq - ps must be 1")
    is_mediant = P * (q + s) == Q * (p + r)
    require(is_mediant, "wrong-neighbours", witness, "the fraction is not their mediant")
    low, high = (2 * p + r, 2 * q + s), (p + 2 * r, q + 2 * s)
    if side(*low) > 0 > side(*high):
        return None
    reason = "only numbers strictly between {}/{} and {}/{} have the convergent {}/{}"
    return say(reason, *low, *high, p + r, q + s)


def isconvergent(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    P, Q = claim.fraction.numerator, claim.fraction.denominator
    well_posed(Q > 0, "the denominator must be positive")
    found = flaw(claim.number, P, Q, witness, facts)
    return decide(claim.answer, found, "{} is a convergent", claim.fraction)


def _predicate(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    found = flaw(call.number, call.fraction[0], call.fraction[1], witness, facts)
    claims(found is None, "answer-is-false", "{}", found)
    return True


def _terms_words(claim: Record) -> str:
    first, later = claim.answer[:1], claim.answer[1:]
    return say("[{}; {}]", first, later) if later else say("[{}]", first)


_NEIGHBOURS = {"below": FRACTION, "above": FRACTION, **BOUNDS}

KINDS = {
    "cf-terms": Kind(
        first_terms,
        ("cf({number}, {n})", _terms_words),
        {"number": REAL, "n": integer},
        integers,
        BOUNDS,
        only_z,
    ),
    "isconvergent": Kind(
        isconvergent,
        ("isconvergent({number}, {fraction})", "{answer}"),
        {"number": REAL, "fraction": FRACTION},
        boolean,
        _NEIGHBOURS,
        only_z,
    ),
}
FUNCTIONS = {
    "isconvergent": Function(
        _predicate, {"number": REAL, "fraction": "rational"}, "truth", _NEIGHBOURS
    )
}
