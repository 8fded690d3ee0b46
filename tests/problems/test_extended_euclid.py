"""Tables of the extended algorithm, reconstruction, and problems as textbooks print them."""

import json
from itertools import product
from random import Random

import pytest

from ringcert.engine.deciding import check_row, prove_statement
from ringcert.notation import read_statement
from ringcert.results import Row
from tests.conftest import ROOT
from tests.oracle.judging import Truth, judge
from tests.problems.support import holds, polynomial, solved

TABLES = [
    "(240, 1, 0), (46, 0, 1), (10, 1, -5), (6, -4, 21), (4, 5, -26), (2, -9, 47)",
    "[[240,1,0],[46,0,1],[10,1,-5],[6,-4,21],[4,5,-26],[2,-9,47],[0,23,-120]]",
    "240 1 0\n46 0 1\n10 1 -5\n6 -4 21\n4 5 -26\n2 -9 47\n0 23 -120",
    "1 0 240; 0 1 46; 1 -5 10; -4 21 6; 5 -26 4; -9 47 2",
    "r q u v\n240 1 0\n46 5 0 1\n10 4 1 -5\n6 1 -4 21\n4 1 5 -26\n2 2 -9 47\n0 23 -120",
    "q\tr\ts\tt\n\t240\t1\t0\n\t46\t0\t1\n5\t10\t1\t-5\n4\t6\t-4\t21\n1\t4\t5\t-26\n1\t2\t-9\t47",
    "0 240 1 0; 0 46 0 1; 5 10 1 -5; 4 6 -4 21; 1 4 5 -26; 1 2 -9 47",
    "| i | q_i | r_i | x_i | y_i |\n|---|---|---|---|---|\n| 0 | - | 240 | 1 | 0 |\n"
    "| 1 | 5 | 46 | 0 | 1 |\n| 2 | 4 | 10 | 1 | −5 |\n| 3 | 1 | 6 | −4 | 21 |\n"
    "| 4 | 1 | 4 | 5 | −26 |\n| 5 | 2 | 2 | −9 | 47 |",
    "r: 240 46 10 6 4 2 0\nq: 5 4 1 1 2\nu: 1 0 1 -4 5 -9 23\nv: 0 1 -5 21 -26 47 -120",
    r"\begin{array}{ccc} 240 & 1 & 0 \\ \hline 46 & 0 & 1 \\ 10 & 1 & -5 \\ 6 & -4 & 21 \\"
    r" 4 & 5 & -26 \\ 2 & -9 & 47 \end{array}",
    "r=240, u=1, v=0; r=46, u=0, v=1; r=10, u=1, v=-5; r=6, u=-4, v=21; r=4, u=5, v=-26; "
    "r=2, u=-9, v=47",
    "240 = 1*240 + 0*46\n46 = 0*240 + 1*46\n10 = 240 - 5*46\n6 = -4*240 + 21*46\n"
    "4 = 5*240 - 26*46\n2 = (-9)*240 + 46*47",
]


def graded(problem, answer):
    return check_row(Row(1, problem, answer))


def is_true(result):
    certificate = json.loads(result.certificate)
    return judge(certificate["kind"], certificate["ring"], certificate["claim"]) is Truth.TRUE


@pytest.mark.parametrize("table", TABLES, ids=range(len(TABLES)))
def test_a_table_is_read_however_it_is_laid_out(table):
    assert graded("xeuclid(240, 46)", table).verdict == "proved"
    wrong = graded("xeuclid(240, 46)", table.replace("21", "20").replace("47", "48"))
    assert (wrong.verdict, wrong.code) == ("refuted", "wrong-row")
    assert "row 4" in wrong.reason


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        ("24 1 0; 18 0 1; 6 -2 3", "row 3 is not row 1 less a multiple of row 2"),
        ("24 1 0; 18 0 1; 6 1 -1; 0 3 -4", "row 4 is not"),
        ("24 1 0 -; 18 0 1 2; 6 1 -1 3", "row 3 does not come from the quotient 2"),
        ("24 1 0 -; 18 0 1 1; 6 1 -1 2", "the quotient 2"),
        ("24 1 0; 18 0 1", "does not divide"),
    ],
)
def test_the_first_fault_is_named(table, reason):
    assert reason in graded("xeuclid(24, 18)", table).reason


@pytest.mark.parametrize("table", ["24, 18", "1 2 3 4; 5 6 7 8", "(24, 1, 0); (18, 0)", "r u v w"])
def test_what_is_no_table_is_unreadable(table):
    assert graded("xeuclid(24, 18)", table).verdict == "unreadable"


def test_a_closing_gcd_must_be_that_of_the_table():
    table = "(24, 1, 0) -> (18, 0, 1) → (6, 1, -1)"
    assert graded("xeuclid(24, 18)", f"{table}, so gcd(24, 18) = 6").verdict == "proved"
    assert graded("xeuclid(24, 18)", f"{table}\ngcd = 3").verdict == "unreadable"


