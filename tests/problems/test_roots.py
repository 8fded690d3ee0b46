from itertools import product
from random import Random

import pytest
import sympy
from sympy.ntheory.modular import crt

from ringcert.engine.deciding import prove_statement
from tests.problems.support import answer, braces, holds, polynomial, undecided

POLYNOMIALS = {
    "idempotents": [0, -1, 1],
    "triple root": [0, 0, 0, 1],
    "a root modulo everything": [-48841, 0, 6851, 0, -251, 0, 1],
    "close roots": [-36, 69, -38, 5],
    "imprimitive": [12, 0, 18, 6],
    "zero": [0],
    "constant": [12],
}


def brute_force(f, m):
    return [r for r in range(m) if sum(c * r**i for i, c in enumerate(f)) % m == 0]


def members(found, m):
    residues = set(found["residues"]) if found else ()
    return [r for r in range(m) if found and r % found["modulus"] in residues]


@pytest.mark.parametrize("f", POLYNOMIALS.values(), ids=POLYNOMIALS)
def test_roots_modulo_every_small_number(f):
    for m in [*range(1, 130), 243, 256, 512, 625, 1024, 67**2]:
        assert members(answer(f"roots({polynomial(f)}, {m})"), m) == brute_force(f, m), m


def test_every_square_root_modulo_every_small_number():
    for m in [*range(1, 41), 64, 128]:
        for a in range(m):
            roots = brute_force([-a, 0, 1], m)
            assert holds(f"sqrtmod({a}, {m}) = {braces(roots)}"), (a, m)
            assert not roots or not holds(f"sqrtmod({a}, {m}) = {braces(roots[1:])}"), (a, m)


def test_altered_lists_of_roots_are_refuted():
    random = Random(1)
    for _ in range(200):
        f, m = random.choices(range(-8, 9), k=4), random.choice([16, 27, 36, 60, 64, 67, 134, 200])
        roots = set(brute_force(f, m))
        assert holds(f"roots({polynomial(f)}, {m}) = {braces(roots)}")
        altered = roots ^ {random.choice([*roots, random.randrange(m)])}
        assert not holds(f"roots({polynomial(f)}, {m}) = {braces(altered)}")


@pytest.mark.parametrize("f", POLYNOMIALS.values(), ids=POLYNOMIALS)
def test_hensel_lifts_exist_just_when_brute_force_finds_one(f):
    for p, k in [(2, 1), (2, 3), (2, 7), (3, 4), (5, 3)]:
        roots = brute_force(f, p**k)
        for r in range(p):
            above = [root for root in roots if root % p == r]
            found = answer(f"hensel({polynomial(f)}, {r}, {p}, {k})")
            assert found in (above or [None]), (p, k, r)


def test_a_large_power_of_two():
    found = answer("sqrtmod(17, 2^500)")
    roots = {int(r) for r in found["residues"]}
    assert int(found["modulus"]) == 2**500
    assert len(roots) == 4
    assert all((r * r - 17) % 2**500 == 0 for r in roots)


P, Q = int(sympy.nextprime(3**323)), int(sympy.nextprime(5**220 * 2))
N, ROOT = P * Q, 7**360
OTHER_ROOT = int(crt([P, Q], [ROOT, -ROOT])[0])


def test_roots_modulo_an_rsa_modulus_give_its_primes_away():
    problem = f"sqrtmod({ROOT * ROOT % N}, {N})"
    assert holds(f"{problem} = {braces([ROOT, -ROOT, OTHER_ROOT, -OTHER_ROOT])}")
    assert not holds(f"{problem} = {braces([ROOT, -ROOT, OTHER_ROOT])}")


def test_what_can_be_settled_without_factoring_the_modulus():
    assert not holds(f"sqrtmod({ROOT * ROOT % N}, {N}) = {braces([ROOT])}")
    assert not holds(f"sqrtmod(4, {N}) = none")
    assert not holds(f"sqrtmod(4, {3 * N}) = {braces([2, -2])}")
    assert not holds(f"roots(3*x - 5, {N}) = none")
    assert holds(f"sqrtmod(2, {3 * N}) = none")
    assert holds(f"roots({N}*x, {N}) = 0 mod 1")


def test_what_needs_the_factors_of_an_rsa_modulus_says_so():
    assert "composite of 309 digits" in undecided(f"sqrtmod({ROOT * ROOT % N}, {N})")


def test_singular_roots_are_lifted_modulo_powers_of_a_composite():
    for f, p, k in product(POLYNOMIALS.values(), (4, 6, 10, 12), (1, 3)):
        roots = brute_force(f, p**k)
        for r in {root % p for root in roots}:
            found = answer(f"hensel({polynomial(f)}, {r}, {p}, {k})")
            assert (found % p, found in roots) == (r, True)


@pytest.mark.parametrize(
    ("claim", "verdict", "statement"),
    [
        ("sqrtmod(2, 7) = 3 mod 7", "proved", "sqrtmod(2, 7) = 3"),
        ("sqrtmod(2, 7) = {3}", "refuted", "sqrtmod(2, 7) = {3} mod 7"),
        ("sqrtmod(0, 4) = 0 mod 2", "proved", "sqrtmod(0, 4) = {0} mod 2"),
        ("sqrtmod(1, 8) = 1 mod 4", "refuted", "sqrtmod(1, 8) = {1} mod 4"),
    ],
)
def test_one_square_root_is_told_apart_from_a_list_of_one(claim, verdict, statement):
    for text in (claim, statement):
        result = prove_statement(text)
        assert (result.verdict, result.statement) == (verdict, statement)


def test_a_high_degree_modulo_a_small_prime():
    roots = [r for r in range(11) if pow(r, 65537, 11) == 7]
    assert holds(f"roots(x^65537 - 7, 11) = {braces(roots)}")
