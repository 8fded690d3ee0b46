"""What a student is told about a wrong set of divisors."""

from ..record import Diagnosis, Mistake, Refutation


def _wrong_divisors(wrong: Refutation) -> Mistake:
    """1 and the number itself take no work, and earn nothing."""
    n, given = wrong.claim["expression"]["of"][0], wrong.claim["answer"]
    listed = given["of"] if isinstance(given, dict) and given["op"] == "set" else []
    if type(n) is int and all(type(d) is int and d > 0 and n % d == 0 for d in listed) and listed:
        return Mistake("these are divisors, but some are missing", bool(set(listed) - {1, n}))
    return Mistake("these are not the positive divisors")


DIVISORS: dict[str, Diagnosis] = {"wrong-value": _wrong_divisors}
