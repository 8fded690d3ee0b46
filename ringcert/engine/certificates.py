"""Certificates as JSON text."""

import json
import re

from ringcert_generator.encoding import Fields, Json, encode_integer
from ringcert_verifier import FORMAT

_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)
_MAYBE_LONG = re.compile(r"[0-9]{16}")


def _with_long_integers_quoted(value: Json) -> Json:
    if isinstance(value, list | tuple):
        return list(map(_with_long_integers_quoted, value))
    if isinstance(value, dict):
        return {key: _with_long_integers_quoted(item) for key, item in value.items()}
    return value if value is None or isinstance(value, str | bool) else encode_integer(value)


def dump(kind: str, ring: Fields, claim: Fields, witness: Fields) -> str:
    """One line of JSON. Integers of any type and size may be given as they are."""
    document = {"format": FORMAT, "kind": kind, "ring": ring, "claim": claim, "witness": witness}
    try:
        text = _ENCODER.encode(document)
        if not _MAYBE_LONG.search(text):
            return text
    except (TypeError, ValueError):  # not Python's own integer, or past its digit limit
        pass
    return _ENCODER.encode(_with_long_integers_quoted(document))
