"""Norm equations and ellipses, in words."""

from math import prod
from typing import Any

from ringcert_verifier.conditions import Record
from ringcert_verifier.facts import Known
from ringcert_verifier.rings.base import Element, Ring
from ringcert_verifier.rings.quadratic import QuadraticOrder
from ringcert_verifier.rules.ellipses import value_at
from ringcert_verifier.rules.ideal_forms import lattice
from ringcert_verifier.rules.norm_equations import least_solutions
from ringcert_verifier.rules.pell import fundamental_unit
from ringcert_verifier.text import show, show_sum

from ...explain.citations import Case, Citations, Lemma
from ...explain.sentences import (
    Steps,
    counted,
    equal,
    formula,
    listing,
    one_of,
    product,
    say,
    steps_for,
)
from ..ideals.form_proofs import name, without_generator


def _generators(lemma: Record) -> list[Element]:
    return [form.generator for form in lemma.ideals if "generator" in form]


def _conclusion(lemma: Record, Z: Ring) -> Known:
    return Known(
        "norm", lemma.ring(prod(P.p**P.exponent for P in lemma.powers)), _generators(lemma)
    )


def _norms(n: Element, lemma: Record, facts: Citations) -> Steps:
    R: Any = lemma.ring
    ideals = {lattice(R, form): form for form in lemma.ideals}
    yield say(
        "Such an element generates an ideal of index ${}$. That consists of the integer "
        "combinations of some $k*m$ and $k*({} - c)$, where $k^2*m$ is the index and $m$ divides "
        "the norm of ${} - c$. Going through the cases leaves {}.",
        *(equal(n, product((P.p, P.exponent) for P in lemma.powers)), R([0, 1]), R([0, 1])),
        "just " + listing([name(ideal) for ideal in ideals]) if ideals else "none",
    )
    lacking = [ideal for ideal, form in ideals.items() if "generator" not in form]
    others = "In the same way, {} more of them are not principal."
    yield from steps_for(lacking, lambda ideal: without_generator(ideal, ideals[ideal]), others)
    if generators := _generators(lemma):
        yield say("So each such element is a unit times {}.", one_of(generators))
    else:
        yield say("So there is no such element.")


def _of_norm(R: Ring, n: int, facts: Citations) -> str:
    found, cited = facts.find("norm", R(abs(n))), facts.because("norm", R(abs(n)))
    if not found:
        return say("No element of ${}$ has a norm of size ${}${}.", R.name, abs(n), cited)
    words = "In ${}$, an element whose norm has size ${}$ is a unit times {}{}."
    return say(words, R.name, abs(n), one_of(found), cited)


def _norm(point: Record, d: int) -> str:
    return say("${}^2 - {}*{}^2 = {}$", point.x, d, point.y, point.x**2 - d * point.y**2)


def _by_factors(case: Case) -> Steps:
    r, n = abs(case.witness.root), case.claim.n
    if n == 0:
        yield say("The positive solutions are those with $x = {}*y$.", r)
        return
    yield say(
        "The left side is $(x - {}*y)*(x + {}*y)$, so these are integers with product ${}$, "
        "whose difference is a positive multiple of ${}$. Trying each divisor of ${}$ gives {}.",
        *(r, r, n, 2 * r, abs(n), "no smaller one" if case.claim.answer else "no solution"),
    )


def _by_ideals(case: Case) -> Steps:
    d, n, facts = case.claim.d, case.claim.n, case.facts
    if n == 0:
        yield say("A solution would make ${}$ a square, which it is not.", d)
        return
    R = QuadraticOrder(facts.meter, d, half=False)
    yield say("A solution makes $x + y*sqrt({})$ an element of norm ${}$.", d, n)
    yield _of_norm(R, n, facts)
    if not facts.find("norm", R(abs(n))):
        return
    twice_x, y, sign = fundamental_unit(4 * d, case.witness.period, facts)
    yield say(
        "The period of the continued fraction of $sqrt({})$ gives the fundamental unit ${}$, of "
        "norm ${}$. Dividing any of those elements by it leaves a coordinate that is not positive, "
        "so the positive solutions are among their products with its powers.",
        *(d, R([twice_x // 2, y]), sign),
    )
    if found := least_solutions(d, n, case.witness, facts):
        words = "The first products of norm ${}$ are {}, and the least of them is the answer."
        yield say(words, n, listing(found))
    else:
        yield say("All of these have norm ${}$, so there is no solution.", -n)


def pell(case: Case) -> Steps:
    d, n, answer, witness = case.claim.d, case.claim.n, case.claim.answer, case.witness
    yield say("The problem is to find the least positive solution of $x^2 - {}*y^2 = {}$.", d, n)
    if case.code == "not-a-solution":
        yield say("${}$ is not a solution: {}.", answer, _norm(answer, d))
    elif case.code == "not-positive":
        yield say("In the answer, ${}$ is not positive.", min(answer.x, answer.y))
    elif case.code:
        yield say("${}$ is a positive solution: {}.", witness.solution, _norm(witness.solution, d))
        if answer is not None:
            words = "The answer is a solution too, but not the least, as ${} < {}$."
            yield say(words, witness.solution.y, answer.y)
    else:
        if answer is not None:
            yield say("${}$ is a solution: {}.", answer, _norm(answer, d))
        yield from _by_factors(case) if "root" in witness else _by_ideals(case)


def ellipse(case: Case) -> Steps:
    claim, facts = case.claim, case.facts
    a, b, c, d, e, f = claim.coefficients
    if case.code == "not-a-solution":
        values = (
            (p, value_at(list(map(facts.Z, claim.coefficients)), p).value) for p in claim.answer
        )
        point, value = next(pair for pair in values if pair[1])
        yield say("At ${}$ the left side is ${}$, not ${}$.", point, value - f, -f)
        return
    if case.code:
        words = "At ${}$ the left side is ${}$, so the answer leaves out that solution."
        yield say(words, case.witness.solution, -f)
        return
    if claim.answer:
        yield say("At each point of the answer, the left side is ${}$.", -f)
    s, t, D, g = case.witness.scale, case.witness.radicand, b * b - 4 * a * c, b * d - 2 * a * e
    n, (x, y) = g * g - D * (d * d - 4 * a * f), claim.unknowns
    yield say(
        "Completing the squares turns the equation into $U^2 + {} = {}$, where $U = {}$ and "
        "$V = {}$.",
        *(
            formula("{}*V^2", -t) if t < -1 else formula("V^2"),
            n,
            _linear([(D, y), (g, "")]),
            _linear([(2 * a * s, x), (b * s, y), (d * s, "")]),
        ),
    )
    if n < 0:
        yield say("The left side is never negative, so there is no solution.")
        return
    yield (
        _of_norm(QuadraticOrder(facts.meter, t, half=False), n, facts)
        if n
        else say("So both are $0$.")
    )
    if n == 0 or facts.find("norm", QuadraticOrder(facts.meter, t, half=False)(n)):
        count = counted(len({(p.x, p.y) for p in claim.answer or ()}), "point")
        yield say("Solving for ${}$ and ${}$ in each case gives {} in integers.", x, y, count)


def _linear(terms: list[tuple[int, str]]) -> str:
    return show_sum([(show(coefficient), letter) for coefficient, letter in terms])


def _statement(n: Element, facts: Citations) -> str:
    found = facts.find("norm", n)
    if not found:
        return say("No element has a norm of size ${}$.", n)
    return say("An element whose norm has size ${}$ is a unit times {}.", n, one_of(found))


LEMMAS = {"norms": Lemma(_conclusion, _norms, statement=_statement)}
