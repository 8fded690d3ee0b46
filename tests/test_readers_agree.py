"""The verifier's reader, pydantic and jsonschema give the same answer about shape.

Documents are drawn from the schema with a seeded generator, and are then altered.
"""

import copy
import json
import random
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from pydantic import ValidationError

import ringcert_verifier
from ringcert.engine.schema import schema_text, shape_errors
from ringcert_generator.models import CERTIFICATES, LEMMAS, Certificate
from ringcert_verifier import Refusal, rules, verify

SCHEMA = json.loads(schema_text())
DEFINITIONS = SCHEMA["$defs"]
PLAIN_VALIDATOR = Draft202012Validator(SCHEMA)
DOCUMENTS_PER_KIND, ALTERATIONS = 6, 8

LEAVES = {
    "Integer": [0, 1, -1, 2, 3, 5, 12, "0", "7", "-4", 2**53, str(-(10**30))],
    "Leaf": [0, -3, "12", "x", "α1", "sqrt(-5)", True, False],
    "Name": ["x", "y", "a", "T", "x1", "α", "ω123"],
}
STRANGERS = [
    *[None, True, False, 0, -7, 1.5, 10**30, [], {}, [[]], [1], [None], [True], [[1, "2"]], [{}]],
    *["", "5", "-0", "+1", "007", "1.0", " 1", "1\n", "1_000", "0x1F", "١٢", "\ud800"],
    *["x", "x\n", "xy", "x1234", "Ω", "Z", "GF(p)", "gcd", "n-1", "ringcert/1", "ringcert/1\n"],
    {"numerator": 1, "denominator": 2},
    {"numerator": {"numerator": 1, "denominator": 2}, "denominator": 2},
    {"residues": [1], "modulus": 2},
    {"type": "Z", "variables": []},
]
KEYS = sorted({key for schema in DEFINITIONS.values() for key in schema.get("properties", ())})


def draw(schema, rng, full=False):
    """A value that fits the schema. A full one has every key, and no null or empty list."""
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        if name == "Ring":
            return draw_ring(rng, full)
        return rng.choice(LEAVES[name]) if name in LEAVES else draw(DEFINITIONS[name], rng, full)
    if "dependentSchemas" in schema:
        (cases,) = schema["dependentSchemas"].values()
        return draw(rng.choice(cases["allOf"])["then"], rng, full)
    if "then" in schema:
        return draw(schema["then" if rng.random() < 0.3 else "else"], rng, full)
    if "else" in schema:
        return draw(schema["else"], rng, full) if full or rng.random() < 0.7 else None
    if "const" in schema or "enum" in schema:
        return rng.choice(schema.get("enum") or [schema["const"]])
    if schema["type"] == "array":
        return [draw(schema["items"], rng, full) for _ in range(1 if full else rng.randrange(3))]
    if schema["type"] == "boolean":
        return rng.random() < 0.5
    return {
        key: draw(field, rng, full)
        for key, field in schema["properties"].items()
        if full or key in schema.get("required", ()) or rng.random() < 0.5
    }


def draw_ring(rng, full):
    """A ring within the limits. At any other the verifier stops, before it has seen every shape."""
    while True:
        ring = draw(DEFINITIONS["Ring"], rng, full)
        if verifier_fault({"format": "ringcert/1", "kind": "gcd", "ring": ring}):  # has no claim
            return ring


def draw_certificate(kind, rng, full=False):
    return draw(DEFINITIONS[CERTIFICATES[kind].__name__], rng, full)


