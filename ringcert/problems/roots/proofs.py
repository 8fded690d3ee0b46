"""Roots of an integer polynomial modulo any integer."""

from math import lcm, prod

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings import Element, Modular, Polynomials
from ringcert_verifier.rules.roots import SMALL_PRIME_BOUND, root_classes, roots_modulo_prime

from ...explain.citations import Case, Citations
from ...explain.sentences import (
    MOST_CASES,
    Steps,
    counted,
    each,
    equal,
    formula,
    listing,
    one_of,
    product,
    say,
    series,
    steps_for,
)
from ..congruences.solution_sets import Problem, solutions

_LARGEST_VALUE = 200  # bits, of a polynomial's value that is shown before it is reduced
_Class = tuple[int, int]


def residue(f: Element, x: int, m: int) -> int:
    value = 0
    for c in reversed(f.value):
        value = (value * x + c) % abs(m)
    return value


def evaluated(f: Element, x: Element, m: int) -> str:
    left, value = formula("f({})", x), residue(f, x.value, m)
    if len(f.value) * x.value.bit_length() <= _LARGEST_VALUE:
        left = equal(left, sum(c * x.value**i for i, c in enumerate(f.value)))
    if value and left.endswith(formula(" = {}", value)):
        return say("${} ≢ 0 (mod {})$", left, m)
    return say("${} ≡ {}{} (mod {})$", left, value, " ≢ 0" if value else "", m)


def _candidates(g: Element, p: int, step: Record, facts: Citations) -> str:
    """Which residues modulo p can be roots of g."""
    roots = roots_modulo_prime(list(g.value), p, step, facts)
    reduced = Polynomials(Modular(facts.meter, p), g.ring.variables[0])(g.value)
    if p < SMALL_PRIME_BOUND:
        reason = " (try each residue)"
    elif reduced.degree == 0:
        reason = " (there it is a non-zero constant)"
    else:
        reason = facts.because("roots", reduced)
    if not roots:
        return say("${}$ has no root modulo ${}${}", g, p, reason)
    return say("modulo ${}$, a root of ${}$ can only be {}{}", p, g, one_of(roots), reason)


def _lifting(f: Element, p: int, k: int, tree: Record, facts: Citations) -> Steps:
    """The search of `root_classes`, class by class."""
    R, P = Polynomials(Modular(facts.meter, p**k)), p**k
    visits, steps, pending = [], iter(tree.steps), [(0, 1)]
    while pending:
        r, s = pending.pop()
        step = next(steps) if R.substitute(f.value, R.read([r, s])) else None
        visits.append((r, s, step))
        if step is not None:
            lifted = {lift % p for lift in step.lifts}
            roots = roots_modulo_prime(step.g, p, step, facts)
            pending += [(r + s * y, s * p) for y in roots if y not in lifted]

    def visit(place: tuple[int, int, Record | None]) -> Steps:
        r, s, step = place
        y, inside = ("x", "x") if s == 1 else ("y", Polynomials(facts.Z, "y")([r, s]))
        if step is None:
            words = "Every coefficient of $f({})$ is a multiple of ${}$, so each ${}$ gives a root."
            yield say(words, inside, P, y)
            return
        g, modulus = Polynomials(facts.Z, y)(step.g), p ** (k - step.exponent)
        if len(h := R.substitute(f.value, R.read([r, s]))) == 1:
            yield say("For every ${}$, $f({}) ≡ {} ≢ 0 (mod {})$.", y, inside, h[0], P)
            return
        opening = "Here" if s == 1 else say("For ${} = {}$,", "x", inside)
        if (s, step.unit, step.exponent) == (1, 1, 0):
            g, opening = f, ""
        else:
            left = product((c, 1) for c in [*[step.unit] * (step.unit != 1), formula("f({})", "x")])
            right = product((c, 1) for c in [*[p**step.exponent] * (step.exponent > 0), g])
            words = "{} ${} ≡ {} (mod {})$, so a root needs ${} ≡ 0 (mod {})$. Now "
            opening = say(words, opening, left, right, P, g, modulus)
        roots = roots_modulo_prime(step.g, p, step, facts)
        lifts = {lift % p: lift % modulus for lift in step.lifts if lift % p in roots}
        ending = ""
        if lifts and modulus > p:
            ending = say(
                " The derivative is not $0$ modulo ${}$ at {}, so by Hensel's lemma there is "
                "just one lift modulo ${}$: {}.",
                *(p, listing(list(lifts), "or"), modulus),
                each(list(lifts.items()), lambda pair: say("${}$ lifts to ${}$", *pair)),
            )
        yield say("{}{}.{}", opening, _candidates(g, p, step, facts), ending)

    if k == 1:  # the classes after the first only repeat its roots
        del visits[1:]
    yield from steps_for(visits, visit, "The certificate treats {} more classes in the same way.")


