"""Coprime and irreducible polynomials over any coefficients, shown in one variable.

A restriction maps the coefficients into a field, and each variable to a polynomial in t over it.
Give a variable the degree of its image as its weight, or 1 if that is less. No polynomial's image
has a degree above its greatest weight. Both add in a product, so where they are equal for f they
are for each factor of f, and no factor that holds a variable has a constant image.

Over Q the field may be finite, since by Gauss's lemma the factors can be taken over Z. A number
field is only embedded in another, since a factor may need denominators: x^2 + x - 1 splits over
Q(sqrt(5)), and not modulo 2.
"""

from collections.abc import Callable
from operator import mul
from typing import Any

from ..conditions import Record, require
from ..facts import Facts, Known
from ..methods import Method, by_method
from ..rings.base import Element, Ring, Value
from ..rings.fractions import Quotients, numerator
from ..rings.polynomials import ExtensionField
from ..shapes import element, elements, record, ring
from ..tables import Lemma
from .irreducibles import require_irreducible
from .polynomials import is_polynomial_ring


def _embedding(S: Ring, T: Any, roots: list[Value], place: Record) -> Callable[[Value], Value]:
    """The homomorphism from S to T that takes its generators to these roots of their moduli."""
    if not isinstance(S, ExtensionField):
        require(not T(S.size), "wrong-characteristic", place, "{} is not 0 in this field", S.size)
        read: Callable[[Value], Value] = T.read
        return read
    embeds = S.size or not T.scalars.size
    require(embeds, "wrong-characteristic", place, "a number field has no map to a finite field")
    require(roots, "wrong-length", place, "each generator of the coefficients needs a root")
    below = _embedding(S.polynomials.base, T, roots[:-1], place)

    def embed(c: Value) -> Value:
        return T.compose(list(map(below, c)), roots[-1])

    require(embed(S.modulus) == T.zero, "not-a-root", place, "this is no root of the modulus")
    return embed


def restrict(f: Element, restriction: Record, facts: Facts) -> tuple[Element, bool]:
    """The image of f, and whether f keeps its degree. Denominators are dropped throughout."""
    R, field = numerator(f).ring, restriction.ring
    fits = field.over_a_field and len(field.variables) == 1
    require(fits, "wrong-ring", restriction, "the images need one variable, over a field")
    for hypothesis, subject in field.hypotheses:
        by_method(hypothesis, subject, facts, restriction)
    x, T = list(map(numerator, restriction.images)), numerator(field(1)).ring
    require(len(x) == len(R.variables), "wrong-length", restriction, "each variable needs an image")
    embed = _embedding(R.scalars, T, [numerator(r).value for r in restriction.roots], restriction)
    terms = [(embed(c), e) for c, e in R.terms(numerator(f).value)]
    value = T.evaluate(terms, [image.value for image in x])
    weights = [max(image.degree, 1) for image in x]
    kept = T.degree(value) == max([sum(map(mul, weights, e)) for _, e in terms], default=None)
    return Element(field, (value, 1) if isinstance(field, Quotients) else value), kept


def require_primitive(polynomials: list[Any], weights: list[Element], place: Record) -> None:
    """The coefficients, leading terms first, combine to 1. So only units divide them all."""
    R, zeros = polynomials[0].ring, (0,) * len(polynomials[0].ring.variables)
    constants = [R.from_terms([(c, zeros)]) for f in polynomials for c, _ in R.terms(f.value)]
    combination = R.dot(weights, [Element(R, c) for c in constants])
    require(combination == R(1), "not-primitive", place, "the coefficients do not combine to 1")


def coprime(R: Ring, polynomials: list[Element], witness: Record, facts: Facts) -> None:
    """A common factor keeps its degree, and its image divides a non-zero constant.

    So it is a constant, which is a unit if the coefficients lie in a field or are coprime.
    """
    require(is_polynomial_ring(R), "wrong-ring", witness, "a restriction needs polynomials")
    images, kept = zip(*[restrict(f, witness.to, facts) for f in polynomials], strict=True)
    require(any(kept), "degree-drops", witness, "no polynomial keeps its degree")
    constant = witness.to.ring.dot(witness.to.coefficients, images).degree == 0
    require(constant, "not-coprime", witness, "the combination is not a non-zero constant")
    if not R.over_a_field:
        require_primitive(polynomials, witness.weights, witness)


def irreducible(lemma: Record, facts: Facts) -> Known:
    """If f keeps its degree, a splitting of f would be one of its image."""
    image, kept = restrict(lemma.f, lemma.to, facts)
    require(kept, "degree-drops", lemma, "f does not keep its degree")
    require_irreducible(image, facts, lemma)
    return Known("irreducible", lemma.f)


_MAP = {"ring": ring, "roots": elements, "images": elements}
_COPRIME = record({"to": record({**_MAP, "coefficients": elements})}, {"weights": elements})

LEMMAS = {
    "restriction": Lemma(
        irreducible,
        {"ring": ring, "f": element, "to": record(_MAP)},
        rings=lambda R: R.over_a_field,
    )
}
METHODS = {"restriction": Method(coprime, _COPRIME)}
