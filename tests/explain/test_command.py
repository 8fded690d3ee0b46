import json
import shutil
import subprocess

import pytest

from ringcert.cli import main
from ringcert.engine.deciding import prove_statement
from ringcert.explain import explain
from ringcert.explain.latex import CLOSING, OPENING, as_latex


@pytest.fixture
def certificate(tmp_path):
    path = tmp_path / "pell.json"
    path.write_text(prove_statement("pell(13)").certificate)
    return path


def altered(path, **claim):
    document = json.loads(path.read_text())
    document["claim"] |= claim
    return json.dumps(document)


def test_a_refutation_is_explained_and_is_valid(certificate, capsys):
    certificate.write_text(altered(certificate, answer={"x": 18, "y": 5}, holds=False))
    assert main(["explain", str(certificate)]) == 0
    text = capsys.readouterr().out
    assert text.startswith("Claim. pell(13) = (18, 5)\nThe claim is wrong.\n")
    assert "18^2 - 13*5^2 = -1" in text


@pytest.mark.parametrize("options", [[], ["--latex"]])
@pytest.mark.parametrize(
    ("claim", "limit", "status", "verdict"),
    [
        ({"answer": {"x": 18, "y": 5}}, [], 1, "invalid"),
        ({"note": "trust me"}, [], 2, "malformed"),
        ({}, ["--limit", "bytes=10"], 3, "over-limit"),
    ],
)
def test_nothing_refused_is_explained(certificate, capsys, options, claim, limit, status, verdict):
    certificate.write_text(altered(certificate, **claim))
    assert main(["explain", str(certificate), *limit, *options]) == status
    printed = capsys.readouterr()
    assert printed.out == ""
    assert f"pell.json: {verdict}: " in printed.err


@pytest.mark.parametrize(("name", "cause"), [("absent.json", "No such"), (".", "no certificate")])
def test_nothing_to_explain_is_an_error(tmp_path, capsys, name, cause):
    assert main(["explain", str(tmp_path / name)]) == 2
    assert cause in capsys.readouterr().err


def test_a_bad_certificate_does_not_stop_the_others(certificate, tmp_path, capsys):
    stream, good = tmp_path / "all.jsonl", certificate.read_text().strip()
    stream.write_text(f"{good}\n{{\n{good}\n")
    assert main(["explain", str(stream), "--latex"]) == 2
    printed = capsys.readouterr()
    assert "all.jsonl:2: malformed" in printed.err
    assert printed.out.count("Claim.") == 2
    assert printed.out.count(OPENING) == printed.out.count(CLOSING) == 1


def test_latex_has_the_usual_signs(tmp_path, capsys):
    path = tmp_path / "inverse.json"
    path.write_text(prove_statement("inverse(α, α^12 + 2) over Q = -α^11/2").certificate)
    assert main(["explain", str(path), "--latex"]) == 0
    latex = capsys.readouterr().out.replace(r"\allowbreak", "").replace(" ", "")
    assert r"\alphax\equiv1\(\mathrm{mod}\\alpha^{12}+2)" in latex
    assert r"\mathbb{Q}[\alpha]" in latex


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_every_proof_compiles(facts, tmp_path):
    body = "\n".join(as_latex(explain(fact)) for fact in facts)
    (tmp_path / "proofs.tex").write_text(OPENING + body + CLOSING)
    command = ["pdflatex", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", "proofs"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120)
    assert run.returncode == 0, run.stdout[-2000:]
