"""Matrices and the other newer answers, printed or as Python values. Wrong ones are alterations."""

import flint
import pytest
import sympy
from sympy.matrices.normalforms import hermite_normal_form, invariant_factors
from sympy.polys.matrices import DomainMatrix

import ringcert
from ringcert.engine.deciding import check_row
from ringcert.engine.objects import as_row
from ringcert.results import Row

P, R, U = "proved", "refuted", "unreadable"
A, B = [[2, 4, 4], [-6, 6, 12], [10, 4, 16]], [[1, 2, 3], [2, 4, 6]]
SPAN = """\
           [ - 2 ]  [  0  ]
           [     ]  [     ]
(%o5) span([  1  ], [  3  ])
           [     ]  [     ]
           [  0  ]  [ - 2 ]"""

OUTPUTS = [
    ("pari", f"hnf({A})", "[52, 32, 38; 0, 6, 0; 0, 0, 2]", P),
    ("pari", f"hnf({A})", "[52, 32, 38; 0, 6, 0; 0, 0, 4]", R),
    ("pari", f"hnf({A})", "[52, 84, 38; 0, 6, 0; 0, 0, 2]", R),
    ("pari", f"hnf({B})", "[1]\n\n[2]\n\n[3]", P),  # of the transpose
    ("pari", "hnf([[0, 0]])", "[;]", P),
    ("pari", f"snf({A})", "[156, 2, 2]", P),
    ("pari", f"snf({A})", "[2, 2, 156]", R),
    ("pari", "snf([[1, 2], [2, 4], [3, 6]])", "[0, 0, 1]", P),
    ("pari", f"kernel({B})", "[-2, -3; 1, 0; 0, 1]", P),
    ("pari", f"kernel({B})", "[-2; 1; 0]", R),
    ("pari", f"kernel({B})", "[;]", R),
    ("pari", "inverse([[5]])", "Mat(1/5)", P),
    ("pari", "inverse([[1, 2], [3, 4]])", "  *** _^_: impossible inverse in ginv: 0.", R),
    ("pari", "factor((3*x^2 - 3)/(2*x + 4))", "[x - 1  1]\n\n[x + 1  1]\n\n[x + 2 -1]", P),
    ("pari", "factor((3*x^2 - 3)/(2*x + 4))", "[x - 1, 1; x + 1, 1]", R),
    ("pari", "factor(a*x^3 - 2*a) over Q[a]/(a^3 - 2)",
     "[x + Mod(-y, y^3 - 2), 1; x^2 + Mod(y, y^3 - 2)*x + Mod(y^2, y^3 - 2), 1]", P),
    ("pari", "factor((sqrt(2) + 2*sqrt(3))*(x^2 - 2)) over Q(sqrt(2), sqrt(3))",
     "[x + Mod(-y, y^2 - 2), 1; x + Mod(y, y^2 - 2), 1]", P),
    ("pari", "factor(x^2 - 2) over Q(sqrt(2))", "Mat([x + Mod(y, y^2 - 3), 2])", U),
    ("pari", "minpoly(x + 1) over Q[x]/(x^3 - 2)", "x^3 - 3*x^2 + 3*x - 3", P),
    ("pari", "primroot(7)", "Mod(3, 7)", P),
    ("pari", "primroot(7)", "Mod(3, 5)", U),
    ("pari", "dlog(3, 2, 7)", "[]", P),
    ("pari", "issquarefree(12)", "1", R),
    ("pari", "2^10 = 1024", "1", P),
    ("sympy", f"rref({B})", "(Matrix([[1, 2, 3], [0, 0, 0]]), (0,))", P),
    ("sympy", f"rref({B})", "(Matrix([[1, 2, 3], [0, 0, 0]]), (0, 1))", U),
    ("sympy", "inverse([[x, 0], [0, 1]])", "Matrix([[1/x, 0], [0, 1]])", P),
    ("sympy", "charpoly([[x, 1], [1, 0]])", "lambda**2 - lambda*x - 1", P),
    ("sympy", "minpoly(sqrt(2) + 1)", "_x**2 - 2*_x - 1", P),
    ("sympy", "resultant(2*x + 1, x^3 - 2)", "17", R),
    ("sympy", "factor(x^2 + 7) over Q(sqrt(-7))", "(x - sqrt(7)*I)*(x + sqrt(7)*I)", P),
    ("flint", f"kernel({B})", "([ 2,  3, 0]\n[-1,  0, 0]\n[ 0, -1, 0], 2)", P),
    ("flint", f"kernel({B})", "([ 2,  3, 0]\n[-1,  0, 0]\n[ 0, -1, 0], 1)", U),
    ("flint", "rref([[2, 1]])", "([2, 1], 2, 1)", P),
    ("flint", "rref([[2, 1]])", "([2, 1], 3, 1)", R),
    ("flint", "rref([[2, 1]])", "([2, 1], 2, 2)", U),
    ("flint", "det([[2]])", "fmpz(2)", P),
    ("maxima", "inverse([[2]])", "1/2", P),
    ("maxima", "charpoly([[3]])", "3-x", P),
    ("maxima", "charpoly([[3]])", "x-3", R),
    ("maxima", "charpoly([[1, 2], [3, 4]])", "(1-x)*(4-x)-6", P),
    ("maxima", f"kernel({B})", SPAN, P),
    ("maxima", f"kernel({B})", SPAN.replace("span(", "span( "), U),
    ("maxima", "roots(x^2 - 1)", "[x = -1,x = 1]", P),
    ("gap", f"kernel({B})", "[ [ -2, 1 ] ]", P),  # on the left
    ("gap", f"kernel({B})", "[ [ -2, 1, 0 ], [ -3, 0, 1 ] ]", P),
    ("gap", f"kernel({B})", "[ [ -3, 1 ] ]", R),
    ("gap", f"snf({B})", "[ 1, 0, 0 ]", P),
    ("gap", "order(2, 8)", "0", P),
    ("gap", "order(3, 8)", "0", R),
    ("sage", "snf([[2, 0], [0, 3]])", "([1 0]\n[0 6], [1 1]\n[3 2], [-1  3]\n[ 1 -2])", P),
    ("sage", "apart(1/(4*x^2 + 4*x + 1))", "(0, [1/4/(x^2 + x + 1/4)])", P),
    ("sage", "apart(x^2/(x + 1)^3)", "[1/(x + 1), -2/(x + 1)^2, (x + 1)^(-3)]", P),
    ("sage", "expand(x*(x - a))", "-a*x + x^2", P),
    ("sage", "inverse([[0]]) over GF(2)", "ZeroDivisionError: Matrix does not have full rank.", P),
    ("sage", "apart(1/(x^2 - 1))", "(0, [1/(x^2 - 1)])", R),
    ("sage", "roots(x^3 - x^2)", "[(1, 1), (0, 2)]", P),
    ("sage", "roots(x^3 - x^2)", "[(1, 1), (0, 1)]", U),
    ("sage", "roots(x^3 - x^2)", "[(0, 2)]", R),
    ("sage", "factor((3*x^2 - 3)/(2*x + 4))", "(3/2) * (x - 1) * (x + 1) * (x + 2)^-1", P),
    ("singular", "groebner([x^2 + y^2 - 1, x - y], lex)", "_[1]=2y2-1\n_[2]=x-y", P),
    ("singular", "groebner([x^2 + y^2 - 1, x - y], lex)", "x^2+y^2-1,\nx-y", R),
]  # fmt: skip


