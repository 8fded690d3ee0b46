"""The table of the extended Euclidean algorithm, and the small fraction that one row gives."""

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..shapes import element, elements, integer, listed, or_none, record
from ..tables import Kind, only_z
from ..text import say


def _cross(x: Record, y: Record) -> Element:
    determinant: Element = x.u * y.v - x.v * y.u
    return determinant


def _check_row(R: Ring, rows: list[Record], i: int) -> None:
    """Row i + 1 is the row two before, less a multiple of the row before, just when the
    determinant of their (u, v) changes sign. Outside Z it may then be scaled, as to be monic."""
    first, second, row = rows[i - 2 : i + 1]
    claims(second.r, "wrong-row", "row {} comes after the remainder 0", i + 1)
    turn = _cross(second, row)
    follows = turn == -_cross(first, second) if only_z(R) else turn.is_unit()
    reason = "row {} is not row {} less a multiple of row {}"
    claims(follows, "wrong-row", reason, i + 1, i - 1, i)
    smaller = R.euclidean_size(row.r.value) < R.euclidean_size(second.r.value)
    reason = "on row {} the remainder {} is not smaller than {}"
    claims(smaller, "wrong-row", reason, i + 1, row.r, second.r)


def xeuclid(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The table starts with a and b, in either order and up to units, and each later row is a
    division. It ends at 0, or at a remainder that divides the one before, which is the gcd."""
    a, b, rows = claim.a, claim.b, claim.answer.rows
    quotients = claim.answer.quotients if "quotients" in claim.answer else []
    for i, row in enumerate(rows):
        total = row.u * a + row.v * b
        reason = "on row {}, u*a + v*b is {}, not {}"
        claims(total == row.r, "wrong-row", reason, i + 1, total, row.r)
        if i < 2:
            starts = not (row.u and row.v) and (row.u + row.v).is_unit()
            reason = "row {} should be ({}, 1, 0) or ({}, 0, 1), as the table starts with both"
            claims(starts and (i == 0 or _cross(rows[0], row)), "wrong-row", reason, i + 1, a, b)
            continue
        _check_row(R, rows, i)
        for q in quotients[i - 2 : i - 1]:
            right = _cross(rows[i - 2], row) == q * _cross(rows[i - 1], row)
            claims(right, "wrong-row", "row {} does not come from the quotient {}", i + 1, q)
    claims(len(rows) >= 2, "unfinished", "the table needs a row for each of {} and {}", a, b)
    before, last = rows[-2].r, rows[-1].r
    reason = "the last remainder, {}, does not divide the one before"
    claims(not last or last.divides(before), "unfinished", reason, last)
    for i, q in enumerate(quotients[len(rows) - 2 :]):
        is_last = i == 0 and last and q * last == before
        claims(is_last, "wrong-quotient", "no division at the end has the quotient {}", q)
    return PROVED


def _broken_bound(R: Ring, pair: Record, m: Element, k: int) -> str | None:
    r, v = pair.r, pair.v
    if only_z(R):
        if not abs(r.value) < k:
            return say("|r| < {}", k)
        return None if 0 < (v * R(k)).value <= m.value else say("0 < v ≤ {}/{}", m, k)
    if not r.degree < k:
        return say("deg r < {}", k)
    return None if v and v.degree <= m.degree - k else say("v ≠ 0 and deg v ≤ {}", m.degree - k)


def ratrecon(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """r = va modulo m, with both small. There is none if the bound on v admits no v."""
    a, m, k = claim.a, claim.m, claim.k
    if only_z(R):
        well_posed(min(m.value, k) >= 1, "the modulus and the bound must be positive")
    else:
        well_posed(m and k >= 0, "the modulus must not be 0, nor the bound negative")
    if claim.answer is None and k > R.euclidean_size(m.value):
        return PROVED
    pair = claim.answer or witness.solution
    gap, bound = pair.r - pair.v * a, _broken_bound(R, pair, m, k)
    if claim.answer is None:
        require(m.divides(gap) and not bound, "not-a-solution", witness, "this pair is no answer")
        refute("answer-exists", "{} is an answer", pair)
    claims(m.divides(gap), "not-a-solution", "r - v*a is {}, which {} does not divide", gap, m)
    claims(not bound, "out-of-bounds", "an answer must have {}", bound)
    return PROVED


def _table_words(claim: Record) -> str:
    """A wrong table has a heading, since it may be right with its columns in another order."""
    table = claim.answer
    quotients = table.quotients if "quotients" in table else []
    lines = ["(r, u, v)"] * (not claim.holds) + [*map(str, table.rows)]
    return "; ".join(lines + [say("q = ({})", quotients)] * bool(quotients))


_ROW = record(dict.fromkeys("ruv", element), words=lambda x: say("({}, {}, {})", x.r, x.u, x.v))
_PAIR = record(dict.fromkeys("rv", element), words=lambda x: say("({}, {})", x.r, x.v))

KINDS = {
    "xeuclid": Kind(
        xeuclid,
        ("xeuclid({a}, {b})", _table_words),
        {"a": element, "b": element},
        record({"rows": listed(_ROW)}, {"quotients": elements}),
        rings=lambda R: R.has_division,
    ),
    "ratrecon": Kind(
        ratrecon,
        ("ratrecon({a}, {m}, {k})", lambda claim: str(claim.answer or "none")),
        {"a": element, "m": element, "k": integer},
        or_none(_PAIR),
        {"solution": _PAIR},
        lambda R: only_z(R) or (R.has_division and R.over_a_field),
    ),
}
