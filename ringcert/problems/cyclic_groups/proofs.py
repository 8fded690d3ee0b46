"""Orders, primitive roots, primitive polynomials and logarithms."""

from math import prod

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings.base import Element
from ringcert_verifier.rules.cyclic_groups import modulo

from ...explain.citations import Case, Citations
from ...explain.sentences import Steps, each, formula, say
from ..arithmetic.proofs import factorisation, powers_in
from ..function import CallCase


def _power(a: Element, k: int, m: Element) -> str:
    return formula("{}^{} ≡ {} (mod {})", a, k, modulo(m).residue(a) ** k, m)


def order_in(witness: Record) -> int:
    return prod(q**e for q, e in powers_in(witness))


def _no_less(a: Element, k: int, m: Element, witness: Record, facts: Citations) -> Steps:
    """That the order of a, which divides k, is k."""
    if k > 1:
        yield say(
            "A smaller order would divide ${}/q$ for a prime $q$ of ${}$. But {}, and {}.",
            *(k, k, factorisation(k, witness, facts)),
            each(powers_in(witness), lambda power: say("${}$", _power(a, k // power[0], m))),
        )


def _exact_order(a: Element, m: Element, witness: Record, facts: Citations) -> Steps:
    k = order_in(witness)
    yield say("${}^{} ≡ 1 (mod {})$, so the order of ${}$ divides ${}$.", a, k, m, a, k)
    yield from _no_less(a, k, m, witness, facts)


def order(call: CallCase) -> Steps:
    a, m = call.arguments.a, call.arguments.m
    if call.value is not None:
        yield from _exact_order(a, m, call.witness, call.case.facts)
        return
    b = call.witness.annihilator
    yield say(
        "${}*{} ≡ 0 (mod {})$, while ${} ≢ 0 (mod {})$. So ${}$ is not a unit, and no positive "
        "power of it is $1$.",
        *(a, b, m, b, m, a),
    )


def _generates(g: Element, N: int, m: Element, witness: Record, facts: Citations) -> Steps:
    if "period" in witness:
        k = witness.period
        yield say("But ${}^{} ≡ 1 (mod {})$, so its powers miss some of them.", g, k, m)
    else:
        yield say("${}$ is one of them, so its order divides ${}$.", g, N)
        yield from _no_less(g, N, m, witness, facts)


def isprimitive(call: CallCase) -> Steps:
    f, facts = call.arguments.f, call.case.facts
    x = call.R([0, 1])
    if f.degree < 1 or facts.find("reducible", f):
        yield say("{}.", facts.not_irreducible(f))
    elif f.divides(x):
        yield say("${} ≡ 0 (mod {})$, so it is not a unit.", x, f)
    else:
        N = call.R.residue_count(f.value) - 1
        yield say("{}, so modulo it the units number ${}$.", facts.irreducible(f), N)
        yield from _generates(x, N, f, call.witness, facts)


def primroot(case: Case) -> Steps:
    Z, witness, facts = case.ring, case.witness, case.facts
    m, g = case.claim.m, case.claim.answer
    if "root" in witness:
        yield say(
            "${}^2 ≡ 1 (mod {})$, so $1$, $-1$ and ${}$ are three different square roots of $1$. "
            "A cyclic group has at most two, so there is no primitive root.",
            *(witness.root, m, witness.root),
        )
        return
    N = prod(q ** (e - 1) * (q - 1) for q, e in powers_in(witness.modulus)) if m > 1 else 1
    yield say("As {}, the units number ${}$.", factorisation(m, witness.modulus, facts), N)
    if g is None:
        yield from _exact_order(Z(witness.generator), Z(m), witness, facts)
        yield say("So ${}$ is a primitive root.", witness.generator)
    elif case.code == "not-a-unit":
        yield say(
            "By Euler's theorem a unit to that power is $1$, but ${}$.", _power(Z(g), N, Z(m))
        )
    else:
        yield from _generates(Z(g), N, Z(m), witness, facts)
        yield say("So ${}$ is {} primitive root.", g, "not a" if case.code else "a")


def _no_logarithm(case: Case) -> Steps:
    claim, witness, cycle = case.claim, case.witness, case.witness.cycle
    h, g, m, j, t = claim.h, claim.g, claim.m, 0, 1
    yield say("Suppose that ${}^k ≡ {} (mod {})$.", g, h, m)
    if "known" in witness:
        d, j, t = witness.known.divisor, witness.known.logarithm, order_in(witness.known)
        yield from _exact_order(g, d, witness.known, case.facts)
        yield say("Also ${}^{} ≡ {} (mod {})$, so $k ≡ {} (mod {})$.", g, j, h, d, j, t)
    if cycle.start:
        tried = each(range(j, j + t * cycle.start, t), lambda k: say("${}$", _power(g, k, m)))
        yield say("The first exponents fail: {}.", tried)
    A, u, first = modulo(cycle.divisor), cycle.power, j + t * cycle.start
    values = each(
        range(first, first + t * cycle.length, t), lambda k: say("${}$", A.residue(g) ** (k * u))
    )
    yield say(
        "Modulo ${}$, for every exponent that is left, $({}^k)^{}$ takes only the {} {}. But "
        "${}$. So there is no such $k$.",
        *(cycle.divisor, g, u, "values" if cycle.length > 1 else "value", values),
        _power(h, u, cycle.divisor),
    )


def dlog(case: Case) -> Steps:
    claim = case.claim
    k = case.witness.logarithm if case.code == "answer-exists" else claim.answer
    if k is None:
        yield from _no_logarithm(case)
    elif k < 0:
        yield say("A logarithm must not be negative, but ${} < 0$.", k)
    elif case.code == "wrong-power":
        power = _power(claim.g, k, claim.m)
        yield say("By repeated squaring, ${}$, which is not the class of ${}$.", power, claim.h)
    else:
        yield say("By repeated squaring, ${}^{} ≡ {} (mod {})$.", claim.g, k, claim.h, claim.m)
