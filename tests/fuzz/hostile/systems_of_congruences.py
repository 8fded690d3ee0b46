"""Attacks through systems of congruences."""

from math import isqrt

from .parts import Json, Z, attack, big, certificate, small


def _linear(matrix: Json, moduli: Json, answer: Json, **witness: Json) -> Json:
    claim = {"matrix": matrix, "constants": [0] * len(matrix), "moduli": moduli, "answer": answer}
    return certificate("linear-congruences", Z, claim, **witness)


@attack
def many_moduli_on_a_diagonal(n: int) -> Json:
    return _linear([[0]] * n, [1] * n, None, row=[0] * n, modulus=0)


@attack
def many_unknowns_to_move(n: int) -> Json:
    return _linear([[0] * n], [1], {"points": [[0] * n], "modulus": 1})


@attack
def many_points_and_steps(n: int) -> Json:
    answer = {"points": [[i] for i in range(n)], "modulus": n}
    kernel = {"scale": 1, "left": [[0], [1]], "right": [[1, 0]] + [[0, 0]] * (n - 1)}
    return _linear([[0]], [1], answer, steps=[[1, 0]] * n, **kernel)


@attack
def many_congruences_of_high_degree(n: int) -> Json:
    congruences = [{"polynomial": [0] * isqrt(n) + [2], "modulus": 2}] * isqrt(n)
    answer = {"residues": small(isqrt(n)), "modulus": big(20)}
    return certificate("common-roots", Z, {"congruences": congruences, "answer": answer})


@attack
def many_classes_to_meet(n: int) -> Json:
    f = [0, -1, *[0] * 59, 1]  # every residue modulo 61 is a root
    step = {"unit": 1, "exponent": 0, "g": f, "lifts": []}
    powers = [{"congruence": 0, "p": 61, "exponent": 1, "steps": [step]}] * (n // 100 + 1)
    claim = {"congruences": [{"polynomial": f, "modulus": 61}], "answer": None}
    return certificate("common-roots", Z, claim, powers=powers)
