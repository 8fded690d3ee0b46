"""certs/vectors/: the verifier gives each expected outcome, and the files keep to their README."""

import json
import re
from collections import Counter

import gmpy2
import pytest

import ringcert_verifier
from ringcert_verifier.rules import KINDS, LEMMAS
from ringcert_verifier.tables import any_ring_or_q
from tests.mutants import vectors
from tests.oracle import Truth, judge

ROWS = dict(vectors.rows())
VECTORS = vectors.load()
FILES = sorted(path.name for path in vectors.FOLDER.glob("*.jsonl"))
OTHER_TOPICS = {"reader", "rings", "ring_arithmetic", "lemmas", "limits"}
SOURCES = {"certificate", "text", "hex"}


def certificates(verdict):
    rows = [row for row in ROWS.values() if row["verdict"] == verdict]
    return [row["certificate"] for row in rows if "certificate" in row]


@pytest.mark.parametrize("integer", [int, gmpy2.mpz], ids=["int", "mpz"])
@pytest.mark.parametrize("file", FILES)
def test_the_verifier_gives_each_expected_outcome(file, integer):
    chosen = [vector for vector in VECTORS if vector.name.startswith(f"{file}:")]
    assert chosen
    found = {vector.name: vectors.outcome(ringcert_verifier, vector, integer) for vector in chosen}
    assert found == {vector.name: vector.expected for vector in chosen}


@pytest.mark.parametrize("file", FILES)
def test_the_oracle_agrees_about_what_is_true(file):
    for place, row in ROWS.items():
        if not (place.startswith(f"{file}:") and "certificate" in row):
            continue
        if row["verdict"] not in ("valid", "invalid"):
            continue
        kind, ring, claim = (row["certificate"][key] for key in ("kind", "ring", "claim"))
        truth = judge(kind, ring, claim)
        right, wrong = (Truth.TRUE, Truth.FALSE) if claim["holds"] else (Truth.FALSE, Truth.TRUE)
        if row["verdict"] == "valid":
            assert truth is right, place
        elif row["code"] == "ill-posed":
            assert truth is Truth.ILL_POSED, place
        else:
            assert (truth is wrong) == ("forgery" in row), place


def test_each_vector_has_the_documented_keys():
    for place, row in ROWS.items():
        (source,) = SOURCES & row.keys()
        keys = row.keys() - {source, "description", "verdict", "limits", "padding"}
        keys -= {"times"} if source == "text" else set()
        if row["verdict"] == "valid":
            refutes = row["statement"].startswith("it is false that ")
            assert keys == ({"statement", "code"} if refutes else {"statement"}), place
        else:
            assert row["verdict"] in ("invalid", "malformed", "over-limit"), place
            assert keys - {"forgery"} == {"code", "path"}, place
        assert row.get("forgery", True) is True, place
        assert row.get("limits", {}).keys() <= set(ringcert_verifier.Limits._fields), place


def test_any_json_reader_can_carry_a_certificate_unchanged():
    """What a reader might round or merge must be given as `text`."""

    def exact(digits):
        assert abs(int(digits)) < 2**53
        return int(digits)

    def unique(pairs):
        assert len(dict(pairs)) == len(pairs)
        return dict(pairs)

    for file in FILES:
        for line in (vectors.FOLDER / file).read_text(encoding="ascii").splitlines():
            json.loads(line, parse_int=exact, parse_float=pytest.fail, object_pairs_hook=unique)


def test_no_vector_or_description_is_repeated():
    descriptions = Counter((place.split(":")[0], row["description"]) for place, row in ROWS.items())
    assert [description for description, count in descriptions.items() if count > 1] == []
    places = {}
    for place, row in ROWS.items():
        content = vectors.as_vector(place, row).data, str(row.get("limits"))
        assert places.setdefault(content, place) == place


def test_each_file_is_named_for_a_rule_page_a_module_or_a_topic():
    root = vectors.FOLDER.parents[1]
    homes = [*root.glob("docs/rules/*.md"), *root.glob("verifier/**/*.py")]
    names = {path.stem for path in homes} | OTHER_TOPICS
    assert {file.removesuffix(".jsonl") for file in FILES} <= names


def test_each_kind_is_proved_and_each_lemma_is_used():
    valid = certificates("valid")
    assert {c["kind"] for c in valid if c["claim"]["holds"]} == KINDS.keys()
    assert {c["kind"] for c in valid if not c["claim"]["holds"]} == KINDS.keys()
    lemmas = {lemma["rule"] for c in valid for lemma in c["witness"].get("lemmas", [])}
    assert lemmas == LEMMAS.keys()


def test_each_rule_is_tried_on_a_ring_that_it_does_not_take():
    """The tables' `rings` column is data, which no mutant changes."""
    tried = set()
    for row in ROWS.values():
        if row.get("code") == "wrong-ring":
            certificate = row["certificate"]
            if row["path"] == "$":
                tried.add(("kind", certificate["kind"]))
            elif lemma := re.fullmatch(r"\$\.witness\.lemmas\[(\d+)\]", row["path"]):
                tried.add(("rule", certificate["witness"]["lemmas"][int(lemma[1])]["rule"]))
    kinds = {("kind", name) for name, row in KINDS.items() if row.rings is not any_ring_or_q}
    lemmas = {("rule", name) for name, row in LEMMAS.items() if "ring" in row.fields}
    assert (kinds | lemmas) - tried == set()
