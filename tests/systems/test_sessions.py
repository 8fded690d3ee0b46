"""Following names through a session. Each case lists the verdicts of its claims, in order."""

import json
from pathlib import Path

import pytest
import sympy

from ringcert.cli import main
from ringcert.engine.deciding import check_row
from ringcert.files.claims import read_claims
from ringcert.systems.sessions import session_rows

P, R = "proved", "refuted"


def decided(rows):
    results = [(row, check_row(row)) for row in rows if row.problem]
    return [(row, result) for row, result in results if result.verdict != "unreadable"]


def verdicts(system, text):
    rows = session_rows(enumerate(text.splitlines(keepends=True), 1), system)
    return [result.verdict for _, result in decided(rows)]


# Where nothing is expected, the output is right, and following the names naively would refute it.
CASES = {
    "pari": [
        ("? n = 91;\n? isprime(n)\n%2 = 1", [R]),
        ("gp > a = b = 6; gcd(a, b + 3)\n%1 = 3", [P]),
        ("(12:30) gp > [a, b] = [12, 18];\n(12:31) gp > gcd(a, b)\n%2 = 6", [P]),
        ("? n = random(100)\n%1 = 57\n? factor(%)\n%2 = [3, 1; 19, 1]\n? isprime(%1)\n1", [P, R]),
        ("? gcd(12, /* both even */ 18) \\\\ six\n%1 = 6\n\nSo much for gcds.", [P]),
        ("? {gcd(12,\n  18)}\ntime = 1 ms.\n%1 = 6", [P]),
        ("? print(gcd(12, 18));\n6", [P]),
        ("? isprime(0x61)\n%1 = 1\n? isprime(5! + 1)\n%2 = 1", [P, R]),
        ("? f = x^2 - 1; x = 3; factor(f)\n%1 = [x - 1, 1; x + 1, 1]", [P]),
        ("? for(x = 1, 2, print(x))\n1\n2\n? gcd(x^2 - 1, x + 1)\n%1 = x + 1", [P]),
        ("? factor(a^2 - 1)\n%1 = [a - 1, 1; a + 1, 1]", [P]),
        ("? factor(a^2 - 1)\n%1 = Mat([2, 3])", []),
        ("? gcd(x, y)\n%1 = 6", []),
        ("? n = 91; n = mystery(n);\n? isprime(n)\n%2 = 1", []),
        ("? n = 6; n++;\n? isprime(n)\n%2 = 1", []),
        ("? n = 6; n += 1;\n? isprime(n)\n%2 = 1", []),
        ("? n = 6; issquare(49, &n);\n? isprime(n)\n%2 = 1", []),
        ("? step() = n = n + 1;\n? n = 6;\n? step();\n? isprime(n)\n%4 = 1", []),
        ("? n = 6;\n? \\r other.gp\n? isprime(n)\n%2 = 1\n? gcd(x^2, 2*x)\n%3 = 3", []),
        ("? n = 7;\n? n = 6; 1/0\n  *** _/_: impossible inverse in gdiv: 0.\n? isprime(n)\n0", []),
        ("? x = random(9);\n? factor(x^2 - 1)\n%2 = Mat([2, 3])", []),
        ("? print(7); gcd(12, 18)\n7\n%1 = 6", []),
        ("? factor((1 + I)*(1 - I))\n%1 = Mat([2, 1])", []),
        ("? factor(2^64 + 1, 100)\n%1 = Mat([18446744073709551617, 1])", []),
        ("? gcd(12, 18);\n? gcd(12., 18)\n%2 = 1", []),
    ],
    "sympy": [
        ("    >>> isprime(91)\n    True\n\n    Prose.", [R]),
        ('>>> import sympy as sp\n>>> sp.ntheory.factorint(12)\n{2: 2, 3: 1}"""', [P]),
        (">>> a, b = 12, 18\n>>> igcd(a,\n...      b)  # six\n6\n>>> isprime(_ + 1)\nTrue", [P, P]),
        ("In [1]: factor(x**2 - 1)\nOut[1]: (x - 1)*(x + 1)\n\nIn [2]: ", [P]),
        (">>> from sympy.abc import a\n>>> factor(a**2 - 1)\n(a - 1)*(a + 2)", [R]),
        (">>> isprime(2); isprime(4)\nTrue\nTrue", [P, R]),
        (">>> gcd(S(1)/2, Rational(3, 4))\n1/4", [P]),
        (">>> gcd(1/2, 3/4)\n1", []),
        (">>> isprime(2^1)\nTrue", []),
        (">>> isprime(n)\nTrue", []),
        (">>> isprime(91)  # doctest: +SKIP\nTrue", []),
        (">>> factorint(2**64 + 1, limit=100)\n{18446744073709551617: 1}", []),
        (">>> from mine import isprime\n>>> isprime(91)\nTrue", []),
        (">>> def isprime(n):\n...     return True\n>>> isprime(91)\nTrue", []),
        (">>> n = 6\n>>> for n in range(8): pass\n>>> isprime(n)\nTrue", []),
        (">>> n = 6\n>>> n, k = divmod(n + 8, 2)\n>>> isprime(n)\nTrue", []),
        (">>> L = [4, 6]\n>>> M = L\n>>> M.append(3)\n>>> gcd_list(L)\n1", []),
        (">>> L = [4, 6, 3]\n>>> L.pop()\n3\n>>> gcd_list(L)\n2", []),
        ('>>> n = 6\n"""\ndef f():\n"""\n>>> isprime(n)\nTrue', []),
        (">>> factor(x**2*y**2 - x**2, x)\nx**2*(y**2 - 1)", []),
        (">>> factor(x**2 - sqrt(4*2)**2*I)\nx**2 - 8*I", []),
    ],
    "flint": [
        (">>> fmpz(-12).factor()\n[(2, 2), (3, 1)]", [P]),
        (">>> f = flint.nmod_poly([1, 0, 1], 5)\n>>> f.factor()\n(1, [(x^2 + 1, 1)])", [R]),
    ],
    "maxima": [
        ("(%i1) f: x^2\n  - 1;\n(%i2) factor(f);\n(%o2) (x-1)*(x+1)", [P]),
        ("(%i2) gcd(12,18)\n(%o2)          6\n(%i3) primep(%)\n(%o3)        true", [P, R]),
        ("(%i1) x: 3$\n(%i2) kill(x)$\n(%i3) factor(x^2-1);\n(%o3) (x-1)*(x+1)", [P]),
        ("(%i1) factor(x^2+1), modulus: 5;\n(%o1) (x-2)*(x+2)\n(%i2) factor(x^2+1);\n(%o2) x^2+1",
         [P, P]),
        ("(%i1) chinese: 1$\n(%i2) chinese([1, 2], [2, 3]);\n(%o2) 5", [P]),
        ("(%i1) modulus: 5$\n(%i2) gcd(12, 18);\n(%o2) 1", []),
        ("(%i1) modulus: p$\n(%i2) factor(x^2+1);\n(%o2) (x-2)*(x+2)", []),
        ("(%i1) obase: 2$\n(%i10) gcd(12, 18);\n(%o10) 110", []),
        ("(%i1) primep(n) := true$\n(%i2) primep(91);\n(%o2) true", []),
        ("(%i3) primep(7);\n(%o2) false", []),
    ],
    "gap": [
        ("##  gap> Gcd( 12,\n##  > 18 );\n##  6\n##  ]]></Example>", [P]),
        ("gap> IsPrimeInt(91);\ntrue\n\n# The next test\ngap> 1;\n1", [R]),
        ("gap> Gcd(12, 18);\n6\ngap> IsPrimeInt(last);\nfalse", [P, P]),
        ('gap> R:=PolynomialRing(GF(5),["t"]);; t:=R.1;;\ngap> Factors(t^2+1);\n[ t^2+1 ]', [R]),
        ("gap> L := [4, 6];; Add(L, 3);\ngap> Gcd(L);\n1", []),
        ("gap> n := 6;;\ngap> if true then\n> n := 7; fi;\ngap> IsPrimeInt(n);\ntrue", []),
        ("gap> Factors(x^2 - 1);\n[ 2, 2, 2 ]", []),
    ],
    "sage": [
        ("  sage: R.<x> = GF(5)[]  # needs pari\n  sage: factor(x^2 + 1)\n  x^2 + 1", [R]),
        ("sage: x = polygen(GF(5)); factor(x^2 + 1)\n(x + 2) * (x + 3)", [P]),
        ("sage: R = ZZ['t']; t = R.gen()\nsage: (2*t + 2).is_irreducible()\nFalse", [P]),
        ("sage: F = factor(-12); F\n-1 * 2^2 * 3\nsage: list(F)\n[(2, 2), (3, 1)]", [P, P]),
        ('sage: R.<x> = GF(5)[]\n"""\n"""\nsage: factor(x^2 + 1)\nx^2 + 1', [P]),
        ("sage: R.<x> = RR[]\nsage: factor(x^2 - 1)\nx^2 - 1", []),
        ("sage: GF(5)['x'].inject_variables()\nsage: factor(x^2 + 1)\n(x + 2) * (x + 3)", []),
        ("sage: is_prime(91)  # random\nTrue", []),
    ],
}  # fmt: skip