def test_tables_of_polynomials_may_be_monic_and_spaced():
    assert holds("xeuclid(x^2 - 1, 2x^2 + 2x) = x^2 - 1  1  0; x^2 + x  0  1/2; x + 1  -1  1/2")


def test_every_small_table_is_right_and_reads_back():
    for a, b in product(range(-3, 6), repeat=2):
        result = solved(f"xeuclid({a}, {b})")
        assert is_true(result)
        assert holds(result.statement)


@pytest.mark.parametrize("ring", ["Q", "GF(5)", "GF(4)", "Q(i)"])
def test_polynomials(ring):
    random = Random(ring)
    for k in range(6):
        f, g = (polynomial([*random.choices(range(4), k=n), 1]) for n in (k, 4))
        for problem in (f"xeuclid({f}, {g})", f"ratrecon({f}, {g}, {k})"):
            result = solved(f"{problem} over {ring}")
            assert is_true(result)
            assert holds(result.statement)


def test_reconstruction_agrees_with_brute_force():
    random = Random(1)
    for _ in range(100):
        a, m, k = random.randint(-20, 20), random.randint(1, 12), random.randint(1, 6)
        pairs = [
            (r, v) for r in range(1 - k, k) for v in range(1, m // k + 1) if (r - v * a) % m == 0
        ]
        assert is_true(solved(f"ratrecon({a}, {m}, {k})"))
        assert holds(f"ratrecon({a}, {m}, {k}) = none") == (not pairs)
        v = random.randint(0, 4)
        r = v * a % m - random.choice([0, m])
        assert holds(f"ratrecon({a}, {m}, {k}) = {r}/{v}") == ((r, v) in pairs)


def test_the_worked_bch_decoding():
    lines = (ROOT / "examples" / "bch.txt").read_text("utf-8").splitlines()
    claims = [line for line in lines if line and not line.startswith("#")]
    assert [check_row(Row(1, claim)).verdict for claim in claims] == ["proved"] * 8


@pytest.mark.parametrize(
    ("printed", "plain"),
    [
        ("12 ∧ 18 = -6", "gcd(12, 18) = -6"),
        (r"(x^2 - 1) \vee (x + 1) over GF(3)", "lcm(x^2 - 1, x + 1) over GF(3)"),
        ("(x^2 + 1) ∧ (x + 2) ∧ x", "gcd(x^2 + 1, x + 2, x)"),
        ("factor(x^2 + 1) mod 5", "factor(x^2 + 1) over GF(5)"),
        (r"factorise(x^2 + 1) \pmod{5}", "factor(x^2 + 1) over GF(5)"),
        ("factor(x^2 + 1) ≡ (x + 1)^2 (mod 2)", "factor(x^2 + 1) over GF(2) = (x + 1)^2"),
        ("gcd(10x^2 + x, 20x) modulo 5", "gcd(10x^2 + x, 20x) over GF(5)"),
        ("is_irreducible(x^2 + 1) (mod 3) = yes", "irreducible(x^2 + 1) over GF(3) = true"),
        ("roots(x^2 + 1) mod 10", "roots(x^2 + 1, 10)"),
        ("is_prime(7)", "isprime(7)"),
        ("next_prime(7) = euler_phi(23)/2", "nextprime(7) = phi(23)/2"),
        ("inverse_mod(3, 7)", "inverse(3, 7)"),
        ("xgcd(12, 18) = (6, -1, 1)", "bezout(12, 18) = u=-1, v=1, d=6"),
        ("gcdext(12, 18) = [-1, 1, 6]", "bezout(12, 18) = u=-1, v=1, d=6"),
        ("xgcd(12, 18) = (6, 1, 1)", "bezout(12, 18) = u=1, v=1, d=6"),
        ("egcd(12, 18) = (-1, 1)", "bezout(12, 18) = (-1, 1)"),
    ],
)
def test_problems_as_textbooks_print_them(printed, plain):
    assert read_statement(printed) == read_statement(plain)


@pytest.mark.parametrize(
    "formula",
    [
        "gcd(12, 18) mod 5 = 1",
        "gcd(0x1F, 62) mod 5 = 1",
        "gcd(x^2 + 1, x + 2) mod 5 = 1 over Z",
        "12 ∧ 18 = 6 ∧ 12",
        "2 < 12 ∧ 18",
    ],
)
def test_a_formula_stays_one(formula):
    assert read_statement(formula).kind == "formula"
    assert holds(formula)


def test_modulo_a_prime_power_is_not_a_finite_field():
    assert prove_statement("factor(x^2 + x + 1) mod 4").verdict == "undecided"
