"""Problems, their rings, and the errors that point into them."""

import subprocess
import sys

import pytest
import sympy

from ringcert.errors import Undecided, Unreadable
from ringcert.notation import Claim, finite_fields, read_claim, read_statement
from ringcert.problems import catalogue
from ringcert_verifier.rules import KINDS

Z, Q = ({"type": name, "variables": []} for name in "ZQ")
ZX, QX = ({"type": name, "variables": ["x"]} for name in "ZQ")
GF7 = {"type": "GF(p)", "p": 7, "variables": ["x"]}


def extension(p, modulus, generator="a", variable="x"):
    fields = {"modulus": modulus, "generator": generator, "variables": [variable]}
    return {"type": "GF(p^k)", "p": p, **fields}


def test_every_kind_of_certificate_has_a_record_with_its_fields():
    for kind, row in KINDS.items():
        record = catalogue.record(kind)
        is_posed_by_another = record.name == "solve"
        assert (
            is_posed_by_another
            or record.claim
            or record.prover
            or set(record.arguments) == set(row.problem)
        ), kind


@pytest.mark.parametrize(
    ("problem", "ring"),
    [
        ("gcd(4, 6)", Z),
        ("gcd(8/2, 6)", Z),
        ("gcd(3/4, 6)", Q),
        ("gcd(4, 6) over ℚ", Q),
        ("gcd(x, 2)", ZX),
        ("gcd(x/2, 2)", QX),
        ("bezout(4, 6)", Z),
        ("bezout(x, 2)", QX),
        ("bezout(x, 2) over Z", ZX),
        ("content(6)", ZX),
        ("irreducible(3) over Q", QX),
        ("interpolate([1], [2])", QX),
        ("roots(t^2, 4)", Z),
        ("gcd(yx, x10, x_2)", {"type": "Z", "variables": ["x", "x2", "x10", "y"], "sparse": True}),
        ("gcd(x, 1) over Z[y, x]", {"type": "Z", "variables": ["y", "x"], "sparse": True}),
        ("factor(3) over GF(7)", GF7),
        ("factor(x) over GF(2^3 - 1)[x]", GF7),
        ("factor(x) over 𝔽₇", GF7),
        (r"factor(x) over \mathbb{F}_{7}", GF7),
        ("factor(x) over Z/7Z", GF7),
        ("factor(x + a) over GF(9)", extension(3, [2, 2, 1])),
        ("factor(t) over GF(2^8)", extension(2, [1, 0, 1, 1, 1, 0, 0, 0, 1], variable="t")),
        ("factor(x) over GF(3)[i]/(2i^2 + 2)[x]", extension(3, [1, 0, 1], "i")),
        ("factor(x) over GF(2)[x]/<x^2+x+1>", extension(2, [1, 1, 1], "x", "t")),
        ("factor(5) over Z[i]", {"type": "Z[sqrt(d)]", "d": -1}),
        ("factor(5) over ℤ[i√5]", {"type": "Z[sqrt(d)]", "d": -5}),
        ("factor(5) over Z[2i]", {"type": "Z[sqrt(d)]", "d": -4}),
        ("factor(5) over Z[sqrt(8)]", {"type": "Z[sqrt(d)]", "d": 8}),
        ("factor(5) over Z[(-1+sqrt(-3))/2]", {"type": "Z[(1+sqrt(d))/2]", "d": -3}),
        ("factor(5) over Z[1/2, 1/5]", {"type": "Z[1/n]", "n": 10}),
    ],
)
def test_ring(problem, ring):
    assert read_statement(problem).ring == ring


@pytest.mark.parametrize(
    ("problem", "fields"),
    [
        ("gcd(2^3^2, -2^2, 0x1F, 0b11, 5!, 1_000)", {"elements": [512, -4, 31, 3, 120, 1000]}),
        ("gcd(1,234)", {"elements": [1, 234]}),
        ("factor(0.42)", {"element": {"numerator": 21, "denominator": 50}}),
        ("factor(2x^2y - 3)", {"element": [[2, [2, 1]], [-3, [0, 0]]]}),
        ("factor((x^3 - 1)/(x - 1))", {"element": [1, 1, 1]}),
        ("factor((x^3 - 1)/(2x - 2)) over GF(7)", {"element": [4, 4, 4]}),
        ("factor(x/2 - 1) over GF(7)", {"element": [6, 4]}),
        ("factor(x/a + a^4) over GF(9)", {"element": [[2], [2, 1]]}),
        ("factor(sqrt(5)) over Z[(1+sqrt(5))/2]", {"element": [-1, 2]}),
        ("factor(sqrt(-2)*sqrt(-3)) over Z[sqrt(6)]", {"element": [0, -1]}),
        ("diophantine([6, 10], 8)", {"matrix": [[6, 10]], "constants": [8]}),
        ("pell(2)", {"d": 2, "sign": 1}),
        ("cf(1/(sqrt(12) - 2))", {"number": {"a": 1, "b": 1, "d": 3, "denominator": 4}}),
        ("cf(2sqrt(2))", {"number": {"a": 0, "b": 1, "d": 8, "denominator": 1}}),
        ("cf(sqrt(9/4))", {"number": {"a": 3, "b": 0, "d": 0, "denominator": 2}}),
        ("principal(ideal(2, i)^2) over Z[i]", {"ideal": [[4, 0], [0, 2], [-1, 0]]}),
    ],
)
def test_fields(problem, fields):
    assert read_statement(problem).fields == fields


