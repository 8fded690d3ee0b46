import pytest
import sympy

from tests.problems.support import holds, lemmas, solved

CARMICHAEL = [561, 41041, 825265, 321197185, 5394826801, 232250619601, 9746347772161]
STRONG_PSEUDOPRIMES = [
    2047,
    1093**2,
    1373653,
    3511**2,
    25326001,
    3215031751,
    2152302898747,
    3474749660383,
    341550071728321,
    3825123056546413051,
    318665857834031151167461,
    3317044064679887385961981,
]


def test_small_numbers_and_those_around_the_trial_division_bound():
    for middle in (100, 2**20, 2**32, 2**64):
        for n in range(middle - 110, middle + 110):
            assert holds(f"isprime({n}) = true") == sympy.isprime(n), n


def prime_with_a_third_of_n_minus_1_smooth():
    hard = sympy.nextprime(2**100) * sympy.nextprime(2**101)
    return next(n for k in range(1, 9999) if sympy.isprime(n := 2**120 * k * hard + 1))


@pytest.mark.parametrize(
    ("n", "rule"),
    [
        (3 * 2**534 + 1, "n-1"),
        (prime_with_a_third_of_n_minus_1_smooth(), "n-1-cube"),
        (2**607 - 1, "n+1"),
        (10**99 + 289, "curve"),
    ],
    ids=["n-1", "n-1-cube", "n+1", "curve"],
)
def test_each_rule_is_chosen_where_it_is_the_cheap_one(n, rule):
    assert sympy.isprime(n)
    last = lemmas(solved(f"isprime({n}) = true"))[-1]
    assert (int(last["n"]), last["rule"]) == (n, rule)
    assert not holds(f"isprime({n}) = false")


@pytest.mark.parametrize(
    "p",
    [
        "2^255 - 19",
        "2^256 - 2^32 - 977",
        "2^256 - 2^224 + 2^192 + 2^96 - 1",
        "2^384 - 2^128 - 2^96 + 2^32 - 1",
        "2^448 - 2^224 - 1",
        "2^521 - 1",
    ],
)
def test_the_primes_of_curve_fields(p):
    assert holds(f"isprime({p}) = true")


def large_carmichael_number():
    """Chernick's form, with three primes that no search for small factors finds."""
    for k in range(2**64, 2**65):
        if all(sympy.isprime(c * k + 1) for c in (6, 12, 18)):
            return (6 * k + 1) * (12 * k + 1) * (18 * k + 1)


@pytest.mark.parametrize("n", [*CARMICHAEL, large_carmichael_number(), *STRONG_PSEUDOPRIMES])
def test_pseudoprimes_are_shown_composite(n):
    assert pow(2, n - 1, n) == 1
    assert not holds(f"isprime({n}) = true")
    assert holds(f"isprime({n}) = false")
    assert not holds(f"factor({n}) = {n}")
