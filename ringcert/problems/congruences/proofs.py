"""Inverses, linear congruences, the Chinese remainder theorem and interpolation."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings import Element, Fractions, Integers
from ringcert_verifier.rules import divisibility as rules

from ...explain.citations import Case
from ...explain.phrases import multiple, not_a_multiple
from ...explain.sentences import Steps, counted, each, formula, say
from ..divisibility.proofs import greatest_divisor, least_multiple
from ..groebner.proofs import outside
from .solution_sets import Problem, solutions


def _compared(left: str, value: Element, r: Element, m: Element) -> str:
    """Whether `left`, a formula that ends in `value`, is r modulo m."""
    if m.divides(value - r):
        return say("${} ≡ {} (mod {})$", left, r, m)
    if isinstance(m.ring, Integers) and (least := value.value % abs(m.value)) != value.value:
        return say("${} ≡ {} ≢ {} (mod {})$", left, least, r, m)
    return say("${} ≢ {} (mod {})$", left, r, m)


def _no_combination(a: Element, m: Element, b: Element, witness: Record) -> Steps:
    """That b is not a combination of a and m, and so that there is no solution."""
    if "groebner" in witness:
        yield from outside(b, [a, m], witness)
        yield "So there is no solution."
        return
    d = witness.divisor
    if "multiplier" in witness and (y := witness.multiplier) != a.ring(1):
        a, m, b = y * a, y * m, y * b
        yield say("Multiply by ${}$: then ${}$ would be one of ${}$ and ${}$.", y, b, a, m)
    yield say(
        "But {} and {}, so ${}$ divides every such combination, while {}. So there is no solution.",
        *(multiple(a, d), multiple(m, d), d, not_a_multiple(b, d)),
    )


def _fills_the_class(answer: Record, period: Element) -> Steps:
    R, n = period.ring, answer.modulus
    if n.associated(period):
        yield say("So the solutions form one class modulo ${}$, which is the answer.", period)
    else:
        count = R.residue_count(n.value) // R.residue_count(period.value)
        yield say(
            "So the solutions form one class modulo ${}$. It is made of {} modulo ${}$, and the "
            "answer lists that many different ones.",
            *(period, counted(count, "class", "classes"), n),
        )


def _linear(case: Case, a: Element, b: Element, m: Element) -> Steps:
    def unsolvable() -> Steps:
        yield say("A solution would make ${}$ a combination of ${}$ and ${}$.", b, a, m)
        yield from _no_combination(a, m, b, case.witness)

    def periodic(n: Element) -> str:
        words = "Adding a multiple of ${}$ to a solution gives another, as ${}*{} ≡ 0 (mod {})$."
        return say(words, n, a, n, m)

    def complete() -> Steps:
        c, n = case.witness.cofactors
        yield say("To see that there are no others, find a gcd of ${}$ and ${}$.", a, m)
        yield from greatest_divisor(case, [a, m])
        yield say(
            "If two solutions differ by $D$, then ${}$ divides ${}*D$. Cancelling the gcd, ${}$ "
            "divides ${}*D$. As ${}$ and ${}$ are coprime, ${}$ divides $D$.",
            *(m, a, n, c, n, c, n),
        )
        yield from _fills_the_class(case.claim.answer, n)

    problem = Problem(
        say("${}*x ≡ {} (mod {})$", a, b, m),
        lambda x: m.divides(a * x - b),
        lambda x: _compared(formula("{}*{} = {}", a, x, a * x), a * x, b, m),
        unsolvable,
        periodic,
        complete,
    )
    return solutions(case, problem)


def inverse(case: Case) -> Steps:
    return _linear(case, case.claim.a, case.ring(1), case.claim.modulus)


def congruence(case: Case) -> Steps:
    return _linear(case, case.claim.a, case.claim.b, case.claim.modulus)


def crt(case: Case) -> Steps:
    witness, moduli = case.witness, case.claim.moduli
    pairs = list(zip(case.claim.residues, moduli, strict=True))

    def broken(x: Element) -> list[tuple[Element, Element]]:
        reduced = zip(rules.reductions(x, moduli), pairs, strict=True)
        return [(r, m) for xi, (r, m) in reduced if not m.divides(xi - r)]

    def tried(x: Element) -> str:
        return each(broken(x)[:1] or pairs, lambda pair: _compared(formula("{}", x), x, *pair))

    def unsolvable() -> Steps:
        (r, m), (s, n) = pairs[witness.i], pairs[witness.j]
        yield say(
            "A solution would differ from ${}$ by a multiple of ${}$, and from ${}$ by a multiple "
            "of ${}$. That would make ${} - {} = {}$ a combination of ${}$ and ${}$.",
            *(r, m, s, n, r, s, r - s, m, n),
        )
        yield from _no_combination(m, n, r - s, witness)

    def periodic(n: Element) -> str:
        words = "Adding a multiple of ${}$ to a solution gives another, as each modulus divides it."
        return say(words, n)

    def complete() -> Steps:
        yield say("Two solutions differ by a common multiple of the moduli, so find their lcm.")
        yield from least_multiple(case, moduli)
        period = rules.least_multiple(case.ring, moduli, witness, case.facts)
        yield from _fills_the_class(case.claim.answer, period)

    statement = each(pairs, lambda pair: say("$x ≡ {} (mod {})$", *pair))
    problem = Problem(statement, lambda x: not broken(x), tried, unsolvable, periodic, complete)
    return solutions(case, problem)


def _value(f: Element, point: Element) -> Element:
    R, value = f.ring, f.ring(0)
    if isinstance(R, Fractions):
        for c in reversed(f.value[0]):
            value = value * point + R(c)
        return value * Element(R, (R.numerators.one, f.value[1]))
    for c in reversed(f.value):
        value = value * point + R([c])
    return value


def interpolate(case: Case) -> Steps:
    f, x = case.claim.answer, case.ring([0, 1])
    pairs = zip(case.claim.points, case.claim.values, strict=True)
    graph = list({formula("{}", xi): (xi, yi) for xi, yi in pairs}.values())
    if case.code == "not-a-solution":
        xi, yi = next((xi, yi) for xi, yi in graph if not (x - xi).divides(f - yi))
        yield say("At ${}$, the value of ${}$ is ${}$, and not ${}$.", xi, f, _value(f, xi), yi)
        return
    values = each(graph, lambda pair: say("$f({}) = {}$", *pair))
    yield say("The polynomial $f = {}$ has the right values: {}.", f, values)
    n, points = len(graph), counted(len(graph), "point")
    if case.code:
        yield say(
            "But its degree is ${}$. Divide it by the product of ${} - c$ over the {} $c$: the "
            "remainder has the same values there, and a degree below ${}$.",
            *(f.degree, x, points, n),
        )
    else:
        yield say(
            "Its degree is below ${}$. The difference of two such polynomials would be $0$ at {}, "
            "which is more roots than its degree allows unless it is $0$. So no other of so low a "
            "degree fits.",
            *(n, points),
        )
