"""First terms and convergents, against the oracle's expansions."""

import json
from fractions import Fraction
from itertools import product

import mpmath
import pytest

from ringcert.engine.deciding import prove_statement
from ringcert.notation import read_statement
from tests.oracle import reals
from tests.problems.support import answer, holds, solved, undecided

NUMBERS = [
    *("pi", "e", "log(2)", "log(1/10)", "log(1)", "log(1.000000000001)", "log(10^25 + 1)"),
    *("log(3/2)/log(2)", "log(3)/log(1/2)", "log(2)/log(1.000001)", "log(1)/log(7)"),
    *("log(8)/log(2)", "log(4/9)/log(27/8)", "log(2^40 + 1)/log(2)", "log(2^60)/log(2^59)"),
    *("29.530588", "-7/3", "5", "-sqrt(13)/2"),
]


def expansion(alpha, count):
    number = read_statement(f"cf({alpha}, 1)").fields["number"]
    return reals.expand(reals.surd(number), count)[0]


@pytest.mark.parametrize("alpha", NUMBERS)
def test_terms_and_convergents_agree_with_the_oracle(alpha):
    terms = expansion(alpha, 20)
    assert list(map(int, answer(f"cf({alpha}, 20)"))) == terms
    assert not holds(f"cf({alpha}, 20) = {[*terms[:-1], terms[-1] + 1]}")
    assert holds(f"convergent({alpha}, {len(terms) - 1}) = {reals.value_of(terms)}")
    certificate = json.loads(solved(f"approx({alpha}, 60)").certificate)
    assert reals.approx(*(certificate["claim"][key] for key in ("number", "bound", "answer")))


@pytest.mark.parametrize("alpha", ["e", "log(4)/log(8)", "-7/3", "5/2", "sqrt(2)", "2"])
def test_just_the_convergents_are_said_to_be(alpha):
    terms = expansion(alpha, 9)
    convergents = {reals.value_of(terms[: i + 1]) for i in range(len(terms))}
    for x in {
        terms[0] + Fraction(p, q) for p, q in product(range(-1, 9), range(1, 8)) if p <= q + 1
    }:
        assert holds(f"isconvergent({alpha}, {x}) = true") == (x in convergents), x


def test_a_thousand_terms_of_pi():
    with mpmath.workdps(1300):
        pi = reals.Surd(Fraction(str(+mpmath.pi)), Fraction(0), 0)
    assert answer("cf(π, 1000)") == reals.expand(pi, 1000)[0]


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("cf(pi, 3) = π = [3; 7, 15, …]", True),
        ("cf(e, 3) = e = [2, 1, 2, ...]", True),
        ("cf(Pi, 3) = 3 + 1/(7 + 1/15)", True),
        (r"cf(\log_2(3), 3) = 1, 1, 1", True),
        (r"cf(\frac{\ln 3}{\ln 2}, 3) = (1, 1, 1)", True),
        ("cf(log10(2), 2) = [0; 3]", True),
        ("cf(sqrt(7), 6) = [2; (1, 1, 1, 4)]", True),
        ("cf(7/3, 10^30) = [2; 3]", True),
        ("cf(7/3, 3) = [2; 2, 1]", True),
        ("cf(7/3, 2) = [2; 2]", False),
        ("cf(7/3, 2) = [2; 2, 1]", False),
        ("cf(pi, 4) = [3; 7, 16]", False),
        ("cf(pi, 3) = [3; 0, -1]", False),
        ("isconvergent(pi, 44/14) = yes", True),
        ("isconvergent(pi, 22/7) and not isconvergent(log(3), 3^2/7)", True),
        ("isconvergent(e, 27/10) or isconvergent(sqrt(2), 4/3)", False),
        ("gcd(e^2 - 1, e + 1) = e + 1", True),
        ("gcd(p + i, pi + 1) over Z[i] = 1", True),
        ("gcd(l*o*g, log) = g*l*o", True),
    ],
)
def test_ways_to_write_it(claim, is_true):
    assert holds(claim) == is_true


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("cf(log(0), 2)", "only a positive number"),
        ("approx(log(2)/log(-2), 2)", "only a positive number"),
        ("cf(log(2)/log(1), 2)", "division by log(1)"),
        ("cf(log(pi), 2)", "expected a rational"),
        ("cf(pi/2, 2)", "must stand alone"),
        ("cf(pi)", "write cf(α, n)"),
        ("cf(pi, 0)", "at least 1"),
        ("cf(pi, 2) = e = [3; 7]", "does not match"),
        ("convergent(log(8)/log(2), 1)", "last convergent is number 0"),
        ("isconvergent(pi, sqrt(2))", "expected a rational"),
        ("log(2) > 0", "continued fractions"),
    ],
)
def test_errors_name_the_cause(statement, cause):
    result = prove_statement(statement)
    assert result.verdict == "unreadable"
    assert cause in result.reason


def test_too_many_terms_are_refused():
    assert "bits of a constant" in undecided("cf(e, 10^9)")