@pytest.mark.parametrize(
    ("system", "text", "expected"),
    [(system, *case) for system, cases in CASES.items() for case in cases],
)
def test_session(system, text, expected):
    for end in ("\n", "\r\n", "\r"):
        assert verdicts(system, text.replace("\n", end)) == expected


@pytest.mark.parametrize("step", ["n = n*n", "f = f*f + x", "f = f + 1", "A = A*A"])
def test_a_value_that_grows_without_end_is_forgotten(step):
    start = "? n = 3; f = x; A = [x, 1; 1, 1];\n"
    end = f"? gcd(12, 18)\n%1 = 6\n? matdet(Mat([{step[0]}]))\n%2 = 0\n"
    rows = session_rows(enumerate((start + f"? {step};\n" * 250 + end).splitlines(), 1), "pari")
    assert next(row.problem for row in rows if row.problem) == "gcd(12, 18)"


def test_an_old_name_is_dropped_but_is_not_then_taken_for_a_variable():
    others = "".join([f"? name{k} = {10**2000};\n" for k in range(600)])
    assert verdicts("pari", f"? x = 3;\n{others}? factor(x^2 - 1)\n%1 = Mat([2, 3])") == []


def test_sympys_docstrings():
    root = Path(sympy.__file__).parent
    paths = [*root.glob("ntheory/*.py"), root / "core/intfunc.py", root / "polys/polytools.py"]
    results = decided(row for path in paths for row in read_claims(str(path), "sympy"))
    assert len(results) >= 60
    assert [(row, result) for row, result in results if not result] == []


