"""A refuted claim comes with the right answer, unless that would be slow to find."""

from math import factorial

import pytest

from ringcert.notation import read_statement
from ringcert_generator.provers import PROVERS


def is_cheap(problem):
    kind, ring, fields = read_statement(problem)
    return PROVERS[kind].cheap(fields, ring)


@pytest.mark.parametrize(
    "problem",
    [
        f"factor({factorial(100)})",
        "factor(2^128 + 1)",
        "factor(x^105 - 1)",
        "factor(x^200 + x + 1) over GF(2)",
        "factor(x^4 + 1) over GF(2^255 - 19)",
        "factor(ideal(210)) over Z[sqrt(79)]",
        "gcd(6, 2 + 2*sqrt(-5)) over Z[sqrt(-5)]",
        "sqrtmod(2, 2^255 - 19)",
        "hensel(x^2 + 1, 2, 5, 100)",
        "pell(10^100 + 1)",
        "unit(1000003)",
        "cf(2^1000/3^600)",
        "convergent(sqrt(2), 1000)",
        "euclid(2^200, 3^100)",
    ],
)
def test_these_are_answered(problem):
    assert is_cheap(problem)


@pytest.mark.parametrize(
    "problem",
    [
        "factor((2^127 - 1)*(2^107 - 1))",
        "factor(2^2203 - 1)",
        "factor(x^10000 - 1)",
        "factor(x^400 + x + 3) over GF(2^255 - 19)",
        "factor(6) over Z[sqrt(10^30 + 57)]",
        "gcd(2*10^12*21^6, 10^12*21^6*(1 + sqrt(-5))) over Z[sqrt(-5)]",
        "sqrtmod(2, (2^127 - 1)*(2^107 - 1))",
        "hensel(x^2 + 1, 2, 5, 10^6)",
        "pell(10^30 + 57)",
        "unit(10^200 + 1)",
        "cf(sqrt(10^20 + 39))",
        "convergent(sqrt(2), 10^6)",
    ],
)
def test_these_are_not(problem):
    assert not is_cheap(problem)
