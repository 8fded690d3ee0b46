"""Hostile certificates are refused, and large honest ones are not."""

import json
import random
from functools import cache

import gmpy2
import pytest

import ringcert
from ringcert.engine.certificates import dump
from ringcert.engine.deciding import prove_statement
from ringcert_verifier import DEFAULT_LIMITS, Limits, Refusal, verify, word_claim
from ringcert_verifier.rules import KINDS, LEMMAS
from tests.fuzz.hostile import ATTACKS, write
from tests.fuzz.hostile.parts import QX, ZX, Z, certificate, gf, nested, with_lemmas

each_type = pytest.mark.parametrize("integer", [int, gmpy2.mpz], ids=["int", "mpz"])
hostile = cache(write)


def outcome(document, integer=gmpy2.mpz, limits=DEFAULT_LIMITS):
    text = document if isinstance(document, str) else json.dumps(document)
    try:
        return "valid" if verify(text, integer, limits).statement else ""
    except Refusal as refusal:
        return refusal.code if refusal.verdict == "over-limit" else refusal.verdict


def true_claim(kind, ring, claim, **witness):
    return dump(kind, ring, {**claim, "holds": True}, witness)


def test_the_attacks_cover_every_kind_and_lemma():
    documents = [attack(100) for attack in ATTACKS.values()]
    assert {document["kind"] for document in documents} == set(KINDS)
    lemmas = [lemma for document in documents for lemma in document["witness"].get("lemmas", [])]
    assert {lemma["rule"] for lemma in lemmas} == set(LEMMAS)


def test_every_attack_is_well_formed_and_ends_in_a_verdict():
    limits = Limits(work=10**8, steps=10**7)
    for name, attack in ATTACKS.items():
        assert outcome(attack(40), limits=limits) != "malformed", name


@each_type
@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("vast_power over Z[x]", "limit-degree"),
        ("vast_power_of_an_ideal over Z[i]", "limit-exponent"),
        ("vast_modulus", "limit-digits"),
        ("vast_precision", "limit-digits"),
        ("vast_field", "limit-digits"),
        ("many_variables", "limit-depth"),
        ("long_fermat_test", "limit-work"),
        ("many_fermat_tests", "limit-work"),
        ("many_bases", "limit-work"),
        ("long_lucas_sequence", "limit-work"),
        ("long_curve", "limit-work"),
        ("large_matrix", "limit-work"),
        ("long_frobenius", "limit-work"),
        ("vast_field_of_coefficients", "limit-work"),
        ("roots_modulo_a_long_prime", "limit-work"),
        ("vast_p_and_many_elements", "limit-steps"),
        ("vast_d_and_many_elements", "limit-steps"),
        ("long_modulus_and_polynomial", "limit-steps"),
        ("one_lemma_many_times", "invalid"),
    ],
)
def test_the_defaults_refuse(name, code, integer):
    assert outcome(hostile(name, 64_000), integer) == code


@each_type
@pytest.mark.parametrize(
    "name",
    [
        "high_power over Z[x]",
        "high_power over 16 variables",
        "power_to_be_quoted over Z[x], lopsided",
        "vast_valuation over a long d",
        "long_division over Q[x]",
        "long_division over GF(11)[x]",
        "all_products_but_one over Z[i]",
        "many_classes over Z[x]",
        "many_classes_and_moduli over Z",
        "many_points over Q[x]",
        "long_modulus_to_be_quoted",
        "some_long_values_to_be_quoted",
        "many_directions",
        "many_roots_of_high_degree",
        "wide_class_of_high_degree",
        "many_primes",
        "vast_exponents",
        "vast_prime_power",
        "steep_line",
        "bushy_tree",
        "deep_tree",
        "long_shift",
    ],
)
def test_arithmetic_is_metered(name, integer):
    """The allowance is enough to read the file, so it is the rule that runs out."""
    text, limits = hostile(name, 16_000), Limits(steps=70_000_000)
    assert word_claim(text, integer, limits)
    assert outcome(text, integer, limits) == "limit-steps"


def _not_irreducible(element, ring=Z):
    return certificate("irreducible", ring, {"element": element, "answer": False})


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (lambda: " " * 64_000_001, "limit-bytes"),
        (lambda: "[" + "0," * 2_000_000 + "0]", "limit-items"),
        (lambda: "[" * 100_000, "limit-depth"),
        (lambda: _not_irreducible(nested(0, 17), ZX), "limit-depth"),
        (lambda: _not_irreducible("9" * 2_500_001), "limit-digits"),
        (lambda: _not_irreducible([0] * 100_002, ZX), "limit-degree"),
        (lambda: _not_irreducible([0] * 100_001, ZX), "valid"),
    ],
)
def test_sizes(text, code):
    assert outcome(text()) == code


def test_a_statement_is_worded_however_few_steps_are_left():
    text = hostile("long_statement over Z[x]", 4000)
    used = verify(text).certificate.ring.meter.steps
    assert outcome(text, int, Limits(steps=used)) == "valid"
    assert outcome(text, int, Limits(steps=used - 1)) == "limit-steps"