@pytest.fixture
def check(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(name, text, *words):
        Path(name).write_text(text)
        return main(["check", name, *words]), *capsys.readouterr()

    return run


LOG = "Reading GPRC\n\n? n = 91;\n? gcd(n, 14)\n%2 = 7\n? isprime(n)\n%3 = 1\n? factor(0)\n[0 1]\n"


def test_claims_are_reported_at_their_lines_and_the_rest_is_counted(check):
    status, out, _ = check("gp.log", LOG, "--from", "pari")
    assert status == 1
    assert out.startswith(
        "gp.log:4: proved: gcd(91, 14) = 7\ngp.log:6: refuted: isprime(91) = true"
    )
    assert out.endswith("2 checked: 1 proved, 1 refuted; 2 skipped\n")


def test_what_is_skipped_does_not_fail_the_run_or_spoil_the_json(check):
    status, out, err = check("gp.log", LOG.replace("= 1", "= 0"), "--from", "pari", "--json")
    assert (status, err) == (0, "ringcert: 2 skipped\n")
    assert [json.loads(line)["id"] for line in out.splitlines()] == [4, 6]


def test_nothing_is_run_and_nothing_checked_is_no_pass(check):
    source = 'open("a", "w")\n"""\n>>> isprime(len(open("b", "w").name))\nFalse\n"""\n'
    status, _, err = check("module.py", source, "--from", "sympy")
    assert (status, err) == (2, "ringcert: there was nothing to check; 1 skipped\n")
    assert [path.name for path in Path().iterdir()] == ["module.py"]


def test_a_source_file_without_doctests_is_not_read_as_claims(check):
    assert check("module.py", "import os\n", "--from", "sympy")[1] == ""


@pytest.mark.parametrize(
    "text", ["factor(8) = Mat([2, 3])\n", 'problem,answer\nfactor(8),"\n? factor(8)\n[2 3]"\n']
)
def test_a_file_of_claims_is_still_one(check, text):
    status, out, _ = check("claims.txt", text, "--from", "pari")
    assert status == 0 and out.endswith("proved: factor(8) = 2^3\n")
