"""The elements of a quadratic order that have a given norm, up to units."""

from ..conditions import Record, require
from ..facts import Facts, Known
from ..rings.base import Element
from ..rings.fractions import Fractions
from ..rings.quadratic import QuadraticOrder
from ..shapes import integer, listed, record, ring
from ..tables import Lemma
from ..text import say
from .ideal_forms import GENERATOR, LATTICE, lattice
from .irreducibles import require_nonsquare
from .roots import STEPS, prime_powers, root_classes


def _count_ideals(R: QuadraticOrder, power: Record, facts: Facts) -> Element:
    """At least the number of ideals of index p^e. They are the p^i (p^j, theta - c) with
    2i + j = e, where c is a root of F modulo p^j."""
    Q, p, e = Fractions(facts.Z), power.p, power.exponent
    require(len(power.levels) == (e + 1) >> 1, "wrong-length", power, "each p^j needs a level")
    counts = [Q(1 - e % 2)]
    for j, level in zip(range(2 - e % 2, e + 1, 2), power.levels, strict=True):
        classes = root_classes(R.F, p, j, level, facts)
        counts += [Element(Q, (facts.Z.power(p, j), s)) for _, s in classes]
    return Q.sum(counts)


def norms(lemma: Record, facts: Facts) -> Known:
    """An element has norm n or -n just when it generates an ideal of index n.

    Such an ideal is a product of one for each prime power in n. So they can be counted, and a list
    of that many different ones is complete.
    """
    R, Z, n = lemma.ring, facts.Z, prime_powers(lemma.powers, lemma, facts)
    most, among = Fractions(Z).product([_count_ideals(R, P, facts) for P in lemma.powers]).value
    ideals = [lattice(R, form) for form in lemma.ideals]
    for (_, k, m, _), form in zip(ideals, lemma.ideals, strict=True):
        require(Z(k) * Z(k) * Z(m) == n, "wrong-norm", form, "its index is not {}", n)
    complete = len({ideal[1:] for ideal in ideals}) * among >= most
    require(complete, "incomplete", lemma, "there is room for more ideals of index {}", n)
    generators = [ideal.generator(form) for ideal, form in zip(ideals, lemma.ideals, strict=True)]
    return Known("norm", R(n.value), [g for g in generators if g is not None])


def of_norm(R: QuadraticOrder, n: int, place: Record, facts: Facts) -> list[Element]:
    """An associate of each element whose norm is n or -n, in a ring without zero divisors."""
    if n == 0:
        require_nonsquare(facts.Z(R.d), facts, place)
        return [R(0)]
    found: list[Element] = facts.find("norm", R(abs(n)))
    require(found is not None, "missing-lemma", place, "nothing lists the norms {}", abs(n))
    return found


POINT = record({"x": integer, "y": integer}, words=lambda s: say("({}, {})", s.x, s.y))
_POWER = record({"p": integer, "exponent": integer, "levels": listed(record({"steps": STEPS}))})

LEMMAS = {
    "norms": Lemma(
        norms,
        {"ring": ring, "powers": listed(_POWER), "ideals": listed(record(LATTICE, GENERATOR))},
        rings=lambda R: isinstance(R, QuadraticOrder),
    )
}
