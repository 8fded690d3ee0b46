"""Roots of an integer polynomial modulo any integer."""

from collections.abc import Callable

from ..conditions import PROVED, Proved, Record, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..rings.fractions import Fractions
from ..rings.integers import Integers, Modular
from ..rings.polynomials import Polynomials
from ..shapes import Reading, element, integer, integers, listed, or_none, record
from ..tables import Kind, only_z
from ..text import say
from .irreducibles import require_prime
from .solution_sets import SOLUTIONS, check_listed

SMALL_PRIME_BOUND = 64  # below it, every residue is tried


def roots_modulo_prime(g: list[int], p: int, place: Record, facts: Facts) -> list[int]:
    """A list that holds every root of g modulo the prime p."""
    Fp = Modular(facts.meter, p)
    f = Polynomials(Fp)(g)
    if p < SMALL_PRIME_BOUND:
        return [r for r in range(p) if Fp.value_at(f.value, r) == 0]
    roots: list[int] = [] if f.degree == 0 else facts.find("roots", f)
    require(roots is not None, "missing-lemma", place, "nothing lists the roots of {}", f)
    return [Fp.read(r) for r in roots]


def root_classes(f: list[int], p: int, k: int, tree: Record, facts: Facts) -> list[tuple[int, int]]:
    """Classes (r, s), meaning r modulo s, that hold every root of f modulo P = p^k.

    Start from 0 modulo 1. On a class, f is h(y) = f(r + sy). If h is 0 modulo P, keep the class.
    Otherwise the next step gives uh = p^e g with e < k, so that a root y has g(y) = 0 modulo
    Q = p^(k-e), and so modulo p. A simple root of g modulo p has just one lift modulo Q (Hensel),
    which the step may give. Any other root modulo p names a smaller class, to be treated alike.
    """
    Z, steps = facts.Z, iter(tree.steps)
    R, Fp = Polynomials(Modular(facts.meter, Z.power(p, k))), Modular(facts.meter, p)
    classes, pending = [], [(0, Z.read(1))]
    while pending:
        r, s = pending.pop()
        h = Element(R, R.substitute(f, R.read([r, s])))
        if not h:
            classes.append((r, s))
            continue
        step = next(steps, tree)
        require(step is not tree, "missing-witness", tree, "no step treats {} modulo {}", r, s)
        e, g = step.exponent, step.g
        require(0 <= e < k, "bad-exponent", step, "the exponent must be at least 0 and below k")
        scaled = R(step.unit) * h == R(Z.power(p, e)) * R(g)
        require(scaled, "wrong-polynomial", step, "u f(r + sy) is not p^e g(y)")
        Q = Modular(facts.meter, Z.power(p, k - e))
        lifts = {Fp.read(lift): lift for lift in step.lifts}
        g_mod_q = Q.as_function(Polynomials(Q).read(g))
        slope = Fp.as_function(Polynomials(Fp).derivative(Polynomials(Fp).read(g)))
        for y in roots_modulo_prime(g, p, step, facts):
            if y not in lifts:
                pending.append((r + Z.multiply(s, y), Z.multiply(s, p)))
                continue
            require(slope(y) != 0, "singular-root", step, "{} is not a simple root", y)
            require(g_mod_q(lifts[y]) == 0, "wrong-lift", step, "a lift is not a root")
            classes.append((r + Z.multiply(s, lifts[y]), Z.multiply(s, Q.size)))
    return classes


def prime_powers(powers: list[Record], place: Record, facts: Facts) -> Element:
    """The product of positive powers of distinct primes."""
    for power in powers:
        require_prime(power.p, facts, power)
        require(power.exponent > 0, "bad-exponent", power, "the exponent must be positive")
    distinct = len({power.p for power in powers}) == len(powers)
    require(distinct, "repeated-prime", place, "a prime is listed twice")
    return facts.Z.product([facts.Z(power.p) ** power.exponent for power in powers])


