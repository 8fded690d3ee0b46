"""Resultants and discriminants, from Sylvester's matrix or from a chain of remainders."""

from ..conditions import Record, require, well_posed
from ..facts import Facts
from ..functions import Function
from ..limits import paid
from ..rings.base import Element, Ring
from ..rings.matrices import Rows
from ..rings.variables import coefficients, derivative, leading
from ..shapes import element, listed, record
from .echelon import ECHELON, echelon


@paid(lambda R, f, g: R.meter.spend(100 * (len(f) + len(g)) ** 2))
def sylvester(R: Ring, f: list[Element], g: list[Element]) -> Rows:
    """For coefficients that are listed from the constant term up."""
    zero, shifts = [R(0)], ((f, len(g) - 1), (g, len(f) - 1))
    return [zero * i + h[::-1] + zero * (k - 1 - i) for h, k in shifts for i in range(k)]


def _by_remainders(R: Ring, f: Element, g: Element, witness: Record) -> Element:
    """Each link has s f = q g + t r for constants s and t, and gives the resultant of f and g.

    Let the degrees of f, g and r be m, n and k, and let b lead g. Over the roots of g, the product
    of f is (-1)^(mn) Res(f, g) / b^m, and that of r is Res(g, r) / b^k. At each root, s f = t r.
    """
    require(len(R.variables) == 1, "wrong-ring", witness, "a chain needs just one variable")
    links, chain = witness.links, [f, g, *[link.next for link in witness.links]]
    require(chain[-1].degree < 1, "unfinished", witness, "the chain must end in a constant")
    value = chain[-1] ** max(chain[-2].degree, 0)
    for i, link in reversed(list(enumerate(links))):
        (f, g, r), s, t = chain[i : i + 3], link.s, link.t
        m, n, k = f.degree, g.degree, r.degree
        require(s.degree == t.degree == 0 < n and k <= m, "bad-degree", link, "a degree is amiss")
        require(s * f == link.quotient * g + t * r, "wrong-link", link, "s f is not q g + t r")
        value = R(-1) ** (m * n % 2) * t**n * leading(g) ** (m - k) * value
        require(s**n * link.value == value, "wrong-quotient", link, "this is not the resultant")
        value = link.value
    return value


def _resultant(R: Ring, f: Element, g: Element, x: int, witness: Record) -> Element:
    """The polynomial 0 shares a root with every other, so it gives 0."""
    if not (f and g):
        return R(0)
    if "links" in witness:
        return _by_remainders(R, f, g, witness)
    rows = sylvester(R, coefficients(f, x), coefficients(g, x))
    return echelon(R, rows, witness.echelon).determinant


def resultant(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    return _resultant(R, call.f, call.g, call.x, witness)


def discriminant(R: Ring, call: Record, witness: Record, facts: Facts) -> Element:
    """For f = a x^n + ..., the resultant of f and f' is (-1)^(n(n-1)/2) a times the discriminant.

    Where n is 0 in the ring, it takes one more factor a for each degree that f' loses.
    """
    f, g = coefficients(call.f, call.x), derivative(call.f, call.x)
    n, d = len(f) - 1, R(0)
    well_posed(n >= 1, "a constant has no discriminant")
    if g:
        value = f[n] ** (n - len(coefficients(g, call.x))) * _resultant(
            R, call.f, g, call.x, witness
        )
        d = witness.discriminant
        exact = f[n] * d == (-value if n % 4 >= 2 else value)
        require(exact, "wrong-quotient", witness, "this does not give the resultant of f and f'")
    return d


_F, _X = {"f": "element"}, {"x": "variable"}
_LINK = record(dict.fromkeys(("s", "quotient", "t", "next", "value"), element))
_WITNESS = {"echelon": ECHELON, "links": listed(_LINK)}

FUNCTIONS = {
    "resultant": Function(resultant, {**_F, "g": "element", **_X}, "element", _WITNESS),
    "discriminant": Function(
        discriminant, {**_F, **_X}, "element", {**_WITNESS, "discriminant": element}
    ),
}
