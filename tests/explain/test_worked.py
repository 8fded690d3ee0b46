"""Worked solutions of seeded problems. Set WORKED_ROUNDS for a longer sweep."""

import os
import re
from random import Random
from xml.etree import ElementTree

import pytest
from gmpy2 import mpz

import ringcert
from ringcert.cli import main
from ringcert.engine.working import worked
from ringcert.explain import explain
from ringcert.explain.checking import FailedCheck, checked
from ringcert.explain.formulas import abbreviated
from ringcert.explain.latex import as_latex
from ringcert.explain.text import as_text
from ringcert.grading.pages.proofs import as_html, formula
from ringcert.grading.typesetting.mathml import mathml
from ringcert.problems import catalogue
from ringcert.problems.divisibility import euclid_table
from ringcert.problems.divisibility import worked as divisibility
from ringcert_verifier import verify

from .working_judge import WorkingJudge, formulas

ROUNDS = int(os.environ.get("WORKED_ROUNDS", "8"))

# a: any integer; n: positive; m: a modulus; d: not a square; p: a prime; f: a polynomial;
# A: a square matrix; B: any matrix; k: an exponent.
TEMPLATES = [
    *["gcd(<a>, <a>)", "gcd(<a>, <a>, <a>)", "lcm(<a>, <a>)", "lcm(<m>, <m>, <a>)"],
    *["bezout(<a>, <a>)", "bezout(<a>, <a>, <a>)", "euclid(<a>, <m>)", "divide(<a>, -<m>)"],
    *["inverse(<a>, <m>)", "inverse(<a>, -<m>)", "congruence(<a>, <a>, <m>)"],
    *["congruence(6*<a>, 6*<a>, 3*<m>)", "diophantine([<n>, -<m>], <a>)"],
    *["crt([<a>, <a>], [<m>, <m>])", "crt([<a>, <a>, <a>], [<p>, 16, 9*17])"],
    "crt([1, 2, 3, 4, 5, <a>], [2, 3, 5, 7, 11, 13])",
    *["crt([1 + 6*<a>, 7 + 6*<a>], [12, 30])", "gcd(<a> + <k>i, <k> - <n>i) over Z[i]"],
    *["gcd(<f>, <f>) over GF(<p>)", "gcd(2*(x + 1)*(<f>), (4x + 4)*(<f>))", "bezout(<f>, <f>)"],
    *["lcm(<f>, <f>) over Q", "inverse(<f>, <f>) over GF(<p>)", "divide((<f>)*(<f>) + x, <f>)"],
    *["congruence(<f>, <f>, <f>) over GF(<p>)", "crt([<f>, 1], [<f>, <f>]) over GF(<p>)"],
    *["interpolate([0, -1, 3], [<a>, <a>, <a>])", "interpolate([1, 2], [<a>, <a>]) over GF(7)"],
    *["<a>^<n> mod <m>", "<a>^<n> ≡ 1 (mod <m>)", "<p>^(-<n>) mod 289", "17^(<n>^9) mod 360"],
    *["x^<k> mod (x^3 + x + 1) over GF(<p>)", "order(101, 2 + <k>)", "primroot(2*17^2)"],
    *["primroot(<p> + 0*<k>)", "dlog(<n>, <p>, 101)", "hensel(x^2 - 2 + 7*<a>, 3, 7, 4)"],
    *["factor(<n>*<m>)", "factor(-<m>)", "isprime(2*<n> + 1)", "phi(<n>)", "tau(<n>)"],
    *["sigma(<n>)", "sigma(<m>, 2)", "mu(<n>)", "divisors(<m>)", "issquarefree(<n>)"],
    *["carmichael(8*<m>)", "jacobi(<a>, 2*<n> + 1)", "legendre(<a>, 101)"],
    *["factor((<f>)*(<f>)) over GF(<p>)", "factor((x^2 + x + 1)^<p>) over GF(2)"],
    *["irreducible(x^4 + <f>) over GF(<p>)", "cf(<a>/<m>)", "cf(sqrt(<d>))", "pell(<d>)"],
    *["cf((<p> - sqrt(<p>))/3)", "convergent(sqrt(<d>), 5)", "convergent(<n>/1009, 1)"],
    *["pell(<d>, -1)", "unit(<d>)", "rref(<B>)", "rref(<B>) over GF(<p>)", "kernel(<B>)"],
    *["xeuclid(<a>, <a>)", "xeuclid(<f>, <f>) over GF(<p>)"],
    *["rank(<B>)", "det(<A>)", "det(<A>) over GF(<p>)", "inverse(<A>)", "<A>^-1"],
]