def places(value):
    """Each (container, key) inside a value."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def altered(document, rng):
    document = copy.deepcopy(document)
    everywhere = list(places(document))
    (container, key), (donor, donor_key) = rng.choice(everywhere), rng.choice(everywhere)
    match rng.randrange(6):
        case 0:
            del container[key]
        case 1:
            container[key] = copy.deepcopy(donor[donor_key])
        case 2:
            container[key] = [container[key]]
        case 3 if isinstance(container, dict):
            container[rng.choice(KEYS)] = copy.deepcopy(container[key])
        case _:
            container[key] = rng.choice(STRANGERS)
    return document


def verifier_fault(document):
    """The refusal, if the verifier calls the document malformed."""
    try:
        verify(json.dumps(document))
    except Refusal as refusal:
        if refusal.verdict == "malformed":
            return refusal
    return None


def pydantic_accepts(validate, value):
    try:
        validate(value)
    except ValidationError:
        return False
    return True


def agreed_shape(document):
    """Whether the shape is right, once every reader has said the same."""
    text = json.dumps(document)
    fault, errors = verifier_fault(document), shape_errors(text)
    verdicts = {
        "verifier": fault is None,
        "pydantic": pydantic_accepts(Certificate.model_validate, document),
        "pydantic from text": pydantic_accepts(Certificate.model_validate_json, text),
        "jsonschema": PLAIN_VALIDATOR.is_valid(document),
        "ringcert schema": not errors,
    }
    assert len(set(verdicts.values())) == 1, (verdicts, text)
    if fault:  # For a wrong tag the verifier names the object, and jsonschema the tag in it.
        assert any(e.code == fault.code and e.path.startswith(fault.path) for e in errors), text
    return fault is None


def test_the_models_have_the_verifiers_kinds_and_lemmas():
    assert set(CERTIFICATES) == set(rules.KINDS)
    assert set(LEMMAS) == set(rules.LEMMAS)


@pytest.mark.parametrize("kind", CERTIFICATES)
def test_readers_agree_on_generated_and_altered_documents(kind):
    rng, verdicts = random.Random(kind), set()
    for _ in range(DOCUMENTS_PER_KIND):
        document = draw_certificate(kind, rng)
        assert agreed_shape(document)
        verdicts |= {agreed_shape(altered(document, rng)) for _ in range(ALTERATIONS)}
    for _ in range(200):  # few alterations leave a document well formed, so look on for one
        if True not in verdicts:
            verdicts.add(agreed_shape(altered(document, rng)))
    assert verdicts == {True, False}


@pytest.mark.parametrize("stranger", STRANGERS, ids=ascii)
def test_readers_agree_on_each_odd_value_in_each_sort_of_place(stranger):
    claim = {"a": 1, "b": 1, "modulus": 2, "answer": 1, "holds": True}
    ring = {"type": "GF(p)", "p": 2, "variables": ["x"]}
    document = {"format": "ringcert/1", "kind": "congruence", "ring": ring, "claim": claim}
    document["witness"] = {"solution": 1, "lemmas": [{"rule": "fermat", "n": 4, "base": 2}]}
    agreed_shape(stranger)
    for container, key in list(places(document)):
        if key not in ("a", "b", "n", "base"):  # these are of the same sorts as `modulus` and `p`
            kept, container[key] = container[key], stranger
            agreed_shape(document)
            container[key] = kept


def full_documents():
    """Documents that between them hold every key of every kind, ring, lemma and call."""
    rng = random.Random(0)

    def each_case(name):
        (cases,) = DEFINITIONS[name]["dependentSchemas"].values()
        return [draw(case["then"], rng, full=True) for case in cases["allOf"]]

    for kind in 3 * list(CERTIFICATES):
        document = draw_certificate(kind, rng, full=True)
        document["witness"] |= {"lemmas": [], "where": []}
        yield document
    base = draw_certificate("formula", rng, full=True)
    witness = base["witness"] = {"lemmas": [], "calls": [], "where": []}
    for ring in each_case("Ring"):
        yield base | {"ring": ring}
    for key, name in (("lemmas", "Lemma"), ("calls", "Call")):
        for item in each_case(name):
            yield base | {"witness": witness | {key: [item]}}


def objects(value, place=()):
    """Each object inside a value, with the tags and keys that lead to it and the keys in it."""
    if isinstance(value, list):
        for item in value:
            yield from objects(item, place)
    elif isinstance(value, dict):
        place += tuple(value[tag] for tag in ("kind", "rule", "type", "op") if tag in value)
        yield value, (*place, *value)
        for key, item in value.items():
            # One shape reads every ring, and one every `where`, wherever they stand.
            yield from objects(item, (key,) if key in ("ring", "where") else (*place, key))


def distinct_objects():
    """Each sort of object in the full documents once, with the document that holds it."""
    seen = set()
    for document in full_documents():
        for value, sort in list(objects(document)):
            if sort not in seen:
                seen.add(sort)
                yield document, value


def test_the_verifier_and_the_models_require_and_type_each_key_alike():
    for document, container in distinct_objects():
        for key in list(container):
            kept = container.pop(key)
            for change in ({}, *({key: v} for v in (None, 1, True, [], [[1]], [[[1]]], {}))):
                container.update(change)
                accepted = pydantic_accepts(Certificate.model_validate, document)
                assert accepted == (verifier_fault(document) is None), (key, document)
            container[key] = kept


def other_sorts(value):
    """The keys that would turn this object into another sort that may stand in its place."""
    choosers = {
        "numerator": {"residues"},
        "generators": {"operation", "base"},
        "base": {"operation"} if "rule" not in value else set(),
        "of": {"a", "constant"} if "op" in value else set(),
        "a": {"constant"} if "holds" not in value else set(),
    }
    return {chooser for key in value for chooser in choosers.get(key, ())}


def test_the_verifier_knows_no_key_that_the_models_lack():
    """Offer each word of its source as a key. It reads the keys that it knows before it refuses
    the others, and no shape takes 1.5."""
    sources = Path(ringcert_verifier.__file__).parent.rglob("*.py")
    words = {w for path in sources for w in re.findall(r'"(\w+)"', path.read_text("utf-8"))}
    for document, value in distinct_objects():
        extra = words - set(value) - other_sorts(value)
        value.update(dict.fromkeys(extra, 1.5))
        fault = verifier_fault(document)
        assert fault.code == "unknown-key", fault
        for key in extra:
            del value[key]
