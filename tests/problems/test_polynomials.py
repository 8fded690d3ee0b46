import json
from functools import cache
from math import prod
from random import Random

import flint
import pytest
import sympy

import ringcert
from ringcert.engine.certificates import dump
from ringcert_generator.domains import prime_field_polynomials
from ringcert_generator.pari import pari
from ringcert_generator.provers import Lemmas
from ringcert_generator.provers.finite_fields import prove_irreducible
from ringcert_generator.provers.trace import choose_prime, find_weights
from tests.problems.support import answer, holds, lemmas, polynomial, solved

x, y, z = sympy.symbols("x y z")


@cache
def swinnerton_dyer(n):
    """The polynomial of the sum of the square roots of the first n primes."""
    if n == 0:
        return "x"
    return str(pari()(f"polresultant(subst({swinnerton_dyer(n - 1)}, x, x-y), y^2-prime({n}), y)"))


@pytest.mark.parametrize("first", range(1, 301, 50))
def test_cyclotomic_polynomials_up_to_index_300(first):
    for n in range(first, first + 50):
        assert holds(f"irreducible({pari().polcyclo(n)}) = true"), n


@pytest.mark.parametrize("n", range(1, 8))
def test_swinnerton_dyer_polynomials_up_to_degree_128(n):
    result = solved(f"irreducible({swinnerton_dyer(n)}) = true")
    assert len(json.loads(result.certificate)["claim"]["element"]) == 2**n + 1
    assert len(result.certificate) < 100_000


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_non_monic_polynomials_that_split_modulo_every_prime(n):
    f = pari()(f"my(f = subst({swinnerton_dyer(n)}, x, (30*x + 7)/11)); f/content(f)")
    assert "trace" in {lemma["rule"] for lemma in lemmas(solved(f"irreducible({f}) = true"))}
    assert holds(f"irreducible(-6*({f})) = false")
    assert holds(f"irreducible(-6*({f})/35) = true")


def random_coefficients(random):
    return [*random.choices(range(-9, 10), k=random.randint(1, 4)), random.choice([-6, -1, 1, 4])]


def test_random_products_are_factored_as_by_sympy():
    random = Random(1)
    for _ in range(60):
        parts = [sympy.Poly(random_coefficients(random)[::-1], x) for _ in range(3)]
        f = prod(random.choices(parts, k=random.randint(1, 4)))
        text, (constant, powers) = polynomial(f.all_coeffs()[::-1]), f.factor_list()
        found = {(tuple(g["base"]), g["exponent"]) for g in answer(f"factor({text})")}
        expected = {(tuple(g.all_coeffs()[::-1]), e) for g, e in powers}
        assert found == expected | ({((constant,), 1)} if constant != 1 else set())
        assert holds(f"irreducible({text}) over Q = true") == ([e for _, e in powers] == [1])


def offer_trace(f, p, factors, witness):
    """The verifier's verdict on `f is irreducible`, with every other lemma in order."""
    Fp, modular = prime_field_polynomials(p), Lemmas()
    for g in factors:
        prove_irreducible(Fp, Fp.decode(g), modular)
    written = [int(c) for c in f.coeffs()]
    trace = {"rule": "trace", "f": written, "p": p, **witness}
    claim = {"element": written, "answer": True, "holds": True}
    ring = {"type": "Q", "variables": ["x"]}
    return ringcert.verify(dump("irreducible", ring, claim, {"lemmas": [*modular.items, trace]}))


def test_an_offered_trace_witness_is_accepted_for_an_irreducible_polynomial():
    f = flint.fmpz_poly([1, 0, -10, 0, 1])
    p, factors = choose_prime(f)
    assert offer_trace(f, p, factors, find_weights(f, p, factors, 1)[0])


def test_no_trace_witness_is_accepted_for_a_reducible_polynomial():
    random, codes = Random(2), set()
    stubborn = [[1, 0, 0, 0, 1], [1, 0, -10, 0, 1], [1, 0, -90, 0, 81], [1, 0, -1, 0, 1]]
    for _ in range(80):
        parts = [*stubborn, *[random_coefficients(random) for _ in range(4)]]
        f = prod(map(flint.fmpz_poly, random.sample(parts, random.randint(2, 3))))
        if f.gcd(f.derivative()).degree() > 0:
            continue
        p, factors = choose_prime(f)
        for attempt in range(3):
            witness, succeeded = find_weights(f, p, factors, attempt)
            assert not succeeded
            found, bound = witness["weights"], 2 ** random.randint(1, 40)
            nearby = [w + random.randint(-1, 1) for w in found]
            scattered = [random.randint(-bound, bound) for _ in range(random.randint(0, 20))]
            for weights in (found, nearby, scattered):
                verification = offer_trace(f, p, factors, {**witness, "weights": weights})
                assert verification.verdict == "invalid", (f, weights)
                codes.add(verification.code)
    assert codes == {"trace-too-small", "trace-too-large"}


def written(f):
    return str(sympy.expand(f)).replace("**", "^")


def random_multivariate(random):
    monomials = [x**i * y**j * z**k for i in range(3) for j in range(3) for k in range(2)]
    return sum(random.choice([-4, -1, 1, 2, 6]) * m for m in random.sample(monomials, 3))


@pytest.mark.parametrize("ring", ["Z", "Q"])
def test_several_variables_agree_with_sympy(ring):
    random = Random(3)
    for _ in range(15):
        f, g, h = (random_multivariate(random) for _ in range(3))
        a, b = sympy.expand(f * g), sympy.expand(f * h)
        pair, gcd = f"({written(a)}, {written(b)}) over {ring}", sympy.gcd(a, b)
        assert holds(f"gcd{pair} = {written(-gcd)}")
        assert not holds(f"gcd{pair} = {written(sympy.cancel(gcd / f))}")
        assert holds(f"gcd{pair} = {written(2 * gcd)}") == (ring == "Q")
        assert holds(f"lcm{pair} = {written(sympy.lcm(a, b))}")
        constant, powers = sympy.factor_list(a)
        product = " * ".join(f"({written(p)})^{e}" for p, e in powers)
        assert holds(f"factor({written(a)}) over {ring} = {constant} * {product}")
        assert not holds(f"irreducible({written(a)}) over {ring} = true")


@pytest.mark.parametrize(
    "f",
    [
        "a*e*j + b*f*g + c*d*h - c*e*g - b*d*j - a*f*h",
        "x^50*y^50 + x + y + 1",
        "x^5 - 7^100*y*z^3 + 2",
        "x^4 - 10^2000*x^2 + 1",
        "x^2 - (2^521 - 1)",
    ],
)
def test_many_variables_high_degree_and_long_coefficients(f):
    assert holds(f"irreducible({f}) = true")
    assert holds(f"factor(({f})*(2*x + 1)^2) = (2*x + 1)^2 * ({f})")


def test_x_to_a_high_power_less_one_has_a_factor_for_each_divisor():
    degrees = [len(f["base"]) - 1 for f in answer("factor(x^360 - 1)")]
    assert degrees == sorted(map(sympy.totient, sympy.divisors(360)))
