"""A sort of problem in an audit: how it is written, how it is drawn, and when it is sound."""

from collections.abc import Callable
from typing import Any, NamedTuple

import gmpy2

from .matrices import Matrix
from .polynomials import Polynomial
from .sampler import Sampler

Argument = int | list[int] | Polynomial | Matrix
Arguments = tuple[Argument, ...]
Condition = Callable[..., Any]


def always(*arguments: Argument) -> bool:
    return True


class Topic(NamedTuple):
    """`sort` is that of its ring, as the systems' tables name it: Z, GF[x], Q[x,y] and so on."""

    template: str
    draw: Callable[[Sampler], Arguments]
    is_posed: Condition = always
    sort: str = "Z"


def is_prime(p: int) -> bool:
    return p > 1 and bool(gmpy2.is_prime(p))


def is_nonsquare(d: int) -> bool:
    return d > 1 and not gmpy2.is_square(d)


def pair(s: Sampler) -> Arguments:
    return s.related(2)


def one_modular(s: Sampler) -> Arguments:
    p = s.prime()
    return s.polynomial(p, s.randint(1, 3)), p


def two_modular(s: Sampler) -> Arguments:
    p = s.prime()
    return *s.polynomials(p), p


def gaussian(s: Sampler) -> tuple[int, int]:
    scale = s.smooth(2)
    return s.signed(scale * s.randrange(40)), s.signed(scale * s.randrange(40))


def has_variable(*polynomials: Polynomial) -> bool:
    """Without one, the problem would be about integers."""
    return max(f.degree() for f in polynomials) > 0


def is_modular(f: Polynomial, p: int) -> bool:
    return is_prime(p) and f.degree(p) > 0


def are_modular(f: Polynomial, g: Polynomial, p: int) -> bool:
    return is_modular(f, p) or is_modular(g, p)
