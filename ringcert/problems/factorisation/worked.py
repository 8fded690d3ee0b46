"""Factors and primes: integers by trial division, and polynomials by Berlekamp's method."""

from ringcert_verifier.rings import Element, Integers, Modular, Polynomials

from ...explain.checking import NotWorked, Work, Working, checked, powers_of, small
from ...explain.citations import Case
from ...explain.sentences import formula
from ..divisibility.euclid_table import normalised
from . import berlekamp, trial_division


def _monic(f: Element) -> Work[Element]:
    if not (isinstance(f.ring, Polynomials) and isinstance(f.ring.base, Modular)) or f.degree < 2:
        raise NotWorked
    small(f)
    if (monic := normalised(f)) != f:
        yield checked("Take out the leading coefficient: ${} = {}*{}$.", f, f.value[-1], monic)
    return monic


def factor(case: Case) -> Working:
    R, a = case.ring, case.claim.element
    if isinstance(R, Integers):
        if abs(a.value) < 2:
            raise NotWorked
        if a.value < 0:
            yield checked("Take out the sign: ${} = -1*{}$.", a, -a)
        primes = yield from trial_division.factor_steps(int(abs(a.value)))
        unit, powers = R(-1 if a.value < 0 else 1), [(R(p), e) for p, e in primes.items()]
    else:
        found = yield from berlekamp.factor_steps((yield from _monic(a)), [])
        in_order = sorted(found, key=lambda h: (len(h), h[::-1]))
        unit, powers = R(a.value[-1]), [(Element(R, h), found[h]) for h in in_order]
    powers = [(unit, 1)] * (unit != R(1)) + powers
    checked("${} = {}$", a, powers_of(powers))
    bases = [formula("{}*", b)[:-1] if e == 1 else formula("{}^{}", b, e) for b, e in powers]
    return " * ".join(bases) if len(powers) > 1 else powers_of(powers)


def isprime(case: Case) -> Working:
    a = case.claim.element
    if isinstance(case.ring, Integers):
        if a.value < 2:
            raise NotWorked
        return (yield from trial_division.primality_steps(int(a.value)))
    f = yield from _monic(a)
    if (yield from berlekamp.repeated_part(f)).degree:
        return False
    return len((yield from berlekamp.kernel_of(f))) == 1
