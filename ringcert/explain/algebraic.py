"""Division in the order of a number field, by linear algebra over Q."""

from typing import Any

from ringcert_verifier.rings import Ring
from ringcert_verifier.rings.polynomials import ExtensionField


def coordinates(S: Ring, c: Any) -> list[int]:
    """The integers in a coefficient, with none left out for being 0."""
    if not isinstance(S, ExtensionField):
        return [c]
    base = S.polynomials.base
    padded = [*c, *[base.zero] * (len(S.modulus) - 1 - len(c))]
    return [n for part in padded for n in coordinates(base, part)]


def from_coordinates(S: Ring, integers: list[int]) -> Any:
    if not isinstance(S, ExtensionField):
        return integers[0]
    step = len(integers) // (len(S.modulus) - 1)
    parts = [integers[i : i + step] for i in range(0, len(integers), step)]
    return S.polynomials.trim([from_coordinates(S.polynomials.base, part) for part in parts])


def ratio(S: Ring, a: Any, b: Any) -> tuple[Any, int]:
    """a/b, as an element of the order over a positive integer."""
    from flint import fmpz_mat

    n = len(coordinates(S, b))
    basis = [from_coordinates(S, [int(i == j) for j in range(n)]) for i in range(n)]
    multiples = fmpz_mat([list(map(int, coordinates(S, S.multiply(b, e)))) for e in basis])
    target = fmpz_mat(n, 1, list(map(int, coordinates(S, a))))
    top, bottom = multiples.transpose().solve(target).numer_denom()
    return from_coordinates(S, list(map(int, top.entries()))), int(bottom)
