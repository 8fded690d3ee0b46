"""Polynomials over Z and Q, in any number of variables: content, coprimality, irreducibility."""

from typing import Any

from ..conditions import PROVED, Proved, Record, claims, require
from ..facts import Facts, Known
from ..methods import Method
from ..rings.base import Element, Ring
from ..rings.fractions import Fractions, numerator
from ..rings.integers import Integers, Modular
from ..rings.polynomials import PolynomialRing, Polynomials
from ..shapes import element, integer, integers, listed, record, ring
from ..tables import Kind, Lemma
from .irreducibles import require_irreducible, require_prime


def is_polynomial_ring(R: Ring) -> bool:
    return isinstance(numerator(R(1)).ring, PolynomialRing)


def over_z(R: Ring) -> bool:
    return isinstance(R, PolynomialRing) and isinstance(R.scalars, Integers)


def over_q(R: Ring) -> bool:
    return isinstance(R, Fractions) and R.over_a_field


def over_z_or_q(R: Ring) -> bool:
    return over_z(R) or over_q(R)


def rational(f: Element) -> Element:
    """A polynomial over Z, as one over Q."""
    return Element(Fractions(f.ring), (f.value, 1))


def integer_content(polynomials: list[Any], weights: list[int], place: Record, Z: Ring) -> Element:
    """A combination of all the coefficients, leading terms first, that divides each of them."""
    coefficients = [Z(c) for f in polynomials for c, _ in f.ring.terms(f.value)]
    c = Z.dot(map(Z, weights), coefficients)
    require(all(map(c.divides, coefficients)), "not-the-content", place, "{} is not the content", c)
    return c


