"""Regular continued fractions of (a + b sqrt(d)) / denominator, or of a constant such as π."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..limits import paid
from ..methods import Method, by_method, method
from ..rings.base import Ring, tree
from ..rings.costs import height
from ..shapes import Reading, integer, integers, record
from ..tables import Kind, only_z
from ..text import say, show, show_quotient, show_sum

Side = Callable[[int, int], int]  # from p and q, the sign of q alpha - p


class Matrix(NamedTuple):
    """Two successive convergents: p/q, and p0/q0 before it."""

    p: int
    p0: int
    q: int
    q0: int


def _cost_of_product(A: Matrix, B: Matrix, facts: Facts) -> None:
    facts.meter.multiply(height(A), height(B), 8)
    facts.meter.spend(8000)


@paid(_cost_of_product)
def multiply(A: Matrix, B: Matrix, facts: Facts) -> Matrix:
    (a, b, c, d), (e, f, g, h) = A, B
    return Matrix(a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h)


def convergents(terms: list[int], facts: Facts) -> Matrix:
    """The product of the matrices [[a, 1], [1, 0]]: in short runs, and then up a tree."""
    runs, length = [], 48 if height(terms) <= 64 else 1  # only the tree is metered
    for start in range(0, len(terms) or 1, length):
        p, p0, q, q0 = 1, 0, 0, 1
        for a in terms[start : start + length]:
            p, p0, q, q0 = a * p + p0, p, a * q + q0, q
        runs.append(Matrix(*map(facts.meter.integer, (p, p0, q, q0))))
    return tree(lambda A, B: multiply(A, B, facts), runs)


def sign(x: int, y: int, d: int) -> int:
    """The sign of x + y sqrt(d), for d >= 0. The map z -> z|z| keeps order."""
    value = x * abs(x) + y * abs(y) * d
    return (value > 0) - (value < 0)


def real_number(alpha: Record) -> tuple[int, int, int, int]:
    well_posed(alpha.d >= 0, "the number must be real")
    well_posed(alpha.denominator > 0, "the denominator must be positive")
    return alpha.a, alpha.b, alpha.d, alpha.denominator


def surd_side(surd: tuple[int, int, int, int], p: int, q: int) -> int:
    """The sign of q alpha - p."""
    a, b, d, c = surd
    return sign(q * a - p * c, q * b, d)


def comparison(alpha: Record, witness: Record, facts: Facts) -> Side:
    """All that the rules need to know of a number is how it compares with fractions."""
    if "constant" not in alpha:
        return partial(surd_side, real_number(alpha))
    side: Side = by_method("constant", alpha, witness, facts)
    return side


def _tail_is_positive(side: Side, M: Matrix) -> bool:
    """alpha = (p t + p0)/(q t + q0) with t > 0: it lies strictly between the two convergents."""
    return side(M.p, M.q) * side(M.p0, M.q0) < 0


def goes_on(side: Side, M: Matrix) -> bool:
    """What is left of alpha after these terms is above 1, so its expansion begins with them."""
    return _tail_is_positive(side, Matrix(M.p, M.p + M.p0, M.q, M.q + M.q0))


def cf(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """After the terms, what is left of alpha is t = U/V. The period's value is the one positive
    number that its matrix fixes, so it is t just when t > 0 and q t^2 + (q0 - p) t - p0 = 0."""
    alpha, terms, period = claim.number, claim.answer.terms, claim.answer.period
    a, b, d, c = real_number(alpha)
    well_posed(terms or period, "a continued fraction needs a term")
    regular = min(terms[1:] + period, default=1) >= 1
    claims(regular, "not-regular", "every term after the first must be at least 1")
    side, M = partial(surd_side, (a, b, d, c)), convergents(terms, facts)
    if not period:
        claims(side(M.p, M.q) == 0, "wrong-value", "its value is {}/{}", M.p, M.q)
        return PROVED
    claims(_tail_is_positive(side, M), "wrong-value", "the terms before the period are wrong")
    U, V = (M.p0 * c - M.q0 * a, -M.q0 * b), (M.q * a - M.p * c, M.q * b)
    N, x, y = convergents(period, facts), 0, 0
    for weight, (x1, y1), (x2, y2) in ((N.q, U, U), (N.q0 - N.p, U, V), (-N.p0, V, V)):
        x, y = x + weight * (x1 * x2 + d * y1 * y2), y + weight * (x1 * y2 + y1 * x2)
    claims(sign(x, y, d) == 0, "wrong-value", "with that period it is a different number")
    return PROVED


def _equals(answer: Record, p: int, q: int) -> bool:
    well_posed(answer.denominator > 0, "the denominator must be positive")
    return bool(answer.numerator * q == p * answer.denominator)


def convergent(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The terms begin the expansion of alpha if what is left is above 1, or if nothing is left.

    A rational's expansion is the one from Euclid's algorithm, which does not end in 1.
    """
    alpha, k = claim.number, claim.k
    well_posed(k >= 0, "convergents are counted from 0")
    terms = witness.terms
    require(len(terms) == k + 1, "wrong-length", witness, "there must be k + 1 terms")
    require(min(terms[1:], default=1) >= 1, "not-regular", witness, "a later term is below 1")
    side, M = comparison(alpha, witness, facts), convergents(terms, facts)
    p, q = M.p, M.q
    ends = side(p, q) == 0 and (k == 0 or terms[-1] > 1)
    require(ends or goes_on(side, M), "wrong-terms", witness, "the expansion does not begin so")
    claims(_equals(claim.answer, p, q), "wrong-value", "convergent {} is {}/{}", k, p, q)
    return PROVED


