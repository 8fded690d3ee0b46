"""Attacks through constants, and through the extended algorithm."""

from .parts import QX, Json, Z, attack, big, certificate, small


def _fraction(top: Json, bottom: Json = 1) -> Json:
    return {"numerator": top, "denominator": bottom}


def _terms(number: Json, terms: Json = (1,), **witness: Json) -> Json:
    claim = {"number": number, "n": len(terms), "answer": list(terms)}
    return certificate("cf-terms", Z, claim, **witness)


@attack
def endless_summands_of_pi(n: int) -> Json:
    return _terms({"constant": "pi"}, summands=big(n))


@attack
def many_summands_and_terms_of_e(n: int) -> Json:
    return _terms({"constant": "e"}, [1] * n, summands=n)


@attack
def many_summands_of_a_long_logarithm(n: int) -> Json:
    return _terms({"constant": "log", "of": _fraction(big(n), big(n, 1))}, summands=200)


@attack
def high_equal_powers(n: int) -> Json:
    number = {"constant": "log", "of": _fraction(big(n // 100)), "base": _fraction(3)}
    return _terms(number, value=_fraction(n, n))


@attack
def long_neighbours_of_a_long_surd(n: int) -> Json:
    number = {"a": big(n), "b": big(n, 1), "d": big(n, 2), "denominator": big(n, 3)}
    claim = {"number": number, "fraction": _fraction(1, "1" + "0" * n), "answer": True}
    neighbours = {"below": _fraction(0), "above": _fraction(1, "9" * n)}
    return certificate("isconvergent", Z, claim, **neighbours)


@attack
def many_calls_on_a_constant(n: int) -> Json:
    call = {"op": "isconvergent", "of": [{"constant": "pi"}, 3]}
    neighbours = {"below": _fraction(2), "above": _fraction(1, 0)}
    witness = {"op": "isconvergent", "ring": Z, "summands": 3000, **neighbours}
    claim = {"expression": {"op": "and", "of": [call] * (n + 1)}, "answer": True}
    return certificate("formula", Z, claim, calls=[witness] * (n + 1))


@attack
def a_table_of_long_rows(n: int) -> Json:
    rows = [{"r": big(n), "u": big(n, 1), "v": big(n, 2)}]
    return certificate("xeuclid", Z, {"a": big(n, 3), "b": big(n, 4), "answer": {"rows": rows}})


@attack
def a_long_reconstruction(n: int) -> Json:
    answer = {"r": small(n, 2), "v": small(n, 3)}
    claim = {"a": small(n), "m": [*small(n, 1), 7], "k": 1, "answer": answer}
    return certificate("ratrecon", QX, claim)
