"""Pell's equation and fundamental units, from the continued-fraction table."""

from math import isqrt, prod

from ringcert_verifier.rings import Element, QuadraticOrder

from ...explain.checking import NotWorked, Work, Working, checked
from ...explain.citations import Case
from ...explain.sentences import formula, say
from ..continued_fractions.table import Row, rows_of, rows_until, table_steps
from ..factorisation.trial_division import factor_steps


def _least_unit(d: int) -> Work[tuple[int, int, int]]:
    """The least p, q > 0 with p^2 - d*q^2 = ±1, and that sign."""

    def norm(row: Row) -> int:
        return row.p**2 - d * row.q**2

    rows = rows_until(rows_of(0, d, 1), lambda row: abs(norm(row)) == 1)
    yield say("Every positive solution of $p^2 - {}*q^2 = ±1$ is a convergent of $sqrt({})$.", d, d)
    yield from table_steps(d, rows, (formula("p^2 - {}*q^2", d), norm))
    p, q, sign = rows[-1].p, rows[-1].q, norm(rows[-1])
    yield checked("The first is in row ${}$: ${}^2 - {}*{}^2 = {}$.", rows[-1].n, p, d, q, sign)
    return p, q, sign


def pell(case: Case) -> Working:
    d, wanted = int(case.claim.d), case.claim.sign
    if isqrt(d) ** 2 == d:
        raise NotWorked
    p, q, sign = yield from _least_unit(d)
    if sign == wanted:
        return formula("({}, {})", p, q)
    if wanted == -1:
        template = "Every other comes from a power of ${} + {}*sqrt({})$, so none gives $-1$."
        yield say(template, p, q, d)
        return None
    x, y = p * p + d * q * q, 2 * p * q
    yield say(
        "That gives $-1$, so square ${} + {}*sqrt({})$: {}.",
        *(p, q, d),
        checked("${}^2 + {}*{}^2 = {}$ and $2*{}*{} = {}$", p, d, q, x, p, q, y),
    )
    yield checked("Indeed, ${}^2 - {}*{}^2 = 1$.", x, d, y)
    return formula("({}, {})", x, y)


def unit(case: Case) -> Working:
    d = int(case.claim.d)
    if case.witness.root**2 > 1:
        factors = yield from factor_steps(d)
        d = prod(p for p, e in factors.items() if e % 2)
        yield say("Square factors do not change the field, so work with $sqrt({})$.", d)
    if d % 4 != 1:
        yield checked("As ${} ≢ 1 (mod 4)$, the integers of the field are $Z[sqrt({})]$.", d, d)
        p, q, _ = yield from _least_unit(d)
        return Element(QuadraticOrder(case.ring.meter, d, False), (p, q))
    c = (d - 1) // 4

    def norm(row: Row) -> int:
        return row.p**2 - row.p * row.q - c * row.q**2

    rows = rows_until(rows_of(1, d, 2), lambda row: abs(norm(row)) == 1)
    yield checked("As ${} ≡ 1 (mod 4)$, expand $(1 + sqrt({}))/2$, which is an integer here.", d, d)
    yield from table_steps(d, rows, (formula("p^2 - p*q - {}*q^2", c), norm))
    n, _, _, _, p, q = rows[-1]
    yield say(
        "The last column is the norm of $(2*p - q + q*sqrt({}))/2$. "
        "It is first $±1$ in row ${}$: {}.",
        *(d, n, checked("$(2*{} - {})^2 - {}*{}^2 = 4*{}$", p, q, d, q, norm(rows[-1]))),
    )
    return Element(QuadraticOrder(case.ring.meter, d, True), (p - q, q))
