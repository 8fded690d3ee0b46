"""An ideal in a form in which membership can be tested, and whether it is principal or prime."""

from typing import Any, NamedTuple

from ..conditions import Record, require
from ..facts import Facts
from ..limits import paid
from ..methods import Method, by_method, method
from ..rings.base import Element, Ring
from ..rings.costs import height
from ..rings.integers import Modular
from ..rings.polynomials import Polynomials
from ..rings.quadratic import QuadraticOrder
from ..shapes import element, elements, integer, integers, listed, record
from ..text import say
from .irreducibles import certified_flaw


class Principal(NamedTuple):
    """The multiples of g, in a ring with unique factorisation."""

    g: Element

    def __str__(self) -> str:
        return say("ideal({})", self.g)

    @property
    def basis(self) -> list[Element]:
        return [self.g]

    def contains(self, a: Element) -> bool:
        return self.g.divides(a)

    def flaw(self, facts: Facts, place: Record) -> str | None:
        """Why it is not prime, or None if it is."""
        return certified_flaw(self.g, facts, place) if self.g else None

    def generator(self, witness: Record) -> Element | None:
        return self.g


class Lattice(NamedTuple):
    """The integer combinations of km and k(theta - c): an ideal just when m divides F(c)."""

    R: QuadraticOrder
    k: int
    m: int
    c: int

    def __str__(self) -> str:
        return say("ideal({})", self.k if self.m == 1 else self.basis)

    @property
    def basis(self) -> list[Element]:
        k = self.R(self.k)
        return [k * self.R(self.m), k * self.R([-self.c, 1])]

    def contains(self, a: Element) -> bool:
        Z, (x, y) = self.R.Z, a.value
        return Z.divides(self.k, y) and Z.divides(
            Z.multiply(self.k, self.m), x + Z.multiply(y, self.c)
        )

    def flaw(self, facts: Facts, place: Record) -> str | None:
        """Why it is not prime. The quotient is Z/(m) if k = 1, and (Z/(k))[X]/(F) if m = 1."""
        R, k, m, _ = self
        if k == 0:
            return None
        if k == m == 1:
            return "it generates the whole ring"
        if k > 1 and m > 1:
            return say("its ideal holds {} times {}, but neither of them", k, m)
        if flaw := certified_flaw(facts.Z(k * m), facts, place):
            return say("the least positive integer in its ideal is not prime: {}", flaw)
        if m == 1 and (flaw := certified_flaw(Polynomials(Modular(R.meter, k))(R.F), facts, place)):
            return say("{} splits or ramifies, since modulo {}, {}", k, k, flaw)
        return None

    def generator(self, witness: Record) -> Element | None:
        """A generator is a member whose norm is the index k^2 m. None if there is no such member.

        The norm of k(mx + (c - theta)y) is k^2 m times Ax^2 + Bxy + Cy^2, so it is enough that this
        form never takes the value 1 or -1. The moves change variables and keep its values. A
        definite form with |B| <= A <= C has minimum A. For an indefinite form, a cycle of moves
        with A and C of opposite signs follows Conway's river, on whose banks the least values lie.
        """
        R, k, m, c = self
        if "generator" in witness:
            g: Element = witness.generator
            require(self.contains(g), "not-a-member", witness, "the generator is not in the ideal")
            require(abs(R.norm(g.value)) == k * k * m, "wrong-norm", witness, "its norm is wrong")
            return g
        require(k != 0, "zero-ideal", witness, "the zero ideal is principal")
        form = (m, 2 * c - R.t, witness.third)
        require(m * form[2] == R.norm((c, -1)), "wrong-form", witness, "m*third must be F(c)")
        for q in witness.moves:
            form = _move(R, form, q)
        A, B, C = start = form
        if R.d < 0:
            require(abs(B) <= A <= C, "not-reduced", witness, "the form is not reduced")
            require(A > 1, "represents-one", witness, "the form takes the value 1")
            return None
        require(witness.cycle, "open-cycle", witness, "the cycle is empty")
        for q in witness.cycle:
            require(q >= 1, "not-regular", witness, "a move in the cycle is below 1")
            A, B, C = form = _move(R, form, q)
            require((A < 0) != (C < 0), "not-reduced", witness, "the cycle leaves the river")
            require(abs(A) > 1, "represents-one", witness, "the form takes the value 1 or -1")
        require(form == start, "open-cycle", witness, "the cycle does not close")
        return None


@paid(lambda R, form, q: R.meter.multiply(height(form) + q.bit_length(), q.bit_length(), 8))
def _move(R: Ring, form: tuple[int, int, int], q: int) -> tuple[int, int, int]:
    """The form after (x, y) becomes (qx + y, x)."""
    A, B, C = form
    return (A * q + B) * q + C, 2 * A * q + B, A


def lattice(R: Any, form: Record) -> Lattice:
    """The ideal k(m, theta - c). The conditions make this way of writing it unique, if k > 0."""
    require(isinstance(R, QuadraticOrder), "wrong-ring", form, "this needs a quadratic order")
    k, m, c = form.k, form.m, form.c
    require(k >= 0, "not-canonical", form, "k must not be negative")
    require(0 <= c < m, "not-canonical", form, "c must be at least 0 and below m")
    require(R.Z.divides(m, R.norm((c, -1))), "not-an-ideal", form, "m must divide F(c)")
    return Lattice(R, k, m, c)


Ideal = Principal | Lattice


def spanned(ideal: Ideal, generators: list[Element], form: Record) -> None:
    """The ideal holds the generators, and its basis is made of combinations of them."""
    R = ideal.basis[0].ring
    require(all(map(ideal.contains, generators)), "not-a-member", form, "it misses a generator")
    reached = [R.dot(u, generators) for u in form.combinations] == ideal.basis
    require(reached, "wrong-combination", form, "the combinations do not give its basis")


class Forms:
    """The ideals that a rule meets, each matched with the next form in the witness."""

    def __init__(self, R: Ring, witness: Record) -> None:
        self.R, self.witness = R, witness
        self.forms = iter(witness.groebner if "groebner" in witness else witness.forms)

    def ideal(self, generators: list[Element]) -> Ideal:
        form = next(self.forms, self.witness)
        require(form is not self.witness, "missing-witness", form, "there are too few forms")
        if "groebner" in self.witness:
            basis: Ideal = by_method("groebner", self.R, generators, form)
            return basis
        quadratic = isinstance(self.R, QuadraticOrder)
        ideal = lattice(self.R, form) if quadratic else Principal(form.generator)
        spanned(ideal, generators, form)
        return ideal

    def multiply(self, left: Ideal, right: Ideal) -> Ideal:
        return self.ideal([a * b for a in left.basis for b in right.basis])


def flaw_as_a_prime(a: Element, witness: Record, facts: Facts) -> str | None:
    """An element is prime just when it is not 0 and generates a prime ideal."""
    return Forms(a.ring, witness).ideal([a]).flaw(facts, witness)


LATTICE = {"k": integer, "m": integer, "c": integer}
COMBINATIONS = {"combinations": listed(elements)}
REDUCTION = {"third": integer, "moves": integers, "cycle": integers}
GENERATOR = {"generator": element, **REDUCTION}
FORMS = {"forms": listed(record(COMBINATIONS, {**LATTICE, "generator": element}))}
FORMS_OR_BASES = {**FORMS, "groebner": listed(method("groebner"))}
METHODS = {"forms": Method(flaw_as_a_prime, FORMS["forms"])}
