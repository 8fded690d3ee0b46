"""Orders, primitive roots, logarithms and curves agree with brute force."""

import random
from itertools import product

import pytest

from benchmarks.groups import CURVES
from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from ringcert_generator.provers import curve_orders
from tests.oracle import cyclic_groups as oracle
from tests.oracle.finite_fields import FiniteFieldPolynomials
from tests.oracle.numbers import Integers, is_prime
from tests.problems.support import answer, holds, polynomial
from tests.problems.test_arithmetic import RSA, SWEEP, agrees

Z = Integers()
FIELDS = {
    "GF(2)": (FiniteFieldPolynomials(2), [0, 1], 6),
    "GF(3)": (FiniteFieldPolynomials(3), [0, 1, 2], 4),
    "GF(2)[a]/(a^2 + a + 1)": (FiniteFieldPolynomials(2, [1, 1, 1]), [0, 1, [0, 1], [1, 1]], 3),
}


def text(coefficients):
    return polynomial([f"{c[0]} + a" if isinstance(c, list) else c for c in coefficients])


def finds_the_logarithm(R, problem, *arguments):
    """The answer is right, and the opposite kind of answer is refuted."""
    k = answer(problem)
    wrong = "1" if k is None else "none"
    return oracle.dlog(R, *arguments, k) and not holds(f"{problem} = {wrong}")


def test_orders_modulo_integers():
    for m in range(-2, 12 + 5 * SWEEP):
        for a in range(-1, abs(m) + 1):
            assert agrees(f"order({a}, {m})", oracle.order, Z, a, m), (a, m)


def test_primitive_roots():
    for m in range(1, 20 + 8 * SWEEP):
        assert oracle.primroot(Z, m, answer(f"primroot({m})")), m
        for g in [None, *range(-1, m + 1)]:
            assert holds(f"primroot({m}) = {g}".lower()) == oracle.primroot(Z, m, g), (m, g)


def test_logarithms_modulo_integers():
    for m in [-4, *range(1, 7 + 2 * SWEEP)]:
        for h, g in product(range(abs(m)), repeat=2):
            assert finds_the_logarithm(Z, f"dlog({h}, {g}, {m})", h, g, m), (h, g, m)
    rng = random.Random(1)
    for _ in range(150 * SWEEP):
        m = rng.choice([32, 35, 63, 91, 96, 243, 341, 720, 1001, 1729, 2048, 7 * 49 * 43])
        h, g = rng.randrange(m), rng.randrange(m)
        assert finds_the_logarithm(Z, f"dlog({h}, {g}, {m})", h, g, m), (h, g, m)


@pytest.mark.parametrize("field", FIELDS)
def test_polynomials(field):
    R, scalars, degree = FIELDS[field]
    rng = random.Random(field)
    for _ in range(30 * SWEEP):
        h, g, m = (rng.choices(scalars, k=rng.randint(1, degree + 1)) for _ in range(3))
        if rng.random() < 0.4:  # repeated factors make the units far from cyclic
            m = R.write(R.read(m[:3]) * R.read(m[:3])) or [0]
            m = [([*c, 0][0] if len(c) < 2 else c) if isinstance(c, list) else c for c in m]
        H, G, M = map(text, (h, g, m))
        over = f"over {field}[x]"
        assert agrees(f"order({G}, {M}) {over}", oracle.order, R, R.read(g), R.read(m)), (g, m)
        assert agrees(f"isprimitive({M}) {over}", oracle.isprimitive, R, R.read(m)), m
        if R.read(m):
            assert finds_the_logarithm(R, f"dlog({H}, {G}, {M}) {over}", h, g, m), (h, g, m)


def test_curves():
    rng = random.Random(2)
    primes = list(filter(is_prime, range(200, 700)))
    small = product(range(3 * SWEEP), range(3 * SWEEP), [3, 5, 7, 9])
    large = [
        (rng.randint(-2, 5), rng.randint(-2, 5), rng.choice(primes)) for _ in range(60 * SWEEP)
    ]
    for a, b, p in [*small, *large]:
        assert agrees(f"curveorder({a}, {b}, {p})", oracle.curveorder, Z, a, b, p), (a, b, p)
        x = rng.randrange(p)
        y = next((y for y in range(p) if (y * y - x**3 - a * x - b) % p == 0), 1)
        point = (x, y, a, b, p)
        assert agrees(f"pointorder{point}", oracle.pointorder, Z, *point), point


def test_a_claimed_order_or_logarithm_is_used_as_given(monkeypatch):
    monkeypatch.setattr(curve_orders, "_count", lambda *_: pytest.fail("the points were counted"))
    a, b, p, n = CURVES["P-256"]
    assert holds(f"curveorder({a}, {b}, {p}) = {n}")
    assert prove_statement(f"curveorder({a}, {b}, {p}) = {4 * n}").expected == str(n)
    assert holds("order(2, 2^1277 - 1) = 1277")
    assert prove_statement("order(2, 2^1277 - 1) = 2554").expected == "1277"
    assert holds(f"dlog({pow(3, 10**150, RSA)}, 3, {RSA}) = 10^150")


def test_only_the_factors_that_matter_are_sought():
    assert holds(f"primroot({3 * RSA}) = none")
    assert holds(f"order(6, {3 * RSA}) = none")
    assert holds("order(2, 2^1279 - 1) < 2000")
    assert not holds("primroot(2^1279 - 1) = 4")


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        ("curveorder(0, 0, 7)", "singular"),
        ("curveorder(1, 1, 1000003*1000033)", "needs a prime"),
        ("pointorder(1, 1, 1, 1, 5)", "not on the curve"),
        ("dlog(1, 2, 0)", "must not be 0"),
        ("primroot(0)", "must be positive"),
    ],
)
def test_an_ill_posed_problem_names_its_cause(problem, cause):
    result = prove_statement(problem)
    assert (result.verdict, cause in result.reason) == ("unreadable", True), result


@pytest.mark.parametrize(
    ("problem", "reply", "verdict"),
    [
        ("primroot(7)", "g ≡ 3 (mod 7)", "proved"),
        ("primroot(7)", "3 mod 6", "unreadable"),
        ("primroot(7)", "A primitive root is 5.", "proved"),
        ("primroot(7)", "3, 5", "unreadable"),
        ("primroot(8)", "There are no primitive roots.", "proved"),
        ("primroot(9)", "not cyclic", "refuted"),
        ("dlog(3, 5, 97)", r"x \equiv -26 \pmod{96}", "proved"),
        ("dlog(3, 5, 97)", "71 mod 96", "refuted"),
        ("dlog(3, 5, 97)", "70 mod 97", "unreadable"),
        ("dlog(7, 31, 11)", "the logarithm does not exist", "proved"),
        ("dlog(x + 1, x, x^4 + x + 1) over GF(2)", "6", "refuted"),
        ("divisors(6)", "1, 2, 3, 6", "proved"),
        ("order(6, 9)", "undefined", "proved"),
    ],
)
def test_answers_as_students_write_them(problem, reply, verdict):
    assert check_row(Row(1, problem, reply)).verdict == verdict