def approx(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """If rq - ps = 1, no fraction between p/q and r/s has a denominator below q + s."""
    alpha, N = claim.number, claim.bound
    well_posed(N >= 1, "the bound on the denominator must be at least 1")
    p, q = witness.below.numerator, witness.below.denominator
    r, s = witness.above.numerator, witness.above.denominator
    require(max(q, s) <= N, "wrong-neighbours", witness, "a denominator is above the bound")
    require(q + s > N, "wrong-neighbours", witness, "a fraction between them is within the bound")
    require(r * q - p * s == 1, "wrong-neighbours", witness, "rq - ps must be 1")
    side = comparison(alpha, witness, facts)
    require(side(p, q) >= 0, "wrong-neighbours", witness, "`below` is above the number")
    require(side(r, s) <= 0, "wrong-neighbours", witness, "`above` is below the number")
    middle = side(p * s + r * q, 2 * q * s)
    closest = [(p, q)] * (middle <= 0) + [(r, s)] * (middle >= 0)
    right = any(_equals(claim.answer, *fraction) for fraction in closest)
    claims(right, "not-closest", "the closest within the bound is {}/{}", *closest[0])
    return PROVED


def _surd_words(alpha: Record) -> str:
    top = show_sum([(show(alpha.a), ""), (show(alpha.b), say("sqrt({})", alpha.d))])
    return show_quotient(top, alpha.denominator)


def _cf_words(answer: Record) -> str:
    items = [*map(show, answer.terms), *[say("({})", answer.period)] * bool(answer.period)]
    first, later = items[:1], items[1:]
    return say("[{}; {}]", first, later) if later else say("[{}]", first)


SURD = record(dict.fromkeys(("a", "b", "d", "denominator"), integer), words=_surd_words)
FRACTION = record(
    {"numerator": integer, "denominator": integer},
    words=lambda fraction: say("{}/{}", fraction.numerator, fraction.denominator),
)
BOUNDS = {"summands": integer, "value": FRACTION}  # the witness for a constant


def _real(value: Any, path: str, reading: Reading) -> Any:
    is_constant = type(value) is dict and "constant" in value
    return (method("constant") if is_constant else SURD)(value, path, reading)


REAL = _real

METHODS = {"real": Method(comparison, REAL)}
KINDS = {
    "cf": Kind(
        cf,
        ("cf({number})", "{answer}"),
        {"number": SURD},
        record({"terms": integers, "period": integers}, words=_cf_words),
        rings=only_z,
    ),
    "convergent": Kind(
        convergent,
        ("convergent({number}, {k})", "{answer}"),
        {"number": REAL, "k": integer},
        FRACTION,
        {"terms": integers, **BOUNDS},
        only_z,
        lambda R, claim: "counted from 0",
    ),
    "approx": Kind(
        approx,
        ("approx({number}, {bound})", "{answer}"),
        {"number": REAL, "bound": integer},
        FRACTION,
        {"below": FRACTION, "above": FRACTION, **BOUNDS},
        only_z,
    ),
}
