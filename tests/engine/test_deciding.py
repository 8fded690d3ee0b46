"""A faulty generator can cost a verdict, but can never give a wrong one."""

import pytest

from ringcert.engine.deciding import prove_statement
from ringcert_generator.provers import PROVERS


def crash(*_):
    raise ZeroDivisionError("oops")


def lie(*_):
    return {"gcd": 3, "cofactors": [4, 6], "coefficients": [1, 1]}


@pytest.mark.parametrize(
    ("fault", "statement"),
    [
        ({"solve": lambda *_: 3}, "gcd(12, 18)"),
        ({"witness": lie}, "gcd(12, 18) = 3"),
        ({"witness": lie}, "gcd(12, 18) = 6"),
        ({"witness": crash}, "gcd(12, 18) = 6"),
    ],
)
def test_a_fault_leaves_the_claim_undecided(monkeypatch, fault, statement):
    monkeypatch.setitem(PROVERS._rows, "gcd", PROVERS["gcd"]._replace(**fault))
    result = prove_statement(statement)
    assert (result.verdict, result.statement, result.certificate) == ("undecided", statement, None)


@pytest.mark.parametrize("solve", [lambda *_: 2, crash])
def test_an_expected_answer_is_given_only_if_verified(monkeypatch, solve):
    monkeypatch.setitem(PROVERS._rows, "gcd", PROVERS["gcd"]._replace(solve=solve))
    result = prove_statement("gcd(12, 18) = 3")
    assert (result.verdict, result.expected) == ("refuted", None)


@pytest.mark.parametrize(
    ("statement", "verdict", "reason"),
    [
        ("factor(1/4) over Q[x] = (1/4)^2", "refuted", "the product is 1/16"),
        ("pell(10^30 + 59, -1) = none", "proved", ""),
        ("isprime(10^100000 + 1) = false", "proved", ""),
        ("isprime(2^86243 - 1) = true", "undecided", "limit on a primality test"),
        ("irreducible(x^99999 + x + 1) over GF(2)", "undecided", "limit on a degree"),
        ("factor(x^99999 + x + 1)", "undecided", "limit on a degree"),
        ("congruence(3, 0, 9) over Z[1/10] = {0, 3, 6}", "undecided", "list of classes"),
    ],
)
def test_claims_at_the_edge_of_what_is_supported(statement, verdict, reason):
    result = prove_statement(statement)
    assert result.verdict == verdict
    assert reason in result.reason
