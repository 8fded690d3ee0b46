"""Every vector and example prints a claim that means, to our own reader, what was proved."""

import json
from pathlib import Path

import pytest
from gmpy2 import mpz

from ringcert_verifier import verify
from tests.reading_back import misreading

CERTS = Path(__file__).parents[1] / "certs"
TOPICS = [*sorted(CERTS.glob("vectors/*.jsonl")), *sorted(CERTS.glob("examples/*/"))]


def valid_certificates(path):
    if path.is_dir():
        return [example.read_text("utf-8") for example in sorted(path.glob("*.json"))]
    rows = map(json.loads, path.read_text("utf-8").splitlines())
    plain = [row for row in rows if "certificate" in row and not row.keys() & {"limits", "padding"}]
    return [json.dumps(row["certificate"]) for row in plain if row["verdict"] == "valid"]


@pytest.mark.parametrize("path", TOPICS, ids=lambda path: path.name)
def test_each_printed_claim_gets_the_same_verdict_from_check(path):
    faults = [misreading(verify(text, mpz)) for text in valid_certificates(path)]
    assert list(filter(None, faults)) == []


def test_a_claim_that_is_printed_as_another_is_caught():
    fact = verify(valid_certificates(CERTS / "examples" / "divisibility")[0])
    assert "reads back as" in misreading(fact._replace(holds=not fact.holds))
