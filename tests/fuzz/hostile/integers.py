"""Attacks on the rules that work with bare integers, and on the reader."""

from math import isqrt

from ringcert_verifier.text import show

from .parts import (
    M1279,
    QX,
    ZX,
    Json,
    Z,
    attack,
    big,
    certificate,
    extension,
    gf,
    small,
    with_lemmas,
)


def _surd(n: int = 0) -> Json:
    return {"a": big(n, 1), "b": big(n, 2), "d": big(n, 3), "denominator": big(n, 4)}


def _fraction(n: int = 0) -> Json:
    return {"numerator": big(n, 5), "denominator": big(n, 6)}


def _gcd(ring: Json, elements: list[Json]) -> Json:
    return certificate("gcd", ring, {"elements": elements, "answer": 1})


@attack
def long_numeral(n: int) -> Json:
    return certificate("isprime", Z, {"element": f"-{big(n)}", "answer": False})


@attack
def many_numerals_too_short_to_abbreviate(n: int) -> Json:
    answer = {"coefficients": [1] + [0] * n}
    return certificate("bezout", Z, {"elements": [1] + [big(196)] * n, "answer": answer})


@attack
def many_empty_lists(n: int) -> Json:
    return _gcd(ZX, [[]] * n)


@attack
def many_variables(n: int) -> Json:
    return _gcd({**Z, "variables": [f"x{i % 1000}" for i in range(n)]}, [1])


