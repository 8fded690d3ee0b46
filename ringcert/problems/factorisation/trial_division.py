"""Trial division, as it is written out by hand."""

from collections import Counter
from math import isqrt

from ...explain.checking import TooLarge, Work, by_hand, checked, ensure, powers_of, small
from ...explain.sentences import say
from ...explain.tables import Table

_GREATEST_TRIED = 400
_MOST_DIVISIONS_SHOWN = 25
PRIMES = [p for p in range(2, _GREATEST_TRIED + 2) if all(p % d for d in range(2, isqrt(p) + 1))]


def _trials(n: int, least: int) -> tuple[list[int], int]:
    """The primes from `least` on that fail to divide n, and the first that does or is too large."""
    failed: list[int] = []
    for p in PRIMES[PRIMES.index(least) :]:
        if p * p > n or n % p == 0:
            return failed, p
        failed.append(p)
    raise TooLarge


def factor_steps(n: int) -> Work[dict[int, int]]:
    """The exponent of each prime in n >= 1."""
    small(n)
    if n == 1:
        yield "The number $1$ has no prime factor."
        return {}
    rest, p, found, rows = n, 2, Counter[int](), list[list[str]]()
    while True:
        failed, p = _trials(rest, p)
        tried = say("${}$", failed) if failed else ""
        if p * p > rest:
            break
        by_hand(len(rows) < _MOST_DIVISIONS_SHOWN)
        rows.append([say("${}$", rest), tried, checked("${} = {}*{}$", rest, p, rest // p)])
        found[p] += 1
        rest //= p
    ensure(all(rest % d for d in range(2, isqrt(rest) + 1)))
    rows.append([say("${}$", rest), tried, checked("prime, as ${}^2 > {}$", p, rest)])
    found[rest] += 1
    yield say(
        "Divide ${}$ by $2, 3, 5$ and the later primes in turn, each as often as it goes. Stop "
        "when the square of the next prime is more than what is left.",
        n,
    )
    if any(row[1] for row in rows):
        yield Table(["Left", "Primes that fail", "Division"], rows)
    else:
        yield Table(["Left", "Division"], [row[::2] for row in rows])
    if rest != n:
        yield checked("So ${} = {}$.", n, powers_of(found.items()))
    return dict(found)


def primality_steps(n: int) -> Work[bool]:
    """Whether n >= 2 is prime."""
    small(n)
    failed, p = _trials(n, 2)
    root, is_prime = isqrt(n), p * p > n
    yield checked(
        "A composite number has a prime factor no greater than its square root. As ${} < {}^2$, "
        "only primes up to ${}$ need be tried.",
        *(n, root + 1, root),
    )
    tried = failed if is_prime else [*failed, p]
    if len(tried) > _MOST_DIVISIONS_SHOWN:
        yield say("Each of the primes ${}$ leaves a remainder.", failed)
    elif tried:
        yield say("Divide ${}$ by each in turn.", n)
        rows = [[say("${}$", d), checked("${} = {}*{} + {}$", n, n // d, d, n % d)] for d in tried]
        yield Table(["Prime", "Division"], rows)
    if is_prime:
        yield say("No such prime divides ${}$, so it is prime.", n)
    else:
        yield checked("As ${} = {}*{}$, it is composite.", n, p, n // p)
    return is_prime
