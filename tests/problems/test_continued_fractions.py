from fractions import Fraction
from random import Random

import sympy

from tests.problems.support import answer


def test_quadratic_irrationals_agree_with_sympy():
    random = Random(1)
    for _ in range(25):
        a, c, d = random.randint(-9, 9), random.choice([1, 2, 3, -4]), random.choice([2, 5, 7, 12])
        *terms, period = sympy.continued_fraction_periodic(a, c, d)
        found = answer(f"cf(({a} + sqrt({d}))/({c}))")
        assert (found["terms"] + found["period"] * 99)[:99] == (terms + period * 99)[:99]
        assert len(found["period"]) == len(period)


def test_closest_fractions_agree_with_the_standard_library():
    random = Random(2)
    for _ in range(200):
        x, bound = Fraction(random.randint(-(10**9), 10**9), 10**7 + 19), random.randint(1, 5000)
        found = Fraction(*answer(f"approx({x}, {bound})").values())
        assert found == x.limit_denominator(bound)
