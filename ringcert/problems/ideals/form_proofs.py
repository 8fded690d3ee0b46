"""An ideal in its standard form: its members, and whether it is prime or principal."""

from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings import Element, Fractions, Modular, Polynomials
from ringcert_verifier.rules.ideal_forms import Ideal, Lattice, Principal, lattice
from ringcert_verifier.text import show, show_sum

from ...explain.citations import Citations
from ...explain.phrases import multiple, not_a_multiple
from ...explain.sentences import (
    Steps,
    combination,
    equal,
    formula,
    listing,
    one_of,
    product,
    say,
    steps_for,
)


def name(ideal: Ideal) -> str:
    return formula("ideal({})", ideal.g) if isinstance(ideal, Principal) else str(ideal)


def described(generators: list[Element], ideal: Ideal, form: Record) -> Steps:
    """That the generators give this ideal."""
    given = formula("ideal({})", generators)
    if not any(generators):
        yield say("${}$ holds only $0$.", given)
        return
    pairs = list(zip(ideal.basis, form.combinations, strict=True))
    reached = listing(
        [b if b in generators else equal(b, combination(u, generators)) for b, u in pairs]
    )
    if isinstance(ideal, Lattice):
        yield say(
            "${}$ holds {}. The integer combinations of these two form an ideal that holds each "
            "generator, so they are exactly its members{}.",
            *(given, reached, say(", and it is ${}$", name(ideal)) if given != name(ideal) else ""),
        )
    elif given != name(ideal):
        yield say(
            "${}$ holds {}, which divides each generator. So its members are the multiples of "
            "${}$.",
            *(given, reached, ideal.g),
        )


def membership(a: Element, ideal: Ideal) -> str:
    """Why a is in the ideal, or why it is not."""
    if isinstance(ideal, Principal) or ideal.k == 0:
        g = ideal.basis[0]
        return multiple(a, g) if ideal.contains(a) else not_a_multiple(a, g)
    (x, y), (R, k, m, c) = a.value, ideal
    s, t = (Element(Fractions(R.Z), pair) for pair in ((x + y * c, k * m), (y, k)))
    written = say("${} = {}*{} + {}*{}$", a, s, ideal.basis[0], t, ideal.basis[1])
    if ideal.contains(a):
        return written
    return say("{}, and these are the only rational coefficients that work", written)


def primality(ideal: Ideal, facts: Citations) -> Steps:
    if not any(ideal.basis):
        yield say("The zero ideal is prime, as a product of non-zero elements is not $0$.")
    elif ideal.contains(ideal.basis[0].ring(1)):
        yield say("${}$ holds $1$, so it is the whole ring, which is not prime.", name(ideal))
    elif isinstance(ideal, Lattice):
        yield from _lattice_primality(ideal, facts)
    elif facts.flaw(ideal.g):
        yield say(
            "{}. So ${}$ holds a product but neither of its factors, and is not prime.",
            *(facts.not_irreducible(ideal.g), name(ideal)),
        )
    else:
        yield say(
            "{}. Factorisation is unique in this ring, so ${}$ is prime.",
            *(facts.irreducible(ideal.g), name(ideal)),
        )


def _lattice_primality(ideal: Lattice, facts: Citations) -> Steps:
    R, k, m, c = ideal
    n, theta = k * m, R([0, 1])
    if min(k, m) > 1 or facts.flaw(facts.Z(n)):
        split = say("${} = {}*{}$", n, k, m) if min(k, m) > 1 else facts.not_irreducible(facts.Z(n))
        yield say(
            "The least positive integer in ${}$ is ${}$, and {}. So the ideal holds a product but "
            "neither of its factors, and is not prime.",
            *(name(ideal), n, split),
        )
    elif k == 1:
        yield say(
            "Modulo ${}$, ${}$ is congruent to ${}$, and the quotient ring is the integers modulo "
            "${}$. That is a field, as {}. So the ideal is prime.",
            *(name(ideal), theta, c, m, facts.prime(m)),
        )
    else:
        F, field = Polynomials(Modular(R.meter, k))(R.F), formula("GF({})", k)
        yield say(
            "{}, and ${}$ is a root of ${}$. So the quotient ring by ${}$ is ${}/({})$.",
            *(facts.prime(k), theta, Polynomials(R.Z)(R.F), name(ideal), F.ring.name, F),
        )
        if facts.flaw(F):
            reason = facts.not_irreducible(F, field)
            yield say("{}. So the quotient has zero divisors, and the ideal is not prime.", reason)
        else:
            reason = facts.irreducible(F, field)
            yield say("{}. So the quotient is a field, and the ideal is prime.", reason)


