from math import gcd, lcm
from random import Random

import pytest
import sympy

from ringcert_generator.pari import pari
from tests.problems.support import answer, holds, solved


def test_many_integers_with_shared_factors():
    random = Random(1)
    for count in (1, 2, 4, 5, 9, 300):
        a = [random.choice([-6, 4, 9, 10]) * random.randint(1, 200) for _ in range(count)]
        listed = ", ".join(map(str, a))
        assert (answer(f"gcd({listed})"), int(answer(f"lcm({listed})"))) == (gcd(*a), lcm(*a))
        u = answer(f"bezout({listed})")["coefficients"]
        assert sum(int(ui) * ai for ui, ai in zip(u, a, strict=True)) == gcd(*a)


def test_an_lcm_of_many_gaussian_integers_agrees_with_pari():
    m = pari()("lcm([k + I | k <- [1..80]])")
    listed = ", ".join(f"{k} + i" for k in range(1, 81))
    assert holds(f"lcm({listed}) over Z[i] = {m.real()} + ({m.imag()})*i")


def test_an_lcm_that_exists_though_some_of_its_elements_have_none():
    over = "over Z[sqrt(-5)]"
    assert holds(f"lcm(2, 1 + sqrt(-5)) {over} = none")
    assert holds(f"lcm(2, 1 + sqrt(-5), 3, 1 - sqrt(-5), 7) {over} = 42")


@pytest.mark.parametrize(
    ("elements", "ring"),
    [
        ("x, 0", "Z[x]"),
        ("2*x, 3*x", "Z[x]"),
        ("2*x + 1, 4", "Z[x]"),
        ("2, x, 3", "Z[x]"),
        ("x^300 - 1, x^200 - 1", "Z[x]"),
        ("x*y", "Z[x, y]"),
        ("x*y + 1, x", "Z[x, y]"),
        ("2*x*y + 2, 3*x^2", "Q[x, y]"),
    ],
)
def test_an_identity_is_found_in_rings_that_do_not_always_have_one(elements, ring):
    def values(text):
        return sympy.parse_expr(f"[{text}]".replace("^", "**"))

    a, u = values(elements), values(solved(f"bezout({elements}) over {ring}").expected[1:-1])
    total = sum(ui * ai for ui, ai in zip(u, a, strict=True))
    assert sympy.expand(total - sympy.gcd_list(a)) == 0


def test_there_is_no_identity_where_the_ideal_is_not_principal():
    assert answer("bezout(2, x) over Z") is None
    assert answer("bezout(x, y) over Q") is None
