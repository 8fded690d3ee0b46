"""Gröbner bases of ideals of polynomials, over a field, Z or Z[i].

G is a Gröbner basis of I if it lies in I, and the leading term of each non-zero member of I is a
multiple of that of some g in G. Over Z and Z[i], the coefficients must divide too.
"""

from collections.abc import Callable
from itertools import combinations
from operator import add, le
from typing import Any, NamedTuple

from ..conditions import PROVED, Proved, Record, claims, require, well_posed
from ..facts import Facts
from ..limits import paid
from ..methods import Method
from ..rings.base import Element, Ring
from ..rings.costs import collisions
from ..rings.fractions import numerator
from ..rings.integers import Integers
from ..shapes import element, elements, integer, integers, listed, matching, record
from ..tables import Kind
from ..text import say
from .polynomials import is_polynomial_ring

Exponents = tuple[int, ...]
Order = Callable[[Exponents], Any]
Pair = frozenset[int]

ORDERS: dict[str, Order] = {
    "lex": lambda e: e,
    "grlex": lambda e: (sum(e), e),
    "grevlex": lambda e: (sum(e), [-k for k in reversed(e)]),
}


class Leading(NamedTuple):
    """A leading term. Over a field its coefficient does not matter, and is taken to be 1."""

    c: Element
    e: Exponents

    def divides(self, other: "Leading") -> bool:
        return self.c.divides(other.c) and all(map(le, self.e, other.e))

    def lcm(self, other: "Leading") -> Exponents:
        return tuple(map(max, self.e, other.e))


@paid(lambda f, order: f.ring.meter.spend(6000))
def leading(f: Element, order: Order) -> Leading:
    R = numerator(f).ring
    c, e = max(R.terms(numerator(f).value), key=lambda term: order(term[1]))
    return Leading(Integers(R.meter)(1) if f.ring.over_a_field else Element(R.scalars, c), e)


def _chosen(polynomials: list[Any], places: list[int], where: Record) -> list[Any]:
    inside = all(0 <= k < len(polynomials) for k in places)
    require(inside, "bad-index", where, "there are only {} to choose from", len(polynomials))
    return [polynomials[k] for k in places]


def _value(R: Ring, combination: Record, polynomials: list[Element]) -> Element:
    return R.dot(combination.times, _chosen(polynomials, combination.of, combination))


def _pair_of(R: Ring, syzygy: Record, G: list[Element], lt: list[Leading], order: Order) -> Pair:
    """The sum of the q_k g_k is 0, and just two of them reach its highest monomial.

    If that is the lcm for the two, and one of their q_k leads with a unit, then their leading terms
    give the S-polynomial, and the rest of the sum is a representation of it below the lcm.
    """
    require(not _value(R, syzygy, G), "not-a-syzygy", syzygy, "the combination is not 0")
    used = [(k, leading(q, order)) for k, q in zip(syzygy.of, syzygy.times, strict=False) if q]
    tops = [tuple(map(add, q.e, lt[k].e)) for k, q in used]
    top = max(tops, key=order, default=None)
    highest = [product for product, e in zip(used, tops, strict=True) if e == top]
    require(len(highest) == 2, "not-a-pair", syzygy, "just two products must be the highest")
    (i, p), (j, q) = highest
    require(top == lt[i].lcm(lt[j]), "above-the-lcm", syzygy, "the two do not meet at their lcm")
    require(p.c.is_unit() or q.c.is_unit(), "not-least", syzygy, "neither leads with a unit")
    return Pair((i, j))


@paid(lambda R, G, *_: R.meter.spend(len(G) ** 2 * (1000 + 100 * len(R.variables))))
def _buchberger(
    R: Ring, G: list[Element], lt: list[Leading], order: Order, witness: Record
) -> None:
    """Buchberger's criterion: every S-polynomial has a representation below its pair's lcm.

    That is so if the two leading terms share no variable and one has a unit coefficient; or by a
    syzygy; or if it is so for (i, k) and (k, j), where g_k's leading term divides the lcm times
    either coefficient. In each case some leading term does divide that, as the definition needs.
    """
    units, settled = [t.c.is_unit() for t in lt], set()
    for i, j in combinations(range(len(G)), 2):
        if (units[i] or units[j]) and not any(map(min, lt[i].e, lt[j].e)):
            settled.add(Pair((i, j)))
    settled |= {_pair_of(R, syzygy, G, lt, order) for syzygy in witness.syzygies}
    for chain in witness.chains:
        i, k, j = chain.i, chain.k, chain.j
        require(
            {Pair((i, k)), Pair((k, j))} <= settled, "broken-chain", chain, "a link is unsettled"
        )
        between = all(lt[k].divides(Leading(lt[n].c, lt[i].lcm(lt[j]))) for n in (i, j))
        require(between, "not-between", chain, "the leading term of k does not divide the lcm")
        settled.add(Pair((i, j)))
    complete = all(Pair(pair) in settled for pair in combinations(range(len(G)), 2))
    require(complete, "unsettled-pair", witness, "some pair has no syzygy and no chain")


