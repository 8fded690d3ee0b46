"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import (
    Arguments,
    Topic,
)


def _equation(s: Sampler) -> Arguments:
    *coefficients, constant = s.related(s.randint(3, 4))
    return coefficients, constant


DIOPHANTINE = {
    "diophantine": Topic("diophantine({}, {})", _equation, lambda a, c: len(a) > 1 and all(a))
}
