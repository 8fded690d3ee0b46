"""Arithmetic with ideals, judged by linear algebra that shares no code with ringcert."""

import json

import pytest

from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from tests.oracle import Truth, judge
from tests.problems.ideal_draws import RINGS, Draw
from tests.problems.support import holds, solved

T = "over Z[t]/(t^2 - t + 6)"
NOT_MAXIMAL = "over Z[sqrt(-3)]"


def truth(result):
    certificate = json.loads(result.certificate)
    return judge(certificate["kind"], certificate["ring"], certificate["claim"])


@pytest.mark.parametrize("ring", RINGS)
def test_answers_and_verdicts_agree_with_the_oracle(ring):
    earlier, verdicts = {}, set()
    for seed in range(2):
        for name, problem in Draw(ring, seed).problems().items():
            result = prove_statement(f"{problem} over {ring}")
            if result.verdict == "unreadable":
                assert any(why in result.reason for why in ("zero", "not maximal", "not prime"))
                continue
            assert truth(result) is Truth.TRUE, problem
            other = prove_statement(f"{problem} over {ring} = {earlier.get(name, result.expected)}")
            assert truth(other) is (Truth.TRUE if other else Truth.FALSE), other.statement
            assert prove_statement(other.statement).verdict == other.verdict, other.statement
            earlier[name] = result.expected
            verdicts.add(other.verdict)
    assert verdicts == {"proved", "refuted"}


