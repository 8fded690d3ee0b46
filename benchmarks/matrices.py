"""Matrices against SymPy and FLINT, and each problem at ten times the entries."""

import time
import tracemalloc
from collections.abc import Callable, Iterator
from random import Random

import flint
import gmpy2
import sympy

from ringcert.engine.deciding import prove_statement
from ringcert_verifier import verify

from .measuring import duration, in_turns, seconds, size, table, verifying
from .scaling import COLUMNS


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


# The second size of a matrix has ten times the entries, and of a polynomial ten times the terms.
_CASES: list[tuple[str, tuple[int, int], Callable[[int], str]]] = [
    ("`det`, {0} × {0}", (60, 190), lambda n: f"det({_matrix(n, n)})"),
    (
        "`det` over GF(65537), {0} × {0}",
        (200, 632),
        lambda n: f"det({_matrix(n, n, 0, 65536)}) over GF(65537)",
    ),
    ("`snf`, {0} × {0}", (40, 126), lambda n: f"snf({_matrix(n, n)})"),
    ("`hnf`, {0} × {0}", (40, 126), lambda n: f"hnf({_matrix(n, n)})"),
    ("`inverse`, {0} × {0}", (20, 63), lambda n: f"inverse({_matrix(n, n)})"),
    (
        "`kernel`, {} columns, half as many rows",
        (30, 95),
        lambda n: f"kernel({_matrix(n // 2, n)})",
    ),
    ("`charpoly`, {0} × {0}", (15, 47), lambda n: f"charpoly({_matrix(n, n)})"),
    (
        "`resultant`, degree {}",
        (10, 100),
        lambda n: f"resultant({_polynomial(n)}, {_polynomial(n, 1)})",
    ),
    ("`countroots`, degree {}", (10, 100), lambda n: f"countroots({_polynomial(n)})"),
]


def _measure(statement: str) -> list[str]:
    start = time.process_time()
    result = prove_statement(statement)
    proving = time.process_time() - start
    if not (result and result.certificate):
        return [duration(proving), f"{result.verdict}: {result.reason[:80]}", "", "", ""]
    text = result.certificate
    tracemalloc.start()  # with Python's own integers, since it cannot see GMP's
    verify(text)
    memory = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    times = (proving, verifying(text), verifying(text, pure=True))
    return [*map(duration, times), size(memory), size(len(text))]


def main() -> None:
    table(["60 × 60 `det`", "Computes it in", "Verify", "Verifying is"], _against_peers())
    rows = ([label.format(n), *_measure(make(n))] for label, sizes, make in _CASES for n in sizes)
    table(["Input", *COLUMNS], rows)
