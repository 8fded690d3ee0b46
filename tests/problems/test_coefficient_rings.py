"""Number fields, Z[i] and several variables over GF(q), against SymPy and trial division."""

import json
from random import Random

import pytest
import sympy

from ringcert.engine.certificates import dump
from ringcert.engine.deciding import prove_statement
from ringcert.engine.expectations import is_expected
from ringcert_verifier import DEFAULT_LIMITS
from tests.oracle import Truth, judge

from .ring_draws import over, polynomial
from .support import answer, holds, solved, undecided

RINGS = [
    *[(ring, "x") for ring in ("Z[i]", "Q(i)", "Q[a]/(2a^3 - 3)", "Q(sqrt(2), sqrt(-3))")],
    *[(ring, "xy") for ring in ("GF(2)", "GF(3)", "GF(4)", "Q(sqrt(2))", "Z[i]", "Z")],
    ("GF(2)", "xyz"),
]


def agrees(statement):
    """Whether the oracle could judge it. It must then agree with the verdict."""
    result = prove_statement(statement)
    if result.verdict == "unreadable" and "0" in result.reason:  # the terms cancelled
        return False
    assert result.certificate, (statement, result.reason)
    certificate = json.loads(result.certificate)
    truth = judge(certificate["kind"], certificate["ring"], certificate["claim"])
    assert truth in (Truth.TRUE if result else Truth.FALSE, Truth.UNKNOWN), statement
    return truth is not Truth.UNKNOWN


@pytest.mark.parametrize(("ring", "letters"), RINGS)
def test_divisors_and_factors_agree_with_the_oracle(ring, letters):
    random, judged, where = Random(f"{ring}{letters}"), 0, over(ring, letters)
    for _ in range(2):
        f, g, h = (polynomial(random, ring, letters, n) for n in (2, 1, 1))
        claims = [f"factor({f}*{g}) {where}", f"factor({f}*{g}) {where} = {f}*{g}"]
        claims += [f"irreducible({f}) {where}", f"lcm({f}, {g}*{h}) {where}"]
        claims += [f"gcd({f}*{h}, {g}*{h}) {where}{answer}" for answer in ("", f" = {h}", " = 1")]
        judged += sum(map(agrees, claims))
    assert judged >= 7


@pytest.mark.parametrize("ring", ["Q(i)", "Q[a]/(2a^3 - 3)"])
def test_a_number_field_has_euclids_algorithm(ring):
    random, where = Random(ring), over(ring, "x")
    for _ in range(2):
        f, g, h = (polynomial(random, ring, "x", n) for n in (3, 2, 1))
        problems = [f"{name}({f}, {g})" for name in ("bezout", "divide", "euclid", "inverse")]
        problems += [f"congruence({f}, {h}, {g})", f"crt([{h}, 1], [{f}, {g}])"]
        problems += [f"valuation({f}*(x + 1)^2, x + 1)", f"factor(ideal({f}*{h}, {g}*{h}))"]
        assert sum(agrees(f"{problem} {where}") for problem in problems) >= 6


@pytest.mark.parametrize(
    "claim",
    [
        "factor(x^2 - 2) over Q[a]/(a^2 - 2) = (x - a)(x + a)",
        "factor(x^4 + 1) over Q(i) = (x^2 + i)(x^2 - i)",
        "factor(x^2 - 2) over ℚ(√2) = (x − √2)(x + √2)",
        r"factor(x^2 - 8) over \mathbb{Q}(\sqrt{2}) = (x - \sqrt{8})(x + 2\sqrt{2})",
        "factor(x^2 - x - 1) over Q((1 + sqrt(5))/2) = (x - (1 + sqrt(5))/2)(x - (1 - sqrt(5))/2)",
        "factor(x^2 + 3) over Q[sqrt(-3)] = (x + i*sqrt(3))(x - sqrt(-3))",
        "factor(x^2 + x + 2) over Q(sqrt(-7)) = (x + 1/2 - sqrt(7)*I/2)(x + (1 + i*sqrt(7))/2)",
        "factor(x^2 - 6) over Q(sqrt(-2), sqrt(-3)) = (x + sqrt(-2)*sqrt(-3))(x + sqrt(6))",
        "factor(x^3 - 2) over Q(cbrt(2)) = (x - 2^(1/3))(x^2 + 2^(1/3)*x + 4^(1/3))",
        "factor(t^2 + 1) over Q[x]/(x^2 + 1) = (t - x)(t - 1/x)",
        "factor(2x^2 + 2) over Z[i] = 2(x + i)(x - i)",
        "irreducible(x^3 - (1 + i)) over Z[i] = true",
        "irreducible((1 + i)x + 2) over Z[i] = false",
        "irreducible(x^8 + y) over GF(2) = true",
        "irreducible(x^2 + y^2) over GF(3) = true",
        "irreducible(x^2 + y^2) over GF(9) = false",
        "lcm(x, y) over GF(2) = xy",
        "inverse(2, x) over Q(i) = 1/2",
        "factor(x^2 + 1) over Q(i) = (x - i)(x + i) over Q(i)[x]",
        "factor(x^2 - 4) over Q(sqrt(0), sqrt(4)) = (x - 2)(x + 2)",
    ],
)
def test_true_claims(claim):
    assert holds(claim)