def root_fault(f: list[int], m: int, facts: Facts) -> Callable[[Element], str | None]:
    well_posed(m != 0, "the modulus must not be 0")
    if abs(m) == 1:
        return lambda x: None
    R = Modular(facts.meter, abs(m))
    residue = R.as_function(Polynomials(R).read(f))

    def fault(x: Element) -> str | None:
        value = residue(x.value)
        return say("{} is not a root: it leaves {} modulo {}", x, value, m) if value else None

    return fault


def _check_roots(f: list[int], claim: Record, witness: Record, facts: Facts) -> None:
    """The classes listed are roots, and they are as dense among the integers as roots can be.

    By the Chinese remainder theorem, the density of the roots modulo m is at most the product of
    their densities modulo coprime divisors of m.
    """
    Z, Q, m, answer = facts.Z, Fractions(facts.Z), claim.modulus, claim.answer
    fault = root_fault(f, m, facts)
    periodic = isinstance(answer, Record) and Z.divides(m, answer.modulus.value)
    residues = check_listed(Z, answer, witness, fault, 0 if periodic else len(f) - 1)
    if residues is None:
        return
    divisor = prime_powers(witness.powers, witness, facts)
    require(divisor.divides(Z(m)), "not-a-divisor", witness, "the prime powers do not divide m")
    densities = [
        Q.sum([Element(Q, (1, s)) for _, s in root_classes(f, P.p, P.exponent, P, facts)])
        for P in witness.powers
    ]
    most, among = Q.product(densities).value
    n = abs(answer.modulus.value) if residues else 1
    count = Z.count_classes([r.value for r in residues], n)
    require(count * among >= most * n, "incomplete", witness, "there is room for more roots")


def roots(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    well_posed(not isinstance(claim.answer, Element), "the answer must list all the roots")
    _check_roots(claim.polynomial.value, claim, witness, facts)
    return PROVED


def sqrtmod(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    _check_roots([-claim.a, 0, 1], claim, witness, facts)
    return PROVED


def hensel(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    f, r, p, k, Z = claim.polynomial.value, claim.root, claim.p, claim.k, facts.Z
    well_posed(p > 1, "p must be above 1")
    well_posed(k > 0, "k must be positive")
    not_a_root = root_fault(f, Z.power(p, k), facts)

    def fault(x: Element) -> str | None:
        return not_a_root(x) if Z(p).divides(x - Z(r)) else say("{} is not {} modulo {}", x, r, p)

    says_none = check_listed(Z, claim.answer, witness, fault) is not None
    if says_none and root_fault(f, p, facts)(Z(r)) is None:  # only a root modulo p can lift
        require_prime(p, facts, witness)
        apart = all(s > 1 and (c - r) % p != 0 for c, s in root_classes(f, p, k, witness, facts))
        require(apart, "incomplete", witness, "there is room for a root above {}", r)
    return PROVED


def integer_polynomial(value: object, path: str, reading: Reading) -> Element:
    return Polynomials(Integers(reading.meter))(integers(value, path, reading))


def _square_roots_words(claim: Record) -> str:
    """A list keeps its braces, since `3 mod 7` is how one root modulo 7 is written."""
    if not isinstance(claim.answer, Record):
        return say("{}", claim.answer)
    return say("{{{}}} mod {}", claim.answer.residues, claim.answer.modulus)


STEPS = listed(record({"unit": integer, "exponent": integer, "g": integers, "lifts": integers}))
_WITNESS = {
    "solution": element,
    "powers": listed(record({"p": integer, "exponent": integer, "steps": STEPS})),
}

KINDS = {
    "roots": Kind(
        roots,
        ("roots({polynomial}, {modulus})", "{answer}"),
        {"polynomial": integer_polynomial, "modulus": integer},
        SOLUTIONS,
        _WITNESS,
        only_z,
    ),
    "sqrtmod": Kind(
        sqrtmod,
        ("sqrtmod({a}, {modulus})", _square_roots_words),
        {"a": integer, "modulus": integer},
        SOLUTIONS,
        _WITNESS,
        only_z,
    ),
    "hensel": Kind(
        hensel,
        ("hensel({polynomial}, {root}, {p}, {k})", "{answer}"),
        {"polynomial": integer_polynomial, "root": integer, "p": integer, "k": integer},
        or_none(element),
        {"solution": element, "steps": STEPS},
        only_z,
    ),
}
