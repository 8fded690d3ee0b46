"""The judge is judged: by textbook facts, and by plainer searches than its own."""

import ast
from itertools import product
from math import isqrt
from pathlib import Path
from random import Random

import pytest
import sympy

from ringcert_verifier.rules import KINDS as VERIFIED_KINDS
from ringcert_verifier.rules import LEMMAS as VERIFIED_LEMMAS
from tests.oracle import Truth, judge, judge_lemma, kinds, lemma_meanings, ring_of
from tests.oracle.finite_fields import Polynomial, has_divisor_by_degrees, has_divisor_by_trial
from tests.oracle.numbers import is_square
from tests.oracle.units import fundamental_unit

Z, Q = ({"type": over, "variables": []} for over in "ZQ")
ZX, QX = ({"type": over, "variables": ["x"]} for over in "ZQ")
QXY = {"type": "Q", "variables": ["x", "y"]}
GF3 = {"type": "GF(p)", "p": 3, "variables": ["x"]}
GF9 = {**GF3, "type": "GF(p^k)", "modulus": [1, 0, 1], "generator": "a"}
TENTHS = {"type": "Z[1/n]", "n": 10}


def root(d):
    return {"type": "Z[sqrt(d)]", "d": d}


def half(d):
    return {"type": "Z[(1+sqrt(d))/2]", "d": d}


def over(numerator, denominator):
    return {"numerator": numerator, "denominator": denominator}


def mod(residues, modulus):
    return {"residues": residues, "modulus": modulus}


def powers(*pairs):
    return [{"base": base, "exponent": exponent} for base, exponent in pairs]


def surd(a, b, d, denominator):
    return {"a": a, "b": b, "d": d, "denominator": denominator}


def line(dividend, quotient, divisor, remainder):
    return {"dividend": dividend, "quotient": quotient, "divisor": divisor, "remainder": remainder}


P = [2, [1, 1]]  # the ideal (2, 1 + sqrt(-5))
LAST_LINES = [line(21, 3, 6, 3), line(6, 2, 3, 0)]