@pytest.mark.parametrize(
    ("ring", "cause"),
    [
        ("Q[a]/(a^2 - 1)", "the modulus is reducible, since a"),
        ("Q[a]/(a^2)", "the modulus is reducible, since a divides it"),
        ("Q(1/0)", "no division by 0"),
        ("Q[a]/(3)", "the modulus is a constant"),
        ("Q[i]/(i^2 - 2)", "use another letter"),
        ("Q((-2)^(1/3))", "no agreed value"),
    ],
)
def test_what_is_no_field_is_unreadable_with_the_cause(ring, cause):
    result = prove_statement(f"factor(x^2 - 2) over {ring}")
    assert (result.verdict, cause in result.reason) == ("unreadable", True), result.reason


@pytest.mark.parametrize(
    ("ring", "cause"),
    [
        ("Q((2^(1/4))^2)", "list each root by itself"),
        ("Q(2^(1/4), 2^(1/6))", "depend on each other"),
        ("Q(sqrt(1 + sqrt(2)))", "only a rational number"),
        ("Q[a]/(a^201 - 2)", "over the limit"),
        ("Q(2^(1/65))", "over the limit"),
    ],
)
def test_other_fields_are_undecided_with_the_cause(ring, cause):
    assert cause in undecided(f"factor(x^2 - 2) over {ring}")


@pytest.mark.parametrize("root", ["i", "sqrt(3)", "sqrt(2)"])
def test_a_number_outside_the_field_is_unreadable(root):
    result = prove_statement(f"factor(x^2 + 3) over Q(sqrt(-3)) = (x + {root})(x - {root})")
    assert (result.verdict, "not in the ring" in result.reason) == ("unreadable", True)


def test_minimal_polynomials_are_sympys():
    random, x = Random(1), sympy.Symbol("x")
    roots = ["sqrt(2)", "sqrt(3)", "sqrt(8)", "sqrt(-1)", "sqrt(-6)", "2**(1/3)", "sqrt(1/2)", "1"]
    for _ in range(8):
        a, b = random.sample(roots, 2)
        number = f"({random.randint(1, 3)}*{a} + {random.randint(-2, 2)})/({b} + 2)"
        right = sympy.Poly(sympy.minimal_polynomial(sympy.sympify(number, rational=True), x), x)
        assert len(answer(f"minpoly({number})")) == right.degree() + 1, number
        assert holds(f"minpoly({number}) = ({right.as_expr()})/3")
        assert not holds(f"minpoly({number}) = ({right.as_expr()})*(x + 1)")


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("minpoly(sqrt(2), y) = y^2 - 2", True),
        ("minpoly(sqrt(2)) over Q = t^2 - 2 = 0", True),
        ("minpoly(sqrt(2)) = m(X) = X^2 - 2", True),
        ("minpoly(sqrt(2)) = (x - sqrt(2))(x + sqrt(2))", True),
        ("minpoly(1 + i) over Z[i] = x^2 - 2x + 2", True),
        ("minpoly(t) over Z[t]/(t^2 - t + 6) = x^2 - x + 6", True),
        ("minpoly(a^2) over Q[a]/(a^4 - 2) = x^2 - 2", True),
        ("minpoly(a^2) over Q[a]/(a^4 - 2) = x^4 - 4", False),
        ("minpoly(a^5) over GF(16) = x^2 + x + 1", True),
        ("minpoly(sqrt(4)) = x - 2", True),
        ("minpoly(0) = x", True),
        ("minpoly(i) = le polynôme minimal est x^2 + 1", True),
        ("minpoly(0) = 0", False),
        ("minpoly(sqrt(2)) = x - sqrt(2)", False),
    ],
)
def test_ways_to_write_a_minimal_polynomial(claim, is_true):
    assert holds(claim) == is_true


@pytest.mark.parametrize("ring", ["Z", "GF(101)", "GF(9)", "Q(i)"])
def test_twelve_variables_with_thirty_terms_is_small(ring):
    random = Random(ring)
    monomials = [
        "*".join(f"x{i}^{random.randint(1, 2)}" for i in random.sample(range(12), 3))
        for _ in range(29)
    ]
    result = solved(f"irreducible({' + '.join(monomials)} + 1) over {ring}")
    assert result.expected == "true"
    assert len(result.certificate) < 5000


def test_interpolation_over_the_gaussian_integers():
    assert solved("interpolate([0, 1 + i], [0, 2]) over Z[i]").expected == "(-i + 1)*x"
    assert "try `over Q(i)`" in undecided("interpolate([0, 2], [i, 1]) over Z[i]")


def test_a_nested_certificate_meets_an_expectation_that_is_read_as_sparse():
    ring, x = {"type": "Z", "variables": ["x", "y"]}, [0, 1]
    claim = {"element": [0, [0, 1]], "p": x, "answer": 1, "holds": True}
    nested = dump("valuation", ring, claim, {"order": {"exponent": 1, "cofactor": [x]}})
    assert is_expected(nested, "valuation(x*y, x) = 1", DEFAULT_LIMITS)
    assert not is_expected(nested, "valuation(x*y, y) = 1", DEFAULT_LIMITS)


def test_a_high_power_takes_no_room():
    assert len(solved("factor(x^90000*y^90000) = x^90000*y^90000").certificate) < 400
