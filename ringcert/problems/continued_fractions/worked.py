"""Continued fractions by hand: Euclid's divisions for a fraction, and a table for a surd."""

from math import isqrt
from typing import Any

from ringcert_verifier.conditions import Record

from ...explain.checking import NotWorked, Work, Working, checked, ensure, small
from ...explain.citations import Case
from ...explain.sentences import formula, say
from ...explain.tables import Table, cells
from ..divisibility.euclid_table import divisions
from .table import RULE_FOR_CONVERGENTS, rows_of, rows_until, rule_for_terms, table_steps


def _parts(number: Any) -> tuple[int, int, int]:
    """P, D and Q, where the number is (P + sqrt(D))/Q. A fraction has D = 0."""
    if not (isinstance(number, Record) and "denominator" in number and "d" in number):
        raise NotWorked
    a, b, d, c = map(int, (number.a, number.b, number.d, number.denominator))
    small(a, b, d, c)
    if not b or isqrt(d) ** 2 == d:
        a, b = a + b * isqrt(abs(d)), 0
    sign = -1 if (b or c) < 0 else 1
    return sign * a, b * b * d, sign * c


def _prepared(number: Record) -> Work[tuple[int, int, int]]:
    """The parts of a surd, with a Q that divides D - P^2."""
    P, D, Q = _parts(number)
    if (D - P * P) % Q:
        P, D, Q = P * abs(Q), D * Q * Q, Q * abs(Q)
        ensure((D - P * P) % Q == 0)
    if number.d != D:
        template = "So that every division below is exact, write ${} = ({} + sqrt({}))/{}$."
        ensure(P * number.denominator == number.a * Q and number.b * number.denominator * Q > 0)
        ensure(D * number.denominator**2 == number.b**2 * number.d * Q * Q)
        yield say(template, number, P, D, Q)
    return P, D, Q


def _quotients(case: Case, top: int, bottom: int) -> Work[list[int]]:
    lines = divisions(case.ring(top), case.ring(bottom))
    yield say("The terms are the quotients in Euclid's algorithm for ${}$ and ${}$.", top, bottom)
    yield Table(["Division", "Term"], [[line.line, *cells(line.quotient)] for line in lines])
    return [int(line.quotient.value) for line in lines]


def _expansion(terms: list[int], period: list[int]) -> str:
    first, *rest = [*map(str, terms), *[formula("({})", period)] * bool(period)]
    return formula("[{}; {}]", first, rest) if rest else formula("[{}]", first)


def cf(case: Case) -> Working:
    P, D, Q = _parts(case.claim.number)
    if not D:
        return _expansion((yield from _quotients(case, P, Q)), [])
    P, D, Q = yield from _prepared(case.claim.number)
    seen: dict[tuple[int, int], int] = {}
    rows = rows_until(rows_of(P, D, Q), lambda row: seen.setdefault((row.P, row.Q), row.n) < row.n)
    start, terms = seen[rows[-1].P, rows[-1].Q], [row.a for row in rows]
    yield rule_for_terms(D, rows[0])
    yield Table([say(f"${c}$") for c in "nmsa"], [cells(*row[:4]) for row in rows], True)
    yield say(
        "Row ${}$ has the same $m$ and $s$ as row ${}$, so the terms from there repeat.",
        *(rows[-1].n, start),
    )
    return _expansion(terms[:start], terms[start:-1])


def convergent(case: Case) -> Working:
    (P, D, Q), k = _parts(case.claim.number), case.claim.k
    if D:
        P, D, Q = yield from _prepared(case.claim.number)
        rows = rows_until(rows_of(P, D, Q), lambda row: row.n == k)
        yield from table_steps(D, rows)
        p, q = rows[-1].p, rows[-1].q
    else:
        terms = yield from _quotients(case, P, Q)
        if k >= len(terms):
            raise NotWorked
        p0, q0, p, q, lines = 0, 1, 1, 0, []
        for n, a in enumerate(terms[: k + 1]):
            sums = [
                checked("${}*{} + {} = {}$", a, *v, a * v[0] + v[1]) for v in [(p, p0), (q, q0)]
            ]
            lines.append([*cells(n, a), *sums])
            p0, q0, p, q = p, q, a * p + p0, a * q + q0
        yield RULE_FOR_CONVERGENTS
        yield Table([say(f"${c}$") for c in "napq"], lines, is_numeric=True)
    yield say("Read $p$ and $q$ from row ${}$.", k)
    return f"{p}/{q}"
