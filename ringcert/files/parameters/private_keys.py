"""Private keys are known by their labels or tags alone, so that no number in one is ever read."""

import re

from ...errors import InputError

_LABEL = re.compile(
    r"^[ \t]*(-{4,5} ?BEGIN [A-Z0-9. ]{0,40}PRIVATE KEY|PuTTY-User-Key-File|(\w+ )?Private-Key:)",
    re.MULTILINE,
)
_INTEGER, _OCTETS, _SEQUENCE = 2, 4, 16
_LAYOUTS = (
    [_INTEGER] * 6,  # DSA and RSA
    [_INTEGER, _OCTETS],  # a curve's key
    [_INTEGER, _SEQUENCE, _OCTETS],  # PKCS#8
    [_SEQUENCE, _OCTETS],  # PKCS#8, encrypted
)
_REFUSAL = (
    "this holds a private key, and is not read, because a certificate would publish its numbers; "
    "give a file with only the parameters"
)


def refuse_text(text: str) -> None:
    if ("KEY" in text or "Key" in text) and _LABEL.search(text):
        raise InputError(_REFUSAL)


def refuse_tags(tags: list[int]) -> None:
    """`tags` are those of the fields of a DER sequence."""
    if any(tags[: len(layout)] == layout for layout in _LAYOUTS):
        raise InputError(_REFUSAL)
