"""Refusing what is over a limit before any search, and saying which limit would admit it."""

from gmpy2 import mpz

from ringcert_generator.encoding import Fields
from ringcert_verifier import Limits, Refusal
from ringcert_verifier.certificate import read_certificate
from ringcert_verifier.facts import Facts
from ringcert_verifier.limits import Excess, Meter, within
from ringcert_verifier.tables import LEMMAS

from .certificates import dump

_CARRIER = {"element": 0, "answer": False, "holds": True}
_NO_LIMIT = 10**15


def require_affordable(lemma: Fields, limits: Limits, size: int) -> None:
    """Raise the verifier's refusal of this lemma's work, in a certificate of `size` without it."""
    text = dump("isprime", {"type": "Z", "variables": []}, _CARRIER, {"lemmas": [lemma]})
    meter = Meter(limits, 2 * (size + len(text)), mpz)  # with room for the lemmas still to come
    [read] = read_certificate(text, Facts(meter)).witness.lemmas
    within("work", LEMMAS[read.rule].work(read), meter.most_unchained_work, "$.witness.lemmas")


def advice(refusal: Refusal) -> str:
    """The option that gets past a refusal."""
    name = refusal.code.removeprefix("limit-")
    if not isinstance(refusal, Excess) or refusal.amount > _NO_LIMIT:
        return "no practical --limit would admit it"
    if name == "steps":  # They are counted as they are taken, so the total is not known.
        return f"--limit steps={_NO_LIMIT} lifts it"
    amount = int(refusal.amount)
    if name == "work":  # with a margin for small lemmas that were not foreseen
        unit = 10 ** max(len(str(amount)) - 2, 0)
        amount = (amount * 11 // (10 * unit) + 1) * unit
    return f"--limit {name}={amount} would admit it"
