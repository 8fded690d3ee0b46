"""What a student is told about a wrong solution or unit."""

import gmpy2

from ..record import Diagnosis, Mistake, Refutation


def _negative_solution(wrong: Refutation) -> Mistake:
    if wrong.claim["answer"]["y"] == 0:
        return Mistake(f"this is the trivial solution: {wrong.reason}")
    return Mistake(f"this solves the equation, but {wrong.reason}", True)


def _large_solution(wrong: Refutation) -> Mistake:
    """Every positive solution is a power of the least, which the reason quotes."""
    x, y = wrong.values
    powers = {
        2 * x * y: "the square",
        y * (3 * x * x + gmpy2.mpz(wrong.claim["d"]) * y * y): "the cube",
    }
    power = powers.get(gmpy2.mpz(wrong.claim["answer"]["y"]), "a power")
    return Mistake(f"this solves the equation, but it is {power} of a smaller solution", True)


def _other_unit(wrong: Refutation) -> Mistake:
    """An irrational number of the field is a unit if its trace is whole and its norm is ±1."""
    a, b, d, c = (gmpy2.mpz(wrong.claim["answer"][key]) for key in ("a", "b", "d", "denominator"))
    in_field = b * d != 0 and gmpy2.is_square(d * gmpy2.mpz(wrong.claim["d"]))
    if in_field and 2 * a % c == 0 and abs(a * a - d * b * b) == c * c:
        return Mistake("this is a unit, but not the least one above 1", True)
    return Mistake("this is not the fundamental unit")


PELL: dict[str, Diagnosis] = {"not-least": _large_solution, "not-positive": _negative_solution}
UNIT: dict[str, Diagnosis] = {"not-fundamental": _other_unit}
