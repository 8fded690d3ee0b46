"""Every small witness for every small number, put to each primality rule.

Trial division is the judge. The rules are called directly, since reading JSON would take most of
the time. Each search is also run with one hypothesis switched off, to show that it can fail.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import combinations, product
from math import gcd, isqrt, prod

import pytest

from ringcert_verifier import Limits, Refusal
from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Facts
from ringcert_verifier.limits import Meter
from ringcert_verifier.rules import LEMMAS, irreducibles, primes

Search = Callable[[int], Iterator[dict]]
Powers = list[tuple[int, int]]

# Composites that pass Fermat's or Lucas's test to many bases.
FERMAT_LIARS = [217, 325, 341, 451, 481, 561, 703, 1105, 1729]
LUCAS_LIARS = [323, 377, 399, 935]


def is_prime(n: int) -> bool:
    return n > 1 and all(n % d for d in range(2, isqrt(n) + 1))


def record(**fields: object) -> Record:
    result = Record()
    result.path = "$"
    result.__dict__.update(fields)
    return result


def accepted(rule: str, search: Search, numbers: list[int]) -> Iterator[int]:
    """The numbers for which the rule accepts some witness."""
    facts = Facts(Meter(Limits(steps=10**18), 0, int))
    for n in numbers:
        for witness in search(n):
            try:
                known = LEMMAS[rule].rule(lemma := record(n=n, **witness), facts)
                if rest := LEMMAS[rule].rest:
                    rest(lemma)
            except Refusal:
                continue
            assert known.subject.value == n
            yield n
            break


def prime_powers(F: int) -> Powers:
    factors = [q for q in range(2, F + 1) if F % q == 0 and is_prime(q)]
    return [(q, max(e for e in range(F.bit_length()) if F % q**e == 0)) for q in factors]


def factored_parts(order: int) -> Iterator[tuple[Powers, int]]:
    """Each divisor F with its cofactor: factored, as if prime, and with each prime repeated.

    Last come parts that do not divide the order.
    """
    for F in range(1, max(abs(order), 1) + 1):
        if order % F == 0:
            powers = prime_powers(F)
            yield powers, order // F
            if not is_prime(F):
                yield [(F, 1)], order // F
            if 1 < sum(e for _, e in powers) <= 3 and any(e > 1 for _, e in powers):
                yield [(q, 1) for q, e in powers for _ in range(e)], order // F
    if order < 30:
        yield from ((prime_powers(F), R) for F in range(2, 12) for R in (0, 1, 2, 3))


def base_lists(n: int, powers: Powers) -> Iterator[tuple[int, ...]]:
    """Every base for all the primes at once, then every mixture of bases that differ in effect."""
    yield from ((a,) * len(powers) for a in range(-1, max(n, 1) + 1))
    if n > 1 and len(powers) > 1:
        liars = [a for a in range(n) if pow(a, n - 1, n) == 1]
        yield from product(
            *({pow(a, (n - 1) // q, n): a for a in liars}.values() for q, _ in powers)
        )


def minus_one(n: int) -> Iterator[dict]:
    for powers, cofactor in factored_parts(n - 1):
        for bases in base_lists(n, powers):
            pairs = zip(powers, bases, strict=True)
            factors = [record(q=q, exponent=e, base=a) for (q, e), a in pairs]
            yield {"cofactor": cofactor, "factors": factors}


def minus_one_cube(n: int) -> Iterator[dict]:
    """s and root are read only after Pocklington's test, so one passing list of bases is enough."""
    facts, passed = Facts(Meter(Limits(steps=10**18), 0, int)), set()
    for witness in minus_one(n):
        F, R = prod(f.q**f.exponent for f in witness["factors"]), witness["cofactor"]
        if (F, R) in passed:
            continue
        try:
            primes.pocklington(record(n=n, **witness), facts)
        except Refusal:
            continue
        passed.add((F, R))
        for s in range(-2, R // (2 * F) + 3):
            middle = isqrt(max((R - 2 * F * s) ** 2 - 8 * s, 0))
            for root in {0, *range(middle - 2, middle + 3), *range(-middle - 2, -middle + 3)}:
                yield {**witness, "s": s, "root": root}


def plus_one(n: int) -> Iterator[dict]:
    for powers, cofactor in factored_parts(n + 1):
        factors = [record(q=q, exponent=e) for q, e in powers]
        for a in range(-1, max(n, 1) + 1):
            yield {"cofactor": cofactor, "factors": factors, "a": a}


@cache
def points_by_order(p: int) -> dict[int, tuple[int, int, int]]:
    """For each order, one (a, x, y) modulo the prime p, by adding the point again and again."""

    found: dict[int, tuple[int, int, int]] = {}
    for a, x, y in product(range(p), range(p), range(1, p // 2 + 1)):
        order, u, v = 2, x, y
        while u != x or (v + y) % p:
            slope = (3 * x * x + a) * pow(2 * y, -1, p) if u == x else (v - y) * pow(u - x, -1, p)
            u = (slope * slope - u - x) % p
            order, v = order + 1, (slope * (x - u) - y) % p
        found.setdefault(order, (a, x, y))
    return found


def curve(n: int) -> Iterator[dict]:
    """Up to 35, every curve and point. Above, points of one order modulo both factors of n."""
    if n <= 35:
        orders = range(-1, 2 * n + 3) if n < 11 else (3, 5, 7, 11, 13, 17, 19)[: 7 if n < 26 else 5]
        size = max(n, 2)
        for q, a, x, y in product(orders[::-1], range(size), range(size), range(size // 2 + 1)):
            yield {"q": q, "a": a, "x": x, "y": y}
        return
    (p, _), (r, _) = prime_powers(n)
    for q in points_by_order(p).keys() & points_by_order(r).keys():
        pairs = zip(points_by_order(p)[q], points_by_order(r)[q], strict=True)
        a, x, y = (u + p * (v - u) * pow(p, -1, r) for u, v in pairs)
        yield from ({"q": claimed, "a": a, "x": x, "y": y} for claimed in range(2, 100))


SEMIPRIMES = [p * r for p, r in combinations([7, 11, 13, 17, 19, 23], 2)]
SEARCHES = {
    "n-1": (minus_one, [*range(-3, 100), 341, 561]),
    "n-1-cube": (minus_one_cube, [*range(-3, 100), *FERMAT_LIARS[:3]]),
    "n+1": (plus_one, [*range(-3, 100), *LUCAS_LIARS[:3]]),
    "curve": (curve, [*SEMIPRIMES, *range(-3, 16), 17, 19, 23, 25, 35]),
}
# The primes that a rule cannot reach: F must be even, and a curve needs n above 3.
OUT_OF_REACH = {"n-1-cube": {2}, "curve": {2, 3}}


@pytest.fixture
def every_unit(monkeypatch):
    """Let every unit pass, so that the rules accept more.

    Fermat's test for a unit fails modulo most composites by itself, which would hide other gaps.
    """
    is_unit = primes.is_unit
    monkeypatch.setattr(primes, "is_unit", lambda z, n: gcd(z, n) == 1 or is_unit(z, n))


def test_only_units_pass_as_units_and_modulo_a_prime_all_do():
    for n in [*range(2, 200), *FERMAT_LIARS]:
        units = {z for z in range(-n, 2 * n) if gcd(z, n) == 1}
        passed = {z for z in range(-n, 2 * n) if primes.is_unit(z, n)}
        assert passed == units if is_prime(n) else passed <= units


@pytest.mark.parametrize("rule", SEARCHES)
def test_the_rule_accepts_the_primes_and_nothing_else(rule, every_unit):
    search, numbers = SEARCHES[rule]
    expected = set(filter(is_prime, numbers)) - OUT_OF_REACH.get(rule, set())
    assert set(accepted(rule, search, numbers)) == expected


@pytest.mark.parametrize(
    ("rule", "code"),
    [
        ("n-1", "fermat-fails"),
        ("n-1", "not-a-unit"),
        ("n-1", "too-little-factored"),
        ("n-1-cube", "may-be-square"),
        ("n-1-cube", "too-little-factored"),
        ("n-1-cube", "wrong-quotient"),
        ("n+1", "lucas-fails"),
        ("n+1", "not-a-unit"),
        ("n+1", "too-little-factored"),
        ("curve", "order-too-small"),
        ("curve", "wrong-order"),
        ("curve", "not-a-unit"),
    ],
)
def test_the_search_finds_a_composite_once_a_hypothesis_is_dropped(
    rule, code, monkeypatch, every_unit
):
    require = primes.require

    def lenient(condition, checked, *rest):
        require(condition or checked == code, checked, *rest)

    monkeypatch.setattr(primes, "require", lenient)
    search, numbers = SEARCHES[rule]
    composites = [n for n in numbers if n > 3 and not is_prime(n)]
    assert any(accepted(rule, lambda n: (w for w in search(n) if w.get("factors", 1)), composites))


def test_fermats_rule_shows_every_composite_and_no_prime():
    numbers = [*range(-3, 200), *FERMAT_LIARS]
    found = accepted("fermat", lambda n: ({"base": a} for a in range(-2 * n, 2 * n + 1)), numbers)
    assert list(found) == [n for n in numbers if n > 1 and not is_prime(n)]


def test_a_split_shows_every_composite_and_no_prime():
    facts, found = Facts(Meter(Limits(), 0, int)), set()
    for n, left, right in product(range(-2, 24), range(-12, 24), range(-12, 24)):
        lemma = record(element=facts.Z(n), left=facts.Z(left), right=facts.Z(right))
        try:
            found.add(LEMMAS["split"].rule(lemma, facts).subject.value)
        except Refusal:
            continue
    assert found == {n for n in range(2, 24) if not is_prime(n)}


def test_trial_division_agrees_with_the_judge_up_to_its_bound():
    facts = Facts(Meter(Limits(steps=10**18), 0, int))
    squares = [p * p for p in range(2, 1024) if is_prime(p)]
    for n in [*range(2, 5000), *squares, *range(2**20 - 500, 2**20)]:
        assert irreducibles.is_prime(n, facts) == is_prime(n), n
        assert (irreducibles.known_flaw(facts.Z(n), facts) is None) == is_prime(n), n
    assert not any(irreducibles.is_prime(n, facts) for n in [-7, -1, 0, 1, 1031**2])
