"""Irreducible polynomials over a number field and over Z[i], and minimal polynomials."""

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts, Known
from ..rings.base import Element, Ring, Value
from ..rings.fractions import Fractions, numerator
from ..rings.number_fields import GaussianIntegers, NumberField
from ..rings.polynomials import ExtensionField, PolynomialRing, Polynomials
from ..shapes import element, elements, integers, ring
from ..tables import Kind, Lemma
from .irreducibles import certified_flaw, is_prime, require_irreducible
from .restrictions import require_primitive


def _value_at(h: Element, beta: Element) -> Element:
    """h(beta), times the denominator of h and a power of that of beta, so that it is whole."""
    top = numerator(beta)
    R, d = top.ring, top.ring(1 if top is beta else beta.value[1])
    scaled = [R(c) * d ** (h.degree - k) for k, c in enumerate(numerator(h).value)]
    return Element(R, R.compose([c.value for c in scaled], top.value))


def primitive_element(lemma: Record, facts: Facts) -> Known:
    """f is irreducible over K if h(beta) = 0 modulo f, for an h of the right degree.

    h is irreducible over Q, so the field Q[y]/(h) maps into K[x]/(f), by y -> beta. If both have
    the dimension [K : Q] deg f over Q, that map is onto. So K[x]/(f) is a field.
    """
    f, h = numerator(lemma.f), Fractions(Polynomials(facts.Z))(lemma.h)
    dimension = lemma.ring.numerators.scalars.rank * f.degree
    require(h.degree == dimension, "wrong-degree", lemma, "h must have degree {}", dimension)
    require_irreducible(h, facts, lemma)
    is_root = f.divides(_value_at(h, lemma.beta))
    require(is_root, "not-a-root", lemma, "h(beta) is not 0 modulo f")
    return Known("irreducible", lemma.f)


def gaussian(lemma: Record, facts: Facts) -> Known:
    """Over Z[i], a primitive polynomial is irreducible if it is so over Q(i).

    A constant is irreducible if its norm is prime, or is the square of a prime that is 3 modulo 4:
    such a prime is not a sum of two squares, so it is the norm of no factor.
    """
    f, R = lemma.f, lemma.ring
    if f.degree == 0:
        ((c, _),) = R.terms(f.value)
        x, y = map(facts.Z, (*c, 0)[:2])
        n = (x * x + y * y).value if x and y else abs((x + y).value)
        known = (bool(x and y) or n % 4 == 3) and is_prime(n, facts)
        require(known, "missing-lemma", lemma, "nothing shows that {} is a Gaussian prime", f)
    else:
        require_primitive([f], lemma.weights, lemma)
        require_irreducible(Element(NumberField(R, "Q(i)"), (f.value, 1)), facts, lemma)
    return Known("irreducible", f)


def _prime_ring(R: Ring) -> Ring:
    """Z or GF(p)."""
    S: Ring = numerator(R(1)).ring.scalars
    while isinstance(S, ExtensionField):
        S = S.polynomials.base
    return S


def prime_field(R: Ring) -> str:
    return _prime_ring(R).name if _prime_ring(R).size else "Q"


def _as_integer(c: Value) -> int | None:
    """A coefficient as an element of Z or GF(p), if it is one."""
    while isinstance(c, tuple) and len(c) < 2:
        c = c[0] if c else 0
    return None if isinstance(c, tuple) else c


def over_the_prime_field(f: Element) -> Element:
    """The numerator of f, as a polynomial over Q or GF(p)."""
    h, k = list(map(_as_integer, numerator(f).value)), prime_field(f.ring)
    claims(None not in h, "wrong-coefficients", "its coefficients do not all lie in {}", k)
    P = Polynomials(_prime_ring(f.ring), f.ring.variables[0])
    return (P if P.over_a_field else Fractions(P))(h)


def minpoly(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The polynomials over the prime field that vanish at alpha are the multiples of one of them,
    which is irreducible. So any irreducible one among them is a constant times that."""
    alpha = claim.element
    well_posed(alpha.degree < 1, "a minimal polynomial is that of a number, with no variable in it")
    h = over_the_prime_field(claim.answer)
    claims(not _value_at(h, alpha), "not-a-root", "{} is not a root of {}", alpha, h)
    flaw = certified_flaw(h, facts, witness)
    claims(flaw is None, "not-minimal", "it has this root, but over {}, {}", prime_field(R), flaw)
    return PROVED


def _over_a_number_field(R: Ring) -> bool:
    return isinstance(R, NumberField) and len(R.variables) == 1


def _over_gaussian_integers(R: Ring) -> bool:
    return isinstance(R, PolynomialRing) and isinstance(R.scalars, GaussianIntegers)


KINDS = {
    "minpoly-number": Kind(
        minpoly,
        ("minpoly({element})", "{answer}"),
        {"element": element},
        element,
        rings=lambda R: R.over_a_field and len(R.variables) == 1,
        note=lambda R, claim: (
            "with coefficients in the prime field"
            if _prime_ring(R).size
            else "with rational coefficients"
        ),
    )
}
LEMMAS = {
    "primitive-element": Lemma(
        primitive_element,
        {"ring": ring, "f": element, "beta": element, "h": integers},
        rings=_over_a_number_field,
    ),
    "gaussian": Lemma(
        gaussian, {"ring": ring, "f": element, "weights": elements}, rings=_over_gaussian_integers
    ),
}
