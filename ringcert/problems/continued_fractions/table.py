"""The continued-fraction table of a quadratic irrational, in integers alone."""

from collections.abc import Callable, Iterator
from math import isqrt
from typing import NamedTuple

from ...explain.checking import MOST_ROWS, Work, by_hand, ensure, small
from ...explain.sentences import say
from ...explain.tables import Table, cells


class Row(NamedTuple):
    """The complete quotient is (P + sqrt(D))/Q, its floor is a, and the convergent is p/q."""

    n: int
    P: int
    Q: int
    a: int
    p: int
    q: int


def rows_of(P: int, D: int, Q: int) -> Iterator[Row]:
    """For a D that is not a square, where Q divides D - P^2. Raises TooLarge in the end."""
    small(P, D, Q)
    root, (p0, q0), (p, q) = isqrt(D), (0, 1), (1, 0)
    for n in range(MOST_ROWS + 1):
        by_hand(n < MOST_ROWS)
        a = (P + root + (Q < 0)) // Q
        low, high = sorted([a * Q - P, (a + 1) * Q - P])
        ensure((low < 0 or low * low < D) and high > 0 and high * high > D)
        p0, q0, p, q = p, q, a * p + p0, a * q + q0
        ensure(p * q0 - p0 * q == (-1) ** (n + 1))
        yield Row(n, P, Q, a, p, q)
        P = a * Q - P
        Q, rest = divmod(D - P * P, Q)
        ensure(rest == 0)


def rows_until(rows: Iterator[Row], is_last: Callable[[Row], bool]) -> list[Row]:
    taken = [next(rows)]
    while not is_last(taken[-1]):
        taken.append(next(rows))
    return taken


def rule_for_terms(D: int, first: Row) -> str:
    return say(
        "Write each complete quotient as $(m + sqrt({}))/s$, starting from $m = {}$ and $s = {}$. "
        "Its term $a$ is its floor, found from ${} < sqrt({}) < {}$. The next $m$ is $a*s - m$, "
        "and with that new $m$ the next $s$ is $({} - m^2)/s$.",
        *(D, first.P, first.Q, isqrt(D), D, isqrt(D) + 1, D),
    )


RULE_FOR_CONVERGENTS = say(
    "For the convergents $p/q$, each $p$ is $a$ times the last $p$ plus the one before, starting "
    "from $0, 1$. The same goes for $q$, starting from $1, 0$."
)


def table_steps(
    D: int, rows: list[Row], norm: tuple[str, Callable[[Row], int]] | None = None
) -> Work[None]:
    """With the convergents, and a last column that has this heading and these values."""
    headings = [say(f"${letter}$") for letter in "nmsapq"]
    lines = [cells(*row) for row in rows]
    if norm:
        headings.append(say("${}$", norm[0]))
        lines = [line + cells(norm[1](row)) for line, row in zip(lines, rows, strict=True)]
    yield rule_for_terms(D, rows[0])
    yield RULE_FOR_CONVERGENTS
    yield Table(headings, lines, is_numeric=True)
