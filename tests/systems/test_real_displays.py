"""What gp, Maxima and GAP show with their default settings, on narrow and wide screens."""

import shutil
import subprocess

import pytest

from ringcert.engine.deciding import check_row
from ringcert.results import Row

INTEGERS = ["5040", "-2^100*3^11*1000003", "1024", "1", "-360/1001", "3/8"]
POLYNOMIALS = ["x^60 - 1", "6*(x - 1)^3*(2*x + 1)^12*x^2", "-x^2/2 + 1/8", "(x + 10^20)^2*(3 - x)"]


def displays(words, setup, commands, separator):
    if shutil.which(words[0]) is None:
        pytest.skip(f"{words[0]} is not installed")
    script = "\n".join([setup, *[f"{separator}\n{command}" for command in commands], separator, ""])
    printed = subprocess.run(words, input=script, capture_output=True, text=True, timeout=120)
    return printed.stdout.split("NEXT")[1:-1]


def assert_all_proved(system, problems, outputs):
    for problem, output in zip(problems, outputs, strict=True):
        result = check_row(Row(1, problem, output, system))
        assert result, f"{problem}: {result.reason}\n{output}"


@pytest.mark.parametrize("wrap", [0, 40])
def test_gp(wrap):
    problems = [f"factor({a})" for a in INTEGERS + POLYNOMIALS] + ["lcm(3^300, 2)"]
    outputs = displays(["gp", "-q", "-f"], f"default(linewrap, {wrap})", problems, 'print("NEXT")')
    assert_all_proved("pari", problems, outputs)


@pytest.mark.parametrize("setup", ["display2d: true$", "linel: 60$", "display2d: false$"])
def test_maxima(setup):
    problems = [f"factor({a})" for a in INTEGERS + POLYNOMIALS] + ["gcd(3^300, 3^400)"]
    commands = [f"{problem};" for problem in problems] + ["gcdex(x^3 - 1, 3*x^2 + 1);"]
    outputs = displays(["maxima", "-q"], setup, commands, 'print("NEXT")$')
    assert_all_proved("maxima", [*problems, "bezout(x^3 - 1, 3*x^2 + 1)"], outputs)


def test_gap():
    problems = [f"factor({a})" for a in INTEGERS[:4] + POLYNOMIALS] + ["lcm(3^300, 2)"]
    commands = [p.replace("factor", "Factors").replace("lcm", "Lcm") + ";" for p in problems]
    for q in (2, 7, 41, 191, 4, 16, 27, 49, 64, 65537):
        problems.append(f"factor(x^24 - 1) over GF({q})")
        commands.append(f"Factors(PolynomialRing(GF({q})), Indeterminate(GF({q}))^24 - 1);")
    setup = 'x := Indeterminate(Rationals, "x");;'
    outputs = displays(["gap", "-q", "-r", "-T"], setup, commands, 'Print("NEXT\\n");')
    assert_all_proved("gap", problems, outputs)
