"""Where a constant lies, in words."""

from gmpy2 import mpq

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Facts
from ringcert_verifier.rules import constants
from ringcert_verifier.text import show

from ...explain.sentences import Steps, counted, say

_ARTANH = "$log(y) = 2*(x + x^3/3 + x^5/5 + …)$ with $x = (y - 1)/(y + 1)$"
_SERIES = {
    "pi": "Machin's formula is $pi = 16*arctan(1/5) - 4*arctan(1/239)$, where "
    "$arctan(x) = x - x^3/3 + x^5/5 - …$",
    "e": "By definition, Euler's number is $1 + 1 + 1/2 + 1/6 + …$, over all the factorials",
    "log": f"Take out a power of $2$, and use {_ARTANH} for $y = 2$ and for what is left",
}


def _between(name: object, ball: constants.Ball) -> str:
    """The bounds, rounded outwards to a few more decimal places than they share."""
    centre, radius, denominator = (part.value for part in ball)
    if not radius:
        return say("${} = {}$", name, mpq(centre, denominator))
    places = max(denominator.bit_length() - radius.bit_length(), 0) * 3 // 10 + 2
    low = (centre - radius) * 10**places // denominator
    high = -(-(centre + radius) * 10**places // denominator)
    return say("${}/10^{} ≤ {} ≤ {}/10^{}$", low, places, name, high, places)


def _fraction(r: Record) -> str:
    return show(r.numerator) if r.denominator == 1 else str(r)


def bounds(alpha: Record, witness: Record, facts: Facts) -> Steps:
    if "constant" not in alpha:
        return
    if "base" in alpha and "value" in witness:
        r, s, value = _fraction(alpha.of), _fraction(alpha.base), witness.value
        powers = r, value.denominator, s, value.numerator
        yield say("As ${}^{} = {}^{}$, we have ${} = {}$.", *powers, alpha, _fraction(value))
        return
    n = witness.summands
    if "base" in alpha:
        found = [
            _between(f"log({_fraction(r)})", constants.logarithm(facts.Z, r, n))
            for r in (alpha.of, alpha.base)
        ]
    else:
        found = [_between(alpha, constants.quotient(facts.Z, alpha, n)[0])]
    yield say(f"{_SERIES[alpha.constant]}.")
    yield say(
        "Take {} of each series. Each later one is at most half the one before, so what "
        "is left out is at most twice the next. Rounded outwards, that gives {}. The comparisons "
        "below rest on these bounds, before the rounding.",
        *(counted(n, "summand"), " and ".join(found)),
    )
