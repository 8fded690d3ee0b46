"""The fuzzers' targets, seeds and mutator, without atheris."""

import json
import random
import re
from collections import Counter

import pytest

from tests.fuzz import targets
from tests.fuzz.mutation import Mutator
from tests.fuzz.seeds import dictionary, seeds
from tests.fuzz.targets import TARGETS

SUCCESS = {
    "certificate": "valid",
    "notation": "read",
    "claims": "read",
    "importers": "imported",
    "parameters": "read",
    "holdings": "read",
    "sessions": "read",
}


@pytest.mark.parametrize("name", TARGETS)
def test_seeds_get_through_and_cut_seeds_are_refused_cleanly(name):
    examples = seeds(name)[::5] if name in ("certificate", "notation", "sessions") else seeds(name)
    whole = Counter(map(TARGETS[name], examples))
    assert whole[SUCCESS[name]] > len(examples) / 5
    cut = Counter(TARGETS[name](example[:9]) for example in examples)
    assert cut[SUCCESS[name]] < whole[SUCCESS[name]]


def test_mutated_certificates_reach_the_rules():
    examples, rng = seeds("certificate"), random.Random(1)
    mutator = Mutator(examples)
    mutants = list(filter(None, (mutator.mutate(rng.choice(examples), rng) for _ in range(1500))))
    assert all(isinstance(json.loads(mutant), dict | list) for mutant in mutants)
    verdicts = Counter(map(targets.certificate, mutants))
    assert verdicts["invalid"] > len(mutants) / 5
    assert verdicts["valid"] and verdicts["malformed"]


@pytest.mark.parametrize(
    ("name", "function"),
    [
        ("certificate", "verify"),
        ("notation", "read_statement"),
        ("claims", "read_claims"),
        ("importers", "import_certificate"),
        ("parameters", "read_parameters"),
        ("holdings", "packed_proofs"),
    ],
)
def test_an_undocumented_exception_is_a_finding(name, function, monkeypatch):
    monkeypatch.setattr(targets, function, lambda *_: int("not a number"))
    with pytest.raises(ValueError, match="not a number"):
        TARGETS[name](b"1")


def test_the_dictionary_holds_the_notation_s_words():
    lines = dictionary(seeds("notation")).splitlines()
    assert all(re.fullmatch(r'"(\\x[0-9a-f]{2})+"', line) for line in lines)
    assert {b"gcd", b"over", b"^"} <= {bytes.fromhex(x[1:-1].replace("\\x", "")) for x in lines}