def _quadratic_form(form: tuple[int, int, int]) -> str:
    return show_sum(list(zip(map(show, form), map(formula, ("x^2", "x*y", "y^2")), strict=True)))


def _after(form: tuple[int, int, int], moves: list[int]) -> list[tuple[int, int, int]]:
    """The form, and what each move in turn makes of it."""
    forms = [form]
    for q in moves:
        A, B, C = forms[-1]
        forms.append((A * q * q + B * q + C, 2 * A * q + B, A))
    return forms


def without_generator(ideal: Lattice, witness: Record) -> Steps:
    R, k, m, c = ideal
    form, index = (m, 2 * c - R.t, witness.third), k * k * m
    sign = "" if R.d < 0 else "±"
    yield say(
        "A generator of ${}$ would have norm ${}{}$, the index of the ideal. The member "
        "${}*x - {}*y$ has norm ${}*{}$, so ${}$ would be ${}1$ for some integers $x$ and $y$.",
        *(name(ideal), sign, index, *ideal.basis, index, _quadratic_form(form)),
        *(_quadratic_form(form), sign),
    )
    reduced = _after(form, witness.moves)[-1]
    if reduced != form:
        yield say(
            "Replacing $(x, y)$ by $(q*x + y, x)$ keeps the set of values. Doing so for $q = {}$ "
            "gives ${}$.",
            *(witness.moves, _quadratic_form(reduced)),
        )
    if R.d < 0:
        A, B, C = reduced
        yield say(
            "This form is reduced, as ${} ≤ {} ≤ {}$, so its least non-zero value is ${}$. Hence "
            "the ideal is not principal.",
            *(abs(B), A, C, A),
        )
    else:
        firsts = [A for A, _, _ in _after(reduced, witness.cycle)[1:]]
        yield say(
            "Replacing $(x, y)$ by $(q*x + y, x)$ for $q = {}$ in turn leads back to this form. On "
            "the way the coefficient of $x^2$ is ${}$, with alternating signs. Such a cycle "
            "meets the non-zero value of least size (Lagrange), and $±1$ is not there. Hence the "
            "ideal is not principal.",
            *(witness.cycle, firsts),
        )


def nonprincipal(generators: list[Element], witness: Record) -> Steps:
    ideal = lattice(generators[0].ring, witness)
    yield from described(generators, ideal, witness)
    yield from without_generator(ideal, witness)


def divisors(of: list[Element], witness: Record, facts: Citations) -> Steps:
    """The list of all the common divisors, up to units."""
    R: Any = of[0].ring
    ideal = lattice(R, witness)
    above = {lattice(R, form): form for form in witness.ideals}
    factored = product((power.p, power.exponent) for power in witness.powers)
    yield from described(of, ideal, witness)
    yield say(
        "A {}divisor generates an ideal that contains this one. Any such ideal consists of the "
        "integer combinations of some $k*m$ and $k*({} - c)$, where $k*m$ divides ${}$ and $m$ "
        "divides the norm of ${} - c$. Going through the cases leaves just {}.",
        *("common " if of[1:] else "", R([0, 1]), equal(ideal.k * ideal.m, factored), R([0, 1])),
        listing([name(other) for other in above]),
    )
    lacking = [other for other, form in above.items() if "generator" not in form]
    others = "In the same way, {} more of them are not principal."
    yield from steps_for(lacking, lambda other: without_generator(other, above[other]), others)
    generators = [form.generator for form in above.values() if "generator" in form]
    yield say(
        "So every {}divisor generates one of those that remain, and is a unit times {}.",
        "common " if of[1:] else "",
        one_of(generators),
    )