def where(classes: list[_Class], P: int) -> str:
    if not classes:
        return say("So there is no root modulo ${}$.", P)
    by_modulus: dict[int, list[int]] = {}
    for r, s in sorted(classes):
        by_modulus.setdefault(s, []).append(r)
    phrases = [say("{} modulo ${}$", one_of(rs), s) for s, rs in by_modulus.items()]
    listed = (
        series(phrases, "or")
        if len(phrases) <= MOST_CASES
        else say("in one of {} classes", len(classes))
    )
    room = counted(sum(P // s for _, s in classes), "residue")
    return say("So a root is {}. That allows at most {} modulo ${}$.", listed, room, P)


def prime_power(f: Element, p: int, k: int, tree: Record, facts: Citations) -> Steps:
    modulus = equal(product([(p, k)]), p**k)
    yield say("Look for the roots modulo ${}$, where {}.", modulus, facts.prime(p))
    yield from _lifting(f, p, k, tree, facts)
    if k > 1:
        yield where(root_classes(f.value, p, k, tree, facts), p**k)


def _roots(case: Case, f: Element) -> Steps:
    m, answer, facts = case.claim.modulus, case.claim.answer, case.facts

    def room(power: Record) -> int:
        classes = root_classes(f.value, power.p, power.exponent, power, facts)
        return sum(power.p**power.exponent // s for _, s in classes)

    def search(power: Record) -> Steps:
        return prime_power(f, power.p, power.exponent, power, facts)

    def unsolvable() -> Steps:
        power = next(power for power in case.witness.powers if not room(power))
        yield from search(power)
        if (P := power.p**power.exponent) != abs(m):
            yield say("${}$ divides ${}$, so there is none modulo ${}$ either.", P, m, m)

    def periodic(n: Element) -> str:
        if n.value % m == 0:
            return say("Adding a multiple of ${}$ to a solution gives another.", n)
        return say(
            "For each listed $r$, the polynomial $f(r + {}*t)$ is $0$ modulo ${}$ for $t$ from $0$ "
            "to ${}$. Its degree is no higher, so by finite differences that holds for every $t$.",
            *(n, m, max(f.degree, 0)),
        )

    def complete() -> Steps:
        powers, n = case.witness.powers, abs(answer.modulus.value)
        others = "The certificate treats {} more prime powers in the same way."
        yield from steps_for(powers, search, others)
        period = lcm(m, n)
        most = prod(map(room, powers)) * period // prod(P.p**P.exponent for P in powers)
        reason = "By the Chinese remainder theorem, there" if powers[1:] else "So there"
        yield say(
            "{} can be at most {} modulo ${}$. The answer covers that many, so it misses none.",
            *(reason, counted(most, "solution"), period),
        )

    problem = Problem(
        say("$f({}) ≡ 0 (mod {})$, where $f({}) = {}$", "x", m, "x", f),
        lambda x: not residue(f, x.value, m),
        lambda x: evaluated(f, x, m),
        unsolvable,
        periodic,
        complete,
        f.degree,
    )
    return solutions(case, problem)


def roots(case: Case) -> Steps:
    return _roots(case, case.claim.polynomial)


def sqrtmod(case: Case) -> Steps:
    return _roots(case, Polynomials(case.facts.Z)([-case.claim.a, 0, 1]))


def hensel(case: Case) -> Steps:
    f, r, p, k = case.claim.polynomial, case.claim.root, case.claim.p, case.claim.k

    def tried(x: Element) -> str:
        if (x.value - r) % p:
            return say("${} ≢ {} (mod {})$", x, r, p)
        return say("${} ≡ {} (mod {})$ and {}", x, r, p, evaluated(f, x, p**k))

    def unsolvable() -> Steps:
        if residue(f, r, p):
            yield say("Already {}.", evaluated(f, case.facts.Z(r), p))
        else:
            yield from prime_power(f, p, k, case.witness, case.facts)
        yield say("Hence no root is ${}$ modulo ${}$.", r, p)

    statement = say(
        "$f({}) ≡ 0 (mod {}^{})$ with ${} ≡ {} (mod {})$, where $f({}) = {}$",
        *("x", p, k, "x", r, p, "x", f),
    )
    problem = Problem(
        statement, lambda x: (x.value - r) % p == 0 == residue(f, x.value, p**k), tried, unsolvable
    )
    return solutions(case, problem)
