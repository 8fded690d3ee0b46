"""The functions of an integer, from its factorisation by trial division."""

import math
from collections.abc import Sequence

from ...explain.checking import (
    Expression,
    NotWorked,
    Work,
    Working,
    by_hand,
    checked,
    ensure,
    expression,
    powers_of,
    product_of,
    sum_of,
)
from ...explain.sentences import formula, listing, say
from ...explain.tables import Table, cells
from ..factorisation.trial_division import factor_steps
from ..function import CallCase


def _factors(call: CallCase) -> Work[dict[int, int]]:
    if call.arguments.n < 1:
        raise NotWorked
    return factor_steps(int(call.arguments.n))


def _parts_table(factors: dict[int, int], parts: Sequence[Expression]) -> Table:
    rows = [
        [*cells(powers_of([power])), checked("${} = {}$", part, part.value)]
        for power, part in zip(factors.items(), parts, strict=True)
    ]
    return Table(["Prime power", "It gives"], rows)


def _multiplied(rule: str, factors: dict[int, int], parts: Sequence[Expression]) -> Work[int]:
    """A multiplicative function, from its value at each prime power."""
    if parts:
        yield say(rule)
        yield _parts_table(factors, parts)
    total = product_of([part.value for part in parts])
    if len(parts) > 1:
        yield checked("Multiply these: ${} = {}$.", total, total.value)
    return int(total.value)


def _units(p: int, e: int) -> Expression:
    return expression("{} - 1", p) if e == 1 else expression("{}^{} - {}", p, e, p ** (e - 1))


def phi_steps(n: int) -> Work[int]:
    factors = yield from factor_steps(n)
    if n in factors:
        yield say("As ${}$ is prime, every residue but $0$ is a unit.", n)
        return n - 1
    rule = "Of the residues modulo $p^e$, all but the $p^(e - 1)$ multiples of $p$ are units."
    return (yield from _multiplied(rule, factors, [_units(*power) for power in factors.items()]))


def phi(call: CallCase) -> Working:
    if call.arguments.n < 1:
        raise NotWorked
    return phi_steps(int(call.arguments.n))


def tau(call: CallCase) -> Working:
    factors = yield from _factors(call)
    parts = [expression("{} + 1", e) for e in factors.values()]
    return (yield from _multiplied("A prime power $p^e$ has $e + 1$ divisors.", factors, parts))


def sigma(call: CallCase) -> Working:
    k = int(call.arguments.k) if "k" in call.arguments else 1
    if k < 0:
        raise NotWorked
    by_hand(k <= 5)
    factors = yield from _factors(call)
    parts = [sum_of([p ** (k * i) for i in range(e + 1)]) for p, e in factors.items()]
    rule = "For each prime power, add up its divisors" + f", each to the power ${k}$" * (k != 1)
    return (yield from _multiplied(rule + ".", factors, parts))


def divisors(call: CallCase) -> Working:
    factors, found, rows = (yield from _factors(call)), [1], []
    for p, e in factors.items():
        earlier = found
        for i in range(1, e + 1):
            new = [d * p**i for d in earlier]
            by_hand(len(new) <= 12)
            ensure(all(call.arguments.n % d == 0 for d in new))
            rows.append(cells(powers_of([(p, i)]), new))
            found = sorted(found + new)
    if rows:
        yield "Start from $1$. Multiply each prime power by the divisors made of smaller primes."
        yield Table(["Multiply by", "New divisors"], rows)
    return "{" + formula("{}", found) + "}"


def _square_factor(call: CallCase) -> Work[tuple[bool, int]]:
    """Whether n is squarefree, and how many primes divide it."""
    factors = yield from _factors(call)
    if repeated := [p for p, e in factors.items() if e > 1]:
        yield say("The square of ${}$ divides it.", repeated[0])
    else:
        yield "No prime is repeated."
    return not repeated, len(factors)


def issquarefree(call: CallCase) -> Working:
    return (yield from _square_factor(call))[0]


def mu(call: CallCase) -> Working:
    is_squarefree, count = yield from _square_factor(call)
    if not is_squarefree:
        return 0
    yield checked("The number of primes is ${}$, and $(-1)^{} = {}$.", count, count, (-1) ** count)
    return (-1) ** count


def carmichael(call: CallCase) -> Working:
    factors = yield from _factors(call)
    parts = [
        expression("2^({} - 2)", e) if p == 2 and e > 2 else _units(p, e)
        for p, e in factors.items()
    ]
    orders = [int(part.value) for part in parts]
    if parts:
        yield say(
            "Modulo $p^e$ the greatest order is the number of units, $p^e - p^(e - 1)$, except "
            "that it is half of that for a power of $2$ from $8$ on."
        )
        yield _parts_table(factors, parts)
    if len(parts) > 1:
        yield say("The lcm of {} is ${}$.", listing(orders), math.lcm(*orders))
    return math.lcm(*orders)
