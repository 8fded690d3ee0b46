"""Attacks on the functions of integers, and on orders, logarithms and curves."""

from sympy import primerange

from .parts import M1279, M1279_IS_PRIME, Json, Z, attack, big, certificate, gf, small


def _call(
    op: str, arguments: list[Json], ring: Json = Z, lemmas: Json = (), **fields: Json
) -> Json:
    claim = {"expression": {"op": op, "of": arguments}, "answer": 1}
    calls = [{"op": op, "ring": ring, **fields}] if fields else []
    return certificate("formula", ring, claim, calls=calls, lemmas=list(lemmas))


def _primes(n: int) -> list[Json]:
    return [{"q": int(q), "exponent": 1} for q in primerange(min(n + 3, 1 << 20))]


def _long_power(n: int) -> list[Json]:
    return [{"q": 3, "exponent": 2 * n + 1}]


def _polynomial(degree: int) -> Json:
    return {"op": "+", "of": [{"op": "^", "of": ["x", degree]}, "x", 1]}


@attack
def divisors_of_a_product_of_many_primes(n: int) -> Json:
    factors = _primes(n)
    product = {"op": "*", "of": [1, *[factor["q"] for factor in factors]]}
    call = _call("divisors", [product], factors=factors)
    call["claim"]["answer"] = {"op": "set", "of": []}
    return call


@attack
def sigma_of_a_high_power(n: int) -> Json:
    return _call("sigma", [{"op": "^", "of": [3, 2 * n + 1]}, 9], factors=_long_power(n))


@attack
def factorial_of_a_long_number(n: int) -> Json:
    return _call("factorial", [big(n)])


@attack
def factorial_just_within_reach(n: int) -> Json:
    return _call("factorial", [8 * n])


@attack
def binomial_of_a_long_number(n: int) -> Json:
    return _call("binomial", [big(n), 200], value=1)


@attack
def fibonacci_of_a_long_index(n: int) -> Json:
    return _call("fibonacci", [big(n)])


@attack
def lucas_sequence_that_never_grows(n: int) -> Json:
    return _call("lucasv", [1, 1, big(n)])


@attack
def long_chain_of_reciprocity(n: int) -> Json:
    return _call("jacobi", [big(n, 1), big(n, 2)], quotients=[0] * n)


@attack
def long_gap_between_primes(n: int) -> Json:
    return _call("nextprime", [big(300)], bases=[2, 3] * n)


@attack
def order_with_many_primes(n: int) -> Json:
    return _call("order", [2, big(600)], factors=_primes(n))


@attack
def order_modulo_a_long_number(n: int) -> Json:
    return _call("order", [2, big(n)], factors=_long_power(n))


@attack
def order_modulo_a_long_polynomial(n: int) -> Json:
    return _call("order", ["x", _polynomial(min(n, 99_999) + 2)], gf(2), factors=_long_power(50))


@attack
def point_with_a_long_order(n: int) -> Json:
    arguments = [1, 2, 1, 2, M1279]
    return _call("pointorder", arguments, lemmas=[M1279_IS_PRIME], factors=_long_power(n))


@attack
def curve_with_many_primes_in_its_order(n: int) -> Json:
    return _call("curveorder", [1, 1, 1009], x=1, trace=0, factors=_primes(n))


@attack
def long_third_root(n: int) -> Json:
    return certificate("primroot", Z, {"m": big(n, 1), "answer": None}, root=big(n, 2))


@attack
def long_logarithm(n: int) -> Json:
    return certificate("dlog", Z, {"h": 2, "g": 3, "m": big(n, 1), "answer": big(n, 2)})


@attack
def long_logarithm_of_a_polynomial(n: int) -> Json:
    claim = {"h": [1], "g": [0, 1], "m": small(60), "answer": big(n)}
    return certificate("dlog", gf(11), claim)


@attack
def long_cycle_of_powers(n: int) -> Json:
    cycle = {"divisor": 7, "power": 1, "start": 0, "length": big(n)}
    return certificate("dlog", Z, {"h": 3, "g": 2, "m": 7, "answer": None}, cycle=cycle)
