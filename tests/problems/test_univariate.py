import os
from random import Random

import pytest
import sympy
from sympy.polys.subresultants_qq_zz import sylvester

from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from tests.problems.matrix_draws import crossed, product
from tests.problems.support import holds

ROUNDS = int(os.environ.get("RINGCERT_ROUNDS", "1"))
FIELDS = [" over Q", " over GF(2)", " over GF(3)", " over GF(9)"]
SEVERAL = ["x", "y", "x + y", "x - y + 1", "xy + 1", "2x + 2", "x^2 + y"]


def _small(random):
    return (
        " + ".join(f"({random.randint(-3, 3)})*x^{i}" for i in range(random.randint(1, 4)))
        + " + x^4"
    )


def _quotient(random):
    return f"({product(random)})/((x^3 + x + 1)*{product(random)})"


PROBLEMS = {
    "squarefree": lambda r: f"squarefree({product(r)})",
    "roots": lambda r: f"roots({product(r)})",
    "cancel": lambda r: f"cancel({_quotient(r)})",
    "apart": lambda r: f"apart({_quotient(r)})",
    "factor": lambda r: f"factor({_quotient(r)})",
    "valuation": lambda r: f"valuation({_quotient(r)}, x + 1)",
    "resultant": lambda r: f"resultant({_small(r)}, {product(r, 1)})",
    "discriminant": lambda r: f"discriminant({_small(r)})",
}


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_oracle_agrees_in_every_ring(name):
    random, rings = Random(name), ["", *FIELDS] + [" over Z"] * (name != "apart")
    problems = ([PROBLEMS[name](random) + ring for _ in "1234"] for ring in rings * ROUNDS)
    assert sum(map(crossed, problems)) > 25


def test_the_oracle_agrees_in_several_variables():
    random = Random(0)

    def drawn():
        return f"xy*{product(random, 2, SEVERAL)}"

    for _ in range(ROUNDS):
        for problem in ("squarefree({})", "cancel({}/({}))", "factor({}/((x + 3)*{}))"):
            assert crossed([problem.format(drawn(), drawn()) for _ in "123"]) == 5


@pytest.mark.parametrize("ring", ["", " over Q", " over GF(7)"])
def test_long_resultants_are_those_of_sympy(ring):
    random, x = Random(ring), sympy.Symbol("x")
    for _ in range(3 * ROUNDS):
        f, g = (
            sympy.Poly([random.choice([1, -2, 3]), *random.choices([0, 0, 1, -5], k=n)], x)
            for n in (random.randint(7, 14), random.randint(5, 14))
        )
        value = sympy.Matrix(sylvester(f.as_expr(), g.as_expr(), x)).det(method="domain-ge")
        assert holds(f"resultant({f.as_expr()}, {g.as_expr()}){ring} = {value}")
        assert holds(f"discriminant({f.as_expr()}){ring} = {f.discriminant()}")


def test_real_roots_are_counted_as_sympy_isolates_them():
    random, ends = Random(0), ["-3", "-1", "-1/2", "0", "1", "3/2", "3"]
    for _ in range(6 * ROUNDS):
        a, b = sorted(random.choices(range(len(ends)), k=2))
        f, g = product(random, 4), f"({_small(random)})/2"
        problems = [
            f"countroots({h}{rest})" for h in (f, g) for rest in ("", f", {ends[a]}, {ends[b]}")
        ]
        assert crossed(problems) == 7


