"""Inverses, linear congruences, the Chinese remainder theorem and interpolation, in every ring."""

from collections.abc import Callable
from typing import Any

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..limits import paid
from ..methods import by_method, method
from ..rings.base import Element, Ring
from ..shapes import element, elements, integer, or_none
from ..tables import Kind
from ..text import say
from .divisibility import GCD_WITNESS, LCM_WITNESS, cofactors, least_multiple, reductions
from .solution_sets import SOLUTIONS, check_listed


def require_unsolvable(a: Element, b: Element, m: Element, witness: Record) -> None:
    """ax = b (mod m) has no solution: some d divides ya and ym, but not yb.

    In a principal ring the multiplier y is 1, and may be left out. For polynomials, a Gröbner
    basis of the ideal (a, m) may show instead that b lies outside it.
    """
    if "groebner" in witness:
        inside = by_method("groebner", a.ring, [a, m], witness.groebner).contains(b)
        require(not inside, "no-obstruction", witness, "{} is a combination of the two", b)
        return
    d, y = witness.divisor, witness.multiplier if "multiplier" in witness else a.ring(1)
    require(d.divides(y * a), "not-a-divisor", witness, "the divisor does not divide {}", a)
    require(d.divides(y * m), "not-a-divisor", witness, "the divisor does not divide {}", m)
    require(not d.divides(y * b), "no-obstruction", witness, "the divisor divides {} too", b)


def require_all_classes(answer: Record, period: Element, witness: Record) -> None:
    """The solutions are one class modulo `period`, and the classes listed, all in it, fill it."""
    R, n = period.ring, answer.modulus
    if not n.associated(period):
        listed = R.count_classes([r.value for r in answer.residues], n.value)
        filled = 0 < R.residue_count(n.value) == listed * R.residue_count(period.value)
        require(filled, "incomplete", witness, "the classes listed are not shown to be all")


def _linear_fault(a: Element, b: Element, m: Element) -> Callable[[Element], str | None]:
    well_posed(m, "the modulus must not be 0")

    def fault(x: Element) -> str | None:
        product = a * x
        if m.divides(product - b):
            return None
        return say("{} times {} is {}, not {}, modulo {}", x, a, *reductions(product, [m]), b, m)

    return fault


def inverse(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    if check_listed(R, claim.answer, witness, _linear_fault(claim.a, R(1), claim.modulus)) == []:
        require_unsolvable(claim.a, R(1), claim.modulus, witness)
    return PROVED


def congruence(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """If a = gc and m = gn with c and n coprime, two solutions differ by a multiple of n."""
    a, b, m = claim.a, claim.b, claim.modulus
    residues = check_listed(R, claim.answer, witness, _linear_fault(a, b, m))
    if residues:
        require_all_classes(claim.answer, cofactors(R, [a, m], witness, facts)[1], witness)
    elif residues is not None:
        require_unsolvable(a, b, m, witness)
    return PROVED


def crt(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """Two solutions differ by a multiple of the lcm. A solution makes r_i - r_j a combination
    of m_i and m_j."""
    r, m = claim.residues, claim.moduli
    well_posed(len(r) == len(m) > 0, "there must be as many residues as moduli, and at least one")
    well_posed(all(m), "a modulus must not be 0")

    def fault(x: Element) -> str | None:
        for xi, ri, mi in zip(reductions(x, m), r, m, strict=True):
            if not mi.divides(xi - ri):
                return say("{} is not {} modulo {}", x, ri, mi)
        return None

    residues = check_listed(R, claim.answer, witness, fault)
    if residues:
        require_all_classes(claim.answer, least_multiple(R, m, witness, facts), witness)
    elif residues is not None:
        i, j = witness.i, witness.j
        require(0 <= i < j < len(m), "bad-index", witness, "i < j must be places in the list")
        require_unsolvable(m[i], r[i] - r[j], m[j], witness)
    return PROVED


@paid(lambda graph, x: x.ring.meter.spend(300 * len(graph)))
def _values_at(graph: list[tuple[Element, Element]], x: Element) -> list[Element]:
    return [yj for xj, yj in graph if xj == x]


def interpolate(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """Through n points passes just one polynomial of degree below n, and it is the least."""
    f, xs, ys, x = claim.answer, claim.points, claim.values, R([0, 1])
    well_posed(len(xs) == len(ys) > 0, "there must be as many values as points, and at least one")
    well_posed(all(c.degree < 1 for c in xs + ys), "the points and values must be constants")
    graph: list[tuple[Element, Element]] = []
    for xi, yi in zip(xs, ys, strict=True):
        earlier = _values_at(graph, xi)
        well_posed(earlier in ([], [yi]), "the point {} is given two values", xi)
        graph += [] if earlier else [(xi, yi)]
    for xi, yi in graph:
        claims((x - xi).divides(f - yi), "not-a-solution", "its value at {} is not {}", xi, yi)
    reason = "it fits, but so does a polynomial of degree below {}"
    claims(f.degree < len(graph), "not-least", reason, len(graph))
    return PROVED


_UNSOLVABLE: dict[str, Any] = {
    "solution": element,
    "divisor": element,
    "multiplier": element,
    "groebner": method("groebner"),
}

KINDS = {
    "inverse": Kind(
        inverse,
        ("inverse({a}, {modulus})", "{answer}"),
        {"a": element, "modulus": element},
        or_none(element),
        _UNSOLVABLE,
    ),
    "congruence": Kind(
        congruence,
        ("congruence({a}, {b}, {modulus})", "{answer}"),
        {"a": element, "b": element, "modulus": element},
        SOLUTIONS,
        {**_UNSOLVABLE, **GCD_WITNESS},
    ),
    "crt": Kind(
        crt,
        ("crt([{residues}], [{moduli}])", "{answer}"),
        {"residues": elements, "moduli": elements},
        SOLUTIONS,
        {**_UNSOLVABLE, "i": integer, "j": integer, **LCM_WITNESS},
    ),
    "interpolate": Kind(
        interpolate,
        ("interpolate([{points}], [{values}])", "{answer}"),
        {"points": elements, "values": elements},
        element,
        rings=lambda R: len(R.variables) == 1,
    ),
}
