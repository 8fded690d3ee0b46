import re
from pathlib import Path

import pytest
from gmpy2 import mpz

from ringcert import explain as explanations
from ringcert.engine.deciding import prove_statement
from ringcert.explain import explain
from ringcert.explain.latex import as_latex
from ringcert.explain.text import as_text
from ringcert.problems.catalogue import records
from ringcert_verifier import rules, verify
from ringcert_verifier.conditions import Falsehood
from ringcert_verifier.rules.formula_values import Evaluation
from tests.explain.equations import Judge, judged


def text_of(statement):
    return as_text(explain(verify(prove_statement(statement).certificate, mpz)))


def test_every_kind_and_lemma_has_an_explanation():
    assert {record.kind for record in records() if record.proof} >= rules.KINDS.keys()
    assert explanations.LEMMAS.keys() == rules.LEMMAS.keys()


@pytest.fixture
def codes_reached(facts, monkeypatch):
    """A formula has a code of its own, so those of its predicates show only as it is explained."""
    codes, witnessed = {fact.code for fact in facts}, Evaluation.witnessed

    def watched(*arguments):
        try:
            return witnessed(*arguments)
        except Falsehood as falsehood:
            codes.add(falsehood.code)
            raise

    monkeypatch.setattr(Evaluation, "witnessed", watched)
    for fact in facts:
        if fact.certificate.kind == "formula":
            explain(fact)
    return codes


def test_the_samples_reach_every_rule_and_every_way_to_be_wrong(facts, codes_reached):
    witnesses = [fact.certificate.witness for fact in facts]
    assert {x.rule for w in witnesses if "lemmas" in w for x in w.lemmas} == rules.LEMMAS.keys()
    for holds in (True, False):
        assert {f.certificate.kind for f in facts if f.holds == holds} == rules.KINDS.keys()
    source = "".join(path.read_text() for path in Path(rules.__file__).parent.glob("*.py"))
    codes = set(re.findall(r'\b(?:claims|refute)\((?:[^"]|"\w+")*?"([a-z-]+)",', source))
    assert len(codes) > 20
    assert codes - codes_reached == set()


def test_every_calculation_shown_is_true(facts):
    verdicts = [(fact.statement, *pair) for fact in facts for pair in judged(explain(fact))]
    assert len(verdicts) > 300
    assert [(statement, formula) for statement, formula, true in verdicts if not true] == []


@pytest.mark.parametrize(
    ("statement", "false"),
    [
        ("gcd(4, 6)", "2*3 = 7"),
        ("gcd(4, 6)", "7 ≢ 2 (mod 5)"),
        ("gcd(4, 6)", "1 < sqrt(5) < 2"),
        ("gcd(x, 2) over GF(3)", "x*x ≡ 1 (mod x^2 + 1)"),
        ("gcd(4, 6) over Z[i]", "3 ≡ 0 (mod 1 + i)"),
        ("5*5 over Z/12Z", "5*5 = 7"),
    ],
)
def test_the_judge_can_say_no(statement, false):
    ring = verify(prove_statement(statement).certificate).certificate.ring
    assert Judge(ring).verdict(false) is False


def test_every_proof_is_whole_and_cites_only_what_it_states(facts):
    for fact in facts:
        proof = explain(fact)
        text = as_text(proof)
        assert f"The claim is {'right' if fact.holds else 'wrong'}." in text
        assert proof.claim.steps
        assert all(step.endswith(".") for step in proof.claim.steps), text
        assert not re.search(r"[@$]|None\b(?! of)|mpz|object at", text), text
        assert as_text(proof, "ascii").isascii() or "α" in text
        assert as_latex(proof).isascii()
        cited = {int(n) for n in re.findall(r"\(Lemma\s+(\d+)\)", text)}
        assert cited == set(range(1, proof.cited + 1))


def test_python_integers_give_the_same_proof():
    for statement in ("pell(1000099)", "isprime(2^127 - 1)", "cf(sqrt(94))", "unit(94)"):
        certificate = prove_statement(statement).certificate
        assert as_text(explain(verify(certificate, int))) == text_of(statement)


def test_a_short_proof_in_full():
    assert text_of("inverse(6, 9)") == (
        "Claim. inverse(6, 9) = none\n"
        "The claim is right.\n\n"
        "Proof.\n"
        "  1. The problem is to solve 6*x ≡ 1 (mod 9).\n"
        "  2. A solution would make 1 a combination of 6 and 9.\n"
        "  3. But 6 = 3*2 and 9 = 3*3, so 3 divides every such combination, while 3 does not\n"
        "     divide 1. So there is no solution.\n"
    )


def test_the_proof_does_not_reuse_the_letter_of_a_variable():
    assert "solve x*X ≡ 1 (mod x^2 + 1)" in text_of("inverse(x, x^2 + 1)")
    assert "Let F = f^4 + f + 1." in text_of("irreducible(f^4 + f + 1) over GF(2)")


@pytest.mark.parametrize(
    "statement",
    [
        "pell(10^10 + 19)",
        "bezout(3^20000, 2^30000 + 1)",
        "gcd((x + 1)^300, (x + 1)^200*(x + 2)^90) over GF(65537)",
        f"crt({list(range(300))}, {list(range(1000, 1300))})",
        "roots(x^2 - 1, 2^64*3*5*7*11*13*17*19)",
        "euclid(3^300, 2^470)",
    ],
    ids=lambda statement: statement[:12],
)
def test_a_huge_certificate_has_a_short_proof(statement):
    text = text_of(statement)
    assert "…" in text
    assert len(text) < 7000


def test_a_long_chain_of_lemmas_is_cut_and_says_so():
    text = text_of("isprime(10^200 + 357)")
    assert "Lemma 7. " in text
    assert "is left out here" in " ".join(text.split())
    assert len(text) < 9000