@pytest.mark.parametrize(("system", "problem", "output", "verdict"), OUTPUTS)
def test_verdict(system, problem, output, verdict):
    result = check_row(Row(1, problem, output, system))
    assert result.verdict == verdict, (result.statement, result.reason)


def test_the_statement_shows_the_matrix_whose_form_was_judged():
    result = check_row(Row(1, f"hnf({B})", "[1; 2]", "pari"))
    assert result.statement == "hnf([[2, 1], [4, 2], [6, 3]]) = [[2, 1]]"


def test_a_known_call_is_held_to_its_own_convention():
    row = Row(1, f"hnf({A})", "[2, 0, 120; 0, 2, 20; 0, 0, 156]", "pari")
    assert check_row(row)
    assert check_row(row._replace(convention="columns")).verdict == R


def modulo(rows, p):
    return flint.fmpz_mod_mat(rows, flint.fmpz_mod_ctx(p))


CALLS = [
    (sympy.Matrix, "det", lambda M: M.det()),
    (sympy.Matrix, "inverse", lambda M: M.inv()),
    (sympy.Matrix, "rref", lambda M: M.rref()),
    (sympy.Matrix, "kernel", lambda M: M.nullspace()),
    (sympy.Matrix, "charpoly", lambda M: M.charpoly()),
    (sympy.Matrix, "hnf", hermite_normal_form),
    (sympy.Matrix, "snf", invariant_factors),
    (lambda rows: DomainMatrix.from_list(rows, sympy.GF(7)), "inverse", lambda M: M.inv()),
    (flint.fmpz_mat, "inverse", lambda M: M.inv()),
    (flint.fmpz_mat, "rref", lambda M: M.rref()),
    (flint.fmpz_mat, "kernel", lambda M: M.nullspace()),
    (flint.fmpz_mat, "minpoly", lambda M: M.minpoly()),
    (flint.fmpz_mat, "hnf", lambda M: M.hnf()),
    (flint.fmpz_mat, "snf", lambda M: M.snf()),
    (flint.fmpq_mat, "rref", lambda M: M.rref()),
    (lambda rows: flint.nmod_mat(rows, 7), "kernel", lambda M: M.nullspace()),
    (lambda rows: flint.nmod_mat(rows, 7), "charpoly", lambda M: M.charpoly()),
    (lambda rows: modulo(rows, 7), "inverse", lambda M: M.inv()),
    (lambda rows: modulo(rows, 7), "det", lambda M: M.det()),
]


@pytest.mark.parametrize(("make", "name", "call"), CALLS)
def test_matrices_from_python(make, name, call):
    is_square = name in ("det", "inverse", "charpoly", "minpoly")
    for rows in [A, [[5]]] if is_square else [A, B, [[2, 3]], [[2], [3]], [[0, 0]]]:
        result = check_row(as_row(call(make(rows)), ringcert.problem(name, make(rows))))
        assert result, (rows, result)
    rows, other = (A, [[1, 2, 3], [0, 1, 4], [0, 0, 2]]) if is_square else (B, [[2, 0, 0], [0] * 3])
    assert check_row(as_row(call(make(other)), ringcert.problem(name, make(rows)))).verdict == R


def test_check_takes_a_matrix_and_a_groebner_basis():
    x, y = sympy.symbols("x y")
    assert ringcert.check(f"hnf({A})", hermite_normal_form(sympy.Matrix(A)))
    assert ringcert.check(f"hnf({A})", [[2, 0, 120], [0, 2, 20], [0, 0, 156]])
    basis = sympy.groebner([x**2 + y**2 - 1, x - y], x, y)
    assert ringcert.check("groebner([x^2 + y^2 - 1, x - y], lex)", basis)
