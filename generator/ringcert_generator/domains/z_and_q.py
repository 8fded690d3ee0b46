"""Z, Q, and polynomials over them."""

from ..encoding import Fields
from .base import Domain
from .numbers import ZZ, Rationals


def _over_z_or_q(ring: Fields) -> Domain:
    count, over_z = len(ring["variables"]), ring["type"] == "Z"
    if count == 0:
        return ZZ if over_z else Rationals(ring, None)
    if count == 1:
        from .univariate import IntegerPolynomials, RationalPolynomials

        return IntegerPolynomials(ring) if over_z else RationalPolynomials(ring)
    from .multivariate import MultivariatePolynomials

    return MultivariatePolynomials(ring)


DOMAINS = {"Z": _over_z_or_q, "Q": _over_z_or_q, "Z[1/n]": lambda ring: Rationals(ring, ring["n"])}
