from random import Random

import pytest

from ringcert_generator.pari import pari
from tests.problems.support import answer, holds


def times(A, x):
    return [sum(a * int(c) for a, c in zip(row, x, strict=True)) for row in A]


@pytest.mark.parametrize(
    ("m", "n"), [(1, 1), (2, 3), (3, 2), (30, 30), (20, 30), (30, 20), (1, 80)]
)
def test_systems_agree_with_pari(m, n):
    random = Random(m * n)
    for solvable in (True, False):
        A = [[2 * random.randint(-50, 50) for _ in range(n)] for _ in range(m)]
        b = times(A, random.choices(range(-9, 10), k=n))
        b[-1] += not solvable
        found = answer(f"diophantine({A}, {b})")
        assert holds(f"diophantine({A}, {b}) = none") == (found is None) == (not solvable)
        if solvable:
            assert times(A, found["point"]) == b
            kernel = pari().matrix(m, n, [a for row in A for a in row]).matkerint()
            directions = [pari().Col(list(map(int, k))) for k in found["directions"]]
            assert len(directions) == len(kernel)
            assert not directions or pari().matconcat(directions).mathnf() == kernel.mathnf()


def test_a_family_that_skips_solutions_is_refuted():
    assert holds("diophantine([6, 10, 15], 1) = (1 + 5*s + 5*t, 1 - 3*s, -1 - 2*t)")
    assert not holds("diophantine([6, 10, 15], 1) = (1 + 10*s + 5*t, 1 - 6*s, -1 - 2*t)")
    assert not holds("diophantine([6, 10, 15], 1) = (1 + 5*s, 1 - 3*s, -1)")
