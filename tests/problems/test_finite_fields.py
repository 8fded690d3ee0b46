import json
from itertools import product
from random import Random

import pytest
from sympy import GF, Poly, divisors, mobius, symbols

from ringcert.engine.deciding import decide
from ringcert.notation import Claim
from ringcert_generator.pari import pari
from tests.problems.support import answer, holds, lemmas, polynomial, solved

GF4_PRODUCTS = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]]  # 2 is a, and 3 is a + 1


def multiply(q, f, g):
    h = [0] * (len(f) + len(g) - 1)
    for (i, a), (j, b) in product(enumerate(f), enumerate(g)):
        h[i + j] = h[i + j] ^ GF4_PRODUCTS[a][b] if q == 4 else (h[i + j] + a * b) % q
    return tuple(h)


def monic(q, degree):
    return [(*lower, 1) for lower in product(range(q), repeat=degree)]


def problem(kind, q, f):
    if q != 4:
        return Claim(kind, {"type": "GF(p)", "p": q, "variables": ["x"]}, {"element": list(f)})
    ring = {"type": "GF(p^k)", "p": 2, "modulus": [1, 1, 1], "generator": "a", "variables": ["x"]}
    return Claim(kind, ring, {"element": [[c & 1, c >> 1] for c in f]})


@pytest.mark.parametrize("method", ["berlekamp", "rabin"])
@pytest.mark.parametrize(("q", "highest"), [(2, 9), (3, 6), (4, 4)])
def test_every_small_monic_polynomial_is_classed_as_by_brute_force(q, highest, method):
    for n in range(1, highest + 1):
        reducible = {
            multiply(q, f, g)
            for d in range(1, n // 2 + 1)
            for f, g in product(monic(q, d), monic(q, n - d))
        }
        count = 0
        for f in monic(q, n):
            result = decide(problem("irreducible", q, f), method=method)
            assert result.expected == ("false" if f in reducible else "true"), (f, result.reason)
            if result.expected == "true":
                count += 1
                assert n == 1 or lemmas(result)[-1]["rule"] == method
        assert n * count == sum(mobius(d) * q ** (n // d) for d in divisors(n))


@pytest.mark.parametrize("p", [2, 3, 5, 101])
def test_repeated_factors_and_pth_powers_agree_with_sympy(p):
    random, x = Random(p), symbols("x")
    for _ in range(12):
        f = Poly(random.randrange(1, p), x, domain=GF(p))
        for exponent in random.choices([1, 2, min(p, 5), min(p, 5) + 1], k=3):
            lower = random.choices(range(p), k=random.randint(1, 3))
            f *= Poly([1, *lower], x, domain=GF(p)) ** exponent
        powers = {
            (tuple(c % p for c in g.monic().all_coeffs()[::-1]), e) for g, e in f.factor_list()[1]
        }
        text = polynomial(f.all_coeffs()[::-1])
        found = answer(f"factor({text}) over GF({p})")
        assert {(tuple(g["base"]), g["exponent"]) for g in found if g["base"][1:]} == powers
        assert not holds(f"factor({text}) over GF({p}) = {text}")


def test_pth_powers_over_an_extension_field():
    assert holds("factor(x^9 - a^9) over GF(27) = (x - a)^9")
    assert not holds("factor(x^9 - a^9) over GF(27) = (x^3 - a^3)^3")
    assert not holds("irreducible(x^2 + a) over GF(2^8) = true")


def divides_x_to_the_2_to_the_n_minus_x(n, k):
    """For x^n + x^k + 1 with n prime, this is so just when it is irreducible."""
    g = 0b10
    for _ in range(n):
        g = int("0".join(f"{g:b}"), 2)
        while high := g >> n:
            g ^= high << n ^ high << k ^ high
    return g == 0b10


def test_gf2_at_degree_1279():
    assert divides_x_to_the_2_to_the_n_minus_x(1279, 216)
    result = solved("irreducible(x^1279 + x^216 + 1) over GF(2) = true")
    assert [lemma["rule"] for lemma in lemmas(result)] == ["rabin"]
    assert not divides_x_to_the_2_to_the_n_minus_x(1279, 217)
    assert not holds("irreducible(x^1279 + x^217 + 1) over GF(2) = true")


@pytest.mark.parametrize("method", ["berlekamp", "rabin"])
def test_the_field_of_curve25519_at_degree_50(method):
    f = pari()("lift(ffinit(2^255 - 19, 50))")
    result = solved(f"irreducible(3*({f})) over GF(2^255 - 19) = true", method)
    assert method in {lemma["rule"] for lemma in lemmas(result)}


@pytest.mark.parametrize(
    ("field", "generator", "f"),
    [
        ("GF(2^255 - 19)", "Mod(1, 2^255 - 19)", "x^50 + x + 3"),
        ("GF(2)[a]/(a^8+a^4+a^3+a+1)", "ffgen(Mod(t^8+t^4+t^3+t+1, 2))", "x^30 + a*x + 1"),
        ("GF(2)[a]/(a^128+a^7+a^2+a+1)", "ffgen(Mod(t^128+t^7+t^2+t+1, 2))", "x^5 + x + a"),
        ("GF(2^127 - 1)[a]/(a^2 + 1)", "ffgen(Mod(t^2 + 1, 2^127 - 1))", "x^7 + x + a"),
    ],
)
def test_degrees_of_factors_over_large_fields_agree_with_pari(field, generator, f):
    degrees = pari()(f"my(a = {generator}); apply(poldegree, factor(a^0 * ({f}))[, 1])")
    certificate = json.loads(solved(f"factor({f}) over {field}").certificate)
    found = [len(g["base"]) - 1 for g in certificate["claim"]["answer"]]
    assert sorted(found) == sorted(map(int, degrees))
