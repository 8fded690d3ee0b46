"""Functions of an integer n >= 1 that are read from its factorisation."""

from ..conditions import Record, claims, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Ring, tree
from ..rings.costs import collisions
from ..shapes import integer, integers, listed, record
from .irreducibles import require_prime

Powers = list[tuple[int, int]]


def prime_powers(witness: Record, facts: Facts) -> Powers:
    """Different proved primes q, each with a positive exponent."""
    previous = 0
    for factor in witness.factors:
        require(previous < factor.q, "not-increasing", factor, "the primes must increase")
        require(factor.exponent > 0, "bad-exponent", factor, "the exponent must be positive")
        require_prime(factor.q, facts, factor)
        previous = factor.q
    return [(factor.q, factor.exponent) for factor in witness.factors]


def product(powers: Powers, facts: Facts) -> int:
    Z = facts.Z
    factors = [Z.read(q) if e == 1 else Z.power(q, e) for q, e in powers if e]
    return tree(Z.multiply, factors or [1])


def factorisation(n: int, witness: Record, facts: Facts) -> Powers:
    well_posed(n >= 1, "this function is defined from 1 on, and not at {}", n)
    powers = prime_powers(witness, facts) if n > 1 else []
    require(product(powers, facts) == n, "wrong-product", witness, "the product is not {}", n)
    return powers


def totient(powers: Powers, facts: Facts) -> int:
    """Modulo q^e there are q^(e-1) * (q - 1) units, and coprime moduli multiply their counts."""
    return product([power for q, e in powers for power in ((q, e - 1), (q - 1, 1))], facts)


def phi(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    return totient(factorisation(call.n, witness, facts), facts)


def tau(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """A divisor takes one of the e + 1 powers of each prime."""
    return product([(e + 1, 1) for _, e in factorisation(call.n, witness, facts)], facts)


def sigma(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """Multiplied out, the product of the sums 1 + q^k + ... + q^(ek) has each d^k once."""
    Z, k, sums = facts.Z, call.k if "k" in call else 1, []
    well_posed(k >= 0, "the power in sigma(n, k) must not be negative")
    for q, e in factorisation(call.n, witness, facts):
        ratio, total = Z(q) ** k, Z(1)
        for _ in range(e):
            total = total * ratio + Z(1)
        sums.append(total)
    return int(Z.product(sums).value)


def divisors(R: Ring, call: Record, witness: Record, facts: Facts) -> frozenset[int]:
    found = [1]
    for q, e in factorisation(call.n, witness, facts):
        multiples = found
        for _ in range(e):
            multiples = [facts.Z.multiply(d, q) for d in multiples]
            facts.meter.write(multiples[-1].bit_length(), len(multiples))  # a reason may list them
            found += multiples
    facts.meter.spend(collisions(found))
    return frozenset(found)


def _square_divisor(n: int, witness: Record, facts: Facts) -> int | None:
    """Some d > 1 whose square divides n, if there is one. To give it, n need not be factored."""
    if n < 1 or "root" not in witness:
        return next((q for q, e in factorisation(n, witness, facts) if e > 1), None)
    d = facts.Z(witness.root)
    require(d.value > 1, "trivial-factor", witness, "the root must be above 1")
    require((d * d).divides(facts.Z(n)), "not-a-divisor", witness, "its square does not divide n")
    return int(d.value)


def mu(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    if _square_divisor(call.n, witness, facts):
        return 0
    return -1 if call.n > 1 and len(witness.factors) % 2 else 1


def issquarefree(R: Ring, call: Record, witness: Record, facts: Facts) -> bool:
    d = _square_divisor(call.n, witness, facts)
    claims(d is None, "square-divides", "{}^2 divides {}", d, call.n)
    return True


def carmichael(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """The units modulo q^e are cyclic, except that modulo 2^e >= 8 their exponent is 2^(e-2).

    The value is the lcm of these exponents. A common multiple L is the least if the cofactors of
    the exponents in it are coprime, since L/lcm divides each of them.
    """
    Z, powers = facts.Z, factorisation(call.n, witness, facts)
    exponents = [totient([(q, e - 1 if q == 2 < e else e)], facts) for q, e in powers] or [1]
    L, cofactors = witness.lcm, witness.cofactors
    require(L > 0, "not-positive", witness, "the lcm must be positive")
    multiples = list(map(Z.multiply, exponents, cofactors))
    is_common = multiples == [L] * len(exponents) and len(cofactors) == len(exponents)
    require(is_common, "wrong-cofactor", witness, "each exponent times its cofactor must be L")
    coprime = Z.dot(map(Z, witness.coefficients), map(Z, cofactors)) == Z(1)
    require(coprime, "not-least", witness, "the combination of the cofactors is not 1")
    return int(L)


FACTORS = {"factors": listed(record({"q": integer, "exponent": integer}))}
_N, _SQUARE = {"n": "integer"}, {**FACTORS, "root": integer}
_LCM = {**FACTORS, "lcm": integer, "cofactors": integers, "coefficients": integers}

FUNCTIONS = {
    "phi": Function(phi, _N, "integer", FACTORS),
    "tau": Function(tau, _N, "integer", FACTORS),
    "sigma": Function(sigma, {**_N, "k": "integer"}, "integer", FACTORS, optional=1),
    "divisors": Function(divisors, _N, "set", FACTORS),
    "mu": Function(mu, _N, "integer", _SQUARE),
    "issquarefree": Function(issquarefree, _N, "truth", _SQUARE),
    "carmichael": Function(carmichael, _N, "integer", _LCM),
}
