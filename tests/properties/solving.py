"""Claims put to ringcert, in process."""

import json
import re

from ringcert.engine.deciding import decide
from ringcert.notation import Claim
from ringcert.results import Result
from tests.oracle.rings import Json


def put(kind: str, ring: Json, fields: Json, method: str | None = None) -> Result:
    return decide(Claim(kind, ring, fields), method=method)


def certificate_of(result: Result) -> Json:
    """The certificate, with its long integers made plain."""
    return json.loads(re.sub(r'"(-?[0-9]+)"', r"\1", result.certificate))
