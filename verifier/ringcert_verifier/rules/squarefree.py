"""What a factorisation shows short of itself: squarefree parts, and the roots in a ring."""

from itertools import combinations

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.variables import coefficients, derivative, variable
from ..shapes import element, elements, or_none
from ..tables import Kind
from ..text import say
from .factorisation import POWERS, factor_words, is_trivial, multiplied_out
from .irreducibles import require_irreducible


def squarefree(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The bases are squarefree and pairwise coprime just when their product P is squarefree.

    A repeated factor of P would divide any constant u P + v P'. Where none is to be had, P is
    given as a product of irreducibles, of which none divides another.
    """
    a, powers = claim.element, [f for f in claim.answer if f.exponent > 0]
    well_posed(a, "0 has no squarefree decomposition")
    top, bottom = multiplied_out(R, claim.answer)
    claims(top == a * bottom, "wrong-product", "the product is not {}", a)
    claims(is_trivial(bottom, a), "not-in-ring", "it divides by {}, which is not a unit", bottom)
    P = R.product([f.base for f in powers if not is_trivial(f.base, a)])
    if "repeated" in witness:
        h = witness.repeated
        repeats = not is_trivial(h, a) and h * h * witness.cofactor == P
        require(repeats, "not-repeated", witness, "this is no repeated factor of the bases")
        refute("repeated-factor", "{} divides two of the bases, or one of them twice", h)
    if a.degree > 0 and "coefficients" in witness:
        constant = R.dot(witness.coefficients, [P, derivative(P)]).degree == 0
        require(constant, "not-coprime", witness, "u P + v P' is not a non-zero constant")
        return PROVED
    primes = _irreducible_parts(R, P, a, witness, facts)
    distinct = not any(p.divides(q) for p, q in combinations(primes, 2))
    require(distinct, "not-coprime", witness, "two of the factors are associates")
    return PROVED


def _irreducible_parts(
    R: Ring, P: Element, a: Element, witness: Record, facts: Facts
) -> list[Element]:
    """The witness's factors of P, without those that are trivial as factors of a."""
    require(R.product(witness.factors) == P, "wrong-product", witness, "these are not the factors")
    parts = [g for g in witness.factors if not is_trivial(g, a)]
    for g in parts:
        require_irreducible(g, facts, witness)
    return parts


def zeros(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """A root r of f is one of an irreducible factor g, which is then a unit times x - r.

    So each factor that is linear, with a unit as its leading coefficient, must have a listed root.
    """
    f, x, listed_roots = claim.element, variable(R, 0), claim.answer or []
    well_posed(f, "every element is a root of 0")
    well_posed(all(r.degree < 1 for r in listed_roots), "a root must not hold {}", x)
    for r in listed_roots:
        claims((x - r).divides(f), "not-a-solution", "{} is not a root", r)
    if "root" in witness:
        r = witness.root
        require(r.degree < 1 and (x - r).divides(f), "not-a-solution", witness, "this is no root")
        claims(listed_roots, "answer-exists", "{} is a root", r)
        claims(r in listed_roots, "missing-solution", "{} is a root too, and is left out", r)
    for g in _irreducible_parts(R, f, x, witness, facts):
        if g.degree == 1 and (c := coefficients(g, 0))[1].is_unit():
            covered = any(-c[0] == c[1] * r for r in listed_roots)
            require(covered, "incomplete", witness, "the root of {} is not listed", g)
    return PROVED


def _factors_uniquely(R: Ring) -> bool:
    return bool(R.variables) or R.key == "Z"


KINDS = {
    "squarefree": Kind(
        squarefree,
        ("squarefree({element})", factor_words),
        {"element": element},
        POWERS,
        {"repeated": element, "cofactor": element, "coefficients": elements, "factors": elements},
        _factors_uniquely,
    ),
    "zeros": Kind(
        zeros,
        ("roots({element})", lambda c: say("{{{}}}", c.answer) if c.answer else "none"),
        {"element": element},
        or_none(elements),
        {"root": element, "factors": elements},
        lambda R: len(R.variables) == 1,
    ),
}