TYPED = {
    "roots(2x^2 - 3x + 1)": [
        "1, 1/2",
        "x = 1 or x = 0.5",
        "x1 = 1, x2 = 1/2",
        "x ∈ {1, ½}",
        "S = {0,5 ; 1}",
        "[1/2, 1, 1]",
        "The roots are 1 and 1/2.",
        "(3 ± 1)/4",
    ],
    "roots(x^2 - 4x + 4)": ["2", "x = 2 (double root)", "x1 = x2 = 2"],
    "roots(x^2 - 2)": ["{}", "no rational roots", "∅"],
    "roots(x^2 - 2) over Q(sqrt(2))": ["±√2"],
    "roots(x^2 + 1) over Q(i)": ["x = ±i"],
    "roots(x^2 + 1) over GF(5)": ["{2, 3}", "±2", "x ≡ 2, 3 (mod 5)"],
    "roots(2x^2 - 3x + 1) over Z": ["1"],
    "roots(2x - 1)": ["0,5"],
    "roots(x^2 - 5x)": ["0,5"],
    "apart(1/x + 1, x)": ["1 + 1/x"],
    "roots(5)": ["none"],
    "squarefree(x^2 - 1)": ["x^2 - 1", "(x - 1)(x + 1)", "already squarefree"],
    "squarefree(8x^2 + 16x + 8)": ["8(x + 1)^2", "2(2x + 2)^2", "(4x + 4)^2/2"],
    "squarefree(360)": ["5 * 3^2 * 2^3"],
    "cancel((x^2 - 1)/(2x + 2))": ["(x - 1)/2", "x/2 - 1/2", r"\frac{x - 1}{2}", "0.5(x - 1)"],
    "cancel((x^2 - 1)/(x^2 + 2x + 1))": [
        "(1 - x)/(-x - 1)",
        "(x - 1)(x + 1)^-1",
        "(x - 1)(x + 1)/(x + 1)^2 = (x - 1)/(x + 1)",
    ],
    "cancel(1/x + 1/(x + 1))": ["(2x + 1)/(x^2 + x)", "(2x + 1)/(x(x + 1))"],
    "cancel(6/8)": ["3/4"],
    "cancel(0/x)": ["0"],
    "apart(1/(x^2 - 1))": [
        "1/(2(x - 1)) - 1/(2(x + 1))",
        "1/(2x - 2) - 1/(2x + 2)",
        "(1/2)/(x - 1) + (-1/2)/(x + 1)",
        "1/2*(1/(x - 1) - 1/(x + 1))",
        "-(1/(1 - x) + 1/(1 + x))/2",
        r"\frac{1}{2(x-1)} - \frac{1}{2} \cdot \frac{1}{x+1}",
    ],
    "apart((x^4 + 1)/(x^2(x^2 + 1)))": ["1 + 1/x^2 - 2/(x^2 + 1)", "1 + x^-2 - 2(x^2 + 1)^-1"],
    "apart(x^2 + 1)": ["x^2 + 1"],
    "apart(2/(x^2 + 1)) over Q(i)": ["i/(x + i) - i/(x - i)"],
    "factor((x^2 - 1)/(2x^2))": ["(x - 1)(x + 1)/(2x^2)", "1/2*(x - 1)(x + 1)x^-2"],
}


@pytest.mark.parametrize("problem", TYPED)
def test_right_answers_as_they_are_typed(problem):
    verdicts = {a: check_row(Row("", problem, a)).verdict for a in TYPED[problem]}
    assert verdicts == dict.fromkeys(TYPED[problem], "proved")


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("resultant(x^2 - 1, x - 1) = 0", True),
        ("resultant(x + 1, x^3) = -resultant(x^3, x + 1)", True),
        ("resultant(3, x^2 + 1) = 9", True),
        ("resultant(0, x) = 0", True),
        ("resultant(x^2 + y^2 - 1, x - y, x) = 2y^2 - 1", True),
        ("discriminant(x^3 + p*x + q, x) = -4p^3 - 27q^2", True),
        ("discriminant(a*x^2 + b*x + c, x) = b^2 - 4a*c", True),
        ("discriminant(2x + 1) = 1", True),
        ("discriminant(2x^3 + x + 1) over GF(3) = 1", True),
        ("countroots(7) = 0", True),
        ("countroots(x^2 - 1, 1, 1) = 1", True),
        ("countroots(x^2 - 2, 0, 1.4142) = 0", True),
        ("countroots(x^2 - 2, 0, 1.4143) = 1", True),
        ("squarefree(x^2 + y^2) over GF(2) = x^2 + y^2", False),
        ("squarefree(x^3 + x^2) = x(x^2 + x)", False),
        ("squarefree(x^2 + 2i*x - 1) over Z[i] = (x + i)^2", True),
        ("roots(x^2 - 1) = {1, -1, 2}", False),
        ("cancel((2x + 2)/(4x + 8)) = (2x + 2)/(4x + 8)", True),
        ("cancel((2x + 2)/(4x + 8)) over Z = (2x + 2)/(4x + 8)", False),
        ("cancel(6/8) = 6/8", False),
        ("apart(x/(x + 1)^2) = x/(x + 1)^2", False),
        ("apart(1/(x^2 + 1)) over GF(5) = 1/(x^2 + 1)", False),
        ("factor(x/(x^2 - 1)) = x/(x^2 - 1)", False),
        ("factor((x^2 - 1)/(x - 1)) = x + 1", True),
        ("valuation((x^2 - 1)/(x - 1)^3, x - 1) = -2", True),
    ],
)
def test_conventions_and_edges(claim, is_true):
    assert holds(claim) is is_true


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("roots(0)", "every element is a root"),
        ("roots(x + y)", "one variable"),
        ("roots(x^2 - 1) = x", "must be a number"),
        ("countroots(0)", "every number is a root"),
        ("countroots(x, 2, 1)", "backwards"),
        ("discriminant(5, x)", "a constant has no discriminant"),
        ("squarefree(0)", "0 has no squarefree"),
        ("cancel(x/(x - x))", "division by 0"),
        ("cancel((x - 1)/(x + 1)) = 1 - 2/(x + 1)", "a single quotient"),
        ("apart(1/(2x - 2)) = 1/2(x - 1)", "above or below the fraction bar"),
        ("apart(1/(x*y))", "one variable"),
        ("valuation(1/x, x^2)", "not irreducible"),
    ],
)
def test_what_is_ill_posed_is_unreadable_with_its_cause(statement, cause):
    result = prove_statement(statement)
    assert (result.verdict, cause in result.reason) == ("unreadable", True), result.reason
