"""Functions of integers agree with brute force. RINGCERT_SWEEP=10 makes each range ten times as
long."""

import os
from itertools import product

import gmpy2
import pytest

from ringcert.engine.deciding import prove_statement
from tests.oracle import IllPosed
from tests.oracle.arithmetic import FUNCTION_MEANINGS
from tests.oracle.numbers import Integers
from tests.problems.support import holds, lemmas, solved

SWEEP = int(os.environ.get("RINGCERT_SWEEP", "1"))
RSA = (10**80 + 129) * (10**99 + 289)


def around_zero(size):
    return range(-size, size + 1)


def written(value):
    if isinstance(value, set):
        return "{" + ", ".join(map(str, sorted(value))) + "}"
    return str(value).lower()


def another(value):
    if isinstance(value, set):
        return value - {max(value)} | {max(value) + 1}
    return not value if isinstance(value, bool) else 1 if value is None else value + 1


def agrees(problem, meaning, *arguments):
    """The oracle's value is proved and another is refuted, or else the problem is refused."""
    try:
        value = meaning(*arguments)
    except IllPosed:
        return prove_statement(problem).verdict == "unreadable"
    return holds(f"{problem} = {written(value)}") > holds(f"{problem} = {written(another(value))}")


POSITIVE = [range(-1, 50 * SWEEP)]
RANGES = {
    **dict.fromkeys(("phi", "tau", "divisors", "mu", "issquarefree", "carmichael"), POSITIVE),
    "nextprime": POSITIVE,
    "sigma": [range(-1, 20 * SWEEP), range(-1, 3)],
    **dict.fromkeys(("legendre", "jacobi", "kronecker"), [around_zero(4 + 4 * SWEEP)] * 2),
    "factorial": [range(-1, 40 * SWEEP)],
    "binomial": [around_zero(3 + 2 * SWEEP)] * 2,
    "fibonacci": [around_zero(12 * SWEEP)],
    **dict.fromkeys(("lucasu", "lucasv"), ([-2, 0, 3], around_zero(2), around_zero(2 + SWEEP))),
}


@pytest.mark.parametrize("name", RANGES)
def test_each_function_agrees_with_brute_force(name):
    for arguments in product(*RANGES[name]):
        problem = f"{name}({', '.join(map(str, arguments))})"
        assert agrees(problem, FUNCTION_MEANINGS[name], Integers(), *arguments), problem


@pytest.mark.parametrize(
    "claim",
    [
        f"jacobi({3**300}, {RSA}) = 1",
        f"kronecker({-(7**301) - 2}, {-8 * RSA}) = {gmpy2.kronecker(-(7**301) - 2, -8 * RSA)}",
        f"mu({49 * RSA}) = 0",
        f"issquarefree({RSA**2}) = false",
    ],
    ids=lambda claim: claim[:8],
)
def test_a_hard_number_is_not_factored(claim):
    assert lemmas(solved(claim)) == []


def test_a_gap_may_hold_a_carmichael_number_without_small_factors():
    n = 1171 * 2341 * 3511
    assert all((n - 1) % (p - 1) == 0 for p in (1171, 2341, 3511))
    assert holds(f"nextprime({n - 1}) = {gmpy2.next_prime(n)}")


def test_a_huge_index_is_taken_under_a_modulus():
    k, m = 10**100 + 7, 10**9 + 7
    assert holds(f"fibonacci({k}) mod {m} = {gmpy2.lucasu_mod(1, -1, k, m)}")
    assert holds(f"lucasv(3, 5, {k}) ≡ {gmpy2.lucasv_mod(3, 5, k, m)} (mod {m})")
    assert holds("1000002! ≡ -1 (mod 1000003)")


@pytest.mark.parametrize(
    "problem", ["(10^12)!", "fibonacci(10^30)", "binomial(10^30, 10^15)", "sigma(6, 10^12)"]
)
def test_a_value_too_large_to_write_is_refused(problem):
    assert prove_statement(f"{problem} = 1").verdict == "undecided"
