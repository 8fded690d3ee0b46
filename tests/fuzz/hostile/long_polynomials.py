"""Attacks through the shortcuts for long polynomials."""

from .parts import Json, Z, attack, big, certificate, gf, small, with_lemmas


@attack
def cyclotomic_with_a_long_coefficient(n: int) -> Json:
    powers = [{"p": p, "exponent": 1} for p in (2, 3, 5, 7, 11, 13, 17)]
    degree = 92_160 if n > 200_000 else 1
    return with_lemmas({"rule": "cyclotomic", "f": [big(n), *[1] * degree], "powers": powers})


@attack
def sparse_binary_with_a_high_second_term(n: int) -> Json:
    n = min(n + 20, 99_999)
    f = [1, *[0] * (n - 2 - n // 16), 1, *[0] * (n // 16), 1]
    return with_lemmas({"rule": "rabin", "ring": gf(2), "f": f, "units": []})


@attack
def long_horner_run(n: int) -> Json:
    claim = {"points": [2**52], "values": [0], "answer": small(min(n, 99_999))}
    return certificate("interpolate", {**Z, "variables": ["x"]}, claim)


@attack
def sparse_polynomial_with_many_roots(n: int) -> Json:
    answer = {"residues": [0] * n, "modulus": 1}
    claim = {"polynomial": [*[0] * min(n, 99_999), 2], "modulus": 2, "answer": answer}
    return certificate("roots", Z, claim)
