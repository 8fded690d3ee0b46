"""Matrices against SymPy and FLINT, and each problem at ten times the entries."""

from collections.abc import Callable, Iterator
from random import Random

import flint
import gmpy2
import sympy

from ringcert.engine.deciding import prove_statement
from ringcert.notation import read_statement
from ringcert_verifier import verify

from .measuring import duration, in_turns, seconds, table
from .scaling import COLUMNS, Problem, measure


def _matrix(m: int, n: int, low: int = -99, high: int = 99) -> list[list[int]]:
    random = Random(0)
    return [[random.randint(low, high) for _ in range(n)] for _ in range(m)]


def _polynomial(degree: int, seed: int = 0) -> str:
    random = Random(seed)
    return " + ".join(f"({random.randint(-99, 99) or 1})*x^{i}" for i in range(degree + 1))


def _against_peers() -> Iterator[list[str]]:
    A = _matrix(60, 60)
    text = prove_statement(f"det({A})").certificate or ""
    ours, theirs = in_turns(lambda: verify(text, gmpy2.mpz), lambda: flint.fmpz_mat(A).det())
    yield ["FLINT", duration(theirs), duration(ours), f"{ours / theirs:.1f} times as long"]
    theirs = seconds(lambda: sympy.Matrix(A).det())
    yield ["SymPy", duration(theirs), duration(ours), f"{theirs / ours:.0f} times as fast"]


def _read(statement: str) -> Problem:
    kind, ring, fields = read_statement(statement)
    return kind, ring, fields


def _modular_determinant(n: int) -> Problem:
    """As a formula's terms, since the larger is past the limit on the length of a statement."""
    rows = [{"op": "row", "of": row} for row in _matrix(n, n, 0, 65536)]
    expression = {"op": "det", "of": [{"op": "matrix", "of": rows}]}
    return "formula", {"type": "GF(p)", "p": 65537, "variables": []}, {"expression": expression}


def _square(name: str) -> Callable[[int], Problem]:
    return lambda n: _read(f"{name}({_matrix(n, n)})")


# The second size of a matrix has ten times the entries, and of a polynomial ten times the degree.
_CASES: list[tuple[str, tuple[int, int], Callable[[int], Problem]]] = [
    ("`det`, {0} × {0}", (60, 190), _square("det")),
    ("`det` over GF(65537), {0} × {0}", (200, 632), _modular_determinant),
    ("`snf`, {0} × {0}", (40, 126), _square("snf")),
    ("`hnf`, {0} × {0}", (40, 126), _square("hnf")),
    ("`inverse`, {0} × {0}", (20, 63), _square("inverse")),
    ("`charpoly`, {0} × {0}", (15, 47), _square("charpoly")),
    ("`kernel`, {} columns", (30, 95), lambda n: _read(f"kernel({_matrix(n // 2, n)})")),
    (
        "`resultant`, degree {}",
        (10, 100),
        lambda n: _read(f"resultant({_polynomial(n)}, {_polynomial(n, 1)})"),
    ),
    ("`countroots`, degree {}", (10, 100), lambda n: _read(f"countroots({_polynomial(n)})")),
]


def main() -> None:
    table(["60 × 60 `det`", "Computes it in", "Verify", "Verifying is"], _against_peers())
    rows = ([label.format(n), *measure(make(n))] for label, sizes, make in _CASES for n in sizes)
    table(["Input", *COLUMNS], rows)
