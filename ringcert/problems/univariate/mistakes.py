"""What a student is told about a wrong squarefree decomposition or set of roots."""

from ..record import QUOTE, Diagnosis, Mistake, Refutation


def _repeated(wrong: Refutation) -> Mistake:
    """Copying out the question makes a right product too, and earns nothing."""
    has_split = [power["exponent"] for power in wrong.claim["answer"]] != [1]
    words = "your product is right, but a base has a repeated factor or shares one with another"
    return Mistake(words, has_split)


SQUAREFREE: dict[str, Diagnosis] = {
    "wrong-product": Mistake("your factors do not multiply to the polynomial"),
    "repeated-factor": _repeated,
}
ZEROS: dict[str, Diagnosis] = {
    "not-a-solution": QUOTE,
    "missing-solution": Mistake("these are roots, but there is another", True),
    "answer-exists": Mistake("this polynomial does have a root"),
}
