"""`solve`: which problem it becomes, and its answers against every residue."""

import json
from itertools import product
from math import lcm
from random import Random

import pytest

from ringcert.engine.deciding import prove_statement
from tests.problems.support import answer, holds, solved, undecided

PAIR = "solve(x + y ≡ 3 (mod 7), x - y ≡ 1 (mod 7))"


@pytest.mark.parametrize(
    ("problem", "kind"),
    [
        ("solve(6x ≡ 4 (mod 10))", "congruence"),
        ("solve(7t + 1 = t + 5 mod 10)", "congruence"),
        ("solve(6x = 4) over Z/10Z", "congruence"),
        ("solve(x ≡ 3 (mod 21), x ≡ 10 (mod 35))", "crt"),
        ("solve(n mod 3 = 2, n mod 5 = 3)", "crt"),
        ("solve([x ≡ 3 mod 21, x ≡ 10 mod 35], x)", "crt"),
        ("solve(x^2 + 1 ≡ 0 (mod 65))", "roots"),
        ("solve(2x ≡ 1 (mod 5), 3x ≡ 2 (mod 7))", "linear-congruences"),
        ("solve(x + y ≡ 3, x - y ≡ 1 (mod 7))", "linear-congruences"),
        ("solve(x + y = 3, x - y = 1) over GF(7)", "linear-congruences"),
        ("solve(x^2 ≡ 1 (mod 8), x ≡ 2 (mod 3))", "common-roots"),
        ("solve(6x + 10y = 8)", "diophantine"),
        ("solve(x/2 + y/3 = 1, x + z = 0)", "diophantine"),
        ("solve(2x^2 + 1 = 3x)", "zeros"),
        ("solve(x^2 - 4, x)", "zeros"),
        ("solve(x^2 = 2) over GF(7)", "zeros"),
        ("solve(a^2 + 5b^2 = 9)", "ellipse"),
    ],
)
def test_which_rule_takes_it(problem, kind):
    result = solved(problem)
    assert json.loads(result.certificate)["kind"] == kind
    assert holds(result.statement)


@pytest.mark.parametrize(
    ("claim", "truth"),
    [
        ("solve(6x ≡ 4 (mod 10)) = x ≡ 4 (mod 5)", True),
        ("solve(6x ≡ 4 (mod 10)) = 4", False),
        ("solve(7x ≡ 1 (mod 26)) = 15", True),
        ("solve(7x ≡ gcd(3, 5) (mod lcm(2, 13))) = 15", True),
        ("solve(x ≡ 1 (mod 2) and x ≡ 2 (mod 3)) = 5", True),
        ("solve(6x ≡ 3 (mod 10)) = no solution", True),
        ("solve(x ≡ 3 (mod 21), x ≡ 10 (mod 35)) = 45", True),
        ("solve(6x + 10y = 8) = (3, -1)", False),
        ("solve(6x + 10y = 8) = y = -1 - 3t, x = 3 + 5t", True),
        ("solve(q + 2p = 5, q - p = -1) = q = 1, p = 2", True),
        ("solve(q + 2p = 5, q - p = -1, [q, p]) = (1, 2)", True),
        ("solve(2x = 1) = 1/2", True),
        ("solve(2x = 1) over Z = none", True),
        ("solve(x^2 = 4) = 2", False),
        ("solve(x^2 = 4) = x = ±2", True),
        (f"{PAIR} = (2, 1)", True),
        (f"{PAIR} = (x, y) ≡ (9, -6) (mod 7)", True),
        (f"{PAIR} = y ≡ 1 (mod 7), x ≡ 2 (mod 7)", True),
        (f"{PAIR} = x = 2, y = 1 mod 7", True),
        (f"{PAIR} = (2 + 7s, 1 + 7t)", True),
        (f"{PAIR} = (1, 2)", False),
        (f"{PAIR} = (2, 1) mod 14", False),
        ("solve(x + 2y ≡ 3 (mod 7)) = (3 - 2t, t)", True),
        ("solve(2x ≡ 0 (mod 4), y ≡ 1 (mod 3)) = x ≡ 0 (mod 2), y ≡ 1 (mod 3)", True),
        ("solve(2x + 2y ≡ 0 (mod 4)) = {(0, 0), (1, 1)} mod 2", True),
        ("solve(2x + 2y ≡ 0 (mod 4)) = {(0, 0), (1, 1)}", False),
        (f"solve(2x ≡ 1 (mod {2**521 - 3}), 3x ≡ 0 (mod 3)) = {2**520 - 1} mod {2**521 - 3}", True),
    ],
)
def test_claims(claim, truth):
    assert holds(claim) is truth


@pytest.mark.parametrize(
    "problem",
    [
        "solve(x^2 - 2y^2 = 1)",
        "solve(x^3 + y^3 = z^3)",
        "solve(x*y ≡ 1 (mod 7))",
        "solve(x + y = 10, x ≡ 1 (mod 3))",
        "solve(a*x = 1, x)",
        "solve(x + y = 1) over Q",
        "solve(2^x ≡ 3 (mod 7))",
        "solve(1/x = 2)",
    ],
)
def test_anything_else_is_undecided(problem):
    assert "solve takes" in undecided(problem)


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        ("solve(x ≡ 1 (mod 0))", "must not be 0"),
        ("solve(x/2 ≡ 1 (mod 7))", "must be integers"),
        ("solve(x ≡ 1)", "needs a modulus"),
        ("solve(3 = 3)", "an unknown"),
        ("solve(x mod 5 = 7)", "ambiguous"),
    ],
)
def test_bad_input_names_its_cause(problem, cause):
    result = prove_statement(problem)
    assert (result.verdict, cause in result.reason) == ("unreadable", True)


def test_systems_against_every_residue():
    random = Random(1)
    for _ in range(120):
        k, powers = random.choice([(1, (1, 2, 3)), (1, (1,)), (2, (1,))])
        rows = [
            (
                [random.randint(2, 9) for _ in range(k)],
                random.choice(powers),
                random.randrange(6),
                m,
            )
            for m in random.choices([2, 3, 4, 6, 8, 9], k=2)
        ]
        sums = [
            " + ".join(f"{c}{x}^{e}" for c, x in zip(a, "xy", strict=False)) for a, e, *_ in rows
        ]
        written = [f"{left} ≡ {b} (mod {m})" for left, (*_, b, m) in zip(sums, rows, strict=True)]
        found = answer(f"solve({', '.join(written)})") or {"residues": [], "modulus": 1}
        listed = found.get("points") or [[r] for r in found["residues"]]
        for x in product(range(lcm(*(row[3] for row in rows))), repeat=k):
            sides = [sum(c * xi**e for c, xi in zip(a, x, strict=True)) - b for a, e, b, _ in rows]
            solves = all(side % row[3] == 0 for side, row in zip(sides, rows, strict=True))
            assert solves == ([xi % found["modulus"] for xi in x] in listed), written
