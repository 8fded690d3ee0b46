"""The lemmas which show that the basic rings are what they claim to be."""

from ..domains import FiniteFieldPolynomials, QuadraticOrder, prime_field_polynomials
from .finite_fields import prove_irreducible
from .lemmas import Lemmas
from .primes import prove_nonsquare, prove_prime


def _finite_field(R: FiniteFieldPolynomials, lemmas: Lemmas) -> None:
    prove_prime(R.p, lemmas)
    if R.modulus:
        Fp = prime_field_polynomials(R.p)
        prove_irreducible(Fp, Fp.decode(R.modulus), lemmas)


def _quadratic_order(R: QuadraticOrder, lemmas: Lemmas) -> None:
    if R.d > 0:
        prove_nonsquare(R.d, lemmas)


RING_LEMMAS = {
    "GF(p)": _finite_field,
    "GF(p^k)": _finite_field,
    "Z[sqrt(d)]": _quadratic_order,
    "Z[a]/(f)": _quadratic_order,
    "Z[(1+sqrt(d))/2]": _quadratic_order,
}
