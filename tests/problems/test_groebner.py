"""Ideals of polynomials, against SymPy's Gröbner bases and the oracle's own over Z."""

from random import Random

import pytest
import sympy

import ringcert
from benchmarks.polynomial_ideals import cyclic, katsura
from ringcert.engine.deciding import check_row, prove_statement
from ringcert.engine.expectations import is_expected
from ringcert.results import Row
from ringcert_verifier import DEFAULT_LIMITS

from .ring_draws import over, polynomial
from .support import holds, solved
from .test_coefficient_rings import agrees


@pytest.mark.parametrize("ring", ["Q", "GF(2)", "GF(3)", "GF(4)", "Q(i)"])
@pytest.mark.parametrize("order", ["lex", "grlex", "grevlex"])
def test_bases_agree_with_the_oracle(ring, order):
    random = Random(f"{ring}{order}")
    for letters in ("xy",) if ring == "Q(i)" else ("xy", "xyz"):
        F = ", ".join(polynomial(random, ring, letters, 2) for _ in range(2))
        problem = f"groebner([{F}], {order}) {over(ring, letters)}"
        other = solved(f"groebner([{F}], grevlex) {over(ring, letters)}").expected
        assert all(map(agrees, [problem, f"{problem} = [{F}]", f"{problem} = {other}"]))


@pytest.mark.parametrize(
    ("ring", "letters"),
    [("Z", "x"), ("Z", "xy"), ("Z[i]", "x"), ("Q", "xy"), ("GF(2)", "xy"), ("GF(4)", "xy")],
)
def test_ideals_agree_with_the_oracle(ring, letters):
    random, judged = Random(f"{ring}{letters}"), 0
    for _ in range(3):
        f, g, u, v = (polynomial(random, ring, letters, n, 2) for n in (2, 1, 1, 1))
        ideal, where = f"ideal({f}, {g})", over(ring, letters)
        assert holds(f"member({u}*{f} + {v}*{g}, {ideal}) {where} = true")
        problems = [f"member({u}, {ideal})", f"principal({ideal})", f"bezout({f}, {g})"]
        problems += [f"inverse({g}, {f})", f"product({ideal}, ideal({u}, {v}))"]
        judged += sum(agrees(f"{problem} {where}") for problem in problems)
    assert judged >= 11


@pytest.mark.parametrize("order", ["lex", "grevlex"])
@pytest.mark.parametrize("system", [katsura(3), cyclic(4)], ids=["katsura", "cyclic"])
def test_sympys_basis_is_proved_and_no_part_of_it_is(system, order):
    polynomials = list(map(sympy.sympify, system))
    basis = sympy.groebner(polynomials, *sympy.symbols("x:4"), order=order).exprs
    problem = f"groebner([{', '.join(system)}], {order})"
    assert holds(f"{problem} = {basis}")
    assert not any(holds(f"{problem} = {basis[:k] + basis[k + 1 :]}") for k in (0, len(basis) - 1))


def test_katsura_4_fits_the_default_limits():
    basis = solved(f"groebner([{', '.join(katsura(4))}], lex)").expected
    assert basis.count(",") == 4
    assert "x4^16" in basis  # it has 2^4 solutions


@pytest.mark.parametrize(
    "answer",
    [
        "[x - y, 2y^2 - 1]",
        "{y^2 - 1/2, x - y}",
        "x - y, 2y² − 1",
        "G = {x - y, 2y^2 - 1}",
        "g1 = x - y, g2 = 2y^2 - 1",
        r"\{x - y,\ y^2 - \frac{1}{2}\}",
        "ideal(x - y, 2y^2 - 1)",
        "(x - y, 2y^2 - 1, 0)",
        "La base de Gröbner est {x - y, 2y^2 - 1}",
        "The Gröbner basis is [x - y, 2y^2 - 1].",
    ],
)
def test_ways_to_write_a_basis(answer):
    assert holds(f"groebner([x^2 + y^2 - 1, x - y], lex) = {answer}")


def test_cyclic_4_as_a_textbook_prints_it():
    system = "[a + b + c + d, ab + bc + cd + da, abc + bcd + cda + dab, abcd - 1]"
    assert "c^2*d^6 - c^2*d^2 - d^4 + 1" in solved(f"groebner({system}, lex)").expected


def test_an_expected_basis_may_come_in_any_order():
    problem = "groebner([x + y, x - y], lex)"
    assert is_expected(solved(problem).certificate, f"{problem} = [y, x]", DEFAULT_LIMITS)
    assert not is_expected(solved(problem).certificate, f"{problem} = [y]", DEFAULT_LIMITS)


def test_the_ring_ranks_the_variables():
    assert holds("groebner([x - y^2, y - 1], lex) over Q[x, y] = [x - y^2, y - 1]")
    assert not holds("groebner([x - y^2, y - 1], lex) over Q[y, x] = [x - y^2, y - 1]")


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        ("groebner([x, y])", "the number of arguments is wrong"),
        ("groebner([x, y], x)", "expected an order"),
        ("groebner(x, lex)", "expected a list"),
    ],
)
def test_a_badly_written_problem_is_unreadable(problem, cause):
    result = prove_statement(problem)
    assert (result.verdict, cause in result.reason) == ("unreadable", True), result.reason


def test_a_search_that_outgrows_its_time_is_undecided():
    result = ringcert.check(f"groebner([{', '.join(cyclic(8))}], lex)", "[1]", timeout=0.5)
    assert (result.verdict, "time" in result.reason) == ("undecided", True), result.reason


@pytest.mark.parametrize(("generator", "due"), [("0", "proved"), ("x", "refuted")])
def test_the_empty_list_is_a_basis_of_the_zero_ideal_only(generator, due):
    assert check_row(Row("", f"groebner([{generator}], lex) over Q[x, y]", "[]")).verdict == due
