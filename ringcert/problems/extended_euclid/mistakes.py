"""What a student is told about a wrong table or pair."""

from ..record import QUOTE, Mistake, Refutation


def _unfinished(wrong: Refutation) -> Mistake:
    if len(wrong.claim["answer"]["rows"]) <= 2:
        return Mistake("there is no division")
    return Mistake(f"every row is right, but {wrong.reason}", True)


XEUCLID = {"wrong-row": QUOTE, "wrong-quotient": QUOTE, "unfinished": _unfinished}
RATRECON = {"not-a-solution": QUOTE, "out-of-bounds": QUOTE}
