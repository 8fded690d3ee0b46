"""Ideals: membership, products, primes and generators; and divisors in a quadratic order."""

from functools import reduce

from ..conditions import PROVED, Proved, Record, claims, decide, refute, require, well_posed
from ..facts import Facts, Known
from ..limits import within
from ..methods import Method
from ..rings.base import Element, Ring, repeat
from ..shapes import boolean, element, elements, integer, listed, or_none, record, ring
from ..tables import Kind, Lemma
from ..text import say, show_powers
from .ideal_forms import (
    COMBINATIONS,
    FORMS,
    FORMS_OR_BASES,
    GENERATOR,
    LATTICE,
    REDUCTION,
    Forms,
    Ideal,
    Lattice,
    lattice,
    spanned,
)
from .roots import STEPS, prime_powers, root_classes


def _same(left: Ideal, right: Ideal) -> bool:
    return all(map(left.contains, right.basis)) and all(map(right.contains, left.basis))


def member(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    a, ideal = claim.element, Forms(R, witness).ideal(claim.ideal)
    flaw = None if ideal.contains(a) else say("{} is not in {}", a, ideal)
    return decide(claim.answer, flaw, "{} is in {}", a, ideal)


def isprime(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    ideal = Forms(R, witness).ideal(claim.ideal)
    return decide(claim.answer, ideal.flaw(facts, witness), "{} is prime", ideal)


def product(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    well_posed(claim.ideals, "a product needs at least one ideal")
    forms = Forms(R, witness)
    result = reduce(forms.multiply, [forms.ideal(generators) for generators in claim.ideals])
    claims(_same(result, forms.ideal(claim.answer)), "wrong-product", "the product is {}", result)
    return PROVED


def factor(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The product is right, and each factor is prime or is the whole ring."""
    well_posed(any(claim.ideal), "the zero ideal has no factorisation")
    for f in claim.answer:
        well_posed(f.exponent >= 0, "an ideal has no negative powers")
        within("exponent", f.exponent, facts.meter.limits.exponent, f.path)
    forms = Forms(R, witness)
    target, result = forms.ideal(claim.ideal), forms.ideal([R(1)])
    factors = [(forms.ideal(f.base), f.exponent) for f in claim.answer if f.exponent]
    for P, exponent in factors:
        result = forms.multiply(result, repeat(forms.multiply, P, exponent))
    claims(_same(result, target), "wrong-product", "the product is {}, not {}", result, target)
    for P, _ in factors:
        flaw = None if P.contains(R(1)) else P.flaw(facts, witness)
        claims(
            flaw is None, "factor-splits", "the product is right, but {} is not prime: {}", P, flaw
        )
    return PROVED


def principal(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    g, ideal = claim.answer, Forms(R, witness).ideal(claim.ideal)
    if g is not None:
        claims(ideal.contains(g), "not-a-member", "{} is not in {}", g, ideal)
        for a in claim.ideal:
            claims(g.divides(a), "not-a-divisor", "{} does not divide {}", g, a)
    elif (g := ideal.generator(witness)) is not None:
        refute("answer-exists", "{} generates it", g)
    return PROVED


def require_nonprincipal(R: Ring, generators: list[Element], witness: Record) -> None:
    """The witness has no place for a generator, so it can only show that there is none."""
    ideal = lattice(R, witness)
    spanned(ideal, generators, witness)
    ideal.generator(witness)


def _count_local_ideals(ideal: Lattice, power: Record, facts: Facts) -> int:
    """At least the number of ideals above this one whose index is a power of p.

    Such an ideal is p^i (p^j, theta - c), with c a root of F modulo p^j, and holds the integer km.
    """
    R, p, basis, count = ideal.R, power.p, ideal.basis, 0
    require(len(power.levels) == power.exponent, "wrong-length", power, "each p^j needs a level")
    for j in range(power.exponent + 1):
        m = facts.Z.power(p, j)
        for r, s in root_classes(R.F, p, j, power.levels[j - 1], facts) if j else [(0, 1)]:
            for c in range(r, r + m, s):
                k = 1
                while all(map(Lattice(R, k, m, c).contains, basis)):
                    count, k = count + 1, k * p
    return count


def common_divisors(R: Ring, of: list[Element], witness: Record, facts: Facts) -> list[Element]:
    """Every common divisor, up to units: the generators of the principal ideals above theirs.

    An ideal above it is a product of one for each prime that divides km. So they can be counted,
    and a list of that many different ones is complete.
    """
    ideal, count = lattice(R, witness), 1
    spanned(ideal, of, witness)
    factored = prime_powers(witness.powers, witness, facts).value == ideal.k * ideal.m
    require(factored, "wrong-product", witness, "the prime powers do not multiply to km")
    for power in witness.powers:
        count *= _count_local_ideals(ideal, power, facts)
    above = [lattice(R, form) for form in witness.ideals]
    for other, form in zip(above, witness.ideals, strict=True):
        require(all(map(other.contains, ideal.basis)), "not-a-divisor", form, "it is not above")
    complete = len({other[1:] for other in above}) >= count
    require(complete, "incomplete", witness, "there may be {} ideals above it", count)
    generators = map(Lattice.generator, above, witness.ideals)
    return [g for g in generators if g is not None]


def no_divisors(lemma: Record, facts: Facts) -> Known:
    """An element is irreducible if it is not a unit, and only units and associates divide it."""
    a = lemma.element
    require(not a.is_unit(), "trivial-factor", lemma, "{} is a unit", a)
    for d in common_divisors(lemma.ring, [a], lemma.divisors, facts):
        require(d.is_unit() or a.divides(d), "has-a-divisor", lemma, "{} divides it", d)
    return Known("irreducible", a)


def _product_words(claim: Record) -> str:
    return say("product({})", [say("ideal({})", generators) for generators in claim.ideals])


def _factor_words(claim: Record) -> str:
    """The ideal (1) is allowed as a factor, as a unit is among numbers, and is left unwritten."""
    factors = [f for f in claim.answer if not (f.base and f.base == [f.base[0].ring(1)])]
    return show_powers([(say("ideal({})", f.base), f.exponent) for f in factors], "ideal(1)")


NONPRINCIPAL = record({**LATTICE, **COMBINATIONS}, REDUCTION)
_POWERS = listed(
    record({"p": integer, "exponent": integer, "levels": listed(record({"steps": STEPS}))})
)
DIVISORS = record(
    {**LATTICE, **COMBINATIONS, "powers": _POWERS, "ideals": listed(record(LATTICE, GENERATOR))}
)
_IDEAL = {"ideal": elements}

KINDS = {
    "member": Kind(
        member,
        ("member({element}, ideal({ideal}))", "{answer}"),
        {"element": element, **_IDEAL},
        boolean,
        FORMS_OR_BASES,
    ),
    "isprime-ideal": Kind(isprime, ("isprime(ideal({ideal}))", "{answer}"), _IDEAL, boolean, FORMS),
    "product": Kind(
        product,
        (_product_words, "ideal({answer})"),
        {"ideals": listed(elements)},
        elements,
        FORMS_OR_BASES,
    ),
    "factor-ideal": Kind(
        factor,
        ("factor(ideal({ideal}))", _factor_words),
        _IDEAL,
        listed(record({"base": elements, "exponent": integer})),
        FORMS,
    ),
    "principal": Kind(
        principal,
        ("principal(ideal({ideal}))", "{answer}"),
        _IDEAL,
        or_none(element),
        {**FORMS_OR_BASES, **GENERATOR},
    ),
}
LEMMAS = {"divisors": Lemma(no_divisors, {"ring": ring, "element": element, "divisors": DIVISORS})}
METHODS = {
    "divisors": Method(common_divisors, DIVISORS),
    "nonprincipal": Method(require_nonprincipal, NONPRINCIPAL),
}
