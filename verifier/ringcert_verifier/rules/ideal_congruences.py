"""Inverses, linear congruences and the Chinese remainder theorem, with ideals as moduli."""

from typing import Any, NamedTuple

from ..conditions import PROVED, Proved, Record, claims, refute, require, well_posed
from ..facts import Facts
from ..rings.base import Element, Ring
from ..shapes import Reading, element, elements, listed, or_none, record
from ..tables import Kind
from ..text import say
from .fractional_ideals import Arithmetic, Fractional, z_or_quadratic
from .ideal_forms import FORMS


class Congruence(NamedTuple):
    """ax = b modulo M."""

    a: Element
    b: Element
    M: Fractional

    def error(self, x: Element) -> Element:
        return self.a * x - self.b


def first_failure(system: list[Congruence], x: Element) -> int | None:
    return next((i for i, row in enumerate(system) if not row.M.holds(row.error(x))), None)


def period(ideals: Arithmetic, system: list[Congruence]) -> Fractional:
    """The differences between solutions: the x in R with each ax in its M.

    That is, x times each a(R : M) lies in R, and so does x times R. So take the dual of their sum.
    """
    total = ideals.whole
    for a, _, M in system:
        dual = ideals.dual(M)
        total = ideals.add(total, ideals.ideal(dual.scaled(a), dual.denominator))
    return ideals.dual(total)


def _require_unsolvable(ideals: Arithmetic, system: list[Congruence], witness: Record) -> None:
    """x solves the congruences before one, and no change to it that keeps them solves that one."""
    x = witness.solution
    if (i := first_failure(system, x)) is None:
        refute("answer-exists", "{} is a solution", x)
    changes = period(ideals, system[:i])
    reach = ideals.add(ideals.multiply(ideals.ideal([system[i].a]), changes), system[i].M)
    require(not reach.holds(system[i].error(x)), "no-obstruction", witness, "it can be mended")


def _claim_all(ideals: Arithmetic, system: list[Congruence], answer: Record) -> None:
    """The solutions are a class modulo L. That is [L : N] classes modulo an ideal N inside L."""
    N, L = ideals.ideal(answer.modulus), period(ideals, system)
    claims(L.includes(N), "class-too-wide", "a class modulo {} holds non-solutions", N.numerator)
    distinct: list[Element] = []
    for r in answer.residues:
        distinct += [] if any(N.holds(r - other) for other in distinct) else [r]
    top, bottom = L.norm
    filled = len(distinct) * top == N.size * bottom
    claims(filled, "missing-solution", "these are solutions, but not all of them")


def _check(R: Ring, rows: list[tuple[Any, Any, Any]], answer: Any, witness: Record) -> Proved:
    well_posed(all(any(M) for _, _, M in rows), "a modulus must not be 0")
    if is_listing := isinstance(answer, Record):
        well_posed(answer.residues and any(answer.modulus), "a class needs a residue and a modulus")
    ideals = Arithmetic(R, witness)
    system = [Congruence(a, b, ideals.ideal(M)) for a, b, M in rows]
    if answer is None:
        _require_unsolvable(ideals, system, witness)
        return PROVED
    residues = answer.residues if is_listing else [answer]
    for x in residues:
        if (i := first_failure(system, x)) is not None:
            reason = "{} is not a solution: {} is not in {}"
            refute("not-a-solution", reason, x, system[i].error(x), system[i].M.numerator)
    if is_listing:
        _claim_all(ideals, system, answer)
    return PROVED


def inverse(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    return _check(R, [(claim.a, R(1), claim.modulus)], claim.answer, witness)


def congruence(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    return _check(R, [(claim.a, claim.b, claim.modulus)], claim.answer, witness)


def crt(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    r, m = claim.residues, claim.moduli
    well_posed(len(r) == len(m) > 0, "there must be as many residues as moduli, and at least one")
    return _check(R, [(R(1), ri, mi) for ri, mi in zip(r, m, strict=True)], claim.answer, witness)


def _crt_words(claim: Record) -> str:
    return say("crt([{}], [{}])", claim.residues, [say("ideal({})", M) for M in claim.moduli])


def _class_words(answer: Record) -> str:
    template = "{} mod ideal({})" if len(answer.residues) == 1 else "{{{}}} mod ideal({})"
    return say(template, answer.residues, answer.modulus)


_CLASSES = record({"residues": elements, "modulus": elements}, words=_class_words)


def _solutions(value: Any, path: str, reading: Reading) -> Any:
    is_classes = type(value) is dict and "residues" in value
    return (_CLASSES if is_classes else element)(value, path, reading)


_ANSWER, _WITNESS = or_none(_solutions), {**FORMS, "solution": element}

KINDS = {
    "inverse-ideal": Kind(
        inverse,
        ("inverse({a}, ideal({modulus}))", "{answer}"),
        {"a": element, "modulus": elements},
        _ANSWER,
        _WITNESS,
        z_or_quadratic,
    ),
    "congruence-ideal": Kind(
        congruence,
        ("congruence({a}, {b}, ideal({modulus}))", "{answer}"),
        {"a": element, "b": element, "modulus": elements},
        _ANSWER,
        _WITNESS,
        z_or_quadratic,
    ),
    "crt-ideal": Kind(
        crt,
        (_crt_words, "{answer}"),
        {"residues": elements, "moduli": listed(elements)},
        _ANSWER,
        _WITNESS,
        z_or_quadratic,
    ),
}
