"""Values from Python, SymPy, python-flint and gmpy2, and the assertion for test suites."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import flint
import gmpy2
import pytest
import sympy
from sympy.abc import x, y
from sympy.ntheory.modular import crt
from sympy.solvers.diophantine.diophantine import diop_DN

import ringcert
from ringcert import problem
from ringcert.testing import assert_proved

OVER_Z, OVER_Q = flint.fmpz_poly([-6, 0, 6]), flint.fmpq_poly([-1, 0, 0, 1], 2)
SMALL_FIELD = flint.nmod_poly([2, 0, 3], 5)
LARGE_FIELD = flint.fmpz_mod_poly_ctx(2**89 - 1)([-3, 0, 3])
EXTENSION = flint.fq_default_poly_ctx(flint.fq_default_ctx(3, 2))([1, 0, 0, 0, 1])
U, V = flint.fmpz_mpoly_ctx.get(("u", "v")).gens()
MODULAR = sympy.Poly(3 * x**2 - 3, modulus=5)

RIGHT = [
    ("gcd(12, 18)", 6),
    ("gcd(3/4, 9/10)", Fraction(3, 20)),
    ("gcd(3/4, 9/10)", gmpy2.mpq(3, 20)),
    ("gcd(3/4, 9/10)", sympy.Rational(3, 20)),
    ("gcd(3/4, 9/10)", flint.fmpq(3, 20)),
    ("isprime(7)", True),
    ("isprime(8)", sympy.false),
    ("isprime(7)", flint.fmpz(7).is_prime()),
    ("divide(17, 5)", divmod(17, 5)),
    ("bezout(240, 46)", (-9, 47)),
    ("bezout(240, 46)", {"u": -9, "v": 47}),
    ("bezout(240, 46)", sympy.gcdex(240, 46)),
    ("bezout(240, 46)", gmpy2.gcdext(240, 46)),
    ("bezout(x^3 - 1, x^2 + 1)", sympy.gcdex(x**3 - 1, x**2 + 1)),
    (problem("bezout", OVER_Q, OVER_Q + 1), OVER_Q.xgcd(OVER_Q + 1)),
    ("factor(-360)", sympy.factorint(-360)),
    ("factor(360)", sympy.factorint(360, visual=True)),
    ("factor(360)", [2, 2, 2, 3, 3, 5]),
    ("factor(7)", [7]),
    ("factor(1)", {}),
    ("factor(-360)", flint.fmpz(-360).factor()),
    ("factor(12/35)", sympy.factorrat(sympy.Rational(12, 35))),
    ("factor(x^2/2 - 1/8)", sympy.factor(x**2 / 2 - sympy.Rational(1, 8))),
    (problem("factor", 2 * x**3 - 2 * x * y**2), sympy.factor(2 * x**3 - 2 * x * y**2)),
    ("factor(6*x^2 - 6)", sympy.factor_list(6 * x**2 - 6)),
    (problem("factor", MODULAR), MODULAR.factor_list()),
    *[
        (problem("factor", f), f.factor())
        for f in (OVER_Z, OVER_Q, SMALL_FIELD, LARGE_FIELD, EXTENSION, 6 * U**2 * V - 6 * V)
    ],
    ("factor(x^4 + 1) over GF(9)", EXTENSION.factor()),
    ("gcd(x^2 - 1, x + 1) over GF(5)", sympy.ring("x", sympy.GF(5))[1] + 1),
    ("gcd(3 + 4*i, 5) over Z[i]", 2 + sympy.I),
    (problem("gcd", sympy.ZZ_I(3, 4), 5), sympy.ZZ_I(2, 1)),
    (problem("roots", SMALL_FIELD, 5), SMALL_FIELD.roots()),
    ("inverse(7, 26)", 1 / flint.nmod(7, 26)),
    ("inverse(7, 26)", flint.fmpz_mod_ctx(26)(7).inverse()),
    ("sqrtmod(2, 7)", flint.nmod(2, 7).sqrt()),
    ("sqrtmod(1, 8)", {1, 3, 5, 7}),
    ("sqrtmod(1, 8)", range(1, 8, 2)),
    ("sqrtmod(1, 8)", sympy.FiniteSet(1, 3, 5, 7)),
    ("crt([3, 10], [21, 35])", crt([21, 35], [3, 10])),
    ("crt([0, 1], [4, 6])", crt([4, 6], [0, 1])),
    ("diophantine([6, 10], 8)", sympy.diophantine(6 * x + 10 * y - 8)),
    ("pell(61)", diop_DN(61, 1)),
    ("pell(3, -1)", diop_DN(3, -1)),
    (problem("cf", sympy.sqrt(7)), sympy.continued_fraction(sympy.sqrt(7))),
    ("unit(5)", (1 + sympy.sqrt(5)) / 2),
]


@pytest.mark.parametrize(("question", "value"), RIGHT, ids=[question for question, _ in RIGHT])
def test_right_value_is_proved(question, value):
    result = ringcert.check(question, value)
    assert result.verdict == "proved", result


@pytest.mark.parametrize(
    ("question", "value"),
    [
        ("factor(360)", {2: 3, 9: 1, 5: 1}),
        ("factor(-360)", {2: 3, 3: 2, 5: 1}),
        ("factor(x^2)", (1, [(x**2, 1)])),
        ("factor(12*x^2 - 12)", OVER_Z.factor()),
        ("bezout(240, 46)", (-9, 47, 1)),
        ("sqrtmod(1, 8)", [1]),
        ("crt([3, 10], [21, 35])", None),
        ("isprime(9)", True),
    ],
)
def test_wrong_value_is_refuted(question, value):
    assert ringcert.check(question, value).verdict == "refuted"


def test_system_gives_the_conventions_of_plain_values():
    assert ringcert.check("bezout(240, 46)", (2, -9, 47), system="sage")
    assert not ringcert.check("bezout(240, 46)", (-9, 47, 2), system="sage")
    assert ringcert.check("factor(6*x^2 - 6)", [(x - 1, 1), (x + 1, 1)], system="pari")


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (6.0, "float is not exact"),
        ([1, 6.0], "float is not exact"),
        (x + sympy.Float(1), "Float is not exact"),
        (gmpy2.mpfr(6), "mpfr is not exact"),
        (Decimal(6), "Decimal is not exact"),
        (True, "'true' is not a value"),
        (object(), "type object"),
        (sympy.sin(x), "type sin"),
        (flint.nmod_poly([6], 7), "modulo 7"),
    ],
)
def test_other_values_are_refused(value, cause):
    result = ringcert.check("gcd(12, 18)", value)
    assert result.verdict == "unreadable"
    assert cause in result.reason


def test_a_list_that_holds_itself_is_over_a_limit():
    value = []
    value.append(value)
    assert ringcert.check("gcd(12, 18)", value).verdict == "undecided"


@pytest.mark.parametrize("convert", [int, gmpy2.mpz, flint.fmpz, sympy.Integer, Fraction])
def test_no_digit_limit(convert):
    n = 7**8000
    question = problem("gcd", convert(2 * n), convert(3 * n))
    assert ringcert.check(question, convert(n)).verdict == "proved"
    assert ringcert.check(question, convert(n + 1)).verdict == "refuted"


def test_problem_text():
    assert problem("crt", [3, -10], (21, 35)) == "crt([3, -10], [21, 35])"
    assert problem("factor", "x^4 + 1", over="GF(3)") == "factor(x^4 + 1) over GF(3)"
    assert problem("factor", SMALL_FIELD) == "factor(3*x^2 + 2) over GF(5)"
    with pytest.raises(ringcert.InputError, match=r"GF\(5\) and Q"):
        problem("gcd", SMALL_FIELD, OVER_Q)
    with pytest.raises(ringcert.InputError, match="not exact"):
        problem("cf", 0.1)


def test_plain_values_do_not_import_sympy():
    code = "import ringcert, sys; assert ringcert.check('factor(4)', {2: 2}); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert "sympy" not in done.stdout.split()


def test_assertion_returns_the_proof():
    assert ringcert.verify(assert_proved("gcd(12, 18) = 6").certificate)
    assert assert_proved("inverse(6, 9)", None)


def test_assertion_shows_claim_reason_and_right_answer():
    with pytest.raises(AssertionError) as failure:
        assert_proved("gcd(12, 18)", 3)
    assert str(failure.value).splitlines() == [
        "refuted: gcd(12, 18) = 3",
        "  reason: 3 is a common divisor, but 6 is a greater one",
        "  right answer: 6",
    ]


def test_assertion_fails_on_what_cannot_be_read():
    with pytest.raises(AssertionError, match="unreadable"):
        assert_proved("gcd(12, 18)", 6.0)
