"""`ringcert standalone`: the same code as the full verifier, and no more of it than is needed."""

import ast
import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

import ringcert
from ringcert.standalone import code_lines, every_row, one_file, rows_used
from ringcert.standalone.modules import PACKAGE
from ringcert.standalone.scopes import uses
from ringcert_verifier import DEFAULT_LIMITS, Refusal, verify
from ringcert_verifier.cli import report
from ringcert_verifier.tables import KINDS
from tests.conftest import ROOT
from tests.mutants import vectors

EXAMPLES = ROOT / "certs" / "examples"
FOUR = [
    "bezout(240, 46)",
    "crt([3, 10], [21, 35])",
    "factor(x^12 + x + 3) over GF(65537)",
    "pell(61)",
]


def imported(text):
    names = {"__name__": "one_file"}
    exec(text, names)  # noqa: S102
    return SimpleNamespace(**names)


def file_for(*texts):
    rows, refused = rows_used(("", text) for text in texts)
    assert refused == []
    return one_file(rows)


def command(*words, cwd):
    done = subprocess.run([sys.executable, *words], capture_output=True, text=True, cwd=cwd)
    assert "Traceback" not in done.stderr
    return done.returncode, done.stdout + done.stderr


@pytest.fixture(scope="module")
def proofs():
    return [ringcert.prove(problem).certificate for problem in FOUR]


def test_the_whole_file_gives_every_vector_its_outcome():
    verifier = imported(one_file(every_row()))
    for vector in vectors.load():
        assert vectors.outcome(verifier, vector) == vector.expected, vector.name


@pytest.mark.parametrize("family", sorted(path.name for path in EXAMPLES.iterdir()))
def test_a_file_for_one_family_says_the_same_of_its_examples(family):
    texts = [path.read_text(encoding="utf-8") for path in (EXAMPLES / family).glob("*.json")]
    verifier = imported(file_for(*texts))
    for text in texts:
        expected = report(("", text), int, DEFAULT_LIMITS)
        assert verifier.report(("", text), int, DEFAULT_LIMITS) == expected


def test_a_formula_is_not_worded_as_a_problem_that_the_file_lacks():
    text = ringcert.check("(gcd(4, 6)) = -2").certificate
    assert imported(file_for(text)).verify(text).statement == "it is false that (gcd(4, 6)) = -2"


def test_the_sizes_that_the_trust_page_promises(proofs):
    assert code_lines(file_for(proofs[0])) <= 900
    assert code_lines(file_for(*proofs)) <= 1700


def test_a_rule_is_copied_to_the_letter(proofs):
    source = (PACKAGE / "rules" / "divisibility.py").read_text(encoding="utf-8")
    rules = {node.name: node for node in ast.parse(source).body if hasattr(node, "name")}
    text = file_for(proofs[0])
    assert ast.get_source_segment(source, rules["bezout"]) in text
    assert "def euclid(" not in text
    assert "exec(" not in text


def test_the_command_writes_a_verifier_that_names_what_it_lacks(proofs, tmp_path):
    gaussian = ringcert.prove("bezout(3, 2 + i) over Z[i]").certificate
    polynomial = ringcert.prove("bezout(x, x + 1) over Z[x]").certificate
    for name, text in zip("bcgp", [*proofs[:2], gaussian, polynomial], strict=True):
        (tmp_path / name).write_text(text)
    status, said = command("-m", "ringcert", "standalone", "b", "-o", "v.py", cwd=tmp_path)
    lines = code_lines((tmp_path / "v.py").read_text(encoding="utf-8"))
    assert (status, said) == (0, f"{lines} lines of code in v.py\n")
    assert command("-I", "-S", "v.py", "b", cwd=tmp_path)[0] == 0
    for name, lack in (("c", '"crt"'), ("g", '"Z[sqrt(d)]"'), ("p", '"polynomials"')):
        status, said = command("-I", "-S", "v.py", name, cwd=tmp_path)
        assert status == 2
        assert lack in said


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["absent.json", "-o", "v.py"], "No such file"),
        (["draft.json", "-o", "v.py"], "malformed"),
        (["draft.json", "-o", "draft.json"], "one of the certificates"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, words, cause):
    (tmp_path / "draft.json").write_text("{")
    status, said = command("-m", "ringcert", "standalone", *words, cwd=tmp_path)
    assert (status, cause in said) == (2, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["{"]


def test_the_full_verifier_loads_only_what_a_certificate_names(proofs, tmp_path):
    program = (
        "import sys; from ringcert_verifier import verify; verify(sys.argv[1]); "
        "print(*sorted(m[18:] for m in sys.modules if m[17:24] in ('.rules.', '.rings.')))"
    )
    status, said = command("-c", program, proofs[0], cwd=tmp_path)
    assert (status, said) == (0, "rings.base rings.costs rings.integers rules.divisibility\n")


def test_a_rule_that_just_returns_proves_nothing(proofs, monkeypatch):
    silent = KINDS["bezout"]._replace(rule=lambda *arguments: None)
    monkeypatch.setitem(KINDS._loaded, "bezout", silent)
    with pytest.raises(Refusal, match="no-conclusion"):
        verify(proofs[0])


def test_elements_of_different_rings_differ():
    def one(ring):
        claim = {"elements": [1], "answer": {"coefficients": [1]}, "holds": True}
        document = {"format": "ringcert/1", "kind": "bezout", "ring": ring, "claim": claim}
        return verify(json.dumps({**document, "witness": {}})).certificate.claim.elements[0]

    five, seven = ({"type": "GF(p)", "p": p, "variables": ["x"]} for p in (5, 7))
    assert one(five) == one(five) != one(seven)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("def f(a=b): c = a; return c + d", ["b", "d"]),
        ("lambda x: [x + y + z for y in y]", ["y", "z"]),
        ("class A(B):\n a = a\n c = a\n def f(self): return c", ["B", "a", "c"]),
        ("def f():\n if any(k := i for i in s): return k", ["any", "s"]),
    ],
)
def test_which_names_belong_to_the_module(source, expected):
    assert sorted(use.name.id for use in uses(ast.parse(source).body[0])) == expected