@attack
def vast_p_and_many_elements(n: int) -> Json:
    return _gcd(gf(big(3 * n)), [[-1] * 100] * (n // 100))


@attack
def vast_d_and_many_elements(n: int) -> Json:
    elements = [1] + [[0, 1]] * n
    claim = {"elements": elements, "answer": {"coefficients": [1] + [0] * n}}
    return certificate("bezout", {"type": "Z[sqrt(d)]", "d": f"-{big(8 * n)}"}, claim)


@attack
def vast_field(n: int) -> Json:
    return _gcd(extension(big(2 * n), small(min(n, 99_999))), [1])


@attack
def long_reduction_in_a_field(n: int) -> Json:
    n = min(n, 49_000)
    return _gcd(extension(11, small(n)), [[small(2 * n)]])


@attack
def long_denominator(n: int) -> Json:
    return _gcd({"type": "Z[1/n]", "n": 10}, [_fraction(n)])


@attack
def vast_inverted_integer(n: int) -> Json:
    return _gcd({"type": "Z[1/n]", "n": big(30 * n)}, [_fraction()] * n)


@attack
def many_trial_divisions(n: int) -> Json:
    factors = [{"q": 1048573, "exponent": 1, "base": 2}] * n
    lemma = {"rule": "n-1", "n": 7, "cofactor": 1, "factors": factors}
    return certificate("isprime", Z, {"element": 7, "answer": True}, lemmas=[lemma])


@attack
def many_primes(n: int) -> Json:
    return certificate("unit", Z, {"d": 2, "answer": _surd()}, primes=[1048573] * n)


@attack
def many_weights(n: int) -> Json:
    f = [big(4 * n), *small(min(n, 99_998))]
    return certificate("content", ZX, {"element": f, "answer": 1}, weights=[1] * n)


@attack
def long_content_of_fractions(n: int) -> Json:
    f = {"numerator": [big(n)], "denominator": big(n, 1)}
    return certificate("content", QX, {"element": f, "answer": _fraction(n)}, weights=[1])


@attack
def steep_line(n: int) -> Json:
    f = small(min(n, 99_999))
    line = {"point": [big(n)], "direction": [big(n, 1)], "coefficients": []}
    claim = {"elements": [f], "answer": 1}
    return certificate("gcd", ZX, claim, gcd=1, cofactors=[f], line=line)


@attack
def many_long_values(n: int) -> Json:
    claim = {"matrix": [[2]] * n, "constants": [0] * n, "answer": {"point": [big(6 * n)]}}
    return certificate("diophantine", Z, claim)


@attack
def some_long_values_to_be_quoted(n: int) -> Json:
    claim = {"matrix": [[2]] * 300, "constants": [0] * 300, "answer": {"point": [big(n)]}}
    return certificate("diophantine", Z, claim)


@attack
def many_directions(n: int) -> Json:
    answer = {"point": [0], "directions": [[1]] * n}
    return certificate(
        "diophantine", Z, {"matrix": [[0]] * n, "constants": [0] * n, "answer": answer}
    )


@attack
def square_system(n: int) -> Json:
    n = isqrt(n)
    identity = [[int(i == j) for j in range(n)] for i in range(n)]
    claim = {
        "matrix": identity,
        "constants": [0] * n,
        "answer": {"point": [0] * n, "directions": []},
    }
    return certificate("diophantine", Z, claim, scale=1, left=identity, right=[])


@attack
def many_terms(n: int) -> Json:
    return certificate("cf", Z, {"number": _surd(), "answer": {"terms": [9] * n, "period": []}})


@attack
def many_terms_and_a_long_one(n: int) -> Json:
    answer = {"terms": [big(30), *[1] * n], "period": []}
    return certificate("cf", Z, {"number": _surd(), "answer": answer})


@attack
def long_surd_and_period(n: int) -> Json:
    answer = {"terms": [], "period": [big(n, 7), big(n, 8)]}
    return certificate("cf", Z, {"number": _surd(n), "answer": answer})


@attack
def long_convergent(n: int) -> Json:
    claim = {"number": _surd(n // 4), "k": 1, "answer": _fraction()}
    return certificate("convergent", Z, claim, terms=[big(n, 7), big(n, 8)])


@attack
def long_neighbours(n: int) -> Json:
    q = big(n)
    claim = {"number": {**_surd(n), "a": 0, "b": 0}, "bound": q, "answer": _fraction()}
    below, above = {"numerator": 0, "denominator": 1}, {"numerator": 1, "denominator": q}
    return certificate("approx", Z, claim, below=below, above=above)


@attack
def long_pell_solution(n: int) -> Json:
    return certificate("pell", Z, {"d": 2, "sign": 1, "answer": {"x": 1, "y": big(n)}})


@attack
def long_period(n: int) -> Json:
    period = {"first": 10, "half": [9] * n}
    return certificate("pell", Z, {"d": 2, "sign": 1, "answer": None}, period=period)


@attack
def vast_modulus(n: int) -> Json:
    claim = {"polynomial": [-2, 0, 1], "root": 3, "p": 7, "k": 10_000_000, "answer": 3}
    return certificate("hensel", Z, claim)


@attack
def long_modulus_to_be_quoted(n: int) -> Json:
    claim = {"polynomial": [-2], "root": 3, "p": 7, "k": 1_000_000, "answer": 3}
    return certificate("hensel", Z, claim)


@attack
def long_modulus_and_polynomial(n: int) -> Json:
    claim = {"polynomial": small(min(n, 99_999)), "root": 3, "p": 7, "k": 3000, "answer": 3}
    return certificate("hensel", Z, claim)


def _roots(f, modulus, answer, *powers):
    claim = {"polynomial": f, "modulus": modulus, "answer": answer}
    return certificate("roots", Z, claim, powers=list(powers))


@attack
def many_roots_of_high_degree(n: int) -> Json:
    return _roots([0] + [1] * min(n, 99_999), 7, {"residues": [0] * n, "modulus": 7})


@attack
def many_roots_of_a_long_modulus(n: int) -> Json:
    return _roots([0, *small(min(n, 99_998))], M1279, {"residues": [0] * n, "modulus": M1279})


@attack
def wide_class_of_high_degree(n: int) -> Json:
    f = [0, -1] + [0] * min(n, 99_998) + [1]
    return _roots(f, 2, {"residues": [0], "modulus": 1})


@attack
def many_roots_of_nothing(n: int) -> Json:
    return _roots([0] * min(n, 99_999) + [1], 1, {"residues": [0] * n, "modulus": big(n)})


@attack
def bushy_tree(n: int) -> Json:
    step = {"unit": 0, "exponent": 0, "g": [], "lifts": []}
    power = {"p": 61, "exponent": 1, "steps": [step] * n}
    return _roots(small(200), 61, None, power)


@attack
def deep_tree(n: int) -> Json:
    step = {"unit": 0, "exponent": 0, "g": [], "lifts": []}
    return _roots([1], 61, None, {"p": 61, "exponent": 1, "steps": [step] * n})


@attack
def vast_prime_power(n: int) -> Json:
    powers = [{"p": p, "exponent": 10_000_000, "steps": []} for p in (2, 3, 5, 7)]
    return certificate("sqrtmod", Z, {"a": 2, "modulus": 3, "answer": None}, powers=powers)


_GAUSSIAN = {"type": "Z[sqrt(d)]", "d": -1}
_WHOLE_RING = {"k": 1, "m": 1, "c": 0, "combinations": [[1], [[0, 1]]]}


@attack
def many_moves(n: int) -> Json:
    claim = {"ideal": [1], "answer": None}
    return certificate("principal", _GAUSSIAN, claim, forms=[_WHOLE_RING], third=1, moves=[9] * n)


@attack
def long_rational_prime(n: int) -> Json:
    k = big(n)
    claim = {"ideal": [k], "answer": True}
    return certificate("isprime-ideal", _GAUSSIAN, claim, forms=[{**_WHOLE_RING, "k": k}])


@attack
def many_levels(n: int) -> Json:
    """X^2 + 1 has no root modulo any power of 3, so every level is sound."""
    level = {"steps": [{"unit": 1, "exponent": 0, "g": [1, 0, 1], "lifts": []}]}
    k, powers = show(3**n), [{"p": 3, "exponent": n, "levels": [level] * n}]
    divisors = {**_WHOLE_RING, "k": k, "powers": powers, "ideals": []}
    lemma = {"rule": "divisors", "ring": _GAUSSIAN, "element": k, "divisors": divisors}
    return with_lemmas(lemma)


@attack
def many_common_divisors(n: int) -> Json:
    ideals = [{"k": 1, "m": 1, "c": 0, "generator": 1}] * n
    divisors = {**_WHOLE_RING, "powers": [], "ideals": ideals}
    return certificate("gcd", _GAUSSIAN, {"elements": [1], "answer": 1}, divisors=divisors)
