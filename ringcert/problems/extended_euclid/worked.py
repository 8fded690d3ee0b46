"""The table of the extended algorithm, by hand."""

from ...explain.arithmetic import lowest_terms
from ...explain.checking import Working, ensure
from ...explain.citations import Case
from ...explain.sentences import formula, say
from ...explain.tables import Table, cells
from ..divisibility.euclid_table import divisions


def xeuclid(case: Case) -> Working:
    R, a, b = case.ring, case.claim.a, case.claim.b
    rows, lines = [(a, R(1), R(0)), (b, R(0), R(1))], divisions(a, b)
    for line in lines:
        r, u, v = (lowest_terms(x - line.quotient * y) for x, y in zip(*rows[-2:], strict=True))
        ensure(r == line.remainder == u * a + v * b)
        rows.append((r, u, v))
    yield say(
        "Start with a row for each of ${}$ and ${}$. Divide each $r$ by the next, and take the "
        "quotient times the lower row from the upper one to get a new row. Stop at $0$.",
        *(a, b),
    )
    shown = ["", "", *[line.line for line in lines]]
    body = [[division, *cells(*row)] for division, row in zip(shown, rows, strict=True)]
    yield Table(["Division", *[say(f"${name}$") for name in "ruv"]], body)
    return "; ".join(formula("({})", list(row)) for row in rows)
