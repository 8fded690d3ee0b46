"""Whether polynomials are a Gröbner basis, by comparison with SymPy's."""

from operator import le

from sympy.polys.groebnertools import groebner as sympy_groebner

from .finite_fields import FiniteFieldPolynomials
from .finite_multivariate import SeveralOverAFiniteField
from .outcomes import affordable, posed
from .polynomials import Polynomials
from .rings import Json, Ring, Value


def _leading_monomials(R: Ring, polynomials: list[Value], order: str, complete: bool) -> list:
    """Of these polynomials, or if `complete`, of a Gröbner basis of their ideal."""
    polynomials = [f for f in polynomials if f]
    if isinstance(R, FiniteFieldPolynomials):
        return [(f.degree,) for f in ([R.gcd(polynomials)] if complete else polynomials) if f]
    if isinstance(R, SeveralOverAFiniteField):
        *lifted, modulus = R.lifted(polynomials, order)
        basis = sympy_groebner([*lifted, modulus], modulus.ring) if complete else lifted
        return [g.LM[:-1] for g in basis if g != modulus]
    S = R.R.clone(order=order)
    moved = [S.from_dict(dict(f)) for f in polynomials]
    affordable(all(sum(f.degrees()) <= 12 for f in moved) or not complete)
    return [g.LM for g in (sympy_groebner(moved, S) if complete and moved else moved)]


def groebner(R: Ring, polynomials: Json, order: str, answer: Json) -> bool:
    finite = isinstance(R, FiniteFieldPolynomials | SeveralOverAFiniteField)
    posed(polynomials and R.variables and (finite or (isinstance(R, Polynomials) and R.over_q)))
    F, G = R.read_all(polynomials), R.read_all(answer)
    claimed = _leading_monomials(R, G, order, complete=False)
    return all(R.contains(F, g) for g in G) and all(
        any(all(map(le, d, m)) for d in claimed)
        for m in _leading_monomials(R, F, order, complete=True)
    )


MEANINGS = {"groebner": groebner}
