"""The problems that an audit draws."""

from math import gcd

from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, is_prime


def _modulus(s: Sampler) -> int:
    """Often one with a primitive root. 40487 has a least one that fails modulo its square."""
    p = s.choice((s.prime(8), s.prime(16), s.prime(24), 40487))
    return int(s.choice((s.modulus(), p, 2 * p, p ** (2 if p < 2**16 else 1))))


def _logarithm(s: Sampler) -> Arguments:
    m = s.choice((s.modulus(), s.prime(16), s.prime(24)))
    g = s.randrange(m)
    return s.choice((pow(g, s.randrange(m), m), pow(g, s.randrange(m), m), s.randrange(m))), g, m


def _are_units(h: int, g: int, m: int) -> bool:
    """The systems decline any other numbers."""
    return m > 1 and gcd(g * h, m) == 1


def _curve(s: Sampler) -> Arguments:
    p = s.choice((s.prime(8), s.prime(16), s.prime(32)))
    return s.choice((0, s.randrange(p))), s.choice((0, 1, s.randrange(p), s.randrange(p))), p


def _is_a_curve(a: int, b: int, p: int) -> bool:
    return p > 3 and is_prime(p) and (4 * a**3 + 27 * b**2) % p != 0


TOPICS = {
    "order": Topic(
        "order({}, {})", lambda s: (s.signed(s.randrange(99)), _modulus(s)), lambda a, m: m > 1
    ),
    "primroot": Topic("primroot({})", lambda s: (_modulus(s),), lambda m: m > 1),
    "dlog": Topic("dlog({}, {}, {})", _logarithm, _are_units),
    "curveorder": Topic("curveorder({}, {}, {})", _curve, _is_a_curve, "GF"),
}
