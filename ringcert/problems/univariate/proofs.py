"""Proofs about the roots and repeated factors of polynomials, in words."""

from typing import Any

from ringcert_verifier.rings.base import Element
from ringcert_verifier.rings.fractions import numerator
from ringcert_verifier.rings.variables import coefficients, derivative, variable
from ringcert_verifier.rules.factorisation import is_trivial
from ringcert_verifier.rules.resultants import sylvester
from ringcert_verifier.rules.sturm import ends, sign_changes, value_at

from ...explain.citations import Case
from ...explain.sentences import Steps, combination, counted, product, say, steps_for
from ..matrices.proofs import determinant


def irreducibles(case: Case, factors: list[Element]) -> Steps:
    different = list({str(g): g for g in factors}.values())
    others = "The other {} factors are irreducible too, as the certificate shows."
    yield from steps_for(different, lambda g: [say("{}.", case.facts.irreducible(g))], others)


def _powers(factors: list[Element]) -> str:
    names = list(map(str, factors))
    return product(
        (g, names.count(name)) for name, g in dict(zip(names, factors, strict=True)).items()
    )


def squarefree(case: Case) -> Steps:
    R, a, witness = case.ring, case.claim.element, case.witness
    powers = [(f.base, f.exponent) for f in case.claim.answer if f.exponent]
    if case.code == "wrong-product":
        yield say("Multiplying out ${}$ does not give ${}$.", product(powers), a)
        return
    if case.code == "not-in-ring":
        yield say("The answer divides by something that is not a unit of ${}$.", R.name)
        return
    P = R.product([b for b, _ in powers if not is_trivial(b, a)])
    yield say("Multiplying out the answer gives ${}$.", a)
    yield say(
        "Its bases are squarefree and pairwise coprime just when their product ${}$, which leaves "
        "out units and a polynomial's constants, has no repeated factor.",
        P,
    )
    if case.code:
        yield say("But ${} = {}^2*{}$.", P, witness.repeated, witness.cofactor)
    elif a.degree > 0 and "coefficients" in witness:
        pair = [P, derivative(P)]
        yield say(
            "A repeated factor would divide the derivative ${}$ too, and so the constant "
            "${} = {}$. So there is none.",
            *(pair[1], combination(witness.coefficients, pair), R.dot(witness.coefficients, pair)),
        )
    else:
        yield say("It is the product ${}$, with no factor twice.", _powers(witness.factors))
        yield from irreducibles(case, [g for g in witness.factors if not is_trivial(g, a)])


def zeros(case: Case) -> Steps:
    R, f, roots = case.ring, case.claim.element, case.claim.answer or []
    x = variable(R, 0)

    def value(r: Element) -> Element:
        return R.sum(c * r**i for i, c in enumerate(coefficients(f, 0)) if c)

    if case.code == "not-a-solution":
        r = next(r for r in roots if r.degree > 0 or value(r))
        if r.degree > 0:
            yield say("${}$ is not a constant, so it is not a root.", r)
        else:
            yield say("At ${}$ the polynomial has the value ${}$, and not $0$.", r, value(r))
    elif case.code:
        yield say("At ${}$ the polynomial is $0$, and the answer leaves it out.", case.witness.root)
    else:
        if roots:
            yield say("The polynomial is $0$ at each of ${}$.", roots)
        yield say("It is the product ${}$.", _powers(case.witness.factors))
        yield from irreducibles(case, [g for g in case.witness.factors if g.degree > 0])
        yield say(
            "A root $r$ is one of some factor, which is then a unit times ${} - r$. {}.",
            x,
            "The answer has the root of each such factor" if roots else "No factor has that form",
        )


def _resultant(call: Any, f: Element, g: Element) -> Steps:
    R, x, witness = call.R, call.arguments.x, call.witness
    if not (f and g):
        yield say("The polynomial $0$ has the resultant $0$ with every other.")
    elif "links" in witness:
        yield say(
            "Dividing with remainder, again and again, gives ${}$, each up to a constant.",
            [f, g, *[link.next for link in witness.links]],
        )
        yield say(
            "At each root of a divisor, the dividend and the remainder agree up to that constant. "
            "So the resultant of each pair follows from that of the next, and that of the last "
            "pair is a power of its constant."
        )
        if witness.links:
            yield say(
                "From the last up, they are ${}$.", [link.value for link in witness.links[::-1]]
            )
    elif rows := sylvester(R, coefficients(f, x), coefficients(g, x)):
        yield say("The resultant is the determinant of Sylvester's matrix, $[{}]$.", rows)
        yield from determinant(R, rows, witness.echelon, "that matrix")
    else:
        yield say("Sylvester's matrix of two constants is empty, and has the determinant $1$.")


def resultant(call: Any) -> Steps:
    yield from _resultant(call, call.arguments.f, call.arguments.g)


def discriminant(call: Any) -> Steps:
    f, x = call.arguments.f, call.arguments.x
    g, (*lower, lead) = derivative(f, x), coefficients(f, x)
    yield say("Take the resultant of the polynomial and its derivative, ${}$.", g)
    yield from _resultant(call, f, g)
    if g:
        n, lost = len(lower), len(lower) - len(coefficients(g, x))
        yield say(
            "The discriminant is that {}{}.",
            say("times ${}^{}$", lead, lost - 1)
            if lost
            else say("over the leading coefficient ${}$", lead),
            say(", with its sign changed as the degree is ${}$", n) if n % 4 >= 2 else "",
        )


def countroots(call: Any) -> Steps:
    R, witness, Z = call.R, call.witness, call.case.facts.Z
    if call.arguments.f.degree == 0:
        yield say("A constant other than $0$ has no root.")
        return
    f, (a, b) = numerator(call.arguments.f), ends(call.arguments)
    written = [witness.first, witness.second, *[link.next for link in witness.links]]
    chain = list(map(f.ring, written))
    yield say(
        "Sturm's chain is ${}$. It starts from the polynomial and its derivative, each over ${}$. "
        "Each later member is minus the remainder of the two before it, times a positive number.",
        *(list(map(R, written)), R(witness.gcd)),
    )
    for point, side in ((a, "left"), (b, "right")):
        place = say("At ${}$", _fraction(*point)) if point[1] else f"Far to the {side}"
        changes = counted(sign_changes(chain, point, Z), "change")
        yield say("{} its values have {} of sign.", place, changes)
    yield say(
        "By Sturm's theorem the difference counts the different real roots{}.",
        ""
        if not a[1]
        else " to the right of the first point. That point is "
        + ("not a root" if value_at(f, a, Z) else "a root too"),
    )


def _fraction(p: int, q: int) -> str:
    return str(p) if q == 1 else f"{p}/{q}"
