"""The problems that an audit draws."""

from ...sampling.polynomials import Polynomial
from ...sampling.sampler import Sampler
from ...sampling.topics import (
    Arguments,
    Topic,
    are_modular,
    gaussian,
    has_variable,
    pair,
    two_modular,
)


def _two_bivariate(s: Sampler) -> Arguments:
    shared = s.bivariate().factors
    return Polynomial(shared + s.bivariate().factors), Polynomial(shared + s.bivariate().factors)


GCD = {
    "gcd": Topic("gcd({}, {})", pair),
    "gcd-z": Topic("gcd({}, {})", Sampler.polynomials, has_variable, sort="Z[x]"),
    "gcd-q": Topic("gcd({}, {}) over Q", Sampler.polynomials, has_variable, sort="Q[x]"),
    "gcd-gf": Topic("gcd({}, {}) over GF({})", two_modular, are_modular, sort="GF[x]"),
    "gcd-xy": Topic("gcd({}, {})", _two_bivariate, has_variable, sort="Z[x,y]"),
    "gcd-gaussian": Topic(
        "gcd({}{:+}*i, {}{:+}*i) over Z[i]", lambda s: (*gaussian(s), *gaussian(s)), sort="Z[i]"
    ),
}
LCM = {"lcm": Topic("lcm({}, {})", pair)}
BEZOUT = {
    "bezout": Topic("bezout({}, {})", pair),
    "bezout-q": Topic("bezout({}, {}) over Q", Sampler.polynomials, has_variable, sort="Q[x]"),
    "bezout-gf": Topic("bezout({}, {}) over GF({})", two_modular, are_modular, sort="GF[x]"),
}
DIVIDE = {
    "divide": Topic("divide({}, {})", pair, lambda a, b: b),
    "divide-q": Topic(
        "divide({}, {}) over Q", Sampler.polynomials, lambda f, g: g.degree() > 0, sort="Q[x]"
    ),
}
