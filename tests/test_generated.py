"""The records, and the files that are written from them and from the other tables."""

import subprocess
import sys

import pytest

from ringcert.engine.deciding import check_row
from ringcert.notation import read_statement
from ringcert.problems import catalogue
from ringcert.results import Row
from ringcert_generator.provers import PROVERS
from tools.generate import ROOT, generated_files


def test_the_generated_files_are_current():
    files = generated_files()
    stale = [p.name for p, text in files.items() if not p.exists() or p.read_text("utf-8") != text]
    assert not stale, "run python -m tools.generate"
    assert set((ROOT / "schemas").glob("*.json")) <= files.keys()


@pytest.mark.parametrize("record", catalogue.records(), ids=lambda record: record.kind)
def test_a_records_example_is_proved_as_its_kind(record):
    result = check_row(Row(1, record.example))
    assert result.verdict == "proved", result.reason
    if not record.claim and (record.prover or record.kind in PROVERS):  # `solve` poses other kinds
        assert read_statement(record.example).kind == record.kind


def test_every_kind_that_can_be_proved_has_a_record():
    assert [kind for kind in PROVERS if not catalogue.has_record(kind)] == []


def test_a_check_imports_only_its_own_family_and_only_its_reader():
    script = (
        "import sys; from ringcert.engine.deciding import prove_statement\n"
        "assert prove_statement('bezout(6, 4) = (1, -1)'); print(*sys.modules)"
    )
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    inside = {name.split(".", 2)[2] for name in modules if name.startswith("ringcert.problems.")}
    general = {"catalogue", "index", "record"}
    assert inside - general - {"divisibility.bezout"} == {"divisibility", "divisibility.records"}
    assert not {"flint", "cypari", "pydantic", "ringcert.explain"} & set(modules)
