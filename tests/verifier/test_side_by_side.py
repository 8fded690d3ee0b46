"""The curves of one chain may be checked elsewhere, but the core decides that all have passed."""

import json

import pytest

from ringcert.engine import verifying
from ringcert_verifier import DEFAULT_LIMITS, Refusal, verify
from tests.conftest import ROOT

TEXT = (ROOT / "certs" / "examples" / "primes" / "curves.json").read_text(encoding="utf-8")


def spoilt(*places, key="x"):
    certificate = json.loads(TEXT)
    curves = [lemma for lemma in certificate["witness"]["lemmas"] if lemma["rule"] == "curve"]
    for place in places:
        curves[place][key] = int(curves[place][key]) + 1
    return json.dumps(certificate)


def test_the_order_of_the_work_does_not_matter():
    def backwards(check, lemmas):
        return [check(lemma) for lemma in reversed(lemmas)][::-1]

    assert verify(TEXT, spread=backwards).holds
    with pytest.raises(Refusal) as alone:
        verify(spoilt(0, -1))
    with pytest.raises(Refusal) as shared:
        verify(spoilt(0, -1), spread=backwards)
    assert shared.value.args == alone.value.args


@pytest.mark.parametrize(
    "spread",
    [
        lambda check, lemmas: [],
        lambda check, lemmas: map(check, lemmas[:-1]),
        lambda check, lemmas: [check(lemmas[0])] * len(lemmas),
        lambda check, lemmas: [None] * len(lemmas),
    ],
    ids=["none", "one short", "one for all", "no verdict"],
)
def test_nothing_is_proved_without_an_answer_for_each_curve(spread):
    with pytest.raises((ValueError, TypeError)):
        verify(spoilt(-1), spread=spread)


def test_the_fault_of_an_earlier_curve_comes_before_that_of_a_later_lemma():
    certificate = json.loads(spoilt(0))
    certificate["witness"]["lemmas"].append({"rule": "nonsquare", "n": 4, "root": 2})
    with pytest.raises(Refusal, match="wrong-order"):
        verify(json.dumps(certificate))


def test_workers_give_the_verdict_of_one_core_and_count_the_curves(monkeypatch):
    monkeypatch.setattr(verifying, "_LONG_CHAIN", 0)
    sources, counts = [("good", TEXT), ("bad", spoilt(-1))], []

    def rows(jobs):
        options = {"jobs": jobs, "on_lemma": lambda *pair: counts.append(pair)}
        return list(verifying.verify_sources(sources, pure=False, limits=DEFAULT_LIMITS, **options))

    shared, curves = rows(2), TEXT.count('"curve"')
    assert counts[:curves] == [(i + 1, curves) for i in range(curves)]
    assert [row["verdict"] for row in shared] == ["valid", "invalid"]
    assert shared == rows(1)
