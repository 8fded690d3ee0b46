"""Real roots, counted by Sturm's theorem."""

from itertools import pairwise

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..rings.base import Element, Ring
from ..rings.fractions import numerator
from ..shapes import integer, integers, listed, record

Point = tuple[int, int]  # p/q with q > 0, or an end of the line: (-1, 0) and (1, 0)


def value_at(f: Element, point: Point, Z: Ring) -> int:
    """f(p/q) times q^deg f, which has the same sign. For q = 0 it has that of the limit."""
    (p, q), value, power = point, 0, 1
    for c in reversed(f.value):
        value, power = Z.add(Z.multiply(value, p), Z.multiply(c, power)), Z.multiply(power, q)
    return value


def sign_changes(chain: list[Element], point: Point, Z: Ring) -> int:
    signs = [value > 0 for f in chain if (value := value_at(f, point, Z))]
    return sum(s != t for s, t in pairwise(signs))


def ends(call: Record) -> tuple[Point, Point]:
    well_posed(("a" in call) == ("b" in call), "an interval needs two ends")
    return (call.a, call.b) if "a" in call else ((-1, 0), (1, 0))


def countroots(R: Ring, call: Record, witness: Record, facts: Facts) -> int:
    """f = g f_0, f' = g f_1, and s f_(i-1) = q f_i - t f_(i+1) with s, t > 0, down to a constant.

    Then f_0 and f_1 are coprime, so f_0 has the roots of f, each once. Where an inner f_i
    vanishes its neighbours have opposite signs, and f_0 f_1 goes from negative to positive at each
    root, as f f' does. So the changes of sign fall by one at each root in (a, b], and only there.
    """
    well_posed(call.f, "every number is a root of 0")
    Z, f, (a, b) = facts.Z, numerator(call.f), ends(call)
    well_posed(Z.multiply(a[0], b[1]) <= Z.multiply(b[0], a[1]), "the interval is backwards")
    if f.degree == 0:
        return 0
    Zx = f.ring
    g, chain = Zx(witness.gcd), [Zx(witness.first), Zx(witness.second)]
    starts = [g * h for h in chain] == [f, Zx(Zx.derivative(f.value))]
    require(starts, "wrong-cofactor", witness, "the chain does not start from f/g and f'/g")
    for link in witness.links:
        chain.append(Zx(link.next))
        require(link.s > 0 and link.t > 0, "wrong-sign", link, "s and t must be positive")
        holds = Zx(link.s) * chain[-3] == Zx(link.quotient) * chain[-2] - Zx(link.t) * chain[-1]
        require(holds, "wrong-link", link, "this is not a division with remainder")
    require(chain[-1].degree == 0, "unfinished", witness, "the chain must end in a constant")
    return sign_changes(chain, a, Z) - sign_changes(chain, b, Z) + (value_at(f, a, Z) == 0)


def _in_one_rational_variable(R: Ring) -> bool:
    return numerator(R(0)).ring.key in ("Z", ("Z", "[x]"))


_LINK = record({"s": integer, "quotient": integers, "t": integer, "next": integers})

FUNCTIONS = {
    "countroots": Function(
        countroots,
        {"f": "element", "a": "rational", "b": "rational"},
        "integer",
        {"gcd": integers, "first": integers, "second": integers, "links": listed(_LINK)},
        _in_one_rational_variable,
        optional=2,
    ),
}
