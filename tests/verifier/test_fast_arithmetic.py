"""The rings' shortcuts, against FLINT and plain sums."""

from random import Random

import flint
import pytest

from ringcert_verifier.limits import Limits, Meter
from ringcert_verifier.rings.binary import frobenius_powers
from ringcert_verifier.rings.integers import Integers, Modular
from ringcert_verifier.rings.packed import Residues
from ringcert_verifier.rings.polynomials import Polynomials
from tests.problems.support import holds, lemmas, solved


def meter():
    return Meter(Limits(), 0, int)


def coefficients(f):
    return tuple(map(int, f.coeffs()))


@pytest.mark.parametrize("p", [2, 3, 31, 251, 65537, 2**31 - 1])
@pytest.mark.parametrize("n", [1, 2, 5, 17, 42, 43, 170])
def test_no_slot_carries_even_when_all_are_as_large_as_tidy_allows(p, n):
    random, ring = Random(p + n), flint.fmpz_mod_poly_ctx(p)
    f = (*(random.choice([1, p - 1, random.randrange(p)]) for _ in range(n)), 1)
    A = Residues(Polynomials(Modular(meter(), p)), f)
    largest = [2**A.t - 1] * n
    g, modulus = ring(largest), ring(list(f))
    assert A.unpack(A.multiply(A.pack(largest), A.pack(largest))) == coefficients(g * g % modulus)
    composed = A.compose(A.pack(largest), A.pack(largest))
    assert A.unpack(composed) == coefficients(
        g.compose(g) % modulus if n < 50 else g.compose_mod(g, modulus)
    )


def test_squaring_over_gf_2():
    random = Random(2)
    for n in [2, 3, 7, 8, 9, 64, 65, 130]:
        f = [int(i == n or random.random() < 3 / n) for i in range(n + 1)]
        x, modulus = flint.nmod_poly([0, 1], 2), flint.nmod_poly(f, 2)
        expected = {m: coefficients(x.pow_mod(2**m, modulus)) for m in {1, n // 2, n}}
        assert frobenius_powers(tuple(f), expected) == expected


def test_values_of_polynomials():
    random = Random(3)
    for length in [0, 1, 31, 32, 33, 200]:
        f = [
            random.randint(-99, 99) * (random.random() < 2 / (length + 1) ** 0.9)
            for _ in range(length)
        ]
        for x in [0, -1, 7, -(2**70)]:
            value, R = sum(c * x**i for i, c in enumerate(f)), Modular(meter(), 1001)
            assert Integers(meter()).value_at(f, x) == value
            assert R.as_function([c % 1001 for c in f])(x) == value % 1001


def test_long_polynomials_are_within_the_default_limits():
    assert holds("irreducible(x^865 + x + 1) over GF(2) = true")
    assert holds("roots(x^2003 - x, 2003) = 0 mod 1")
    proof = solved(f"irreducible({flint.fmpz_poly.cyclotomic(5005)}) over Q")
    assert [lemma["rule"] for lemma in lemmas(proof)] == ["cyclotomic"]
    points = list(range(1000))
    assert holds(f"interpolate({points}, {[x**3 % 1009 for x in points]}) over GF(1009) = x^3")
