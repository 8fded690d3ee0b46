"""Regular continued fractions, their convergents, and best approximations."""

from gmpy2 import gcd, is_square, isqrt, mpz

from ringcert_verifier.conditions import Record
from ringcert_verifier.rules.continued_fractions import Side, comparison, convergents, goes_on
from ringcert_verifier.text import show, show_sum

from ...explain.citations import Case, Citations
from ...explain.sentences import Steps, counted, equal, formula, say
from ..function import CallCase
from .constant_proofs import bounds

_MOST_CONVERGENTS = 8


def surd(a: int, b: int, d: int, c: int) -> str:
    """The formula for (a + b sqrt(d))/c, with common factors cancelled."""
    common = gcd(a, b, c) * (1 if c > 0 else -1)
    top = show_sum([(show(a // common), ""), (show(b // common), formula("sqrt({})", d))])
    if c == common:
        return top
    return (f"({top})/" if " " in top else f"{top}/") + show(c // common)


def _fraction(p: int, q: int) -> str:
    return f"{show(p)}/{show(q)}"


def _worked(terms: list[int], facts: Citations) -> str:
    """The convergents of some terms, or the last two of many."""
    if len(terms) <= _MOST_CONVERGENTS:
        matrices = [convergents(terms[: i + 1], facts) for i in range(len(terms))]
        listed = [_fraction(M.p, M.q) for M in matrices]
        return say("the {} ${}$", "convergents" if terms[1:] else "convergent", listed)
    M = convergents(terms, facts)
    return say("convergents that end in ${}$", [_fraction(M.p0, M.q0), _fraction(M.p, M.q)])


def _plain_root(discriminant: int, d: int) -> tuple[int, int, int]:
    """b, e and c with sqrt(discriminant) = b sqrt(e)/c, where e is d if it can be."""
    if d and is_square(discriminant * d):
        return isqrt(discriminant * d), d, d
    b = 1
    for k in range(2, 100):
        while discriminant % (k * k) == 0:
            b, discriminant = b * k, discriminant // (k * k)
    return b, discriminant, 1


def _periodic(case: Case) -> Steps:
    alpha, terms, period = case.claim.number, case.claim.answer.terms, case.claim.answer.period
    N = convergents(period, case.facts)
    common = gcd(N.q, N.q0 - N.p, N.p0)
    A, B, C = N.q // common, (N.q0 - N.p) // common, -N.p0 // common
    b, d, c = _plain_root(mpz(B * B - 4 * A * C), alpha.d)
    a, c = -B * c, 2 * A * c  # t = (a + b sqrt(d))/c

    def at_t(u: int, v: int) -> str:
        return show_sum([(show(u), formula("t")), (show(v), "")])

    yield say(
        "Let $t = [({})]$ be the repeating part. One period has {}, and after it comes $t$ again. "
        "So $t = {}/{}$.",
        *(period, _worked(period, case.facts), at_t(N.p, N.p0), at_t(N.q, N.q0)),
    )
    quadratic = show_sum([(show(A), formula("t^2")), (show(B), formula("t")), (show(C), "")])
    value = surd(a, b, d, c)
    yield say("That is, ${} = 0$. As $t$ is positive, $t = {}$.", quadratic, value)
    if terms:
        M = convergents(terms, case.facts)
        (u, v), (x, y) = (M.p * a + M.p0 * c, M.p * b), (M.q * a + M.q0 * c, M.q * b)
        value = surd(u * x - v * y * d, v * x - u * y, d, x * x - y * y * d)
        yield say(
            "Before the period we have {}, so the whole continued fraction is ${}/{} = {}$.",
            *(_worked(terms, case.facts), at_t(M.p, M.p0), at_t(M.q, M.q0), value),
        )
    yield _compared(case, value, alpha)


def _compared(case: Case, value: str, other: Record) -> str:
    if case.code:
        return say("But ${} ≠ {}$.", value, other)
    return say("That is the given number, ${}$.", other)


def cf(case: Case) -> Steps:
    terms, period = case.claim.answer.terms, case.claim.answer.period
    if case.code == "not-regular":
        low = min(terms[1:] + period)
        yield say("Every term after the first must be at least $1$, and one of these is ${}$.", low)
    elif period:
        yield from _periodic(case)
    else:
        M = convergents(terms, case.facts)
        yield say("Working from the left, the terms give {}.", _worked(terms, case.facts))
        yield say("So the value of the continued fraction is ${}$.", _fraction(M.p, M.q))
        yield _compared(case, _fraction(M.p, M.q), case.claim.number)


def convergent(case: Case) -> Steps:
    alpha, terms = case.claim.number, case.witness.terms
    p, _, q, _ = convergents(terms, case.facts)
    yield from bounds(alpha, case.witness, case.facts)
    yield from _beginning(alpha, terms, comparison(alpha, case.witness, case.facts), case.facts)
    instead = say(", and not ${}$", case.claim.answer) if case.code else ""
    yield say(
        "Counting from $0$, convergent ${}$ is ${}${}.", case.claim.k, _fraction(p, q), instead
    )


def approx(case: Case) -> Steps:
    alpha, N, below, above = (
        case.claim.number,
        case.claim.bound,
        case.witness.below,
        case.witness.above,
    )
    p, q, r, s = below.numerator, below.denominator, above.numerator, above.denominator
    yield from bounds(alpha, case.witness, case.facts)
    yield say("${} ≤ {} ≤ {}$, and both denominators are at most ${}$.", below, alpha, above, N)
    yield say(
        "As ${}*{} - {}*{} = 1$, a fraction strictly between these two has a denominator of at "
        "least ${} + {} = {}$, which is above ${}$. So one of the two is closest.",
        *(r, q, p, s, q, s, q + s, N),
    )
    top, bottom = p * s + r * q, 2 * q * s
    place, middle = comparison(alpha, case.witness, case.facts)(top, bottom), _fraction(top, bottom)
    if place:
        sign, closest = ("<", below) if place < 0 else (">", above)
        yield say(
            "Their midpoint is ${}$, and ${} {} {}$. So ${}$ is the closer.",
            middle,
            alpha,
            sign,
            middle,
            closest,
        )
    else:
        yield say("Their midpoint is ${}$, so both are equally close.", equal(middle, alpha))
    if case.code:
        yield say("The answer, ${}$, is a different number.", case.claim.answer)


def _beginning(alpha: Record, terms: list[int], side: Side, facts: Citations) -> Steps:
    """Whether the expansion begins with these terms."""
    M = p, p0, q, q0 = convergents(terms, facts)
    yield say("An expansion that begins ${}$ has {}.", terms, _worked(terms, facts))
    if side(p, q) == 0:
        yield say("That ends with ${}$ itself, so this is its whole expansion.", alpha)
        return
    low, high = [(p, q), (p + p0, q + q0)][:: 1 if len(terms) % 2 else -1]
    if goes_on(side, M):
        yield say(
            "Raising the last term by $1$ would give ${}$. Every number strictly between these two "
            "has an expansion that begins so, and ${} < {} < {}$.",
            *(_fraction(p + p0, q + q0), _fraction(*low), alpha, _fraction(*high)),
        )
    else:
        yield say(
            "Raising the last term by $1$ would give ${}$. Only a number strictly between these "
            "two has a longer expansion that begins so, and {}.",
            *(_fraction(p + p0, q + q0), _outside(alpha, side, low, high)),
        )


def _outside(alpha: Record, side: Side, low: tuple[int, int], high: tuple[int, int]) -> str:
    if side(*low) <= 0:
        return say("${} ≤ {}$", alpha, _fraction(*low))
    return say("${} ≥ {}$", alpha, _fraction(*high))


def first_terms(case: Case) -> Steps:
    alpha, terms = case.claim.number, case.claim.answer
    if case.code == "not-regular":
        low = min(terms[1:])
        yield say("Every term after the first must be at least $1$, and one of these is ${}$.", low)
    elif case.code != "wrong-length":
        yield from bounds(alpha, case.witness, case.facts)
        yield from _beginning(alpha, terms, comparison(alpha, case.witness, case.facts), case.facts)
    if case.code in ("wrong-length", "unfinished"):
        asked, given = counted(case.claim.n, "term"), counted(len(terms), "term")
        yield say("The problem asks for {}, and the answer has {}.", asked, given)


def _is_convergent(alpha: Record, witness: Record, facts: Citations) -> Steps:
    below, above, side = witness.below, witness.above, comparison(alpha, witness, facts)
    p, q, r, s = below.numerator, below.denominator, above.numerator, above.denominator
    low, high = (2 * p + r, 2 * q + s), (p + 2 * r, q + 2 * s)
    yield from bounds(alpha, witness, facts)
    yield say(
        "The fraction ${}$ has two expansions, one of which ends in $1$. Raising the last term of "
        "each by $1$ gives ${}$ and ${}$. So it is a convergent of just the numbers strictly "
        "between these two.",
        *(_fraction(p + r, q + s), _fraction(*low), _fraction(*high)),
    )
    if side(*low) > 0 > side(*high):
        ends = _fraction(*low), alpha, _fraction(*high)
        yield say("As ${} < {} < {}$, it is a convergent.", *ends)
    else:
        yield say("As {}, it is not a convergent.", _outside(alpha, side, low, high))


def isconvergent(case: Case) -> Steps:
    return _is_convergent(case.claim.number, case.witness, case.facts)


def isconvergent_call(call: CallCase) -> Steps:
    return _is_convergent(call.arguments.number, call.witness, call.case.facts)