@pytest.mark.parametrize(
    "problem",
    [
        "gcd(6, 2*{0} + 2)",
        "lcm(2, {0} + 1)",
        "bezout(5, {0} + 3)",
        "inverse({0}, 7)",
        "congruence(2, 4*{0}, 6)",
        "crt([1, {0}], [2, 3])",
        "factor(12 + 6*{0})",
        "isprime({0} + 2)",
        "irreducible(2)",
        "valuation(8*{0}, 2)",
        "factor(ideal(35))",
        "isprime(ideal(3, {0}))",
        "principal(ideal(2, {0}))",
        "member(3, ideal(6, {0} - 4))",
        "product(ideal(2, {0}), ideal(3, {0} - 1))",
        "divide(7 + 3*{0}, 1 + {0})",
        "euclid(7 + 3*{0}, 5)",
    ],
)
def test_every_problem_on_quadratic_rings_works_with_a_named_generator(problem):
    rings = {"x": "x^2 - 5x + 8", "ω": "ω^2 + ω + 1", "i": "i^2 + 1", "t": "t^2 + 6t + 7"}
    if not problem.startswith(("divide", "euclid")):
        rings |= {"θ": "θ^2 - θ + 6", "k": "k^2 - 8k + 6"}
    for letter, F in rings.items():
        result = solved(f"{problem.format(letter)} over Z[{letter}]/({F})")
        assert truth(result) is Truth.TRUE
        assert prove_statement(result.statement).statement == result.statement


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("norm(ideal(2, theta)) over Z[theta]/(theta^2 - theta + 6) = 2", True),
        (r"norm(ideal(2, \theta)) over \mathbb{Z}[\theta]/\langle \theta^2 + 6 \rangle = 2", True),
        ("conjugate(ideal(2x - 1)) over Z[x]/(x^2 - x + 6) = (2x-1)", True),
        (f"inverse(ideal(2, t)) {T} = (1/2)*ideal(2, t - 1)", True),
        (f"inverse(ideal(2, t)) {T} = I^-1 = <1, (t - 1)/2>", True),
        (f"inverse(ideal(2, t)) {T} = none", False),
        (f"product(ideal(2, t), ideal(2, t)^-1) {T} = (1)", True),
        (f"sum((2, t), (3, t)) {T} = I + J = R", True),
        (f"norm(ideal(1, t/2)) {T} = 1/2", True),
        (f"norm(ideal(0)) {T} = 0", True),
        (f"canonical(ideal(t - 4)) {T} = (t + 14, 18)", True),
        (f"canonical(ideal(2t)) {T} = 2(6, t)", True),
        (f"canonical(ideal(2t)) {T} = ideal(12, 2t)", False),
        (f"canonical(ideal(2, t)) {T} = ideal(4, t)", False),
        (f"canonical(ideal(3, 3t)) {T} = ideal(3)", True),
        (f"canonical(ideal(3, 3t)) {T} = 3*ideal(1, t)", True),
        (f"valuation(ideal(1/4), ideal(2, t)) {T} = -2", True),
        (f"valuation(ideal(4/3), ideal(2, t)) {T} = 2", True),
        (f"valuation(t + 1, ideal(2, t + 1)) {T} = 3", True),
        (f"factor(ideal(t/2)) {T} = (3, t)/(2, t - 1)", True),
        ("factor(ideal(3/4)) = ideal(3)*ideal(4)^-1", False),
        (f"inverse(ideal(2, 1 + sqrt(-3))) {NOT_MAXIMAL} = not invertible", True),
        (f"inverse(ideal(2, 1 + sqrt(-3))) {NOT_MAXIMAL} = ideal(1, (1 + sqrt(-3))/2)", False),
        (f"quotient(ideal(2), ideal(2, 1 + sqrt(-3))) {NOT_MAXIMAL} = (2, 1 + sqrt(-3))", True),
        ("intersection(ideal(0), ideal(6)) = ideal(0)", True),
        ("quotient(ideal(0), ideal(6)) = (0)", True),
        (f"sum(ideal(2), ideal(3)) {NOT_MAXIMAL} = Z[sqrt(-3)]", True),
        (f"sum(ideal(2), ideal(t)) {T} = Z[t]", False),
        (f"sum(ideal(5), ideal(t)) {T} = the whole ring", True),
        ("congruence(2, 4, ideal(6)) = x ≡ 2, 5 (mod 6)", True),
        ("congruence(2, 4, ideal(6)) = {2, 5}", True),
        ("congruence(2, 4, ideal(6)) = 2 + ideal(3)", True),
        ("congruence(2, 4, ideal(6)) = 2 mod ideal(6)", False),
        ("congruence(0, 0, ideal(6)) = 0 mod ideal(1)", True),
        ("inverse(3 mod ideal(7)) = 5 mod 7", True),
        ("intersection(4Z, 6Z) = I ∩ J = 12ℤ", True),
        ("sum(ideal(4), ideal(7)) = (4) + (7) = Z", True),
        ("crt([0, 1], [ideal(2), ideal(3)]) = 6k + 4", True),
        ("crt([0, 1], [ideal(2), ideal(3)]) = 4 + 12Z", False),
        (f"crt([0, 1], [ideal(2, t), ideal(3, t)]) {T} = x ≡ t - 2 ≡ 4 (mod (6, t))", True),
        ("inverse(3, ideal(7)) = 3^-1 = 5", True),
        (f"principal(product(ideal(2, t), ideal(2, t - 1))) {T} = 2", True),
        (f"isprime(sum(ideal(2), ideal(t))) {T} = true", True),
        ("crt((1, 2), (3, 5)) = 7", True),
        # Each two of these agree, but the three do not: in this order the ideals do not distribute.
        (
            f"crt([0, 0, 2], [ideal(2), 1 + sqrt(-3), 1 - sqrt(-3)]) {NOT_MAXIMAL} = none",
            True,
        ),
    ],
)
def test_ways_of_writing(claim, is_true):
    assert holds(claim) == is_true


