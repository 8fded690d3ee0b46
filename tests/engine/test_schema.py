"""`schemas/`, and `ringcert schema`."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

from ringcert.cli import main
from ringcert.engine.schema import shape_errors, write_schemas
from ringcert_generator.models import Certificate

SCHEMAS = Path(__file__).parents[2] / "schemas"
GCD = {
    "format": "ringcert/1",
    "kind": "gcd",
    "ring": {"type": "Z", "variables": []},
    "claim": {"elements": [4, "6"], "answer": 2, "holds": True},
    "witness": {"gcd": 2, "lemmas": [{"rule": "fermat", "n": 4, "base": 2}]},
}
TEXT = json.dumps(GCD)


def read_folder(folder):
    return {path.name: json.loads(path.read_bytes()) for path in folder.iterdir()}


def faults(text, kind=None):
    return {(error.code, error.path) for error in shape_errors(text, kind)}


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    """Run `ringcert schema --check` on a file, for its exit status and the lines printed."""
    monkeypatch.chdir(tmp_path)

    def run(content, *words, name="c.json"):
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return main(["schema", *words, "--check", name]), capsys.readouterr().out.splitlines()

    return run


def test_the_files_are_what_the_models_write(tmp_path):
    write_schemas(tmp_path)
    assert read_folder(SCHEMAS) == read_folder(tmp_path), "run `python -m ringcert.schema schemas`"


def test_the_files_are_schemas_that_work_together():
    files = read_folder(SCHEMAS)
    for schema in files.values():
        Draft202012Validator.check_schema(schema)
    registry = Registry().with_resources((n, Resource.from_contents(s)) for n, s in files.items())
    for path in SCHEMAS.iterdir():
        for piece in path.read_text().split('"$ref": "')[1:]:
            registry.resolver(path.name).lookup(piece.partition('"')[0])
    validator = Draft202012Validator({"$ref": "certificate.schema.json"}, registry=registry)
    assert validator.is_valid(GCD)
    (error,) = validator.iter_errors(json.loads(TEXT.replace('"base": 2', '"base": "02"')))
    assert error.json_path == "$.witness.lemmas[0].base"


def test_a_model_gives_back_the_document_that_it_read():
    assert Certificate.model_validate(GCD).model_dump(exclude_unset=True) == GCD


@pytest.mark.parametrize(("words", "fits"), [([], True), (["gcd"], True), (["lcm"], False)])
def test_a_printed_schema_stands_alone(capsys, words, fits):
    assert main(["schema", *words]) == 0
    assert Draft202012Validator(json.loads(capsys.readouterr().out)).is_valid(GCD) == fits


@pytest.mark.parametrize("words", [[], ["--check", "absent.json"]])
def test_an_unknown_kind_lists_the_known_ones(capsys, words):
    assert main(["schema", "hcf", *words]) == 2
    error = capsys.readouterr().err
    assert 'there is no kind "hcf"; the kinds are ' in error and "gcd, lcm" in error


def test_every_error_is_listed_at_its_own_place():
    document = {
        **GCD,
        "format": "ringcert/2",
        "ring": {"type": "GF(p)", "variables": ["xy"]},
        "claim": {"elements": [[1, [True]], {"numerator": 1}], "answer": 2, "note": ""},
        "witness": {"gcd": None, "lemmas": [{"rule": "trust-me"}, 7]},
    }
    assert faults(json.dumps(document)) == {
        ("wrong-value", "$.format"),
        ("missing-key", "$.ring"),
        ("wrong-value", "$.ring.variables[0]"),
        ("missing-key", "$.claim"),
        ("unknown-key", "$.claim"),
        ("wrong-type", "$.claim.elements[0][1][0]"),
        ("missing-key", "$.claim.elements[1]"),
        ("wrong-type", "$.witness.gcd"),
        ("unknown-rule", "$.witness.lemmas[0].rule"),
        ("unknown-rule", "$.witness.lemmas[1]"),
    }


@pytest.mark.parametrize("number", ["2.0", "2e0", "NaN", "-Infinity"])
def test_a_float_is_not_an_integer_whatever_its_value(number):
    text = TEXT.replace('"answer": 2', f'"answer": {number}')
    assert faults(text) == {("wrong-type", "$.claim.answer")}


def test_a_duplicate_key_is_found_with_its_path():
    text = TEXT.replace('"n": 4', '"n": 4, "n": 4')
    assert faults(text) == {("duplicate-key", "$.witness.lemmas[0]")}


def test_a_long_number_is_an_integer_and_is_never_quoted_whole():
    digits = "7" * 100_000
    assert faults(TEXT.replace('"answer": 2', f'"answer": {digits}')) == set()
    (error,) = shape_errors(TEXT.replace("true", digits))
    assert error.reason == f"expected true or false, but found {digits[:40]}..."


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_a_right_shape_passes_in_any_encoding(check, encoding):
    status, (line,) = check(json.dumps(GCD, indent=1).replace("\n", "\r\n").encode(encoding))
    assert (status, line.partition(";")[0]) == (0, "c.json: the shape is right")


def test_a_kind_must_match(check):
    status, lines = check(TEXT, "lcm")
    assert status == 2
    assert 'c.json: $.kind: expected "lcm", but found "gcd" (wrong-value)' in lines


@pytest.mark.parametrize(
    ("content", "status", "code"),
    [
        ("", 2, "not-json"),
        (TEXT[:-1], 2, "not-json"),
        (b"\x89PNG\xff\xfe", 2, "not-json"),
        ("[]", 2, "unknown-kind"),
        ("[" * 60 + "]" * 60, 3, "limit-depth"),
        ("[" * 100_000, 3, "limit-depth"),
        ("[" + "0," * 2_000_001 + "0]", 3, "limit-items"),
    ],
    ids=["empty", "cut", "binary", "list", "deep", "very deep", "long"],
)
def test_what_is_not_a_certificate_gets_one_line(check, content, status, code):
    found, (line,) = check(content)
    assert (found, line.rpartition(" ")[2]) == (status, f"({code})")


def test_a_bad_line_in_a_stream_spoils_no_other(check):
    status, lines = check(f"{TEXT}\n{{\n\n{TEXT}\n", name="s.jsonl")
    assert status == 2
    assert [line.split(": ")[:2] for line in lines] == [
        ["s.jsonl:1", "the shape is right; `ringcert verify` checks the proof"],
        ["s.jsonl:2", "$"],
        ["s.jsonl:4", "the shape is right; `ringcert verify` checks the proof"],
    ]


def test_each_of_several_files_is_checked(tmp_path, capsys):
    (tmp_path / "a.json").write_text("{}")
    (tmp_path / "b.json").write_text(TEXT)
    assert main(["schema", "--check", str(tmp_path / "a.json"), str(tmp_path / "b.json")]) == 2
    assert "b.json: the shape is right" in capsys.readouterr().out


def test_text_from_a_certificate_cannot_steer_the_terminal(check):
    _, lines = check(json.dumps({**GCD, "\x1b[2J\nvalid": 1, "format": "\x1b[2J"}))
    assert len(lines) == 2
    assert all(line.isprintable() for line in lines)


def test_nothing_to_check_is_an_error(tmp_path, capsys):
    assert main(["schema", "--check", str(tmp_path)]) == 2
    assert "there was no certificate to check" in capsys.readouterr().err
    assert main(["schema", "--check", str(tmp_path / "absent.json")]) == 2
    assert "(unreadable-file)" in capsys.readouterr().out


def test_standard_input_is_checked_from_any_folder(tmp_path):
    command = [sys.executable, "-m", "ringcert", "schema", "--check", "-"]
    done = subprocess.run(command, input=TEXT, capture_output=True, text=True, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert "the shape is right" in done.stdout
