"""The table of the extended algorithm, and rational reconstruction."""

from ringcert_verifier.conditions import Falsehood, Record
from ringcert_verifier.rules import extended_euclid
from ringcert_verifier.tables import only_z

from ...explain.citations import Case
from ...explain.sentences import Steps, say, steps_for


def _identity(case: Case, number: int, row: Record) -> str:
    a, b = case.claim.a, case.claim.b
    total = row.u * a + row.v * b
    instead = "" if total == row.r else say(", and not ${}$", row.r)
    return say("On row {}, ${}*{} + {}*{} = {}${}.", number, row.u, a, row.v, b, total, instead)


def _wrong_row(case: Case, number: int) -> Steps:
    rows = case.claim.answer.rows
    row, size = rows[number - 1], case.ring.euclidean_size
    yield _identity(case, number, row)
    if row.u * case.claim.a + row.v * case.claim.b != row.r:
        return
    if number <= 2:
        a, b = case.claim.a, case.claim.b
        yield say("But the first two rows must be $({}, 1, 0)$ and $({}, 0, 1)$.", a, b)
        return
    first, second = rows[number - 3 : number - 1]
    before, turn = first.u * second.v - first.v * second.u, second.u * row.v - second.v * row.u
    if not second.r:
        yield say("But the remainder before it is $0$, where the algorithm stops.")
    elif size(row.r.value) >= size(second.r.value):
        yield say("But the remainder ${}$ is not smaller than the divisor ${}$.", row.r, second.r)
    elif turn != -before if only_z(case.ring) else not turn.is_unit():
        yield say(
            "A step of the algorithm only changes the sign of the determinant of the last two "
            "pairs $(u, v)$. But here it goes from ${}$ to ${}$.",
            *(before, turn),
        )
    else:
        q = case.claim.answer.quotients[number - 3]
        due = first.r - q * second.r
        yield say("But its quotient gives ${} - {}*{} = {}$.", first.r, q, second.r, due)


def xeuclid(case: Case) -> Steps:
    rows = case.claim.answer.rows
    if case.code == "wrong-row":
        try:
            extended_euclid.xeuclid(case.ring, case.claim, case.witness, case.facts)
        except Falsehood as falsehood:
            yield from _wrong_row(case, falsehood.values[0])
    elif len(rows) < 2:
        yield say("The table needs a row for each of ${}$ and ${}$.", case.claim.a, case.claim.b)
    elif case.code == "unfinished":
        yield say(
            "The last remainder, ${}$, is not $0$ and does not divide ${}$. So the table goes on.",
            *(rows[-1].r, rows[-2].r),
        )
    elif case.code:
        yield say(
            "The table ends with the remainders ${}$ and ${}$, and the quotients that are left "
            "over, ${}$, are not those of a last, exact division.",
            *(rows[-2].r, rows[-1].r, case.claim.answer.quotients[len(rows) - 2 :]),
        )
    else:
        yield from steps_for(
            list(enumerate(rows, 1)),
            lambda numbered: [_identity(case, *numbered)],
            "The other {} rows are checked in the same way.",
        )
        if rows[2:]:
            yield say(
                "From the third on, each row is the row two before less a multiple of the row "
                "before{}, and the remainders get smaller. So each is a division.",
                "" if only_z(case.ring) else ", up to a unit",
            )
        if rows[-1].r:
            yield say(
                "The last remainder, ${}$, divides ${}$: it is a gcd.", rows[-1].r, rows[-2].r
            )
        else:
            yield say("The last remainder is $0$, so ${}$ is a gcd.", rows[-2].r)


def _bounds(case: Case, pair: Record) -> str:
    m, k, r, v = case.claim.m, case.claim.k, pair.r, pair.v
    if only_z(case.ring):
        wanted = say("$r$ strictly between ${}$ and ${}$, and $0 < v ≤ {}/{}$", -k, k, m, k)
    else:
        wanted = say(
            "$r$ of degree below ${}$, and $v$ not $0$ and of degree at most ${}$", k, m.degree - k
        )
    verb = "do not meet" if case.code == "out-of-bounds" else "meet"
    return say(
        "The bounds ask for {}. The values $r = {}$ and $v = {}$ {} them.", wanted, r, v, verb
    )


def ratrecon(case: Case) -> Steps:
    a, m, k = case.claim.a, case.claim.m, case.claim.k
    if case.claim.answer is None and not case.code:
        if only_z(case.ring):
            yield say("As ${} > {}$, no integer has $0 < v ≤ {}/{}$.", k, m, m, k)
        else:
            yield say("No polynomial but $0$ has a degree of at most ${}$.", m.degree - k)
        return
    pair = case.claim.answer or case.witness.solution
    verb = "is not" if case.code == "not-a-solution" else "is"
    gap = pair.r - pair.v * a
    yield say("${} - {}*{} = {}$, which {} a multiple of ${}$.", pair.r, pair.v, a, gap, verb, m)
    if case.code != "not-a-solution":
        yield _bounds(case, pair)
    if case.code == "answer-exists":
        yield say("So there is an answer.")
