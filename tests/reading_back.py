"""A printed claim, put to `check`, must get the verdict that the certificate proves."""

from ringcert.engine.deciding import check_row
from ringcert.results import Row
from ringcert_verifier import Fact


def misreading(fact: Fact) -> str:
    """How `check` disagrees with the fact about its printed claim, or ""."""
    result = check_row(Row(1, fact.claim))
    if result.verdict == ("proved" if fact.holds else "refuted"):
        return ""
    return f"{fact.statement[:300]} reads back as {result.verdict}: {result.reason[:200]}"