# A kind, a ring, a problem, a right answer and a wrong one.
FACTS = [
    ("gcd", Z, {"elements": [240, 46]}, -2, 1),
    ("gcd", Q, {"elements": [over(1, 2), over(1, 3)]}, over(1, 6), 1),
    ("gcd", TENTHS, {"elements": [12, 18]}, over(3, 5), 9),
    ("gcd", root(-5), {"elements": [6, [2, 2]]}, None, 2),
    ("gcd", root(-5), {"elements": P}, 1, None),
    ("lcm", root(-5), {"elements": P}, None, [2, 2]),
    ("lcm", ZX, {"elements": [[0, 2], 6]}, [0, -6], [0, 12]),
    ("bezout", Z, {"elements": [240, 46]}, {"coefficients": [-9, 47]}, {"coefficients": [1, -5]}),
    ("bezout", ZX, {"elements": [2, [0, 1]]}, None, {"coefficients": [1, 0]}),
    ("divide", Z, {"a": -7, "b": 2}, line(-7, -4, 2, 1), line(-7, -3, 2, -1)),
    ("euclid", Z, {"a": 6, "b": 21}, LAST_LINES, LAST_LINES[1:]),
    ("inverse", ZX, {"a": [0, 1], "modulus": [1, 0, 2]}, [0, -2], None),
    ("congruence", Z, {"a": 6, "b": 9, "modulus": 15}, mod([4, 9, 14], 15), mod([4, 9, 19], 15)),
    ("crt", Z, {"residues": [3, 10], "moduli": [21, 35]}, mod([45], 105), mod([45], 735)),
    # Three lines through a point: agreeing there is not enough, as the slopes must fit a plane.
    ("crt", QXY, {"residues": [0, 0, [0, 1]], "moduli": [[0, 1], [[0, 1]], [[0, 1], 1]]}, None, 0),
    ("interpolate", QX, {"points": [0, 2], "values": [0, 1]}, over([0, 1], 2), over([0, 0, 1], 4)),
    ("irreducible", ZX, {"element": [2, 2]}, False, True),
    ("irreducible", QX, {"element": [1, 0, 0, 0, 1]}, True, False),
    ("irreducible", GF9, {"element": [1, 0, 1]}, False, True),
    ("irreducible", root(-5), {"element": 2}, True, False),
    ("isprime", root(-5), {"element": 2}, False, True),
    ("isprime", Z, {"element": -7}, False, True),
    ("factor", GF3, {"element": [0, 0, 2]}, powers((2, 1), ([0, 1], 2)), powers(([0, 0, 2], 1))),
    ("factor", Q, {"element": over(3, 4)}, powers((2, -2), (3, 1)), powers((4, -1), (3, 1))),
    ("valuation", Q, {"element": over(3, 4), "p": 2}, -2, 0),
    ("content", QX, {"element": over([4, 6], 3)}, over(-2, 3), 2),
    ("member", ZX, {"element": 2, "ideal": [[1, 0, 1], [1, 1]]}, True, False),
    ("member", ZX, {"element": 1, "ideal": [[1, 0, 1], [1, 1]]}, False, True),
    ("isprime-ideal", root(-5), {"ideal": P}, True, False),
    ("product", root(-5), {"ideals": [P, P]}, [2], P),
    ("factor-ideal", root(-5), {"ideal": [2]}, powers((P, 2)), powers(([2], 1))),
    ("principal", root(10), {"ideal": [2, [0, 1]]}, None, 2),
    ("principal", root(79), {"ideal": P}, [9, 1], None),
    (
        "diophantine",
        Z,
        {"matrix": [[6, 10]], "constants": [8]},
        {"point": [3, -1], "directions": [[5, -3]]},
        {"point": [3, -1], "directions": [[10, -6]]},
    ),
    ("roots", Z, {"polynomial": [-1, 0, 1], "modulus": 8}, mod([1], 2), mod([1, 7], 8)),
    ("sqrtmod", Z, {"a": 2, "modulus": 49}, mod([10, 39], 49), mod([3, 4], 7)),
    ("hensel", Z, {"polynomial": [-5, 0, 1], "root": 1, "p": 2, "k": 3}, None, 1),
    (
        "cf",
        Z,
        {"number": surd(0, 1, 3, 1)},
        {"terms": [1, 1], "period": [2, 1, 2, 1]},
        {"terms": [1], "period": [1, 2, 1]},
    ),
    ("convergent", Z, {"number": surd(0, 1, 2, 1), "k": 3}, over(17, 12), over(7, 5)),
    ("approx", Z, {"number": surd(0, 1, 2, 1), "bound": 4}, over(4, 3), over(3, 2)),
    ("pell", Z, {"d": 2, "sign": 1}, {"x": 3, "y": 2}, {"x": 17, "y": 12}),
    ("pell", Z, {"d": 34, "sign": -1}, None, {"x": 35, "y": 6}),
    ("unit", Z, {"d": 52}, surd(3, 1, 13, 2), surd(18, 5, 13, 1)),
]


@pytest.mark.parametrize(("kind", "ring", "problem", "right", "wrong"), FACTS)
def test_textbook_facts(kind, ring, problem, right, wrong):
    assert judge(kind, ring, {**problem, "answer": right}) is Truth.TRUE
    assert judge(kind, ring, {**problem, "answer": wrong}) is Truth.FALSE


@pytest.mark.parametrize(
    "ring", [{**GF3, "p": 9}, {**GF9, "p": 5}, root(4), root(0), half(3), {**TENTHS, "n": 0}]
)
def test_a_claim_in_no_ring_is_ill_posed(ring):
    assert judge("gcd", ring, {"elements": [1], "answer": 1}) is Truth.ILL_POSED


def test_a_big_claim_is_left_unjudged():
    assert judge("pell", Z, {"d": 10**20 + 7, "sign": -1, "answer": None}) is Truth.UNKNOWN


