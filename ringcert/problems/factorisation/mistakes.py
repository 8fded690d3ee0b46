"""What a student is told about a wrong factorisation or valuation."""

import re

from ..record import QUOTE, Diagnosis, Mistake, Refutation


def _unfinished_factors(wrong: Refutation) -> Mistake:
    """Copying out the question makes a right product too, and earns nothing."""
    exponents = [
        f["exponent"] for f in wrong.claim["answer"] if f["base"] not in (1, -1, [1], [-1])
    ]
    if exponents == [1]:
        return Mistake("this is not irreducible, and you have not factored it")
    *ideal, flaw = wrong.values
    subject = f"{ideal[0]} is not prime: " if ideal else ""
    return Mistake(f"your product is right, but {subject}{flaw}", True)


def doubt(text: str, code: str) -> str:
    if code == "factor-splits" and re.fullmatch(r"-\d+", text):
        return "a spreadsheet may have multiplied it out, as it does when a cell starts with -"
    if code == "wrong-product" and re.search(r"[)\d] [xX] \([^()]{0,200}[a-z]", text):
        return "its x may be a times sign"
    return ""


FACTOR: dict[str, Diagnosis] = {"factor-splits": _unfinished_factors, "wrong-product": QUOTE}
VALUATION = {
    "wrong-valuation": Mistake("this is not the exponent of the highest power that divides it")
}
