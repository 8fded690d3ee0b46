"""Pell's equation and fundamental units."""

from math import prod

from ringcert_verifier.conditions import Record
from ringcert_verifier.rules.pell import fundamental_unit
from ringcert_verifier.rules.units import least_bits, no_power

from ...explain.citations import Case
from ...explain.sentences import Steps, each, equal, product, say
from ..continued_fractions.proofs import surd


def _palindrome(period: Record) -> list[int]:
    """The terms of the period after its first."""
    return [*period.half, *([period.middle] if "middle" in period else []), *period.half[::-1]]


def _norm(x: int, y: int, d: int) -> str:
    return say("${}^2 - {}*{}^2 = {}$", x, d, y, x * x - d * y * y)


def _from_the_period(case: Case, x: int, y: int) -> Steps:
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


def _from_the_unit(case: Case, x: int, y: int, norm: int) -> Steps:
    d = case.claim.d
    if "fundamental" in case.witness:
        yield from _without_the_period(case, 4 * d, surd(x, y, d, 1), norm)
    else:
        yield from _from_the_period(case, x, y)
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


def _no_power(test: Record) -> str:
    r = test.exponent
    if "root" in test:
        return say("its root for the exponent ${}$ lies in the field but not in the ring", r)
    return say("modulo ${}$ it is no power with exponent ${}$", r * test.cofactor + 1, r)


def _without_the_period(case: Case, D: int, value: str, norm: int) -> Steps:
    witness = case.witness.fundamental
    yield say(
        "${}$ has norm ${}$, so it is a power of the least unit above $1$. The continued fraction "
        "of ${}$ does not repeat within ${}$ terms, and their convergent puts that unit above "
        "$2^{}$. So the exponent is below ${}$.",
        *(value, norm, surd(witness.terms[0], 1, D, 2), len(witness.terms)),
        *(least_bits(D, witness, case.facts), witness.bound),
    )
    reasons = ": " + each(witness.tests, _no_power) if witness.tests else ""
    yield say("No exponent above $1$ is possible{}. So it is that unit.", reasons)


def _unit(case: Case, D: int, answer: tuple[int, int]) -> tuple[int, int, int]:
    if "fundamental" in case.witness:
        return no_power(D, answer, case.witness.fundamental, case.facts)
    return fundamental_unit(D, case.witness.period, case.facts)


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
        twice_x, y, norm = _unit(case, 4 * d, (2 * answer.x, answer.y) if answer else (0, 0))
        x = twice_x // 2
        if not case.code:
            yield from _from_the_unit(case, x, y, norm)
            return
        if norm != sign:
            x, y = x * x + d * y * y, 2 * x * y
        yield say("$({}, {})$ is a positive solution: {}.", x, y, _norm(x, y, d))
        if answer is not None:
            yield say("The answer is a solution too, but not the least, as ${} < {}$.", y, answer.y)


def unit(case: Case) -> Steps:
    d, witness, answer = case.claim.d, case.witness, case.claim.answer
    e = prod(witness.primes)
    D, b = (e, 1) if e % 4 == 1 else (4 * e, 2)  # sqrt(D) is b sqrt(e)
    if e != d:
        yield say("As ${} = {}^2*{}$, the field is $Q(sqrt({}))$.", d, witness.root, e, e)
    yield say(
        "${}$ is squarefree, as {}. It is ${}$ modulo $4$, so the integers of the field are "
        "$Z[{}]$.",
        equal(e, product((p, 1) for p in witness.primes)),
        *(case.facts.primes(witness.primes), e % 4, surd(2 - b, b, e, 2)),
    )
    given = (answer.a, answer.b) if answer.denominator == 2 else (2 * answer.a, 2 * answer.b // b)
    x, y, norm = _unit(case, D, given)
    value = surd(x, b * y, e, 2)
    if "fundamental" in witness:
        yield from _without_the_period(case, D, value, norm)
    else:
        yield from _over_one_period(witness.period, e, (x, y, norm), value)
    if case.code:
        yield say("The answer is a different number: ${} ≠ {}$.", answer, value)


def _over_one_period(period: Record, e: int, found: tuple[int, int, int], value: str) -> Steps:
    (x, y, norm), B, b = found, period.first, 1 if e % 4 == 1 else 2
    terms = [B, *_palindrome(period)]
    yield say(
        "That ring is also $Z[w]$ for $w = {}$, whose continued fraction is $[({})]$. Its shortest "
        "period has length ${}$, as ${}$ comes only at the start.",
        *(surd(B, b, e, 2), terms, len(terms), B),
    )
    u = (x - B * y) // 2
    yield say(
        "Over one period, the denominators of the convergents end with ${}${} and ${}$. By the "
        "theorem on units and periods, the least unit above $1$ is ${}*w + {} = {}$. Its norm "
        "is ${}$.",
        *(u, "" if u else " (which comes before the first)", y, y, u, value, norm),
    )