def content(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The gcd of the coefficients, which over Q is taken relative to Z."""
    f, Q = claim.element, Fractions(facts.Z)
    c = integer_content([numerator(f)], witness.weights, witness, facts.Z).value
    denominator = f.value[1] if over_q(R) else 1
    top, bottom = claim.answer.value if over_q(R) else (claim.answer.value, 1)
    claimed = numerator(f).ring.as_integer(top) if claim.answer else 0
    right = claimed is not None and abs(claimed) * denominator == abs(c) * bottom
    claims(right, "wrong-content", "the content is {}", Element(Q, (abs(c), denominator)))
    return PROVED


def restrict(f: Any, line: Record, facts: Facts) -> Element:
    """f(point + t * direction), in Z[t]. If f keeps its total degree, so does each factor of f."""
    T, count = Polynomials(facts.Z), len(f.ring.variables)
    fits = len(line.point) == len(line.direction) == count
    require(fits, "wrong-length", line, "the line needs a coordinate for each variable")
    x = [T.read([p, d]) for p, d in zip(line.point, line.direction, strict=True)]
    return Element(T, T.evaluate([(T.read(c), e) for c, e in f.ring.terms(f.value)], x))


def coprime_on_a_line(R: Ring, polynomials: list[Element], line: Record, facts: Facts) -> None:
    """No common factor, where Bezout's identity is not to be had.

    A common factor keeps its degree on the line, where it divides a non-zero constant. So it is
    constant: a unit over Q, and over Z a divisor of the content.
    """
    require(over_z_or_q(R), "wrong-ring", line, "a line needs polynomials over Z or Q")
    polynomials = [numerator(f) for f in polynomials]
    images, T = [restrict(f, line, facts) for f in polynomials], Polynomials(facts.Z)
    kept = any(f and f.degree == g.degree for f, g in zip(polynomials, images, strict=True))
    require(kept, "degree-drops", line, "no polynomial keeps its degree on this line")
    constant = T.dot(map(T, line.coefficients), images).degree == 0
    require(constant, "not-coprime", line, "the combination is not a non-zero constant")
    if over_z(R):
        c = integer_content(polynomials, line.weights, line, facts.Z)
        require(c.is_unit(), "not-primitive", line, "{} divides every coefficient", c)


def line_lemma(lemma: Record, facts: Facts) -> Known:
    """If f keeps its degree on a line, a splitting of f would be one of its restriction."""
    f = numerator(lemma.f)
    image = restrict(f, lemma, facts)
    require(image.degree == f.degree, "degree-drops", lemma, "f loses degree on this line")
    require_irreducible(rational(image), facts, lemma)
    return Known("irreducible", lemma.f)


def gauss(lemma: Record, facts: Facts) -> Known:
    """A primitive polynomial that is irreducible over Q is irreducible over Z."""
    c = integer_content([lemma.f], lemma.weights, lemma, facts.Z)
    require(c.is_unit(), "not-primitive", lemma, "{} divides every coefficient", c)
    require_irreducible(rational(lemma.f), facts, lemma)
    return Known("irreducible", lemma.f)


def eisenstein(lemma: Record, facts: Facts) -> Known:
    """Eisenstein's criterion for f(x + shift), which is irreducible over Q just when f is."""
    f, p = Polynomials(facts.Z)(lemma.f), lemma.p
    require(f.degree >= 1, "constant", lemma, "f must not be constant")
    require_prime(p, facts, lemma)
    require(f.value[-1] % p != 0, "degree-drops", lemma, "p divides the leading coefficient")
    R = Polynomials(Modular(facts.meter, p * p))
    g = R.substitute(f.value, R.read([lemma.shift, 1]))
    require(all(c % p == 0 for c in g[:-1]), "not-eisenstein", lemma, "p misses a coefficient")
    require(g[0] != 0, "not-eisenstein", lemma, "p^2 divides the constant term")
    return Known("irreducible", rational(f))


def trace(lemma: Record, facts: Facts) -> Known:
    """Irreducibility over Q from the factors f_i of f modulo P = p^exponent, and weights w.

    For a root z of f, let W(z) be the sum of w[k] times coefficient k of f/(x - z). Those
    coefficients are at most |f|, the sum of the sizes of f's own. Suppose that g is a proper factor
    of f. The sum of W over the roots of g is then an integer, of size at most E = n |f| |w|. By
    Hensel's lemma g is a unit times some, but not all, of the f_i, so that sum is congruent modulo
    P to the sum of their traces t_i. But every such sum lies strictly between E and P - E.
    """
    Zx, p = Polynomials(facts.Z), lemma.p
    f, w = Zx(lemma.f), lemma.weights
    require(f.degree >= 1, "constant", lemma, "f must not be constant")
    require_prime(p, facts, lemma)
    require(f.value[-1] % p != 0, "degree-drops", lemma, "p divides the leading coefficient")
    require(lemma.exponent > 0, "bad-exponent", lemma, "the exponent must be positive")
    P = facts.Z.power(p, lemma.exponent)
    R, Fp = Polynomials(Modular(facts.meter, P)), Polynomials(Modular(facts.meter, p))
    factors = [R(g) for g in lemma.factors]
    require(all(g.value[-1:] == (1,) for g in factors), "not-monic", lemma, "a factor is not monic")
    product = R.product([R(f.value[-1]), *factors])
    require(product == R(f.value), "wrong-product", lemma, "the factors do not multiply to f")
    distinct = len({Fp.read(g.value) for g in factors}) == len(factors)
    require(distinct, "not-squarefree", lemma, "two factors agree modulo p")
    for g in factors:
        require_irreducible(Fp(g.value), facts, lemma)
    if len(factors) > 1:
        W = R(Zx.multiply(f.value, Zx.read(w[::-1]))[len(w) :])
        t = [_trace(R, W.value, g.value) for g in factors]
        E = f.degree * sum(map(abs, f.value)) * sum(map(abs, w))
        require(min(t) > E, "trace-too-small", lemma, "a trace is within E of 0")
        require(sum(t) - min(t) < P - E, "trace-too-large", lemma, "traces add up to near P")
    return Known("irreducible", rational(f))


def _trace(R: Polynomials, W: Any, g: Any) -> int:
    """The sum of W over the roots of a monic g is the top coefficient of W g' modulo g."""
    remainder = R.remainder(R.multiply(R.remainder(W, g), R.derivative(g)), g)
    return remainder[-1] if len(remainder) == len(g) - 1 else 0


_LINE = {"point": integers, "direction": integers}
COPRIME_LINE = record({**_LINE, "coefficients": listed(integers)}, {"weights": integers})

KINDS = {
    "content": Kind(
        content,
        ("content({element})", "{answer}"),
        {"element": element},
        element,
        {"weights": integers},
        over_z_or_q,
        lambda R, claim: "relative to Z" if over_q(R) else "",
    ),
}
LEMMAS = {
    "gauss": Lemma(gauss, {"ring": ring, "f": element, "weights": integers}, rings=over_z),
    "line": Lemma(line_lemma, {"ring": ring, "f": element, **_LINE}, rings=over_q),
    "eisenstein": Lemma(eisenstein, {"f": integers, "p": integer, "shift": integer}),
    "trace": Lemma(
        trace,
        {
            "f": integers,
            "p": integer,
            "exponent": integer,
            "factors": listed(integers),
            "weights": integers,
        },
    ),
}
METHODS = {"line": Method(coprime_on_a_line, COPRIME_LINE)}
