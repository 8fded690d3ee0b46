"""What a student is told about a wrong gcd, lcm or division."""

from ..record import QUOTE, Diagnosis, Mistake, Refutation


def _unfinished_divisions(wrong: Refutation) -> Mistake:
    if not wrong.claim["answer"]:
        return Mistake("there is no division")
    return Mistake(f"every line is right, but {wrong.reason}", True)


def _small_divisor(wrong: Refutation) -> Mistake:
    """A fraction divides any integers, if it is read over Q."""
    if isinstance(wrong.claim["answer"], dict) and all(
        type(a) in (int, str) for a in wrong.claim["elements"]
    ):
        return Mistake("a common divisor of integers is an integer")
    return Mistake("this is a common divisor, but not the greatest", True)


def _large_multiple(wrong: Refutation) -> Mistake:
    if wrong.claim["answer"] in (0, []):
        return Mistake("0 is a multiple of everything, and is not the least common multiple here")
    return Mistake("this is a common multiple, but not the least", True)


MISTAKES: dict[str, Diagnosis] = {
    "negative-remainder": QUOTE,
    "no-gcd": Mistake("this is not a greatest common divisor"),
    "no-lcm": Mistake("this is not a least common multiple"),
    "not-a-divisor": QUOTE,
    "not-a-gcd": QUOTE,
    "not-a-multiple": QUOTE,
    "not-greatest": _small_divisor,
    "not-least": _large_multiple,
    "remainder-too-large": QUOTE,
    "unfinished": _unfinished_divisions,
    "wrong-gcd": QUOTE,
    "wrong-identity": QUOTE,
    "wrong-length": QUOTE,
    "wrong-line": QUOTE,
}
