"""Congruences modulo ideals, in words."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings.base import Element
from ringcert_verifier.rules.fractional_ideals import Arithmetic
from ringcert_verifier.rules.ideal_congruences import Congruence, first_failure, period

from ...explain.citations import Case
from ...explain.sentences import Steps, each, formula, say, steps_for
from ..ideals.form_proofs import membership, name
from .ideal_proofs import lowest_terms, reduced_name


def _put_in(row: Congruence, x: Element) -> str:
    error, M = row.error(x), row.M.numerator
    left = formula("{}", x) if row.a == x.ring(1) else formula("{}*{}", row.a, x)
    verb = "lies" if M.contains(error) else "does not lie"
    return say(
        "${} - {} = {}$ {} in ${}$, as {}", left, row.b, error, verb, name(M), membership(error, M)
    )


def _no_solution(ideals: Arithmetic, system: list[Congruence], x: Element) -> Steps:
    if (i := first_failure(system, x)) is None:
        yield say("${}$ is a solution: {}.", x, each(system, lambda row: _put_in(row, x)))
        return
    changes, row = period(ideals, system[:i]), system[i]
    reach = ideals.add(ideals.multiply(ideals.ideal([row.a]), changes), row.M)
    if i:
        yield say(
            "The congruences before number ${}$ hold just for ${}$ plus a member of ${}$.",
            *(i + 1, x, reduced_name(changes)),
        )
    ideal, _ = lowest_terms(reach)
    yield say(
        "To solve {}, ${}$ would have to lie in ${}*{} + {} = {}$. It does not: {}. So there is no "
        "solution.",
        *("that one too" if i else "the congruence", -row.error(x), row.a, reduced_name(changes)),
        *(reduced_name(row.M), name(ideal), membership(-row.error(x), ideal)),
    )


def _all_solutions(case: Case, ideals: Arithmetic, system: list[Congruence]) -> Steps:
    N, L = ideals.ideal(case.claim.answer.modulus), period(ideals, system)
    yield say(
        "Any other solution differs from it by a member of ${}$, and all these serve.",
        reduced_name(L),
    )
    if case.code == "class-too-wide":
        yield say(
            "But ${}$ does not lie inside that, so a class holds non-solutions.", reduced_name(N)
        )
    elif reduced_name(N) != reduced_name(L):
        listed = "fewer" if case.code else "them all"
        count = N.size * L.norm[1] // L.size
        yield say(
            "That makes ${}$ classes modulo ${}$, and the answer lists {}.",
            count,
            reduced_name(N),
            listed,
        )


def congruences(case: Case) -> Steps:
    claim, R, ideals = case.claim, case.ring, Arithmetic(case.ring, case.witness)
    if "moduli" in claim:
        rows = [(R(1), r, M) for r, M in zip(claim.residues, claim.moduli, strict=True)]
    else:
        rows = [(claim.a, claim.b if "b" in claim else R(1), claim.modulus)]
    system = [Congruence(a, b, ideals.ideal(M)) for a, b, M in rows]
    if claim.answer is None:
        yield from _no_solution(ideals, system, case.witness.solution)
        return
    is_listing = isinstance(claim.answer, Record)
    residues = claim.answer.residues if is_listing else [claim.answer]
    for x in residues:
        if (i := first_failure(system, x)) is not None:
            yield say("${}$ is not a solution: {}.", x, _put_in(system[i], x))
            return

    def solves(x: Element) -> Steps:
        yield say("${}$ is a solution: {}.", x, each(system, lambda row: _put_in(row, x)))

    yield from steps_for(residues, solves, "So are the other {} residues.")
    if is_listing:
        yield from _all_solutions(case, ideals, system)