@pytest.mark.parametrize(
    ("statement", "verdict", "cause"),
    [
        (f"valuation(ideal(4), ideal(2, 1 + sqrt(-3))) {NOT_MAXIMAL}", "unreadable", "not maximal"),
        (f"factor(ideal(1/2)) {NOT_MAXIMAL}", "unreadable", "not maximal"),
        (f"norm(ideal(2, 1 + sqrt(-3))^-1) {NOT_MAXIMAL} = 2", "unreadable", "not maximal"),
        ("valuation(ideal(12), ideal(4))", "unreadable", "not prime"),
        ("quotient(ideal(4), ideal(0))", "unreadable", "zero ideal"),
        ("quotient(ideal(4))", "unreadable", "number of ideals"),
        ("sum(4, 6) = 10", "unreadable", "ideal"),
        ("sum(ideal(4), ideal(6)) = ideal(4) + ideal(6)", "unreadable", "still to be done"),
        ("sum(ideal(4), ideal(6)) = (1) + (1)", "unreadable", "ambiguous"),
        ("inverse(3, ideal(7)) = 4 = 5", "unreadable", "differ"),
        ("inverse(3, ideal(7)) = 3^-1", "unreadable", "restates"),
        ("inverse(3, ideal(7/2))", "unreadable", "fractional"),
        (f"norm(ideal(sqrt(-23))) {T}", "unreadable", "in terms of t"),
        ("norm(ideal(t)) over Z[t]/(t^2 - 4)", "unreadable", "rational root"),
        ("norm(ideal(t)) over Z[t]/(t^3 - 2)", "undecided", "monic quadratic"),
        ("sum(ideal(x), ideal(2))", "undecided", "quadratic orders"),
    ],
)
def test_what_has_no_answer_names_the_cause(statement, verdict, cause):
    result = prove_statement(statement)
    assert (result.verdict, cause in result.reason) == (verdict, True), result.reason


RING, FIELD = "(taken in the ring)", "(taken in the field of fractions)"
Q = "quotient(ideal(4), ideal(6))"


@pytest.mark.parametrize(
    ("claim", "verdict", "note"),
    [
        (f"{Q} = ideal(2)", "proved", RING),
        (f"{Q} = ideal(4)/2", "proved", RING),
        (f"{Q} = ideal(4)", "refuted", RING),
        (f"{Q} = ideal(2/3)", "proved", FIELD),
        (f"{Q} = ideal(1/3)", "refuted", FIELD),
        (Q, "proved", FIELD),
        (f"{Q} {RING}", "proved", RING),
        (f"{Q} {FIELD} = ideal(2)", "refuted", FIELD),
        (f"{Q} {RING} = ideal(2/3)", "refuted", RING),
        ("quotient(ideal(4), ideal(0)) = ideal(1)", "proved", RING),
        ("quotient(ideal(1/2), ideal(3)) = ideal(1)", "refuted", FIELD),
        (f"quotient(ideal(2, t), ideal(6, t)) {T} = ideal(1)", "proved", RING),
        (f"quotient(ideal(2), ideal(6, t)) {T} = ideal(2, t - 1)", "proved", RING),
        (f"norm({Q}) = 2", "proved", RING),
        (f"norm({Q}^2) = 4/9", "proved", FIELD),
        (f"canonical({Q}) = ideal(2)", "proved", RING),
        (f"valuation({Q}, ideal(3)) = 0", "proved", RING),
        (f"valuation({Q}, ideal(3)) = -1", "proved", FIELD),
        (f"member(2/3, {Q}) = true", "proved", FIELD),
        (f"factor({Q}) = ideal(2)", "proved", RING),
        (f"factor({Q}) = ideal(2)/ideal(3)", "proved", FIELD),
        (f"inverse({Q}) = ideal(3/2)", "proved", FIELD),
        (f"product({Q}, ideal(3)) = ideal(6)", "proved", RING),
        (f"product({Q}, ideal(3)) {FIELD} = ideal(2)", "proved", FIELD),
    ],
)
def test_a_statement_says_where_its_quotients_are_taken(claim, verdict, note):
    result = prove_statement(claim)
    assert result.verdict == verdict
    assert note in result.statement
    assert truth(result) is (Truth.TRUE if result else Truth.FALSE)
    again = prove_statement(result.statement)
    assert (again.verdict, note in again.statement) == (verdict, True)


def test_another_ring_is_not_the_unit_ideal():
    result = check_row(Row(1, f"sum(ideal(2), ideal(3)) {NOT_MAXIMAL}", "Z[i]"))
    assert (result.verdict, "another ring" in result.reason) == ("unreadable", True)