def drawn(template, random):
    def matrix(m, n):
        return [[random.randint(-3, 4) for _ in range(n)] for _ in range(m)]

    def polynomial():
        n = random.randint(1, 3)
        return f"17x^{n}" + "".join(f" + {random.randint(0, 4)}x^{i}" for i in range(n))

    draws = {
        "a": lambda: f"({random.choice([0, 1, -1, *random.sample(range(-300, 3000), 20)])})",
        "n": lambda: random.randint(1, 999),
        "m": lambda: random.randint(2, 90),
        "k": lambda: random.randint(1, 60),
        "d": lambda: random.choice([d for d in range(2, 150) if round(d**0.5) ** 2 != d]),
        "p": lambda: random.choice([3, 5, 7] if "root" in template else [2, 3, 5, 7]),
        "f": polynomial,
        "A": lambda: matrix(*[random.randint(1, 4)] * 2),
        "B": lambda: matrix(random.randint(1, 4), random.randint(1, 5)),
    }
    return re.sub("<(.)>", lambda letter: str(draws[letter[1]]()), template)


def fact_of(statement):
    result = ringcert.prove(statement)
    assert result.certificate, (statement, result.reason)
    return verify(result.certificate, mpz)


@pytest.mark.parametrize("template", TEMPLATES)
def test_every_printed_step_is_true_and_the_answer_is_right(template):
    random, judged = Random(template), 0
    for _ in range(ROUNDS // 2 if "<f>" in template or "i]" in template else ROUNDS):
        fact = fact_of(statement := drawn(template, random))
        proof = worked(fact)
        assert proof.is_worked, (statement, proof.note)
        judged += WorkingJudge(proof.claim).judge()
        answer = formulas(proof.claim.steps[-1])[0]
        assert ringcert.check(fact.problem, answer).verdict == "proved"
        text, latex = as_text(proof, "ascii"), as_latex(proof)
        assert text.isascii() and latex.isascii() and "@" not in text + latex
        assert max(map(len, as_text(proof).splitlines())) <= 88
        assert latex.count(r"\begin{tabular}") == latex.count(r"\end{tabular}")
        page = ElementTree.fromstring(f"<div>{as_html(proof).replace('<wbr>', '')}</div>")
        assert len(list(page.iter("table"))) == len(proof.claim.tables)
    assert judged


def test_no_claim_of_any_kind_fails_a_check(facts):
    for fact in facts:
        proof = worked(fact)
        assert "withheld" not in proof.note, fact.claim
        if proof.is_worked:
            assert as_text(proof) and as_latex(proof) and as_html(proof)


@pytest.mark.parametrize(
    "text", ["2*x1^10 = 3/4 + 1.5", "{1, 22}", "[[1, -2], [R_3, 4]]", "9" * 60]
)
def test_a_layout_that_is_shared_between_numbers_is_the_formulas_own(text):
    assert formula(text) == mathml(abbreviated(text))


def test_every_method_is_tried():
    functions = [name for name, f in catalogue.table("FUNCTIONS").items() if f.worked]
    records = [row.called for row in catalogue.records() if row.worked and row.kind != "formula"]
    tried = {template.partition("(")[0] for template in TEMPLATES}
    assert {name.partition("-")[0] for name in functions + records} <= tried


def test_the_judge_notices_a_false_line_and_a_false_matrix():
    for statement, true, false in [
        ("gcd(240, 46)", "4*10", "3*10"),
        ("det([[1,2],[3,4]])", "-2", "2"),
    ]:
        section = worked(fact_of(statement)).claim
        spoilt = {
            i: table.with_each(lambda cell, a=true, b=false: cell.replace(a, b))
            for i, table in section.tables.items()
        }
        with pytest.raises(AssertionError):
            WorkingJudge(section._replace(tables=spoilt)).judge()


@pytest.mark.parametrize(
    ("statement", "last"),
    [
        (
            "gcd(240, 46) = 4",
            "is $2$. The claimed answer $4$ is wrong: $4$ is not a common divisor.",
        ),
        ("inverse(6, 9) = 2", "is $none$. The claimed answer $2$ is wrong: 2 times 6 is 3, not 1"),
        (
            "phi(360) = 90",
            "is $96$. The claimed answer $90$ is wrong: the value is $96$, not $90$.",
        ),
        ("pell(13) = (18, 5)", "is $(649, 180)$. The claimed answer $(18, 5)$ is wrong: $x^2$ - "),
        ("bezout(3, 5) = (7, -4)", "is $(2, -1)$. The answer $(7, -4)$ is right too."),
    ],
)
def test_the_last_step_sets_the_claim_beside_what_was_found(statement, last):
    found = worked(fact_of(statement)).claim.steps[-1]
    assert found.startswith("So the answer " + last)


@pytest.mark.parametrize(
    ("statement", "why"),
    [
        ("content(4x + 6)", "no worked method"),
        ("factor(x^4 - 1)", "no worked method"),
        ("gcd(6, 2 + 2sqrt(-5)) over Z[sqrt(-5)]", "no worked method"),
        ("diophantine([3, 5, 7], 1)", "no worked method"),
        ("kernel([[2, 4]]) over Z", "no worked method"),
        ("inverse([[x, 1], [0, x]]) over Q(x)", "no worked method"),
        ("phi(phi(100))", "no worked method"),
        ("3^(2^5000) mod 7", "no worked method"),
        ("gcd(2^200 - 1, 2^120 - 1)", "too large"),
        ("gcd(x^5000 - 1, x^3 - 1) over GF(2)", "too large"),
        ("isprime(1000003)", "too large"),
        ("2^10 mod 7 over GF(5)[x]", "no worked method"),
        ("x^5000 mod (x^2 + x + 2) over Q", "too large"),
        ("pell(9949)", "too large"),
        ("convergent(sqrt(2), 100)", "too large"),
    ],
)
def test_without_a_working_there_is_a_line_and_the_proof(statement, why):
    proof = worked(fact_of(statement))
    assert proof.claim.steps == explain(fact_of(statement)).claim.steps
    assert all(why in page for page in (as_text(proof), as_latex(proof), as_html(proof)))


def test_a_false_step_withholds_the_working(monkeypatch):
    divided = euclid_table.divided
    monkeypatch.setattr(euclid_table, "divided", lambda a, b: (a, divided(a, b)[1]))
    proof = worked(fact_of("gcd(240, 46)"))
    assert "withheld" in proof.note and not proof.claim.tables


@pytest.mark.parametrize("statement", ["lcm(4, 6)", "lcm(4, 6) = 24"])
def test_true_steps_to_a_wrong_answer_are_withheld(monkeypatch, statement):
    monkeypatch.setattr(divisibility, "_gcd_of_two", lambda a, b: (yield "Guess.") or a.ring(1))
    assert "withheld" in worked(fact_of(statement)).note


@pytest.mark.parametrize(
    ("template", "true", "false"),
    [
        ("${} = {}*{}$", (6, 2, 3), (7, 2, 3)),
        ("${} = {} = {}$", (1, 1, 1), (1, 1, 2)),
        ("$1 = 1$ and ${} ≠ {}$", (1, 2), (2, 2)),
        ("${}^{} ≡ 1 (mod {})$", (2, 10**30, 3), (2, 10**30, 7)),
        ("${} ≢ 1 (mod 4)$", (3,), (5,)),
        ("$0 ≤ {} < {}$", (0, 1), (1, 1)),
        ("${}/{} = 2$", (4, 2), (5, 2)),
    ],
)
def test_a_template_checks_what_it_prints(template, true, false):
    assert str(true[0]) in checked(template, *true)
    with pytest.raises(FailedCheck):
        checked(template, *false)


def test_the_command_sets_tables_in_text_and_latex(tmp_path, capsys):
    path = tmp_path / "inverse.json"
    path.write_text(ringcert.prove("inverse([[1, 2], [3, 4]])").certificate, "utf-8")
    assert main(["explain", str(path), "--worked"]) == 0
    assert "[ 0   1 | 3/2   -1/2 ]" in capsys.readouterr().out
    assert main(["explain", str(path), "--worked", "--latex"]) == 0
    assert "\\begin{tabular}{rr|rr}\n$1$ & $2$ & $1$ & $0$ \\\\" in capsys.readouterr().out
