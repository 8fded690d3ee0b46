"""Pell's equation and fundamental units."""

from math import prod

from ringcert_verifier.conditions import Record
from ringcert_verifier.rules.pell import fundamental_unit

from ...explain.citations import Case
from ...explain.sentences import Steps, equal, product, say
from ..continued_fractions.proofs import surd


def _palindrome(period: Record) -> list[int]:
    """The terms of the period after its first."""
    return [*period.half, *([period.middle] if "middle" in period else []), *period.half[::-1]]


def _norm(x: int, y: int, d: int) -> str:
    return say("${}^2 - {}*{}^2 = {}$", x, d, y, x * x - d * y * y)


def _from_the_period(case: Case, x: int, y: int, norm: int) -> Steps:
    d, period = case.claim.d, case.witness.period
    terms = [*_palindrome(period), period.first]
    yield say(
        "The continued fraction of $sqrt({})$ is $[{}; ({})]$. Its shortest period has length "
        "${}$, as ${}$ comes only at the end.",
        *(d, period.first // 2, terms, len(terms), period.first),
    )
    yield say(
        "Stopping just before that term gives the convergent ${}/{}$, and {}.",
        *(x, y, _norm(x, y, d)),
    )
    yield say(
        "By Lagrange's theorem, the positive solutions of $x^2 - {}*y^2 = ±1$ are those for which "
        "$x + y*sqrt({})$ is a positive power of ${}$. They grow with the exponent.",
        *(d, d, surd(x, y, d, 1)),
    )
    if norm == case.claim.sign:
        yield say("So $({}, {})$ is the least positive solution.", x, y)
    elif norm == 1:
        yield say("Each power gives $1$ on the right, so $-1$ is never reached.")
    else:
        X, Y = x * x + d * y * y, 2 * x * y
        yield say(
            "The first power gives $-1$, so the least solution for $1$ comes from the square, "
            "${}^2 = {}$. Indeed {}.",
            *(surd(x, y, d, 1), surd(X, Y, d, 1), _norm(X, Y, d)),
        )


def pell(case: Case) -> Steps:
    d, sign, answer, witness = case.claim.d, case.claim.sign, case.claim.answer, case.witness
    yield say("The problem is to find the least positive solution of $x^2 - {}*y^2 = {}$.", d, sign)
    if case.code == "not-a-solution":
        yield say(
            "$({}, {})$ is not a solution: {}.", answer.x, answer.y, _norm(answer.x, answer.y, d)
        )
    elif case.code == "not-positive":
        yield say("In the answer, ${}$ is not positive.", min(answer.x, answer.y))
    elif "root" in witness:
        yield say(
            "As ${} = {}^2$, the left side is a difference of two positive squares. These never "
            "differ by $1$, so there is no solution.",
            *(d, witness.root),
        )
    elif "divisor" in witness:
        yield say(
            "As ${}$ divides ${}$, a solution would give $x^2 ≡ -1 (mod {})$. But $-1$ is not a "
            "square modulo a positive number that is $0$ or $3$ modulo $4$, so there is none.",
            *(witness.divisor, d, witness.divisor),
        )
    else:
        twice_x, y, norm = fundamental_unit(4 * d, witness.period, case.facts)
        x = twice_x // 2
        if not case.code:
            yield from _from_the_period(case, x, y, norm)
            return
        if norm != sign:
            x, y = x * x + d * y * y, 2 * x * y
        yield say("$({}, {})$ is a positive solution: {}.", x, y, _norm(x, y, d))
        if answer is not None:
            yield say("The answer is a solution too, but not the least, as ${} < {}$.", y, answer.y)


def unit(case: Case) -> Steps:
    d, witness, period = case.claim.d, case.witness, case.witness.period
    e, B = prod(witness.primes), period.first
    D, b = (e, 1) if e % 4 == 1 else (4 * e, 2)  # sqrt(D) is b sqrt(e)
    if e != d:
        yield say("As ${} = {}^2*{}$, the field is $Q(sqrt({}))$.", d, witness.root, e, e)
    yield say(
        "${}$ is squarefree, as {}. It is ${}$ modulo $4$, so the integers of the field are "
        "$Z[{}]$.",
        equal(e, product((p, 1) for p in witness.primes)),
        *(case.facts.primes(witness.primes), e % 4, surd(2 - b, b, e, 2)),
    )
    x, y, norm = fundamental_unit(D, period, case.facts)
    terms = [B, *_palindrome(period)]
    yield say(
        "That ring is also $Z[w]$ for $w = {}$, whose continued fraction is $[({})]$. Its shortest "
        "period has length ${}$, as ${}$ comes only at the start.",
        *(surd(B, b, e, 2), terms, len(terms), B),
    )
    u, value = (x - B * y) // 2, surd(x, b * y, e, 2)
    yield say(
        "Over one period, the denominators of the convergents end with ${}${} and ${}$. By the "
        "theorem on units and periods, the least unit above $1$ is ${}*w + {} = {}$. Its norm "
        "is ${}$.",
        *(u, "" if u else " (which comes before the first)", y, y, u, value, norm),
    )
    if case.code:
        yield say("The answer is a different number: ${} ≠ {}$.", case.claim.answer, value)
