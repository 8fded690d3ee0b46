"""What a student is told about a wrong quotient."""

from ..record import Diagnosis, Mistake, Refutation

_NOT_EQUAL = Mistake("this is not equal to the quotient in the question")


def _not_lowest(wrong: Refutation) -> Mistake:
    """Copying out the question gives an equal quotient too, and earns nothing."""
    has_cancelled = wrong.claim["answer"] != wrong.claim["quotient"]
    return Mistake("this is equal to the quotient, but is not in lowest terms", has_cancelled)


def _denominator_splits(wrong: Refutation) -> Mistake:
    answer = wrong.claim["answer"]
    has_split = len(answer["terms"]) > 1 or bool(answer["polynomial"])
    return Mistake("your sum is right, but one of its denominators can be factored", has_split)


def _not_proper(wrong: Refutation) -> Mistake:
    words = "your sum is right, but a numerator's degree is not below that of its irreducible"
    return _denominator_splits(wrong)._replace(words=words)


def _factor_splits(wrong: Refutation) -> Mistake:
    has_split = sum(abs(int(power["exponent"])) for power in wrong.claim["answer"]) > 2
    return Mistake("your product is right, but one of its factors is not irreducible", has_split)


CANCEL: dict[str, Diagnosis] = {"wrong-value": _NOT_EQUAL, "common-factor": _not_lowest}
APART: dict[str, Diagnosis] = {
    "wrong-value": _NOT_EQUAL,
    "not-proper": _not_proper,
    "factor-splits": _denominator_splits,
}
FACTOR: dict[str, Diagnosis] = {"wrong-product": _NOT_EQUAL, "factor-splits": _factor_splits}
VALUATION = {
    "wrong-valuation": Mistake("this is not the exponent above the bar less the exponent below it")
}
