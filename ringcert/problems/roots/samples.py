"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import (
    Arguments,
    Topic,
    is_modular,
    is_prime,
    one_modular,
)


def _square(s: Sampler) -> Arguments:
    modulus = s.modulus()
    return s.residue(modulus), modulus


def _square_modulo_prime(s: Sampler) -> Arguments:
    # Tonelli and Shanks's method works hardest when a high power of 2 divides p - 1.
    p = s.choice((s.prime(), s.prime(), 17, 257, 65537, 998244353, 2**64 - 2**32 + 1))
    return s.residue(p), p


SQRTMOD = {
    "sqrtmod": Topic("sqrtmod({}, {})", _square, lambda a, m: m > 1),
    "sqrtmod-prime": Topic(
        "sqrtmod({}, {})", _square_modulo_prime, lambda a, p: is_prime(p), sort="GF"
    ),
}
ROOTS = {
    "roots": Topic(
        "roots({}, {})",
        lambda s: (s.polynomial(2, 2), s.modulus()),
        lambda f, m: m > 1 and f.degree(m) > 0,
        sort="Z[x]",
    ),
    "roots-prime": Topic("roots({}, {})", one_modular, is_modular, sort="GF[x]"),
}
