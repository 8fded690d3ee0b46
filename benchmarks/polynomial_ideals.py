"""Gröbner bases, sparse polynomials and number fields, each at a small and a larger size."""

from collections.abc import Iterator
from random import Random

from ringcert.notation import read_statement

from .measuring import table
from .scaling import COLUMNS, measure


def katsura(n: int) -> list[str]:
    """The system in x0, …, xn, which has 2^n solutions."""
    places = range(-n, n + 1)
    sums = [[f"x{abs(i)}*x{abs(m - i)}" for i in places if m - i in places] for m in range(n)]
    linear = " + ".join(f"x{abs(i)}" for i in places)
    return [f"{linear} - 1", *[f"{' + '.join(terms)} - x{m}" for m, terms in enumerate(sums)]]


def cyclic(n: int) -> list[str]:
    def run(start: int, length: int) -> str:
        return "*".join(f"x{(start + i) % n}" for i in range(length))

    return [*[" + ".join(run(i, k) for i in range(n)) for k in range(1, n)], f"{run(0, n)} - 1"]


def _sparse(terms: int) -> str:
    random = Random(terms)

    def term() -> str:
        powers = [f"x{i}^{random.randint(1, 2)}" for i in random.sample(range(12), 3)]
        return "*".join([str(random.randint(1, 99)), *powers])

    return f"irreducible({' + '.join(term() for _ in range(terms - 1))} + 1)"


def _problems() -> Iterator[tuple[str, str]]:
    systems = {"Katsura": (katsura, 6), "Cyclic": (cyclic, 5)}
    for name, (system, largest) in systems.items():
        for n, order in ((4, "grevlex"), (4, "lex"), (5, "lex"), (largest, "grevlex")):
            yield f"{name}-{n} over Q, {order}", f"groebner([{', '.join(system(n))}], {order})"
    for terms in (30, 300):
        for ring in ("Z", "GF(101)"):
            yield f"12 variables, {terms} terms, over {ring}", f"{_sparse(terms)} over {ring}"
    for n in (6, 60):
        statement = f"irreducible(x^{n} + x + sqrt(2)) over Q(sqrt(2))"
        yield f"Degree {n} over Q(√2)", statement


def main() -> None:
    rows = ([label, *measure(read_statement(statement))] for label, statement in _problems())
    table(["Input", *COLUMNS], rows)