def test_over_may_come_before_or_after_the_answer():
    claim = Claim("gcd", GF7, {"elements": [[0, 1], [0, 2]], "answer": [0, 6]})
    assert read_statement("gcd(x, 2x) over GF(7) = -x") == claim
    assert read_statement("gcd(x, 2x) = -x over GF(7)") == claim
    assert read_claim("gcd(x, 2x) over GF(7)", "-x over GF(7)") == claim


@pytest.mark.parametrize(
    ("statement", "cause", "column"),
    [
        ("gcd(12, 18", "expected ')'", 11),
        ("gcd(12, 18))", "expected the end", 12),
        ("gcd(12,, 18)", "expected a value", 8),
        ("gcd(12, 18) = 6 +", "expected a value", 18),
        (r"gcd(\alpha², \foo)", r"'\foo'", 14),
        ("gcd(1,000, 5)", "number before them", 7),
        ("gcd(12, 18), 5 = 6", "one formula or problem", 14),
        ("factor(6) + 1 = 3", "does not have one value", 1),
        ("gcd(4, factor(6))", "found 'factor'", 8),
        ("gdc(12, 18)", "did you mean gcd", 1),
        ("inverse(3)", "inverse(a, m)", 1),
        ("inverse(3, 0)", "must not be 0", 1),
        ("crt([1, 2], [3])", "as many residues", 1),
        ("isprime(two)", "'two'", 9),
        ("factor(cos(x))", "'cos'", 8),
        ("factor(x + i)", "never a variable", 12),
        ("factor(1 + sqrt(2))", "name a ring", 12),
        ("factor(3) over Z[ω]", "may be a number", 1),
        ("factor(x^(1/2))", "exponent must be an integer", 10),
        ("divide((x^2 + 1)/(x + 1), x)", "not exact", 17),
        ("factor(x/7) over GF(7)", "division by 0", 9),
        ("factor(y) over Q[x]", "not a variable", 8),
        ("factor(1/3) over Z[1/10]", "not in the ring", 8),
        ("factor(x) over GF(15)", "no such field", 19),
        ("factor(x) over GF(2)[a]/(a^2 + 1)", "not irreducible", 25),
        ("factor(2) over Z[sqrt(4)]", "rational", 18),
        ("factor(2) over Z[(1+sqrt(3))/2]", "algebraic integer", 18),
        ("factor(2) over K", "expected a ring", 16),
        ("gcd(x, 1) over Q = 1 over Z", "another ring", 21),
        ("bezout(1/2, 1/3)", "rational numbers", 1),
        ("pell(2) over Z[i]", "takes no ring", 1),
        ("cf(sqrt(-2))", "must be real", 4),
        ("roots(x*y, 4)", "one variable", 7),
        ("member(1, 2)", "expected an ideal", 11),
    ],
)
def test_errors_name_the_cause_and_the_place(statement, cause, column):
    with pytest.raises(Unreadable) as error:
        read_statement(statement)
    assert cause in str(error.value)
    assert f"(column {column} of the statement: " in str(error.value)


def test_an_excerpt_is_short_and_holds_no_control_characters():
    with pytest.raises(Unreadable) as error:
        read_claim("gcd(4, 6)", "1 +\n" + "1 + " * 500 + "\x1b[2J" + "1" * 500)
    excerpt = "…1 + 1 + 1 + 1 + 1 + ▸\ufffd[2J1111111111111111…"
    assert str(error.value).endswith(f"(line 2, column 2001 of the answer: {excerpt})")


@pytest.mark.parametrize(
    "problem",
    [
        "factor(x*y) over Z[1/2]",
        "factor(x^2 + 1) over Z[sqrt(-5)]",
        "factor(x) over Z/6Z",
        "factor(x) over R",
        "factor(x) over Q(sqrt(1 + sqrt(2)))",
        "factor(x) over GF(2^500)",
        "factor(x) over GF((2^61 - 1)^2)",
    ],
)
def test_unsupported_rings_are_undecided(problem):
    with pytest.raises(Undecided):
        read_statement(problem)


def test_conway_polynomials_are_the_same_without_direct_access_to_the_table(monkeypatch):
    bound = finite_fields.TABLE_IS_COMPLETE_BELOW
    primes = [2, 3, 5, 7, 251, 1621, sympy.prevprime(2**16)]
    sizes = [(p, k) for p in primes for k in range(2, 33) if p**k < bound]
    look_up = finite_fields._conway.__wrapped__
    direct = [look_up(p, k) for p, k in sizes]
    monkeypatch.setattr(finite_fields.ctypes, "CDLL", lambda path: object())
    assert None not in direct
    assert [look_up(p, k) for p, k in sizes] == direct
    assert look_up(2, 93) is None


def test_integers_are_read_without_flint():
    code = (
        "import sys; from ringcert.notation import read_statement;"
        "read_statement('crt([1], [2]) = 1 + 2k'); sys.exit('flint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
