"""`--expect` compares a certificate's ring and claim, however each is spelt."""

import json

import pytest

import ringcert
from ringcert.engine.deciding import check_row, prove_statement
from ringcert.problems import catalogue
from ringcert.results import Row

Z = {"type": "Z", "variables": []}


def certificate(kind, ring, witness=None, **claim):
    claim = {**claim, "holds": True}
    return {
        "format": "ringcert/1",
        "kind": kind,
        "ring": ring,
        "claim": claim,
        "witness": witness or {},
    }


def meets(proof, expect):
    assert ringcert.verify(proof)
    verdict = ringcert.verify(proof, expect=expect)
    assert verdict.code in ("", "unexpected-claim")
    if verdict:
        assert check_row(Row(1, expect)).verdict == "proved"
    return bool(verdict)


@pytest.mark.parametrize(
    ("proved", "expect", "met"),
    [
        ("factor(12) = 2^2 * 3", "factor(12) = 3 * 2 * 2", True),
        ("factor(12) = 2^2 * 3", "factor(12) = 2^3 * 2^-1 * 3", False),
        ("factor(12) = 2^2 * 3", "factor(12) over Q = 2^2 * 3", False),
        ("factor(3/4) = 3 * 2^-2", "factor(3/4) = 2^-1 * 3 * 2^-1", True),
        ("factor(x^2 - 1) = (x - 1)(x + 1)", "factor(x^2 - 1) = (1 + x)(x - 1)", True),
        ("factor(x^2 - 1) = (x - 1)(x + 1)", "factor(y^2 - 1) = (y - 1)(y + 1)", False),
        ("sqrtmod(2, 7) = {3, 4}", "sqrtmod(2, 7) = {4, 3}", True),
        ("sqrtmod(2, 7) = {3, 4}", "sqrtmod(2, 7) = 3", False),
        ("sqrtmod(3, 7) = none", "sqrtmod(3, 7) = {3, 4}", False),
        ("gcd(4, 6) = 2", "gcd(4, 6) = -2", False),
        ("gcd(4, 6) = 2", "lcm(4, 6) = 2", False),
        ("gcd(4, 6) = 2", "gcd(4, 6) = 10^400", False),
        ("isprime(3) over Z[i] = true", "isprime(3) over Z[sqrt(-2)] = true", False),
        ("irreducible(x^2 + 1) over GF(3) = true", "irreducible(x^2 + 1) over GF(5) = true", False),
        ("irreducible(x^2 + 1) over GF(3) = true", "irreducible(x^2 - 2) over GF(3) = true", True),
        (
            "factor(ideal(5)) over Z[i] = ideal(2 + i) * ideal(2 - i)",
            "factor(ideal(5)) over Z[i] = ideal(2 - i) * ideal(2 + i)",
            True,
        ),
    ],
)
def test_an_expectation_is_met_just_by_its_claim(proved, expect, met):
    assert meets(prove_statement(proved).certificate, expect) == met


@pytest.mark.parametrize(
    ("letter", "false"),
    [("I", "isprime(2) over Z[i] = true"), ("ω", "isprime(2) over Z[(1+sqrt(-7))/2] = true")],
)
def test_a_variable_is_never_taken_for_a_number(letter, false):
    proof = certificate("isprime", {**Z, "variables": [letter]}, element=2, answer=True)
    assert not meets(proof, false)
    assert meets(proof, ringcert.verify(proof).statement)


def test_another_writers_spelling_is_the_same_claim():
    line = {"answer": True, "element": ["8", 6, 0]}
    proof = certificate("irreducible", {"variables": ["x"], "p": "5", "type": "GF(p)"}, **line)
    assert meets(proof, "irreducible(x + 3) over GF(5) = true")
    proof = json.loads(prove_statement("convergent(sqrt(8), 1) = 3").certificate)
    proof["claim"]["number"] = {"a": 0, "b": 4, "d": 2, "denominator": 2}
    proof["claim"]["answer"] = {"denominator": 2, "numerator": 6}
    assert meets(proof, "convergent(sqrt(8), 1) = 3")
    assert not meets(proof, "convergent(sqrt(7), 1) = 3")


@pytest.mark.parametrize(
    "claim",
    [
        *(record.example for record in catalogue.records()),
        "641 | 2^32 + 1",
        "(x + y)^2 - (x - y)^2 = 4xy",
        "inverse(629, gcd(3432, 6864)) = 1997",
    ],
)
def test_a_proof_meets_its_claim_as_written_and_as_printed(claim):
    result = check_row(Row(1, claim))
    assert meets(result.certificate, claim)
    assert meets(result.certificate, result.statement)
