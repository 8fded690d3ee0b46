"""PEM and DER: which parameters a file holds."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from asn1crypto import core, parser, pem

from ...errors import InputError
from ...results import Row
from . import curves, groups, private_keys
from .assertions import Assertion, as_rows

_READERS = {
    "PKCS#3": groups.pkcs3,
    "X9.42": groups.x942,
    "DSA": groups.dsa,
    "curve": curves.prime_curve,
}
_LABELS = {
    "DH PARAMETERS": "PKCS#3",
    "X9.42 DH PARAMETERS": "X9.42",
    "DSA PARAMETERS": "DSA",
    "EC PARAMETERS": "curve",
    "SM2 PARAMETERS": "curve",
}
_BEGIN = re.compile(r"-----BEGIN ([A-Z0-9.# ]{1,60})-----")
# What asn1crypto raises for bytes that do not follow a definition.
_BAD_ASN1 = (ValueError, TypeError, KeyError, IndexError, AttributeError, RecursionError)
_INTEGER, _SEQUENCE = 2, 16
_MOST_FIELDS = 8
_EXPECTED = "expected parameters for Diffie-Hellman, DSA or a curve"


@contextmanager
def _unless_damaged(fault: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _BAD_ASN1:
        raise InputError(fault) from None


def _assertions(name: str, data: bytes) -> Iterator[Assertion]:
    with _unless_damaged(f"the fields are not those of {name} parameters, or are damaged"):
        yield from _READERS[name](data)


def _tags(data: bytes) -> list[int]:
    """The tags of a sequence's fields, with no value read."""
    _, _, tag, _, contents, _ = parser.parse(data, strict=True)
    tags: list[int] = []
    while tag == _SEQUENCE and contents and len(tags) < _MOST_FIELDS:
        tags.append(parser.parse(contents)[2])
        contents = contents[parser.peek(contents) :]
    private_keys.refuse_tags(tags)
    return tags


def _format_of(data: bytes) -> str:
    tags = _tags(data)
    if tags[:3] in ([], [_INTEGER, _SEQUENCE, _SEQUENCE]) and len(tags) != 3:
        return "curve"
    if tags[:3] in ([_INTEGER] * 2, [_INTEGER] * 3):
        return groups.format_of(core.load(data))
    raise InputError(f"{_EXPECTED}, and this DER holds something else")


def der_rows(data: bytes) -> Iterator[Row]:
    with _unless_damaged("this starts as DER does, but is cut short or damaged"):
        name = _format_of(data)
    return as_rows(name, 0, _assertions(name, data))


def _block(name: str, label: str, lines: list[str]) -> Iterator[Assertion]:
    if (end := f"-----END {label}-----") not in lines:
        raise InputError(f"the line {end} is missing")
    body = "".join(lines[: lines.index(end)])
    if not re.fullmatch("[A-Za-z0-9+/]+={0,2}", body):
        raise InputError("the text between BEGIN and END is not base 64")
    with _unless_damaged("the text between BEGIN and END is cut short or damaged"):
        # asn1crypto does not take the point in the label of X9.42
        data = pem.unarmor(f"-----BEGIN DATA-----\n{body}\n-----END DATA-----".encode())[2]
        _tags(data)
    yield from _assertions(name, data)


def pem_rows(text: str) -> Iterator[Row]:
    """Other blocks, such as the certificates in a server's bundle, are passed over."""
    lines = [line.strip("\ufeff \t\x1a") for line in re.split(r"\r\n|\r|\n", text)]
    private_keys.refuse_text("\n".join(lines))
    labels = {i: found[1] for i, line in enumerate(lines) if (found := _BEGIN.fullmatch(line))}
    if not _LABELS.keys() & labels.values():
        raise InputError(f"{_EXPECTED}; found {next(iter(labels.values()), 'no PEM block')}")
    seen = Counter[str]()
    for (i, label), end in zip(labels.items(), [*list(labels)[1:], len(lines)], strict=True):
        if name := _LABELS.get(label):
            seen[name] += 1
            subject = name if seen[name] == 1 else f"{name} {seen[name]}"
            yield from as_rows(subject, i + 1, _block(name, label, lines[i + 1 : end]))
