import re
from pathlib import Path

import pytest
from gmpy2 import mpz

from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from ringcert_verifier import verify

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def facts():
    """The claims in claims/, decided, and the example of each rule in the manual."""
    certificates = []
    text = "\n".join(path.read_text("utf-8") for path in sorted(HERE.glob("claims/*.txt")))
    for line in re.findall(r"^[^#\n].*", text, re.MULTILINE):
        result = check_row(Row(0, line))
        result = result if result.certificate else prove_statement(line)  # it may have no answer
        assert result.certificate, (line, result.reason)
        certificates.append(result.certificate)
    for page in sorted((HERE.parents[1] / "docs" / "rules").glob("*.md")):
        certificates += re.findall(r"```json\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    return [verify(certificate, mpz) for certificate in certificates]
