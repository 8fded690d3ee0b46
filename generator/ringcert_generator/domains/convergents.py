"""The product of the matrices [[a, 1], [1, 0]], for continued fractions and cycles of forms."""

from ..encoding import integers
from ..libraries import flint
from .base import Value


def convergents(terms: list[int]) -> list[int]:
    """p, p0, q, q0: the last convergent is p/q, and the one before it p0/q0."""
    if len(terms) > 64:
        return integers(_matrix(terms).entries())
    p, p0, q, q0 = 1, 0, 0, 1
    for term in terms:
        p, p0, q, q0 = term * p + p0, p, term * q + q0, q
    return [p, p0, q, q0]


def _matrix(terms: list[int]) -> Value:
    if len(terms) > 64:
        return _matrix(terms[: len(terms) // 2]) * _matrix(terms[len(terms) // 2 :])
    return flint.fmpz_mat(2, 2, convergents(terms))
