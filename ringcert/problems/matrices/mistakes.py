"""What a student is told about a wrong matrix."""

from ..record import QUOTE, Diagnosis, Mistake, Refutation


def _too_few(wrong: Refutation) -> Mistake:
    if not wrong.claim["answer"]:
        return Mistake("the kernel holds more than 0")
    return Mistake("your vectors are in the kernel and independent, but do not span it", True)


INVERSE: dict[str, Diagnosis] = {
    "wrong-size": QUOTE,
    "not-an-inverse": Mistake("the matrix times your answer is not the identity"),
    "answer-exists": Mistake("this matrix does have an inverse"),
}
RREF: dict[str, Diagnosis] = {
    "wrong-size": QUOTE,
    "not-echelon": Mistake("this is not in echelon form"),
    "not-reduced": Mistake("this is not reduced: each pivot must be 1, and alone in its column"),
    "wrong-row-space": Mistake("this is reduced, but row operations do not lead to it"),
    "wrong-rank": Mistake("this is reduced, but has more non-zero rows than it should"),
}
KERNEL: dict[str, Diagnosis] = {
    "wrong-size": QUOTE,
    "not-in-kernel": QUOTE,
    "dependent": Mistake("your vectors are in the kernel, but are not independent"),
    "too-few": _too_few,
    "missing-solution": Mistake("your vectors span the kernel only with fractions", True),
}
HNF: dict[str, Diagnosis] = {
    "wrong-size": QUOTE,
    "not-hermite": QUOTE,
    "wrong-lattice": Mistake("this has the right shape, but row operations do not lead to it"),
}
SNF: dict[str, Diagnosis] = {
    "wrong-size": QUOTE,
    "not-diagonal": QUOTE,
    "not-a-chain": QUOTE,
    "wrong-invariant": Mistake("this has the right shape, but these are not the invariant factors"),
}
