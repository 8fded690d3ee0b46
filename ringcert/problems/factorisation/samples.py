"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import (
    Arguments,
    Topic,
    gaussian,
    has_variable,
    is_modular,
    is_prime,
    one_modular,
)


def _valuation(s: Sampler) -> Arguments:
    p = s.prime()
    return s.integer() * p ** s.choice((0, 1, 2, 7, 32, 64)), p


ISPRIME = {"isprime": Topic("isprime({})", lambda s: (s.prime_or_nearly(),))}
IRREDUCIBLE = {
    "irreducible-q": Topic(
        "irreducible({}) over Q",
        lambda s: (s.polynomial(0, s.randint(1, 2)),),
        has_variable,
        sort="Q[x]",
    ),
    "irreducible-gf": Topic("irreducible({}) over GF({})", one_modular, is_modular, sort="GF[x]"),
}
FACTOR = {
    "factor": Topic("factor({})", lambda s: (s.signed(s.factorable()),), lambda n: n),
    "factor-z": Topic("factor({})", lambda s: (s.polynomial(),), has_variable, sort="Z[x]"),
    "factor-gf": Topic("factor({}) over GF({})", one_modular, is_modular, sort="GF[x]"),
    "factor-xy": Topic("factor({})", lambda s: (s.bivariate(),), has_variable, sort="Z[x,y]"),
    "factor-gaussian": Topic(
        "factor({}{:+}*i) over Z[i]", gaussian, lambda a, b: a or b, sort="Z[i]"
    ),
}
VALUATION = {"valuation": Topic("valuation({}, {})", _valuation, lambda a, p: a and is_prime(p))}