def _mersenne(p):
    factors = [{"q": 2, "exponent": p}]
    return {"rule": "n+1", "n": gmpy2.mpz(2**p - 1), "cofactor": 1, "factors": factors, "a": 4}


def _trinomial(n, k):
    f = [int(i in (0, k, n)) for i in range(n + 1)]
    return [{"rule": "rabin", "ring": gf(2), "f": f, "units": [{"m": 1, "inverse": [1] * n}]}]


def _curves(bits):
    """The shape of a chain at its most compact: 60 bits a step, and a short coefficient."""
    sizes = [gmpy2.mpz(2) ** size - 1 for size in range(bits, 64, -60)]
    return [{"rule": "curve", "n": n, "q": n >> 60, "a": 1, "x": 1, "y": n} for n in sizes]


@pytest.mark.parametrize(
    ("lemmas", "admitted"),
    [
        (lambda: [_mersenne(21701)], True),
        (lambda: [_mersenne(44497)], False),
        (lambda: [{"rule": "fermat", "n": 2**30_000 + i, "base": 3} for i in range(100)], False),
        (lambda: _trinomial(4423, 271), True),
        (lambda: _trinomial(9689, 84), True),
        (lambda: _trinomial(19937, 881), True),
        (lambda: _trinomial(19937, 19936), False),
        (lambda: _trinomial(99_989, 881), False),
        (lambda: _curves(4096), True),
        (lambda: _curves(8192), True),
        (lambda: _curves(16610), True),
        (lambda: _curves(33220), False),
    ],
)
def test_long_proofs_are_admitted_or_refused_before_any_lemma(lemmas, admitted):
    false = {"rule": "nonsquare", "n": 4, "root": 2}
    text = true_claim("isprime", Z, {"element": 2, "answer": True}, lemmas=[false, *lemmas()])
    assert outcome(text) == ("invalid" if admitted else "limit-work")


def _mersenne_prime():
    claim = {"element": 2**4423 - 1, "answer": True}
    return true_claim("isprime", Z, claim, lemmas=[_mersenne(4423)])


def _power_of_two():
    answer = [{"base": 2, "exponent": 10**6}, {"base": -1, "exponent": 10**7}]
    return true_claim("factor", Z, {"element": 2**10**6, "answer": answer})


def _hensel_lift():
    root, modulus = gmpy2.mpz(3), gmpy2.mpz(7)
    for _ in range(17):
        modulus *= modulus
        root = (root - (root * root - 2) * gmpy2.invert(2 * root, modulus)) % modulus
    claim = {"polynomial": [-2, 0, 1], "root": 3, "p": 7, "k": 100_000}
    return true_claim("hensel", Z, {**claim, "answer": root % gmpy2.mpz(7) ** 100_000})


def _long_continued_fraction():
    terms = [1] * 480_000
    q, p = gmpy2.fib(len(terms)), gmpy2.fib(len(terms) + 1)
    claim = {"number": {"a": p, "b": 0, "d": 0, "denominator": q}}
    return true_claim("cf", Z, {**claim, "answer": {"terms": terms, "period": []}})


def _interpolation():
    f = random.Random(1).choices(range(1, 10**9), k=300)
    values = [sum(c * x**i for i, c in enumerate(f)) for x in range(300)]
    return true_claim(
        "interpolate", QX, {"points": list(range(300)), "values": values, "answer": f}
    )


def _cyclotomic_factors():
    return prove_statement("factor(x^1000 - 1)").certificate


def _polynomial_gcd():
    return prove_statement("gcd((x + 3)^2000 + x, (x + 5)^2000 + 1) over GF(65537)").certificate


@pytest.mark.parametrize(
    "build",
    [
        _mersenne_prime,
        _power_of_two,
        _hensel_lift,
        _long_continued_fraction,
        _interpolation,
        _cyclotomic_factors,
        _polynomial_gcd,
    ],
)
def test_the_defaults_accept(build):
    text = build()
    assert outcome(text, gmpy2.mpz) == outcome(text, int) == "valid"


def test_a_limit_can_be_changed(ringcert_command):
    text = json.dumps(with_lemmas({"rule": "fermat", "n": str(2**200 + 1), "base": 3}))
    assert ringcert.verify(text).verdict == "valid"
    assert ringcert.verify(text, limits=ringcert.Limits(work=1000)).code == "limit-work"
    done = ringcert_command("verify", "-", "--limit", "work=1000", stdin=text)
    assert done.returncode == 3
    assert "limit on work" in done.stdout


@pytest.mark.parametrize(
    "claim",
    [
        "gcd(10^10^10, 2) = 2",
        "factor(x^1000000000 - 1) = x - 1",
        "factor(6) = 2^100000000000",
        "gcd((x + 1)^50000, x) = 1",
        "hensel(x^2 - 2, 3, 7, 10^9) = 3",
        "irreducible(x) over GF(2^100000) = true",
    ],
)
def test_check_refuses_an_oversize_claim(claim):
    result = ringcert.check(claim)
    assert result.verdict == "undecided"
    assert "over the limit" in result.reason
