import os
import subprocess
import sys

import pytest
import sympy

from ringcert.engine.deciding import prove_statement
from ringcert_generator.provers import integer_factors
from tests.problems.support import answer, holds, undecided

P, Q = sympy.nextprime(3**323), sympy.nextprime(5**220 * 2)


@pytest.fixture
def no_hard_factoring(monkeypatch):
    monkeypatch.setattr(integer_factors, "pari", lambda: pytest.fail("it began to factor"))


@pytest.mark.parametrize(
    ("product", "code"),
    [
        (f"{Q} * {P}", ""),
        (f"{P} * {Q + 2}", "wrong-product"),
        (f"{P * Q}", "factor-splits"),
        (f"-1 * {-P * Q}", "factor-splits"),
    ],
    ids=["right", "wrong", "unfinished", "negated"],
)
def test_a_claimed_factorisation_of_an_rsa_modulus(no_hard_factoring, product, code):
    assert (P * Q).bit_length() == 1024
    result = prove_statement(f"factor({P * Q}) = {product}")
    assert (result.verdict, result.code) == ("refuted" if code else "proved", code)


def test_a_composite_factor_refutes_before_any_prime_is_proved(no_hard_factoring):
    assert not holds(f"factor({P * P * Q}) = {P} * {P * Q}")


@pytest.mark.parametrize("n", [2**128 + 1, -(2**64 - 1), 10**40 - 1, 1000003**7 * 2**90])
def test_integers_are_factored_into_primes(n):
    powers = [(int(f["base"]), f["exponent"]) for f in answer(f"factor({n})")]
    assert sympy.prod(p**e for p, e in powers) == n
    assert all(p == -1 or sympy.isprime(p) for p, _ in powers)


STATEMENTS = [
    "isprime(10^60 + 7)",
    "factor(2^128 + 1)",
    "factor(x^24 - 1)",
    "factor(x^30 + x + a) over GF(9)",
    "factor(x^3 + y^3 + z^3 - 3*x*y*z)",
    "factor(ideal(2^61 - 1)) over Z[sqrt(-5)]",
    "factor(210) over Z[sqrt(79)]",
    "divide(100 + 7*sqrt(19), 13 + 2*sqrt(19)) over Z[sqrt(19)]",
    "sqrtmod(5, 2^224 - 2^96 + 1)",
    "diophantine([[6, 10, 15, 4], [1, 2, 3, 5]], [1, 7])",
]


def test_the_same_statement_gives_the_same_bytes_whatever_came_before():
    program = (
        "import sys; from ringcert.engine.deciding import prove_statement\n"
        "for statement in sys.argv[1:]: print(prove_statement(statement).certificate)"
    )
    elsewhere = subprocess.check_output(
        [sys.executable, "-c", program, *STATEMENTS[::-1]],
        env={**os.environ, "PYTHONHASHSEED": "7"},
        text=True,
    )
    assert elsewhere.splitlines()[::-1] == [prove_statement(s).certificate for s in STATEMENTS]


def test_a_modulus_with_close_primes_is_broken(no_hard_factoring):
    close = sympy.nextprime(P + 2**200)
    assert [int(f["base"]) for f in answer(f"factor({P * close})")] == [P, close]


def test_a_gaussian_integer_that_needs_hard_factors_says_so():
    assert holds(f"irreducible({P * Q}*(1 + i)) over Z[i] = false")
    assert holds(f"isprime({P * Q}) over Z[i] = false")
    assert "too hard" in undecided(f"irreducible({P * Q}) over Z[i]")


def test_a_small_factor_splits_an_integer_in_any_quadratic_ring():
    assert holds(f"irreducible({2 * P * Q}) over Z[sqrt(-5)] = false")
