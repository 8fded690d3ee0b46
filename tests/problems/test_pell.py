import json
import subprocess
import sys
from math import isqrt

import gmpy2
import pytest

from ringcert_generator.pari import pari
from tests.problems.support import answer, holds

CATTLE = 410286423278424


def least_solutions(d):
    """For each sign, the least solution or None, from PARI's unit of Z[sqrt(d)]."""
    unit = pari().quadunit(4 * d)
    powers = {1: unit, -1: None} if unit.norm() == 1 else {1: unit * unit, -1: unit}
    return {sign: u and (int(u.real()), int(u.imag())) for sign, u in powers.items()}


@pytest.mark.parametrize("first", range(1, 2000, 500))
def test_pell_agrees_with_pari_below_2000(first):
    for d in range(first, first + 500):
        solutions = {1: None, -1: None} if isqrt(d) ** 2 == d else least_solutions(d)
        for sign, least in solutions.items():
            found = answer(f"pell({d}, {sign})")
            assert (found and (int(found["x"]), int(found["y"]))) == least, (d, sign)


@pytest.mark.parametrize("first", range(1, 2000, 500))
def test_units_agree_with_pari_below_2000(first):
    for d in range(first, first + 500):
        if isqrt(d) ** 2 != d:
            D = pari().quaddisc(d)
            unit = pari().quadunit(D)
            twice = unit.trace(), unit.imag() ** 2 * D  # the unit is (t + sqrt(n))/2
            a, b, e, c = map(int, answer(f"unit({d})").values())
            assert b > 0
            assert (2 * a, 4 * b * b * e) == (twice[0] * c, twice[1] * c * c), d


@pytest.mark.parametrize("d", [2, 3, 13, 61, 94, 109, 661, 1621, 1999])
def test_a_solution_that_is_not_the_least_is_refuted(d):
    solutions = least_solutions(d)
    x, y = solutions[1]
    assert holds(f"pell({d}) = ({x}, {y})")
    assert not holds(f"pell({d}) = ({x * x + d * y * y}, {2 * x * y})")
    assert not holds(f"pell({d}) = none")
    assert holds(f"pell({d}, -1) = none") == (solutions[-1] is None)


def test_the_cattle_problem_from_the_command_line(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-m", "ringcert", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    path = tmp_path / "cattle.json"
    run("prove", f"pell({CATTLE})", "-o", path)
    shown = run("verify", path)
    assert f"pell({CATTLE})" in shown
    assert len(shown) < 1000
    found = json.loads(path.read_text())["claim"]["answer"]
    assert len(found["x"]) == 103_273
    assert gmpy2.mpz(found["x"]) ** 2 - CATTLE * gmpy2.mpz(found["y"]) ** 2 == 1
