"""The quick form of the forger, and evidence that it can fail."""

import importlib
import subprocess
import sys
from pathlib import Path

import pytest

from ringcert_verifier import conditions
from ringcert_verifier.rules import KINDS, LEMMAS
from tests.forger import __main__ as long_form
from tests.forger.search import TARGETS, forge
from tests.forger.trial import CRASH, FALSE, MALFORMED, NOT_JUDGED, TRUE, Caught, Trial


def switch_off(monkeypatch, module_name, code):
    """Every condition with this code in one module of the verifier now passes."""
    module = importlib.import_module(f"ringcert_verifier.{module_name}")

    def lenient(check):
        return lambda holds, its_code, *rest: check(holds or its_code == code, its_code, *rest)

    for name in {"require", "claims"} & set(vars(module)):
        monkeypatch.setattr(module, name, lenient(getattr(conditions, name)))


@pytest.mark.parametrize("target", TARGETS)
def test_whatever_is_accepted_is_true_and_reads_back(target):
    trial = Trial(reads_back=True)
    forge(target, 10, trial)
    assert trial.misread == {}
    outcomes = trial.outcomes
    assert outcomes[TRUE] > 0
    assert outcomes[NOT_JUDGED] <= outcomes[TRUE] // 20
    assert outcomes[MALFORMED] <= outcomes.total() // 4


def test_every_kind_and_lemma_is_a_target():
    assert set(TARGETS) >= {*KINDS, *(f"lemma {rule}" for rule in LEMMAS)}


@pytest.mark.parametrize(
    ("module", "code", "target"),
    [
        ("rules.divisibility", "not-coprime", "gcd"),
        ("rules.divisibility", "remainder-too-large", "divide"),
        ("rules.congruences", "incomplete", "congruence"),
        ("rules.solution_sets", "not-a-solution", "inverse"),
        ("rules.diophantine", "zero-scale", "diophantine"),
        ("rules.factorisation", "not-greatest", "valuation"),
        ("rules.factorisation", "trivial-factor", "lemma split"),
        ("rules.primes", "too-little-factored", "lemma n-1"),
        ("rules.finite_fields", "rank-too-low", "lemma berlekamp"),
        ("rules.polynomials", "trace-too-small", "lemma trace"),
        ("rules.roots", "incomplete", "roots"),
        ("rules.continued_fractions", "not-regular", "convergent"),
        ("rules.pell", "period-repeats", "pell"),
        ("rules.ideals", "incomplete", "lemma divisors"),
        ("rules.ideal_forms", "represents-one", "principal"),
        ("rules.irreducibles", "missing-lemma", "irreducible"),
        ("certificate", "claim-holds", "cf"),
    ],
)
def test_a_missing_condition_is_caught(monkeypatch, module, code, target):
    switch_off(monkeypatch, module, code)
    with pytest.raises(Caught) as caught:
        forge(target, 1000, Trial(crashes_count=False), shrink=False)
    assert caught.value.outcome == FALSE


def test_a_crash_is_caught(monkeypatch):
    switch_off(monkeypatch, "rules.congruences", "bad-index")
    with pytest.raises(Caught, match="IndexError") as caught:
        forge("crt", 1000, Trial(), shrink=False)
    assert caught.value.outcome == CRASH


def test_the_long_form_fails_and_shows_the_forgery(monkeypatch, capsys):
    switch_off(monkeypatch, "rules.pell", "wrong-root")
    assert long_form.main(["--only", "pell", "--count", "50000"]) == 1
    shown = capsys.readouterr()
    assert ["false", "acceptances", "1"] in [line.split() for line in shown.out.splitlines()]
    assert '"kind": "pell"' in shown.err


def test_the_long_form_repeats_itself_for_the_same_seed(capsys):
    def words(seed):
        return ["--only", "crt", "--count", "300", "--seed", seed]

    def figures(seed):
        assert long_form.main(words(seed)) == 0
        return capsys.readouterr().out

    command = [sys.executable, "-m", "tests.forger", *words("1")]
    elsewhere = subprocess.check_output(command, cwd=Path(__file__).parents[2], text=True)
    assert elsewhere == figures("1") != figures("2")
