"""Attacks through fractional ideals, norm equations and the witness for a long unit."""

from .parts import Json, Z, attack, big, certificate

_WHOLE = {"generator": 1, "combinations": [[1]]}
_NONSQUARE = {"rule": "nonsquare", "n": 2, "root": 1}
_UNIT = {"d": 94, "sign": 1, "answer": {"x": 2143295, "y": 221064}}
_TERMS = [18, 1, 2, 3, 1, 1, 5, 1]


def _in_z(kind: str, n: int, **claim: Json) -> Json:
    """Every ideal that is formed is taken to be the whole ring."""
    return certificate(kind, Z, claim, forms=[_WHOLE] * (n // 4 + 2))


def _tower(n: int) -> Json:
    """Its denominator is squared by each form in the witness."""
    return {"base": {"generators": [1], "denominator": big(n)}, "exponent": 2**23}


@attack
def power_of_a_denominator(n: int) -> Json:
    return _in_z("ideal-operation", n, operation="sum", ideals=[_tower(n)], answer=None)


@attack
def norm_of_a_tower(n: int) -> Json:
    return _in_z("norm-ideal", n, ideal=_tower(9), answer={"numerator": 1, "denominator": big(n)})


@attack
def canonical_form_of_a_tower(n: int) -> Json:
    return _in_z("canonical", n, ideal=_tower(n), answer={"scale": 1, "generators": [1]})


@attack
def member_of_a_tower(n: int) -> Json:
    element = {"numerator": 1, "denominator": big(n)}
    return _in_z("member-fractional", n, element=element, ideal=_tower(n), answer=True)


@attack
def many_factors_of_a_fractional_ideal(n: int) -> Json:
    factors = [{"base": [1], "exponent": -1}] * (n // 32 + 1)
    return _in_z("factor-fractional", n, ideal=_tower(1), answer=factors)


@attack
def valuation_with_a_long_trace(n: int) -> Json:
    ring = {"type": "Z[a]/(f)", "modulus": [big(2 * n + 9), big(n), 1], "generator": "t"}
    whole = {"k": 1, "m": 1, "c": 0, "combinations": [[1], [[0, 1]]]}
    claim = {"ideal": {"generators": [1] + [[1, 1]] * n}, "prime": [1], "answer": 0}
    return certificate("valuation-ideal", ring, claim, forms=[whole] * 3)


def _many_classes(kind: str, n: int, **claim: Json) -> Json:
    answer = {"residues": list(range(n)), "modulus": [10**9]}
    forms = [_WHOLE, _WHOLE, {"generator": 10**9, "combinations": [[1]]}, _WHOLE, _WHOLE]
    forms += [{"generator": 1, "combinations": [[1, 0]]}, _WHOLE]
    return certificate(kind, Z, {**claim, "answer": answer}, forms=forms)


@attack
def many_inverses_modulo_an_ideal(n: int) -> Json:
    return _many_classes("inverse-ideal", n, a=1, modulus=[1])


@attack
def many_classes_modulo_an_ideal(n: int) -> Json:
    return _many_classes("congruence-ideal", n, a=1, b=big(n), modulus=[1])


@attack
def many_residues_and_many_ideals(n: int) -> Json:
    answer = {"residues": [0] * n, "modulus": [1]}
    return _in_z("crt-ideal", n, residues=[0] * (n // 4), moduli=[[1]] * (n // 4), answer=answer)


@attack
def many_divisors_of_a_difference_of_squares(n: int) -> Json:
    primes = [2, 3, 5, 7, 11, 13] * min(n, 900)
    claim = {"d": 1, "n": str(30030 ** min(n, 900)), "answer": None}
    return certificate("pell-general", Z, claim, root=1, primes=primes)


@attack
def norms_of_a_high_power(n: int) -> Json:
    step = {"unit": 1, "exponent": 0, "g": [-2, 0, 1], "lifts": []}
    power = {"p": 61, "exponent": 2 * n, "levels": [{"steps": [step]}] * n}
    ring = {"type": "Z[sqrt(d)]", "d": 2}
    lemmas = [_NONSQUARE, {"rule": "norms", "ring": ring, "powers": [power], "ideals": []}]
    return certificate("pell-general", Z, {"d": 2, "n": 3, "answer": None}, lemmas=lemmas)


@attack
def many_points_of_a_long_ellipse(n: int) -> Json:
    claim = {"unknowns": ["x", "y"], "coefficients": [big(n), 0, big(n, 1), f"-{big(n)}", 0, 0]}
    return certificate(
        "ellipse", Z, {**claim, "answer": [{"x": 1, "y": 0}] * n}, scale=1, radicand=-1
    )


@attack
def high_bound_on_a_unit(n: int) -> Json:
    witness = {"terms": _TERMS, "bound": big(n), "tests": []}
    return certificate("pell", Z, _UNIT, fundamental=witness)


@attack
def high_power_of_a_root_of_a_unit(n: int) -> Json:
    test = {"exponent": 999_999, "root": {"x": big(n), "y": 1, "denominator": 3}}
    return certificate(
        "pell", Z, _UNIT, fundamental={"terms": _TERMS, "bound": 10**6, "tests": [test]}
    )


@attack
def long_start_of_a_period(n: int) -> Json:
    witness = {"terms": [18] + [big(n // 100)] * 100 + [9] * n, "bound": 2, "tests": []}
    return certificate("pell", Z, _UNIT, fundamental=witness)


def _call(op: str, argument: Json, **witness: Json) -> Json:
    claim = {"expression": {"op": op, "of": [argument]}, "answer": 1}
    return certificate("formula", Z, claim, calls=[{"op": op, "ring": Z, **witness}])


@attack
def class_number_with_many_divisors(n: int) -> Json:
    k = min(n, 900)
    return _call("classnumber", str(-4 * 30030**k), factors=[[2, 3, 5, 7, 11, 13] * k])


@attack
def class_number_with_a_high_power(n: int) -> Json:
    k = min(n, 14_000)
    return _call("classnumber", str(-4 * 2**k), factors=[[2] * k])
