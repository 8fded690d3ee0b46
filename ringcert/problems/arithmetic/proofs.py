"""Functions that are read from a factorisation, and the next prime."""

from ringcert_verifier.conditions import Record

from ...explain.citations import Citations
from ...explain.sentences import Steps, each, equal, formula, product, say
from ..function import CallCase

Powers = list[tuple[int, int]]


def powers_in(witness: Record) -> Powers:
    return [(factor.q, factor.exponent) for factor in witness.factors]


def factorisation(n: int, witness: Record, facts: Citations) -> str:
    """A clause that gives the prime factors of n."""
    if n == 1:
        return say("$1$ has no prime factor")
    powers = powers_in(witness)
    if powers == [(n, 1)]:
        return facts.prime(n)
    return say("${} = {}$, where {}", n, product(powers), facts.primes([q for q, _ in powers]))


def _powers(call: CallCase) -> Powers:
    return powers_in(call.witness) if call.arguments.n > 1 else []


def _factored(call: CallCase) -> str:
    return say("Here {}.", factorisation(call.arguments.n, call.witness, call.case.facts))


def _multiplied(values: list[int], result: int) -> str:
    return equal(product((value, 1) for value in values), result)


def phi(call: CallCase) -> Steps:
    yield _factored(call)
    counts = _multiplied([q ** (e - 1) * (q - 1) for q, e in _powers(call)], call.value)
    yield say(
        "Modulo a prime power $q^k$ there are $q^(k - 1)*(q - 1)$ units, and the counts for "
        "different primes multiply. That gives ${}$.",
        counts,
    )


def tau(call: CallCase) -> Steps:
    yield _factored(call)
    yield say(
        "For each prime power $q^k$ there, a divisor takes one of $k + 1$ powers of $q$. That "
        "gives ${}$.",
        _multiplied([e + 1 for _, e in _powers(call)], call.value),
    )


def sigma(call: CallCase) -> Steps:
    k = call.arguments.k if "k" in call.arguments else 1
    sums = [(q ** (k * e + k) - 1) // (q**k - 1) if k else e + 1 for q, e in _powers(call)]
    yield _factored(call)
    yield say(
        "The sum over all divisors is the product of the sums over the divisors of each prime "
        "power. That gives ${}$.",
        _multiplied(sums, call.value),
    )


def divisors(call: CallCase) -> Steps:
    yield _factored(call)
    yield say(
        "The divisors are the products that take each of its primes to at most the same power. "
        "Their number is ${}$.",
        _multiplied([e + 1 for _, e in _powers(call)], len(call.value)),
    )


def issquarefree(call: CallCase) -> Steps:
    n = call.arguments.n
    if "root" in call.witness:
        d = call.witness.root
        yield say("A square above $1$ divides it, as ${} = {}^2*{}$.", n, d, n // (d * d))
        return
    yield _factored(call)
    is_repeated = any(e > 1 for _, e in _powers(call))
    yield f"{'A' if is_repeated else 'No'} prime divides it twice."


def mu(call: CallCase) -> Steps:
    yield from issquarefree(call)
    if call.value:
        yield say("The number of its primes is {}.", "odd" if call.value < 0 else "even")


def carmichael(call: CallCase) -> Steps:
    def greatest(pair: tuple[tuple[int, int], int]) -> str:
        return say("${}$ modulo ${}$", call.value // pair[1], product([pair[0]]))

    yield _factored(call)
    if pairs := list(zip(_powers(call), call.witness.cofactors, strict=False)):
        yield say(
            "Modulo a prime power the units are cyclic, except that modulo a power of $2$ from $8$ "
            "on, the greatest order is half their number. So the greatest order is {}.",
            each(pairs, greatest),
        )
    if len(pairs) > 1:
        yield say("The least common multiple of these orders is ${}$.", call.value)


def nextprime(call: CallCase) -> Steps:
    def composite(pair: tuple[int, int]) -> str:
        c, b = pair
        shown = formula("{} = {}*{}", c, b, c // b)
        return say("${}$", formula("{}^{} ≢ 1 (mod {})", b, c - 1, c) if c % b else shown)

    gap = list(enumerate(call.witness.bases, max(call.arguments.n, 1) + 1))
    if gap:
        yield say("Each number in between is composite: {}.", each(gap, composite))
    yield say("The next number that could be prime is ${}$.", call.value)
    yield say("{}.", call.case.facts.prime(call.value, in_full=True))
