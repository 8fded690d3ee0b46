"""Orders and primitive roots by repeated squaring, and logarithms by baby and giant steps."""

from itertools import count
from math import gcd, isqrt

from flint import fmpz

from ringcert_verifier.rings import Element, Integers, Ring

from ...explain.checking import MOST_ROWS, NotWorked, Work, Working, by_hand, checked, small
from ...explain.citations import Case
from ...explain.sentences import listing, say
from ...explain.tables import Table, cells
from ..arithmetic.worked import phi_steps
from ..congruences.worked import inverse_steps
from ..factorisation.trial_division import factor_steps
from ..formulas.squaring import power_from, squares_table
from ..function import CallCase


def _unit_and_modulus(R: Ring, a: Element, m: Element) -> tuple[int, int]:
    if not isinstance(R, Integers) or m.value < 3 or gcd(a.value, m.value) != 1:
        raise NotWorked
    small(a, m)
    return int(a.value), int(m.value)


def _group_order(m: int) -> Work[tuple[int, list[int]]]:
    """phi(m), and its prime factors."""
    size = yield from phi_steps(m)
    yield say("Modulo ${}$ there are ${}$ units, so every order divides ${}$.", m, size, size)
    return size, list((yield from factor_steps(size)))


def order(call: CallCase) -> Working:
    a, m = call.arguments.a, call.arguments.m
    k, primes = yield from _group_order(_unit_and_modulus(call.R, a, m)[1])
    squares, rows = (yield from squares_table(a, k // primes[0], m)), []
    for p in primes:
        while k % p == 0:
            power, line = power_from(squares, a, k // p, m)
            trial, is_one = checked("${}/{} = {}$", k, p, k // p), power == call.R(1)
            k = k // p if is_one else k
            rows.append([trial, line, *cells(k)])
            if not is_one:
                break
    yield (
        "Divide the exponent by each of its primes for as long as the power stays $1$. Each power "
        "is a product of the squares above."
    )
    yield Table(["Try", "Power", "Keep"], rows)
    return k


def _is_cyclic(m: int) -> bool:
    """Whether m is 4, or an odd prime power, or twice one."""
    odd = m if m % 2 else m // 2
    return m == 4 or (odd % 2 == 1 and len(fmpz(odd).factor()) == 1)


def primroot(case: Case) -> Working:
    m = int(case.claim.m)
    small(m)
    if m < 3 or not _is_cyclic(m):
        raise NotWorked
    size, primes = yield from _group_order(m)
    exponents, rows = [size // p for p in reversed(primes)], list[list[str]]()
    for g in (g for g in count(2) if gcd(g, m) == 1):
        by_hand(len(rows) < MOST_ROWS)
        failing = [k for k in exponents if pow(g, k, m) == 1]
        for k in failing[:1] or exponents:
            line = checked("${}^{} ≡ {} (mod {})$", g, k, pow(g, k, m), m)
            rows.append([*cells(g), line, "fails" if failing else "passes"])
        if not failing:
            break
    yield say(
        "A unit is a primitive root unless it gives $1$ at an exponent ${}/p$ for some prime $p$, "
        "that is, at {}. Try the units in turn, with repeated squaring for the powers.",
        *(size, listing(exponents, "or")),
    )
    yield Table(["Unit", "Power", "Test"], rows)
    return g


def dlog(case: Case) -> Working:
    claim, Z = case.claim, case.ring
    g, m = _unit_and_modulus(Z, claim.g, claim.m)
    small(claim.h)
    n = isqrt(m - 1) + 1
    by_hand(n <= MOST_ROWS)
    babies = [pow(g, j, m) for j in range(n)]
    h, stride = int(claim.h.value % m), pow(g, n, m)
    if h in babies:
        babies = babies[: babies.index(h) + 1]
    yield checked(
        "As ${}^2 ≥ {}$, the least exponent, if there is one, is ${}*i + j$ with $i$ and $j$ below "
        "${}$. First take baby steps, multiplying by ${}$ each time.",
        *(n, m, n, n, g),
    )
    lines = [checked("${}^{} ≡ {} (mod {})$", g, j, b, m) for j, b in enumerate(babies)]
    yield Table([say("$j$"), "Power"], [[*cells(j), line] for j, line in enumerate(lines)])
    if h in babies:
        yield say("The last of these is congruent to ${}$, so no giant step is needed.", claim.h)
        return len(babies) - 1
    yield checked("A giant step divides by ${}^{} ≡ {} (mod {})$, so invert that.", g, n, stride, m)
    inverse = yield from inverse_steps(Z(stride), Z(m))
    assert inverse is not None
    rows = [["$0$", checked("${} ≡ {} (mod {})$", claim.h, h, m)]]
    while h not in babies and len(rows) < n:
        before, h = h, int(h * inverse.value % m)
        rows.append([*cells(len(rows)), checked("${}*{} ≡ {} (mod {})$", before, inverse, h, m)])
    yield say("Multiply ${}$ by ${}$ again and again, until a baby step is met.", claim.h, inverse)
    yield Table([say("$i$"), "Giant step"], rows)
    if h not in babies:
        yield "None is met, so there is no such exponent."
        return None
    i, j = len(rows) - 1, babies.index(h)
    yield checked("That is baby step ${}$, and ${}*{} + {} = {}$.", j, n, i, j, n * i + j)
    return n * i + j