class Basis:
    """An ideal with a Gröbner basis, chosen from members that are derived one from another."""

    def __init__(self, R: Ring, F: list[Element], witness: Record, order: str = "grevlex") -> None:
        require(is_polynomial_ring(R), "wrong-ring", witness, "a Gröbner basis needs polynomials")
        self.R, self.generators, self.witness, self.order = R, F, witness, ORDERS[order]
        members = list(F)
        for member in witness.members:
            derived = member.polynomial == _value(R, member, members)
            require(derived, "wrong-combination", member, "this is not that combination")
            members.append(member.polynomial)
        self.basis: list[Element] = _chosen(members, witness.basis, witness)
        require(all(self.basis), "zero-in-basis", witness, "0 has no leading term")
        self.leading = [leading(g, self.order) for g in self.basis]
        _buchberger(R, self.basis, self.leading, self.order, witness)
        R.meter.spend(collisions(division.dividend.value for division in witness.divisions))
        self._divisions = {division.dividend.value: division for division in witness.divisions}
        require(all(map(self.contains, F)), "not-a-member", witness, "it misses a generator")

    def __str__(self) -> str:
        return say("ideal({})", self.generators or 0)

    def division(self, a: Element) -> Record:
        division: Record = self._divisions.get(a.value, self.witness)
        require(division is not self.witness, "missing-witness", division, "{} is not divided", a)
        return division

    def remainder(self, a: Element) -> Element:
        return a - _value(self.R, self.division(a), self.basis)

    def contains(self, a: Element) -> bool:
        """The remainder is 0, or leads with a term that no member of the ideal can."""
        if not (r := self.remainder(a)):
            return True
        top = leading(r, self.order)
        stuck = not any(t.divides(top) for t in self.leading)
        require(stuck, "not-reduced", self.division(a), "the remainder can be divided further")
        return False

    def generator(self, witness: Record) -> Element | None:
        """The leading term of a generator g is a multiple of that of some multiple of g in the
        basis, which is then an associate of g. So none exists unless one of the basis is one."""
        G = self.basis or [self.R(0)]
        return next((g for g in G if all(map(g.divides, G))), None)


def groebner(R: Ring, claim: Record, witness: Record, facts: Facts) -> Proved:
    """The answer lies in the ideal, and its leading terms divide those of a certified basis."""
    well_posed(claim.polynomials, "an ideal needs a generator")
    ideal = Basis(R, claim.polynomials, witness.groebner, claim.order)
    for a in claim.answer:
        claims(ideal.contains(a), "not-a-member", "{} is not in the ideal", a)
    claimed = [leading(a, ideal.order) for a in claim.answer if a]
    for g, top in zip(ideal.basis, ideal.leading, strict=True):
        reason = "{} is in the ideal, and no leading term in the answer divides its own"
        claims(any(t.divides(top) for t in claimed), "not-a-basis", reason, g)
    return PROVED


_COMBINATION = {"of": integers, "times": elements}
_BASIS = record(
    {
        "members": listed(record({"polynomial": element, **_COMBINATION})),
        "basis": integers,
        "syzygies": listed(record(_COMBINATION)),
        "chains": listed(record({"i": integer, "k": integer, "j": integer})),
        "divisions": listed(record({"dividend": element, **_COMBINATION})),
    }
)

KINDS = {
    "groebner": Kind(
        groebner,
        ("groebner([{polynomials}], {order})", lambda claim: say("[{}]", claim.answer or 0)),
        {"polynomials": elements, "order": matching("|".join(ORDERS))},
        elements,
        {"groebner": _BASIS},
        lambda R: R.over_a_field,
    )
}
METHODS = {"groebner": Method(Basis, _BASIS)}
