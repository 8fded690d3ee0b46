"""Irreducibility over number fields, Z[i] and, in several variables, finite fields; and minpoly."""

from itertools import count
from typing import Any

from ..domains import QX, Domain, Value, domain
from ..domains.algebraic import GaussianPolynomials, OneOverANumberField
from ..domains.fields import FiniteField, NumberField, tower
from ..encoding import Fields, Json, encode_quotient, integers, split_quotient
from ..errors import Unsupported
from ..libraries import flint
from ..pari import pari
from . import factorisation, polynomials
from .base import Prover
from .lemmas import Lemmas
from .primes import prove_prime
from .restrictions import irreducible_restriction, primitive_weights


def _rational_polynomial(h: Any) -> Value:
    """PARI's polynomial in x, without its denominator or content."""
    return QX.decode(integers((h / h.content()).Vecrev()))


def _primitive_element(R: OneOverANumberField, f: Value, lemmas: Lemmas) -> Fields:
    """For all but a few integers s, a root of f plus s*theta generates the whole extension."""
    x, y = pari()("x"), pari()("y")
    for s in count():
        shifted = R.to_pari(f).liftall().subst("x", x - s * y)
        h = R.scalars.polynomial.polresultant(shifted, "y")
        if h.issquarefree():
            break
    h = _rational_polynomial(h)
    polynomials.prove_irreducible(QX, h, lemmas)
    beta = R.variable(0) + R.constant(R.scalars.from_coordinates([0, s]))
    return {"rule": "primitive-element", "beta": R.encode(beta), "h": QX.encode(h)}


def _gaussian(R: GaussianPolynomials, f: Value, lemmas: Lemmas) -> Fields:
    if f.is_constant():
        c = f.leading_coefficient()
        prove_prime(c.norm() if c.x and c.y else abs(c.x + c.y), lemmas)
        return {"rule": "gaussian", "weights": []}
    prove_irreducible(R.rational, R.to_rational(f), lemmas)
    return {"rule": "gaussian", "weights": primitive_weights(R, [f])}


def _restriction(R: Domain, f: Value, lemmas: Lemmas) -> Fields:
    if (found := irreducible_restriction(R, f, hopeful=True)) is None:
        raise Unsupported("no restriction to one variable was found that shows this irreducible")
    restriction, image = found
    to = restriction.fields(lemmas)
    factorisation.prove_irreducible(restriction.T, image, lemmas)
    return {"rule": "restriction", "to": to}


def prove_irreducible(R: Any, f: Value, lemmas: Lemmas) -> None:
    written = R.encode(f)
    if lemmas.has("irreducible", written, R) or (f.total_degree() == 1 and not R.euclid):
        return
    if isinstance(R, GaussianPolynomials):
        _prove_number_field(R.rational, lemmas)
        lemma = _gaussian(R, f, lemmas)
    else:
        lemma = (_primitive_element if R.count == 1 else _restriction)(R, f, lemmas)
    about = {"rule": lemma["rule"], "ring": R.description, "f": written}
    lemmas.add("irreducible", written, about | lemma, R)


def proper_divisor(R: Any, f: Value) -> Value | None:
    """A divisor that is no unit and no associate of the non-unit f, if there is one."""
    if isinstance(R, GaussianPolynomials):
        c = R.content(f)
        if f.is_constant():
            d = R.constant(factorisation.some_divisor(R.scalars, c))
            return None if R.divides(f, d) else d
        if not R.scalars.is_unit(c):
            return R.constant(c)
    K, g = (R.rational, R.to_rational(f)) if R.euclid else (R, f)
    if g.total_degree() == 1 or (R.count > 1 and irreducible_restriction(K, g, hopeful=False)):
        return None
    d = min(R.factors(f), key=lambda d: d.total_degree())
    return d if d.total_degree() < f.total_degree() else None


def _prove_number_field(R: Domain, lemmas: Lemmas) -> None:
    ring, (first, *later) = R.description, tower(R.description)
    polynomials.prove_irreducible(QX, QX.decode(first), lemmas)
    for k, modulus in enumerate(later, 1):
        below = domain({"type": ring["type"], "radicals": ring["radicals"][:k], "variables": ["x"]})
        prove_irreducible(below, below.decode(modulus), lemmas)


def _prime_polynomials(R: Domain) -> Domain:
    p = R.description.get("p")
    field = {"type": "GF(p)", "p": p} if p else {"type": "Q"}
    return domain({**field, "variables": R.description["variables"]})


def _minpoly(R: Any, problem: Fields) -> Json:
    """With integer coefficients, or monic over GF(p)."""
    top, bottom = split_quotient(R.encode(R.decode(problem["element"])))
    written, ring = (
        encode_quotient(top[0] if top else 0, bottom),
        {**R.description, "variables": []},
    )
    if ring["type"] == "Q":
        return R.encode(R.decode([-sum(top), bottom]))
    if "p" not in ring:
        h = NumberField(ring).decode(written).minpoly("x")
        return R.encode(R.decode(QX.encode(_rational_polynomial(h))))
    F = FiniteField(ring)
    alpha, p = F.decode(written), F.characteristic
    rows = [F.coordinates(alpha * F.decode([0] * k + [1])) for k in range(F.degree)]
    padded = [row + [0] * (F.degree - len(row)) for row in rows]
    h = flint.fmpz_mod_mat(padded, flint.fmpz_mod_ctx(p)).minpoly()
    return R.encode(R.decode(integers(h.coeffs())))


def _as_integer(written: Json) -> int:
    while isinstance(written, list):
        written = written[0] if written else 0
    return int(written)


def _minpoly_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    P = _prime_polynomials(R)
    factorisation.certify(
        P, P.decode(list(map(_as_integer, split_quotient(claim["answer"])[0]))), lemmas
    )
    return {}


PROVERS = {"minpoly-number": Prover(_minpoly, _minpoly_witness, 0)}
RING_LEMMAS = {"Q[a]/(f)": _prove_number_field, "Q(radicals)": _prove_number_field}
