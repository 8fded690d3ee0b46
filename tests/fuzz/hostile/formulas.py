"""Formulas that are short to write and long to work out."""

from .parts import QX, ZX, Json, Z, attack, big, certificate, gf

_MANY = {"type": "Z", "variables": list("abcdefgh"), "sparse": True}


def _op(op: str, *operands: Json) -> Json:
    return {"op": op, "of": list(operands)}


def _formula(ring: Json, expression: Json, answer: Json = 0, **witness: Json) -> Json:
    return certificate("formula", ring, {"expression": expression, "answer": answer}, **witness)


def _many(op: str, term: Json, n: int) -> Json:
    return _op(op, *[term] * (n + 1))


@attack
def formula_of_many_long_powers(n: int) -> Json:
    return _formula(Z, _many("+", _op("^", 3, 4_000_000), n))


@attack
def formula_of_many_modular_powers(n: int) -> Json:
    power = _op("^", 3, _op("^", 3, 20_000))
    return _formula(Z, _op("mod", _many("+", power, n), _op("^", 7, 4000)))


@attack
def formula_with_a_long_exponent_modulo_a_polynomial(n: int) -> Json:
    modulus = _op("+", _op("^", "x", 5000), "x", 1)
    return _formula(gf(65537), _op("mod", _op("^", "x", big(n)), modulus))


@attack
def formula_with_a_long_exponent_in_a_field(n: int) -> Json:
    ring = {"type": "Z/nZ", "n": big(n), "variables": []}
    return _formula(ring, _op("^", 3, _op("^", 3, 1_000_000)))


@attack
def formula_with_a_long_exponent_of_a_unit(n: int) -> Json:
    return _formula(
        {"type": "Z[sqrt(d)]", "d": -1}, _many("*", _op("^", "i", _op("^", 3, 10**6)), n)
    )


@attack
def formula_of_many_fractions(n: int) -> Json:
    return _formula(ZX, _op("+", 0, *[_op("/", 1, _op("+", "x", k)) for k in range(n)]))


@attack
def formula_of_a_power_in_many_variables(n: int) -> Json:
    return _formula(_MANY, _many("*", _op("^", _op("+", *"abcdefgh"), 50), n))


@attack
def formula_of_the_deepest_calls(n: int) -> Json:
    term: Json = "x"
    for _ in range(98):
        term = _op("derivative", term)
    return _formula(QX, _many("+", term, n // 100 + 1))


@attack
def formula_that_doubles_its_degree_at_each_depth(n: int) -> Json:
    term: Json = "x"
    for _ in range(90):
        term = _op("eval", _op("+", _op("^", "x", 2), 1), term)
    return _formula(ZX, _many("+", term, n // 300 + 1))


@attack
def formula_whose_reason_quotes_many_long_values(n: int) -> Json:
    return _formula(Z, _many("or", _op("=", _op("^", 3, 30_000), 0), n), True)


@attack
def expand_a_high_power(n: int) -> Json:
    claim = {"expression": _many("*", _op("^", _op("+", "x", 1), 90_000), n), "answer": 0}
    return certificate("expand", ZX, claim)


@attack
def find_with_one_long_value_used_often(n: int) -> Json:
    condition = _many("and", _op(">=", "x", "x"), n)
    return certificate(
        "find", Z, {"unknowns": ["x"], "condition": condition, "answer": [big(30 * n)]}
    )


def _hashing_alike(n: int) -> list[str]:
    return [str(i * (2**61 - 1)) for i in range(n + 1)]


@attack
def formula_with_a_set_that_hashes_alike(n: int) -> Json:
    return _formula(Z, _op("set", *_hashing_alike(n)), _op("set"))


@attack
def formula_with_many_long_divisors(n: int) -> Json:
    call = {"op": "divisors", "ring": Z, "factors": [{"q": 2, "exponent": 60_000 + n}]}
    return _formula(Z, _op("divisors", _op("^", 2, 60_000 + n)), _op("set"), calls=[call])


@attack
def points_that_hash_alike(n: int) -> Json:
    answer = {"points": [[x] for x in _hashing_alike(n)], "modulus": str(2**100)}
    claim = {"matrix": [[0]], "constants": [0], "moduli": [1], "answer": answer}
    return certificate("linear-congruences", Z, claim)


@attack
def roots_that_hash_alike(n: int) -> Json:
    answer = {"residues": _hashing_alike(n), "modulus": str(2**100)}
    return certificate("sqrtmod", Z, {"a": 0, "modulus": 1, "answer": answer}, powers=[])
