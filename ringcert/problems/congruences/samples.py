"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import (
    Arguments,
    Topic,
    is_modular,
    two_modular,
)


def _system(s: Sampler) -> Arguments:
    moduli = [abs(m) for m in s.related(s.randint(2, 4))]
    x = s.integer()
    return [x % (m or 1) + s.choice((0, 0, 0, 0, 0, 1, -m, m)) for m in moduli], moduli


INVERSE = {
    "inverse": Topic("inverse({}, {})", lambda s: (s.integer(), s.natural()), lambda a, m: m > 1),
    "inverse-gf": Topic(
        "inverse({}, {}) over GF({})", two_modular, lambda f, g, p: is_modular(g, p), sort="GF[x]"
    ),
}
CONGRUENCE = {
    "congruence": Topic(
        "congruence({}, {}, {})",
        lambda s: (s.signed(s.smooth()), s.signed(s.smooth(8)), s.modulus()),
        lambda a, b, m: m > 1,
    )
}
CRT = {"crt": Topic("crt({}, {})", _system, lambda residues, moduli: min(moduli) > 0)}
