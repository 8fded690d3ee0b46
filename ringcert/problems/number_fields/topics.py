"""The problems that an audit draws."""

from ...sampling.polynomials import Polynomial, in_x
from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic

_RADICANDS = (-1, -2, -3, -5, -7, 2, 3, 5, 6)


def _splitting(s: Sampler) -> Arguments:
    """A polynomial with a factor that is irreducible over Q, but not over the field."""
    d, a, b = s.choice(_RADICANDS), s.randint(-3, 3), s.randint(1, 3)
    return Polynomial((in_x(a * a - d * b * b, -2 * a, 1), *s.polynomial(0, 1).factors)), d


TOPICS = {
    "factor-field": Topic(
        "factor({}) over Q(sqrt({}))",
        _splitting,
        lambda f, d: 0 < f.degree() <= 12 and d in _RADICANDS,
        "K[x]",
    ),
    "minpoly-surd": Topic(
        "minpoly({} + ({})*sqrt({}))",
        lambda s: (s.randint(-9, 9), s.signed(s.smooth(2)), s.choice(_RADICANDS)),
        lambda a, b, d: b and d in _RADICANDS,
        "surd",
    ),
}
