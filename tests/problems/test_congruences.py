import json
from math import lcm
from random import Random

import pytest

from tests.problems.support import answer, holds, solved


def test_small_systems_agree_with_brute_force():
    random = Random(1)
    for _ in range(300):
        moduli = random.choices([1, 2, 3, 4, -4, 6, 8, 9, 10, 12, 15], k=random.randint(1, 7))
        x, M = random.randrange(-400, 400), lcm(*moduli)
        residues = [x + random.choice([0, 0, 0, 0, 6, m]) for m in moduli]
        pairs = list(zip(residues, moduli, strict=True))
        solutions = [s for s in range(M) if all((s - r) % m == 0 for r, m in pairs)]
        expected = {"residues": solutions, "modulus": M} if solutions else None
        assert answer(f"crt({residues}, {moduli})") == expected


def test_the_two_congruences_that_clash_are_found_among_10000():
    moduli = list(range(2**40, 2**40 + 10_000))
    moduli[1234] = moduli[8765] = 2**61 - 1
    residues = [7 + (i == 8765) for i in range(10_000)]
    witness = json.loads(solved(f"crt({residues}, {moduli}) = none").certificate)["witness"]
    assert (witness["i"], witness["j"]) == (1234, 8765)


@pytest.mark.parametrize(
    ("problem", "right"),
    [
        ("inverse(x, x^2 + 1) over Z", "-x"),
        ("inverse(2*x + 1, 4) over Z", "1 - 2*x"),
        ("inverse(x, x*y - 1)", "y"),
        ("inverse(x, x*y)", "none"),
        ("congruence(2, 2*x, x^2 + 1) over Z", "x mod x^2 + 1"),
        ("congruence(x, x*y, x*y^2)", "y mod y^2"),
        ("crt([1, 2], [x, x + 1]) over Z", "1 - x mod x^2 + x"),
        ("crt([1, 1], [x, y])", "1 mod x*y"),
        ("crt([1, 1, 3, 3], [2, 1 + sqrt(-5), 6, 7]) over Z[sqrt(-5)]", "none"),
        ("crt([1, 1, 1, 3], [2, 1 + sqrt(-5), 6, 7]) over Z[sqrt(-5)]", "31 mod 42"),
    ],
)
def test_rings_that_are_not_principal(problem, right):
    assert holds(f"{problem} = {right}")
    assert (answer(problem) is None) == (right == "none")


def test_a_solution_left_out_where_the_solutions_are_not_one_class():
    over = "over Z[sqrt(-5)]"
    assert not holds(f"congruence(2, 0, 1 + sqrt(-5)) {over} = 0 mod 1 + sqrt(-5)")
    assert not holds(f"crt([0, 0], [2, 1 + sqrt(-5)]) {over} = 0 mod 6")


def test_a_missing_solution_that_no_divisor_shows():
    assert holds("inverse(2, x^2 + 1) over Z = none")
    assert not holds("inverse(2, 2x + 1) over Z = none")