@pytest.mark.parametrize(
    ("lemma", "field", "true", "false"),
    [
        ({"rule": "n-1"}, "n", 2**61 - 1, 561),
        ({"rule": "fermat"}, "n", 561, 1),
        ({"rule": "nonsquare"}, "n", -4, 0),
        ({"rule": "trace"}, "f", [2, 0, 0, 0, 2], [4, 0, 0, 0, 1]),
        ({"rule": "split", "ring": TENTHS}, "element", 21, 6),
        ({"rule": "roots", "ring": GF3, "f": [2, 0, 1]}, "roots", [-1, 1], [1]),
    ],
)
def test_conclusions_of_lemmas(lemma, field, true, false):
    assert judge_lemma({**lemma, field: true}) is Truth.TRUE
    assert judge_lemma({**lemma, field: false}) is Truth.FALSE


@pytest.mark.parametrize(("ring", "degree", "count"), [(GF3, 4, 18), (GF9, 2, 36)])
def test_both_searches_for_a_divisor_give_the_count_that_gauss_gives(ring, degree, count):
    F = ring_of(ring).F
    monic = [Polynomial(F, (*c, (1,))) for c in product(F.scalars(), repeat=degree)]
    for has_divisor in (has_divisor_by_trial, has_divisor_by_degrees):
        assert sum(not has_divisor(f) for f in monic) == count


def test_fundamental_units_are_the_first_that_a_search_meets():
    for D in (D for D in range(5, 125) if D % 4 < 2 and not is_square(D)):
        squares = ((D * y * y + n, y) for y in range(1, 10**5) for n in (-4, 4))
        assert fundamental_unit(D) == next((isqrt(s), y) for s, y in squares if is_square(s))


@pytest.mark.parametrize("ring", [root(-5), root(-3), root(10), half(-23), half(45)])
def test_quadratic_lattices_agree_with_listing_every_residue(ring):
    R, random = ring_of(ring), Random(0)
    for n in (2, 3, 4, 6):
        residues, m = R.read_all(map(list, product(range(n), repeat=2))), R.read(n)
        for a in random.sample(residues, 4):
            ideal = {tuple(c % n for c in R.write(a * x)) for x in residues}
            outside = [x for x in residues if (x.x, x.y) not in ideal]
            assert [x for x in residues if not R.contains([a, m], x)] == outside
            assert R.kernel_count(a, [m], m) == sum(R.divides(m, a * x) for x in residues)
            products = (x * y for x, y in product(outside, repeat=2))
            is_prime = bool(outside) and all((z.x % n, z.y % n) not in ideal for z in products)
            assert R.is_prime_ideal([a, m]) == is_prime


def test_membership_over_z_agrees_with_arithmetic_modulo_a_prime():
    R, random = ring_of(ZX), Random(0)
    for _ in range(60):
        f, g, t = ([random.randint(-3, 3) for _ in range(n)] + [1] for n in (3, 1, 1))
        # The ideal (3, g), with generators that do not show it.
        disguised = R.read(g) + R.read(t) * 3
        ideal = [disguised, R.read(3) + R.read([0, 2]) * disguised]
        field = ring_of(GF3)
        assert R.contains(ideal, R.read(f)) == field.divides(field.read(g), field.read(f))


def test_membership_over_q_agrees_with_sympy():
    R, random = ring_of(QXY), Random(0)
    for _ in range(15):
        f, g, h = (R.read([random.choices([-1, 0, 1], k=2) for _ in "ab"] + [1]) for _ in "fgh")
        basis = sympy.groebner([f.as_expr(), g.as_expr()], *R.R.symbols, domain="QQ")
        assert R.contains([f, g], h) == basis.contains(h.as_expr())
        assert R.contains([f, g], f * h + g * g)


def test_every_kind_and_lemma_has_a_judge():
    assert set(kinds()) == set(VERIFIED_KINDS) >= {kind for kind, *_ in FACTS}
    assert set(lemma_meanings()) == set(VERIFIED_LEMMAS)


def test_the_oracle_imports_nothing_that_it_judges():
    imported = set()
    for path in set(Path(__file__).parent.glob("*.py")) - {Path(__file__)}:
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                imported.add(node.module)
    assert "sympy" in imported
    imported.discard("tests.discovery")
    assert not [
        name for name in imported if name.startswith(("ringcert", "flint", "cypari", "tests"))
    ]
