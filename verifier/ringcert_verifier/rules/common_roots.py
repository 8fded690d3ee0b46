"""The common roots of integer polynomials, each modulo an integer of its own."""

from ..conditions import PROVED, Proved, Record, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.fractions import Fractions
from ..shapes import element, integer, listed, record
from ..tables import Kind, only_z
from ..text import say
from .irreducibles import require_prime
from .roots import STEPS, integer_polynomial, root_classes, root_fault
from .solution_sets import SOLUTIONS, check_listed

Classes = list[tuple[int, int]]


def meet(first: Classes, second: Classes, facts: Facts) -> Classes:
    """Two classes modulo powers of one prime are disjoint, or else the finer lies in the other."""
    both = []
    for r, s in first:
        for c, t in second:
            if facts.Z.divides(min(s, t), r - c):
                both.append((r, s) if s > t else (c, t))
    return both


def local_classes(congruences: list[Record], witness: Record, facts: Facts) -> dict[int, Classes]:
    """For some primes p, classes modulo powers of p that hold every common root."""
    local: dict[int, Classes] = {}
    for power in witness.powers:
        i, p, k = power.congruence, power.p, power.exponent
        require(0 <= i < len(congruences), "bad-index", power, "there is no such congruence")
        require_prime(p, facts, power)
        require(k > 0, "bad-exponent", power, "the exponent must be positive")
        f, m = congruences[i].polynomial.value, congruences[i].modulus
        divides = facts.Z.divides(facts.Z.power(p, k), m)
        require(divides, "not-a-divisor", power, "the prime power does not divide the modulus")
        local[p] = meet(local.get(p, [(0, 1)]), root_classes(f, p, k, power, facts), facts)
    return local


def common_roots(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The classes listed are common roots, and are as dense among the integers as those can be.

    By the Chinese remainder theorem, that is the product of the densities of the local classes.
    """
    congruences, answer, Z, Q = claim.congruences, claim.answer, facts.Z, Fractions(facts.Z)
    well_posed(congruences, "there must be a congruence")
    well_posed(not isinstance(answer, Element), "the answer must list all the roots")
    faults = [root_fault(c.polynomial.value, c.modulus, facts) for c in congruences]

    def fault(x: Element) -> str | None:
        return next(filter(None, (each(x) for each in faults)), None)

    degree = max(c.polynomial.degree for c in congruences)
    residues = check_listed(Z, answer, witness, fault, degree) or []
    local = local_classes(congruences, witness, facts).values()
    densities = [Q.sum([Element(Q, (1, s)) for _, s in classes]) for classes in local]
    most, among = Q.product(densities).value
    n = abs(answer.modulus.value) if residues else 1
    count = Z.count_classes([r.value for r in residues], n)
    require(count * among >= most * n, "incomplete", witness, "there is room for more roots")
    return PROVED


_CONGRUENCE = record(
    {"polynomial": integer_polynomial, "modulus": integer},
    words=lambda c: say("{} = 0 (mod {})", c.polynomial, c.modulus),
)
_POWER = record({"congruence": integer, "p": integer, "exponent": integer, "steps": STEPS})

KINDS = {
    "common-roots": Kind(
        common_roots,
        ("solve({congruences}, [x])", "{answer}"),
        {"congruences": listed(_CONGRUENCE)},
        SOLUTIONS,
        {"solution": element, "powers": listed(_POWER)},
        only_z,
    ),
}
