from math import factorial, isqrt

import pytest

from ringcert_generator.pari import pari
from tests.problems.support import answer, holds, undecided

IMAGINARY = [-d for d in range(1, 48) if pari().issquarefree(d)]
REAL = [d for d in [*range(2, 40), 65, 79, 82, 142, 223, 229, 257, 401] if pari().issquarefree(d)]


class Field:
    """The integers of Q(sqrt(d)), as PARI has them and as a statement writes them."""

    def __init__(self, d):
        half = d % 4 == 1
        self.theta = f"(1+sqrt({d}))/2" if half else f"sqrt({d})"
        self.over = f"over Z[{self.theta}]"
        self.bnf = pari().bnfinit(pari()(f"t^2 - t - ({d // 4})" if half else f"t^2 - ({d})"), 1)

    def ideal(self, generators):
        """Hermite's form of the ideal of some pairs [x, y], which stand for x + y*theta."""
        total = 0
        for pair in generators:
            total = self.bnf.idealadd(total, pari().Polrev(list(map(int, pair)), "t"))
        return total

    def ideals(self, bound):
        """Each ideal of norm up to the bound, with its text."""
        for same_norm in self.bnf.ideallist(bound):
            for ideal in same_norm:
                basis = [self.bnf.nfbasistoalg(column).lift() for column in ideal]
                texts = [f"{g.polcoef(0)} + ({g.polcoef(1)})*{self.theta}" for g in basis]
                yield ideal, f"ideal({', '.join(texts)})"


def test_the_fields_are_many_and_of_both_signs():
    assert min(len(IMAGINARY), len(REAL)) >= 25
    assert sum(Field(d).bnf.bnf_get_no() > 1 for d in REAL) >= 10


@pytest.mark.parametrize("d", IMAGINARY + REAL)
def test_factorisation_and_principality_agree_with_pari(d):
    K = Field(d)
    for ideal, text in K.ideals(24):
        primes, exponents = K.bnf.idealfactor(ideal)
        expected = [(str(K.bnf.idealhnf(P)), e) for P, e in zip(primes, exponents, strict=True)]
        found = answer(f"factor({text}) {K.over}")
        assert sorted((str(K.ideal(f["base"])), f["exponent"]) for f in found) == sorted(expected)
        assert answer(f"isprime({text}) {K.over}") == (list(exponents) == [1])
        generator = answer(f"principal({text}) {K.over}")
        if any(K.bnf.bnfisprincipal(ideal, 0)):
            assert generator is None, text
        else:
            assert K.ideal([generator]) == ideal, text
            assert not holds(f"principal({text}) {K.over} = none")


@pytest.mark.parametrize("d", [-1, -3, -4, -5, -12, -14, -27])
def test_irreducibles_and_gcds_agree_with_brute_force_in_any_order(d):
    def norm(a):
        return a[0] ** 2 - d * a[1] ** 2

    def divides(b, a):
        x, y = a[0] * b[0] - d * a[1] * b[1], a[1] * b[0] - a[0] * b[1]
        return x % norm(b) == y % norm(b) == 0

    def divisors(a):
        reach = range(-isqrt(norm(a)), isqrt(norm(a)) + 1)
        return [(x, y) for x in reach for y in reach if (x or y) and divides((x, y), a)]

    def text(a):
        return f"{a[0]} + ({a[1]})*sqrt({d})"

    over = f"over Z[sqrt({d})]"
    for a in [(x, y) for x in range(2, 13) for y in range(4)]:
        irreducible = all(norm(b) in (1, norm(a)) for b in divisors(a))
        assert answer(f"irreducible({text(a)}) {over}") == irreducible, a
        assert holds(f"factor({text(a)}) {over} = {text(a)}") == irreducible, a
        for f in answer(f"factor({text(a)}) {over}"):
            assert all(norm(b) in (1, norm(f["base"])) for b in divisors(f["base"])), a
        common = [b for b in divisors(a) if divides(b, (12, 0))]
        gcds = [list(g) for g in common if all(divides(b, g) for b in common)]
        assert answer(f"gcd({text(a)}, 12) {over}") in (gcds or [None]), a


def test_a_highly_composite_element_where_factorisation_is_not_unique():
    K, product = Field(-5), 1
    for f in answer(f"factor({factorial(30)}) {K.over}"):
        product *= pari().Polrev(f["base"], "t").Mod(pari()("t^2 + 5")) ** f["exponent"]
    assert product == factorial(30)


def test_a_high_power_of_a_split_prime():
    found = answer("factor(ideal(3^2000)) over Z[sqrt(-5)]")
    assert [f["exponent"] for f in found] == [2000, 2000]


@pytest.mark.parametrize("g", ["5 + s", "5 - s", "10^15 + 7 + s", "10^15 + 7 - s"])
def test_a_small_generator_is_found_on_either_side_of_an_endless_cycle(g):
    g, over = g.replace("s", "sqrt(10^30 + 57)"), "over Z[sqrt(10^30 + 57)]"
    assert holds(f"gcd(2*({g}), 3*({g})) {over} = {g}")
    assert holds(f"lcm({g}, 3*({g})) {over} = 3*({g})")


def test_a_missing_inverse_needs_no_walk_round_the_cycle():
    assert answer("inverse(3, 1 + sqrt(10^30 + 57)) over Z[sqrt(10^30 + 57)]") is None


def test_principal_ideals_of_polynomial_rings():
    assert holds("member(x^2*y, ideal(x*y, 0)) = true")
    assert holds("isprime(ideal(x^2 + y^2)) = true")
    assert holds("principal(ideal(x*y + 1, x)) = 1")
    assert holds("product(ideal(x), ideal(y, x*y)) = ideal(x*y)")
    assert len(answer("factor(ideal(6*x^2 - 6))")) == 4


@pytest.mark.parametrize("problem", ["factor(ideal(2, x))", "isprime(ideal(x, y))"])
def test_other_ideals_of_polynomial_rings_are_undecided_with_the_cause(problem):
    assert "a single generator" in undecided(problem)


def test_a_principal_ideal_may_have_a_high_power():
    assert holds("principal(ideal(1 + i)^101) over Z[i] = 2^50*(1 + i)")
    assert not holds("principal(ideal(1 + i)^101) over Z[i] = 2^50")
