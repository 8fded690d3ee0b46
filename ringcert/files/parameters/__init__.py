"""Files of cryptographic parameters, as rows: one claim for each thing that the file asserts."""

import io
import re
from collections.abc import Iterator

from ...errors import InputError
from ...results import Row
from .. import LOOK_AHEAD
from . import moduli, private_keys

LONGEST = LOOK_AHEAD  # bytes of PEM or DER

_PEM = re.compile(r"^[ \t]*-----BEGIN |\A\s*(DH Parameters|DSA-Parameters|EC-Parameters):", re.M)
# A SEQUENCE that starts with an INTEGER or a SEQUENCE, or the OBJECT IDENTIFIER of a named curve.
_DER = re.compile(
    rb"\x30(?:[\x00-\x7f]\x02|\x81.[\x02\x30]|\x82..[\x02\x30]|[\x00-\x7f]\x30.\x06)|\x06[\x03-\x10]",
    re.DOTALL,
)


def read_parameters(file: io.TextIOWrapper) -> Iterator[Row] | None:
    """The rows of a file that was just opened, or None, with nothing read, if it is another kind.

    It raises InputError for a private key, before any row and without quoting the file.
    """
    assert isinstance(file.buffer, io.BufferedReader)
    start = file.buffer.peek(LONGEST)
    text = start.decode(file.encoding, "replace").replace("\r", "\n")
    private_keys.refuse_text(text)
    if moduli.is_moduli(text):
        return moduli.rows(file)
    if not (_DER.match(start) or _PEM.search(text)):
        return None
    from . import containers

    data = file.buffer.read(LONGEST + 1)
    if len(data) > LONGEST:
        raise InputError(f"this is over the limit for PEM and DER, which is {LONGEST} bytes")
    if _DER.match(start):
        return containers.der_rows(data)
    return containers.pem_rows(data.decode(file.encoding, "replace"))
